#include <lab/export/gradescope/autograde.hpp>

#include <algorithm>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <lab/checking/examiner.hpp>
#include <lab/intake/choice.hpp>
#include <lab/intake/limits.hpp>
#include <lab/intake/own_files.hpp>
#include <lab/report/feedback.hpp>
#include <lab/report/results.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

using Json = nlohmann::json;

// The format is "text" throughout, because Gradescope's default takes `vector<int>` for HTML.
class Report {
public:
    explicit Report(std::string private_visibility)
        : private_visibility_(std::move(private_visibility)) {}

    void note(const std::string& text) { output_ += indent(text, ""); }

    void add_judged(const Exercise& exercise, const Choice& choice, const Verdict& verdict) {
        note(fmt::format("{}: judged {}", exercise.name, choice.file));
        for (const std::string& sentence : choice.notes) note(sentence);
        if (verdict.compiled()) note(verdict.compiler_messages);
        for (const std::string& advice : verdict.advice) note("Hint: " + advice);
        for (std::size_t i = 0; i < verdict.checks.size(); ++i) {
            add_test(exercise, exercise.checks[i], verdict.checks[i].passed(),
                     evidence_for_student(verdict, i, exercise.file_name()));
        }
        if (verdict.compiled() && verdict.misses_the_point()) {
            note("An essential check failed, so this exercise scores at most half.");
        }
        for (const std::string& sign : verdict.review) {
            tests_.push_back(
                {{"name", "For review: " + sign}, {"status", "failed"}, {"visibility", "hidden"}});
        }
        score_ += rounded_points(verdict.score());
    }

    void add_unjudged(const Exercise& exercise, const Choice& choice) {
        std::string reason;
        for (const std::string& sentence : choice.notes) reason += sentence + "\n";
        reason += fmt::format("Upload again, with one file named {}.\n", exercise.file_name());
        note(fmt::format("{}: nothing was judged. {}", exercise.name, reason));
        for (const Check& check : exercise.checks) add_test(exercise, check, false, reason);
    }

    std::string text() const {
        const Json results = {{"score", rounded_points(score_)},
                              {"output", printable(output_)},
                              {"output_format", "text"},
                              {"test_output_format", "text"},
                              {"test_name_format", "text"},
                              {"stdout_visibility", "hidden"},
                              {"tests", tests_}};
        return results.dump(2) + "\n";
    }

private:
    void add_test(const Exercise& exercise, const Check& check, bool passed,
                  const std::string& output) {
        tests_.push_back({{"name", printable(exercise.name + ": " + check.name)},
                          {"score", passed ? rounded_points(check.points) : 0},
                          {"max_score", rounded_points(check.points)},
                          {"status", passed ? "passed" : "failed"},
                          {"output", printable(output)},
                          {"visibility", check.is_private ? private_visibility_ : "visible"}});
    }

    std::string private_visibility_;
    std::string output_;
    Json tests_ = Json::array();
    double score_ = 0;
};

}  // namespace

void prepare_autograder(const Course& course, const Assignment& assignment) {
    const Examiner examiner(course, Isolation::other_user);
    for (const Exercise& exercise : assigned_exercises(assignment, course)) {
        examiner.require_working(exercise);
    }
}

std::string autograde(const Course& course, const Assignment& assignment,
                      const fs::path& submission, const std::string& private_visibility) {
    const std::vector<Exercise> exercises = assigned_exercises(assignment, course);
    const Examiner examiner(course, Isolation::other_user);
    // Private checks pass through the cache while they compile, so no student's code may run yet.
    for (const Exercise& exercise : exercises) examiner.prepare(exercise);

    if (!fs::is_directory(submission)) throw ToolFailure("there is no " + submission.string());
    Contents contents = unpack(folder_items(submission, max_class_entries), ScratchFolder().path());
    drop_output(contents);
    OwnFiles(course).mark(contents);
    const std::vector<Sought> all = sought_in(course);
    const Inventory inventory(contents, all);

    Report report(private_visibility);
    for (const Refusal& refusal : contents.refusals) report.note(refusal.message);
    for (const Exercise& exercise : exercises) {
        const Choice choice =
            choose(inventory, *std::ranges::find(all, exercise.name, &Sought::exercise));
        if (!choice.answer) {
            report.add_unjudged(exercise, choice);
            continue;
        }
        const Verdict verdict = examiner.examine_for_grade(
            exercise, *choice.answer, seed_for(assignment, choice.answer->hash()));
        fmt::print("{}\n", verdict_text(verdict, ""));
        report.add_judged(exercise, choice, verdict);
    }
    return report.text();
}

}  // namespace randlab::lab
