#include <lab/report/page.hpp>

#include <nlohmann/json.hpp>

#include <lab/checking/answer.hpp>
#include <lab/embedded.hpp>
#include <lab/report/feedback.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

using Json = nlohmann::json;
constexpr std::size_t longest_listing = 50'000;

// With no "<" left in it, nothing that a student wrote can end the element.
std::string data_element(const std::string& kind, const Json& json) {
    return R"(<script type="application/json" class=")" + kind + R"(">)" +
           replace_all(json.dump(), "<", "\\u003c") + "</script>\n";
}

std::string listing(const fs::path& file) {
    const std::string text = read_text(file);
    return printable(text.substr(0, longest_listing)) +
           (text.size() > longest_listing ? "\n[The rest is in the kept copy.]" : "");
}

Json mark_json(const Mark& mark, const GradedExercise& exercise, const fs::path& folder,
               const std::string& key) {
    Json json = {{"status", to_string(mark.status)},
                 {"file", mark.file},
                 {"candidates", Json::array()},
                 {"notes", mark.notes},
                 {"score", mark.score ? Json(*mark.score) : Json()},
                 {"checks", Json::array()}};
    for (std::size_t i = 0; i < mark.candidates.size(); ++i) {
        json["candidates"].push_back(
            {{"file", mark.candidates[i]},
             {"source", listing(kept_candidate(folder, key, exercise.name, i))}});
    }
    if (!mark.verdict) return json;
    const Verdict& verdict = *mark.verdict;
    json["source"] = listing(kept_source(folder, key, exercise));
    json["hash"] = verdict.file_hash;
    json["replay"] = replay_command(verdict, exercise.file_name);
    json["compiler"] = verdict.compiler_messages;
    json["review"] = verdict.review;
    json["advice"] = verdict.advice;
    for (const CheckVerdict& check : verdict.checks) {
        json["checks"].push_back({{"result", to_string(check.result)},
                                  {"basis", to_string(check.basis)},
                                  {"message", check.message},
                                  {"line", check.line},
                                  {"output", check.output}});
    }
    return json;
}

}  // namespace

std::string page_start(const Results& results) {
    Json json = Json::parse(json_text(results));
    json.erase("students");
    if (results.seed_is_private) json["seed"] = "private";
    return embedded::page_head + data_element("results", json);
}

std::string page_student(const Results& results, const StudentResult& result,
                         const fs::path& folder) {
    const Student& student = result.student;
    const std::optional<double> total = result.total();
    Json json = {{"key", student.key},
                 {"name", student.name},
                 {"id", student.id == student.name ? "" : student.id},
                 {"late", student.late},
                 {"status", to_string(result.status())},
                 {"total", total ? Json(*total) : Json()},
                 {"entries", student.entries},
                 {"notes", result.notes},
                 {"files", result.files}};
    for (std::size_t i = 0; i < result.marks.size(); ++i) {
        const GradedExercise& exercise = results.exercises.at(i);
        json["marks"].push_back(mark_json(result.marks[i], exercise, folder, student.key));
    }
    return data_element("student", json);
}

std::string page_end() {
    return std::string(embedded::page_script) + "</html>\n";
}

}  // namespace randlab::lab
