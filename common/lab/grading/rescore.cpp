#include <algorithm>

#include <fmt/format.h>

#include <lab/checking/examiner.hpp>
#include <lab/grading/jobs.hpp>
#include <lab/grading/output.hpp>
#include <lab/grading/scoring.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

[[noreturn]] void needs_grading(const std::string& what) {
    throw BadInput(
        fmt::format("the assignment changes {}, and rescore changes only points. Run "
                    "randlab grade again: it judges only what is new",
                    what));
}

template <class Named>
bool have_same_names(const std::vector<Named>& a, const std::vector<Named>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const Named& x, const Named& y) { return x.name == y.name; });
}

Results with_new_points(Results results, const Course& course, Assignment assignment) {
    const Results asked = results_for(assignment);
    if (asked.seed != results.seed || asked.seed_is_private != results.seed_is_private) {
        needs_grading("the seed");
    }
    if (asked.decisions_hash != results.decisions_hash) needs_grading("the decisions");
    if (assignment.exercises.empty()) {
        for (const GradedExercise& old : results.exercises) {
            assignment.exercises.push_back({old.name});
        }
    }
    const Examiner examiner(course);
    std::vector<GradedExercise> exercises;
    for (const Exercise& exercise : assigned_exercises(assignment, course)) {
        exercises.push_back(graded_exercise(exercise, examiner.checks_hash(exercise)));
    }
    if (!have_same_names(exercises, results.exercises)) needs_grading("the list of exercises");
    for (std::size_t i = 0; i < exercises.size(); ++i) {
        const GradedExercise& old = results.exercises[i];
        if (!have_same_names(exercises[i].checks, old.checks)) {
            needs_grading("the checks of " + old.name);
        }
        if (exercises[i].checks_hash == old.checks_hash) continue;
        fmt::print(stderr, "The checks of {} have changed; the verdicts are from the old ones.\n",
                   old.name);
        exercises[i].checks_hash = old.checks_hash;
        // Only grading again may hold a verdict to a rule that it was not judged under.
        for (std::size_t j = 0; j < old.checks.size(); ++j) {
            exercises[i].checks[j].is_essential &= old.checks[j].is_essential;
        }
    }
    results.title = asked.title;
    results.exercises = exercises;
    return results;
}

}  // namespace

int rescore(const Course& course, const fs::path& folder, Assignment assignment) {
    if (!fs::exists(folder / arriving_folder)) read_results(folder);  // Output would make it
    const Output output(folder);
    const Results results = with_new_points(read_results(folder), course, std::move(assignment));
    for (const std::string& key : results.students) {
        StudentResult result = read_student(folder, key);
        for (std::size_t i = 0; i < result.marks.size(); ++i) {
            score(result.marks[i], results.exercises.at(i));
        }
        output.copy_student(folder, key);
        output.save(result);
    }
    output.publish(results);
    return summarise(folder);
}

}  // namespace randlab::lab
