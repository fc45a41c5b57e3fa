#include <lab/grading/assignment.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <lab/checking/examiner.hpp>
#include <lab/course/toml_file.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/hash.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr int assignment_format = 1;

fs::path path_at(const Toml& table, const char* key, const fs::path& folder) {
    const std::string text = table.text_at(key);
    return text.empty() ? fs::path() : (folder / text).lexically_normal();
}

Seed seed_in(const Toml& node) {
    try {
        return parse_seed(node.text);
    } catch (const std::invalid_argument& error) {
        node.refuse(error.what());
    }
}

AssignedExercise exercise_in(const Toml& table, const fs::path& folder) {
    table.allow_only({"name", "points", "weights", "private_checks"});
    AssignedExercise exercise{table.text_at("name")};
    if (exercise.name.empty()) table.refuse("this exercise has no name");
    if (const Toml* points = table.find("points")) exercise.points = points->amount("points");
    exercise.private_checks = path_at(table, "private_checks", folder);
    if (const Toml* weights = table.find("weights")) {
        if (weights->kind != Toml::Kind::table) {
            weights->refuse("write weights = { \"name of a check\" = 2 }");
        }
        for (const Toml& weight : weights->items) {
            exercise.weights[weight.key] = weight.amount("points");
        }
    }
    return exercise;
}

Decision decision_in(const Toml& table, const fs::path& folder) {
    table.allow_only({"student", "exercise", "file", "submission", "attempt"});
    Decision decision{table.text_at("student"), table.text_at("exercise"), table.text_at("file"),
                      path_at(table, "submission", folder)};
    if (const Toml* attempt = table.find("attempt")) decision.attempt = attempt->text;
    const bool is_given[] = {!decision.file.empty(), !decision.submission.empty(),
                             !decision.attempt.empty()};
    if (decision.student.empty() || decision.exercise.empty() != decision.file.empty() ||
        std::ranges::count(is_given, true) != 1) {
        table.refuse(
            "a decision has a student, and one of these: an exercise and a file, a submission, or "
            "an attempt");
    }
    return decision;
}

Assignment assignment_in(const Toml& table, const fs::path& folder) {
    table.allow_only({"format", "title", "seed", "combine_attempts", "exercise", "decision"});
    Assignment assignment{printable(table.text_at("title"))};
    if (const Toml* seed = table.find("seed")) assignment.private_seed = seed_in(*seed);
    assignment.combines_attempts = table.flag_at("combine_attempts", false);
    for (const Toml& exercise : table.tables_at("exercise")) {
        assignment.exercises.push_back(exercise_in(exercise, folder));
    }
    for (const Toml& decision : table.tables_at("decision")) {
        assignment.decisions.push_back(decision_in(decision, folder));
    }
    return assignment;
}

void set_points(Exercise& exercise, const AssignedExercise& assigned) {
    std::vector<std::string> names;
    names.reserve(exercise.checks.size());
    for (const Check& check : exercise.checks) names.push_back(check.name);
    for (const auto& [name, weight] : assigned.weights) {
        const auto found = std::find(names.begin(), names.end(), name);
        if (found == names.end()) {
            throw BadInput(fmt::format("{} has no check '{}'{}", exercise.name, name,
                                       suggestion(name, names)));
        }
        Check& check = exercise.checks[found - names.begin()];
        check.points = weight;
        if (weight == 0) check.is_essential = false;
    }
    const double sum = exercise.points();
    const double wanted = assigned.points.value_or(sum);
    if (wanted == sum) return;
    if (sum == 0) throw BadInput(exercise.name + " has points, but all its checks weigh 0");
    for (Check& check : exercise.checks) check.points = check.points * wanted / sum;
}

}  // namespace

Assignment load_assignment(const fs::path& file) {
    Assignment assignment;
    read_toml(file, assignment_format, [&](const Toml& table) {
        assignment = assignment_in(table, fs::absolute(file).parent_path());
    });
    return assignment;
}

std::vector<Exercise> assigned_exercises(const Assignment& assignment, const Course& course) {
    std::vector<Exercise> exercises;
    std::set<std::string> seen;
    std::size_t checks = 0;
    for (const AssignedExercise& assigned : assignment.exercises) {
        Exercise exercise = course.find(assigned.name);
        if (!seen.insert(exercise.name).second) throw BadInput(exercise.name + " is listed twice");
        if (!assigned.private_checks.empty()) add_private_checks(exercise, assigned.private_checks);
        set_points(exercise, assigned);
        checks += exercise.checks.size();
        exercises.push_back(std::move(exercise));
    }
    if (checks > most_checks_in_a_submission) {
        throw BadInput(fmt::format("the assignment has {} checks; the limit is {}", checks,
                                   most_checks_in_a_submission));
    }
    return exercises;
}

Seed seed_for(const Assignment& assignment, const std::string& file_hash) {
    if (!assignment.private_seed) return standard_seed;
    const std::string hash = sha256_of_all({to_string(*assignment.private_seed), file_hash});
    return std::stoull(hash.substr(0, 16), nullptr, 16);
}

}  // namespace randlab::lab
