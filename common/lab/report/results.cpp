#include <lab/report/results.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

using Json = nlohmann::json;
constexpr int results_format = 1;

template <class T>
Json or_null(const std::optional<T>& value) {
    return value ? Json(*value) : Json();
}

template <class T>
void get_optional(const Json& json, std::optional<T>& value) {
    if (!json.is_null()) value = json.get<T>();
}

Status status_named(const std::string& name) {
    for (const Status status :
         {Status::graded, Status::missing, Status::ambiguous, Status::unreadable, Status::error}) {
        if (to_string(status) == name) return status;
    }
    throw BadInput(fmt::format("'{}' is not a status", name));
}

// Keys and exercises' names become paths, and results may have come from another machine.
void require_plain_name(const std::string& name) {
    if (name.empty() || name.starts_with('.') || name.find('/') != std::string::npos) {
        throw BadInput(fmt::format("'{}' cannot name a folder", name));
    }
}

std::string versioned_text(Json json) {
    json["format"] = results_format;
    return json.dump(2) + "\n";
}

template <class T>
T read_versioned(const fs::path& file) {
    const std::string text = read_file(file);
    try {
        const Json json = Json::parse(text);
        if (json.at("format").get<int>() > results_format) {
            throw BadInput("it was written by a newer randlab");
        }
        return json.get<T>();
    } catch (const Json::exception& error) {
        throw BadInput(fmt::format("{} is damaged: {}", file.string(), error.what()));
    } catch (const BadInput& error) {
        throw BadInput(fmt::format("cannot use {}: {}", file.string(), error.what()));
    }
}

}  // namespace

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Student, key, name, id, lms, layout, late, entries)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradedExercise, name, title, file_name, checks_hash, points,
                                   checks)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Results, title, seed, seed_is_private, compiler, isolation,
                                   exercises, students, notices, class_hash, decisions_hash, shard,
                                   shards)

static void to_json(Json& json, const Mark& mark) {
    json = {{"exercise", mark.exercise},
            {"status", to_string(mark.status)},
            {"file", mark.file},
            {"candidates", mark.candidates},
            {"notes", mark.notes},
            {"verdict", or_null(mark.verdict)},
            {"score", or_null(mark.score)},
            {"max", mark.max}};
}

static void from_json(const Json& json, Mark& mark) {
    json.at("exercise").get_to(mark.exercise);
    mark.status = status_named(json.at("status").get<std::string>());
    json.at("file").get_to(mark.file);
    json.at("candidates").get_to(mark.candidates);
    json.at("notes").get_to(mark.notes);
    get_optional(json.at("verdict"), mark.verdict);
    get_optional(json.at("score"), mark.score);
    json.at("max").get_to(mark.max);
}

static void to_json(Json& json, const StudentResult& result) {
    json = {{"student", result.student},
            {"marks", result.marks},
            {"notes", result.notes},
            {"files", result.files},
            {"status", to_string(result.status())},
            {"total", or_null(result.total())},
            {"max", result.max()}};
}

static void from_json(const Json& json, StudentResult& result) {
    json.at("student").get_to(result.student);
    json.at("marks").get_to(result.marks);
    json.at("notes").get_to(result.notes);
    json.at("files").get_to(result.files);
}

std::string to_string(Status status) {
    constexpr const char* names[] = {"graded", "missing", "ambiguous", "unreadable", "error"};
    return names[static_cast<int>(status)];
}

Status StudentResult::status() const {
    Status gravest = Status::graded;
    for (const Mark& mark : marks) gravest = std::max(gravest, mark.status);
    return gravest;
}

std::optional<double> StudentResult::total() const {
    double sum = 0;
    for (const Mark& mark : marks) {
        if (!mark.score) return std::nullopt;
        sum += *mark.score;
    }
    return rounded_points(sum);
}

double StudentResult::max() const {
    double sum = 0;
    for (const Mark& mark : marks) sum += mark.max;
    return rounded_points(sum);
}

Results read_results(const fs::path& folder) {
    if (fs::exists(folder / arriving_folder) || !fs::exists(folder / "results.json")) {
        throw BadInput(folder.string() + " holds no finished results; if a run was stopped, " +
                       "give the same command again");
    }
    auto results = read_versioned<Results>(folder / "results.json");
    for (const std::string& key : results.students) require_plain_name(key);
    for (const GradedExercise& exercise : results.exercises) {
        require_plain_name(exercise.name);
        require_plain_name(exercise.file_name);
    }
    return results;
}

StudentResult read_student(const fs::path& folder, const std::string& key) {
    return read_versioned<StudentResult>(student_folder(folder, key) / "result.json");
}

fs::path student_folder(const fs::path& folder, const std::string& key) {
    return folder / "students" / key;
}

fs::path kept_source(const fs::path& folder, const std::string& key,
                     const GradedExercise& exercise) {
    return student_folder(folder, key) / exercise.name / exercise.file_name;
}

fs::path kept_candidate(const fs::path& folder, const std::string& key, const std::string& exercise,
                        std::size_t index) {
    return student_folder(folder, key) / "candidates" /
           fmt::format("{}-{}.cpp", exercise, index + 1);
}

std::string json_text(const Results& results) {
    return versioned_text(results);
}

std::string json_text(const StudentResult& result) {
    return versioned_text(result);
}

double rounded_points(double points) {
    return std::round(points * 100) / 100;
}

}  // namespace randlab::lab
