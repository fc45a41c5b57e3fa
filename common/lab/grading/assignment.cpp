#include <lab/grading/assignment.hpp>

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <lab/checking/examiner.hpp>
#include <lab/course/toml_file.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/hash.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr int assignment_format = 1;

fs::path path_at(const toml::table& table, const char* key, const fs::path& folder) {
    const std::string text = text_at(table, key);
    return text.empty() ? fs::path() : (folder / text).lexically_normal();
}

Seed seed_in(const toml::node& node) {
    try {
        if (node.is_integer()) return parse_seed(std::to_string(node.as_integer()->get()));
        return parse_seed(node.value_or(std::string()));
    } catch (const std::invalid_argument& error) {
        refuse(node, error.what());
    }
}

AssignedExercise exercise_in(const toml::table& table, const fs::path& folder) {
    allow_only(table, {"name", "points", "weights", "private_checks"});
    AssignedExercise exercise{text_at(table, "name")};
    if (exercise.name.empty()) refuse(table, "this exercise has no name");
    if (const toml::node* points = table.get("points"))
        exercise.points = amount_in(*points, "points");
    exercise.private_checks = path_at(table, "private_checks", folder);
    if (const toml::node* weights = table.get("weights")) {
        if (!weights->is_table()) refuse(*weights, "write weights = { \"name of a check\" = 2 }");
        for (const auto& [check, weight] : *weights->as_table()) {
            exercise.weights[std::string(check)] = amount_in(weight, "points");
        }
    }
    return exercise;
}

Decision decision_in(const toml::table& table, const fs::path& folder) {
    allow_only(table, {"student", "exercise", "file", "submission"});
    Decision decision{text_at(table, "student"), text_at(table, "exercise"), text_at(table, "file"),
                      path_at(table, "submission", folder)};
    const bool replaces = !decision.submission.empty();
    if (decision.student.empty() || decision.exercise.empty() != replaces ||
        decision.file.empty() != replaces) {
        refuse(table,
               "a decision has a student, and either an exercise and a file or a submission");
    }
    return decision;
}

Assignment assignment_in(const toml::table& table, const fs::path& folder) {
    allow_only(table, {"format", "title", "seed", "exercise", "decision"});
    Assignment assignment{printable(text_at(table, "title"))};
    if (const toml::node* seed = table.get("seed")) assignment.private_seed = seed_in(*seed);
    for (const toml::table* exercise : tables_at(table, "exercise")) {
        assignment.exercises.push_back(exercise_in(*exercise, folder));
    }
    for (const toml::table* decision : tables_at(table, "decision")) {
        assignment.decisions.push_back(decision_in(*decision, folder));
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
    read_toml(file, assignment_format, [&](const toml::table& table) {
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
