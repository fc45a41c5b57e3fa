// Random classes in every layout, whose right grades are known. Each row must be right or flagged,
// and adding a student must change nobody else's. Only the judge is stood in for.
#include <map>
#include <ostream>

#include <doctest/doctest.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/grading/scoring.hpp>
#include <lab/grading/survey.hpp>
#include <lab/support/errors.hpp>

#include "random_class.hpp"

using namespace fixtures;
using namespace randlab::lab;

namespace {

Course course_in(const fs::path& root) {
    write_tree(root, course_files());
    Course course{root, {}, {}};
    for (const std::string& function : functions) {
        Exercise& exercise = course.exercises.emplace_back();
        exercise.name = "01_" + function;
        exercise.folder = root / "exercises" / exercise.name;
        exercise.signatures = {"int " + function + "()"};
        exercise.checks = {{"compiles", 1}, {"is right", 1}};
    }
    return course;
}

// As the real judge would, it gives nothing to what is not plain C++.
Verdict verdict_on(const std::string& source) {
    const bool compiles = source.starts_with("#include");
    const bool is_right = compiles && contains_any(source, {"return 2;"});
    Verdict verdict;
    verdict.checks = {{{}, compiles ? Result::passed : Result::compile_error},
                      {{}, is_right ? Result::passed : Result::wrong_answer}};
    return verdict;
}

// By id, a cell for each exercise; "?" is an empty score.
using Rows = std::map<std::string, Lines>;

Rows rows_of(const Course& course, const RandomClass& made, std::size_t size,
             Assignment assignment) {
    const ScratchFolder scratch;
    const fs::path input = made.write(scratch.path(), size);
    DownloadOptions options;
    for (const Exercise& exercise : course.exercises)
        options.exercise_names.push_back(exercise.name);
    Download download = list_download(input, options);
    spool_download(input, download.submissions, scratch.path());
    const Collector collector(course, assignment, download, scratch.path());
    survey(course, collector, download, assignment.exercises);
    std::vector<GradedExercise> exercises;
    for (const Exercise& one : assigned_exercises(assignment, course))
        exercises.push_back(graded_exercise(one, ""));

    Rows rows;
    for (const Submission& submission : download.submissions) {
        StudentResult result = collector.collect(submission, exercises, scratch.path());
        for (std::size_t i = 0; i < exercises.size(); ++i) {
            Mark& mark = result.marks[i];
            if (mark.status == Status::graded) {
                mark.verdict = verdict_on(
                    read_text(kept_source(scratch.path(), result.student.key, exercises[i])));
            }
            score(mark, exercises[i]);
            rows[result.student.id].push_back(mark.score ? points_text(*mark.score) : "?");
        }
    }
    return rows;
}

// Nothing if the command would stop and ask.
Rows rows_unless_asked(const Course& course, const RandomClass& made, std::size_t size) try {
    return rows_of(course, made, size, {});
} catch (const BadInput& question) {
    CHECK_MESSAGE(contains_any(question.what(), {"--exercises"}), question.what());
    return {};
}

void check_against_truth(const Rows& rows, const RandomClass& made) {
    REQUIRE(rows.size() == made.students.size());
    for (const RandomStudent& student : made.students) {
        REQUIRE_MESSAGE(rows.contains(student.id), student.id);
        const Lines& row = rows.at(student.id);
        REQUIRE(row.size() == student.scores.size());
        for (std::size_t i = 0; i < row.size(); ++i) {
            const bool is_fine = row[i] == std::to_string(student.scores[i]) ||
                                 (row[i] == "?" && !student.is_ordinary);
            CHECK_MESSAGE(is_fine, fmt::format("{} has {}, not {}", student.id, fmt::join(row, ","),
                                               fmt::join(student.scores, ",")));
        }
    }
}

void check_classes(int first_seed, int count) {
    const ScratchFolder root;
    const Course course = course_in(root.path());
    const Assignment both{.exercises = {{course.exercises[0].name}, {course.exercises[1].name}}};
    for (int seed = first_seed; seed < first_seed + count; ++seed) {
        CAPTURE(seed);
        const RandomClass made = random_class(static_cast<unsigned>(seed));
        const std::size_t size = made.students.size();
        const Rows rows = rows_of(course, made, size, both);
        check_against_truth(rows, made);
        for (const auto& [id, row] : rows_of(course, made, size - 1, both))
            CHECK(rows.at(id) == row);

        const Rows unnamed = rows_unless_asked(course, made, size);
        if (unnamed.empty()) continue;
        for (const auto& [id, row] : rows_unless_asked(course, made, size - 1))
            CHECK(unnamed.at(id) == row);
    }
}

}  // namespace

TEST_CASE("in random classes each row is right or flagged and depends on no other student") {
    check_classes(0, 45);
}

TEST_CASE("the same in many more" * doctest::test_suite("exhaustive")) {
    check_classes(45, 900);
}
