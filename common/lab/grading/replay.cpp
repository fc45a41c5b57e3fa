#include <algorithm>

#include <fmt/format.h>

#include <lab/checking/examiner.hpp>
#include <lab/grading/jobs.hpp>
#include <lab/grading/scoring.hpp>
#include <lab/report/feedback.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {
namespace {

StudentResult find_student(const fs::path& folder, const Results& results, const std::string& key) {
    if (std::binary_search(results.students.begin(), results.students.end(), key)) {
        return read_student(folder, key);
    }
    throw BadInput(fmt::format("there is no '{}' in {}{}", key, (folder / "students").string(),
                               did_you_mean(key, results.students)));
}

Exercise as_assigned(const Course& course, const std::string& name, const Assignment& assignment) {
    for (const Exercise& exercise : assigned_exercises(assignment, course)) {
        if (exercise.name == name) return exercise;
    }
    return course.find(name);
}

void compare(const char* what, const std::string& recorded, const std::string& now) {
    if (recorded != now) fmt::print("The {} was {} and is now {}.\n", what, recorded, now);
}

}  // namespace

int replay(const Course& course, const fs::path& folder, const std::string& key,
           const std::string& exercise_name, const Assignment& assignment, Isolation isolation) {
    const Results results = read_results(folder);
    const StudentResult result = find_student(folder, results, key);
    const Exercise exercise = as_assigned(course, course.find(exercise_name).name, assignment);
    const auto recorded =
        std::find_if(result.marks.begin(), result.marks.end(),
                     [&](const Mark& m) { return m.exercise == exercise.name && m.verdict; });
    if (recorded == result.marks.end()) {
        throw BadInput(fmt::format("{} has no verdict for {}", key, exercise.name));
    }
    const GradedExercise& graded = results.exercises.at(recorded - result.marks.begin());
    if (graded.checks.size() != exercise.checks.size()) {
        throw BadInput("it was graded with other checks; give that --assignment");
    }

    const Verdict& then = recorded->verdict.value();
    const Examiner examiner(course, isolation, {fs::absolute(folder)});
    Mark mark = *recorded;
    mark.verdict = examiner.examine(exercise, read_answer(kept_source(folder, key, graded)),
                                    parse_seed(then.seed));
    score(mark, graded);
    const Verdict& now = mark.verdict.value();
    fmt::print("{}\n", verdict_text(now, replay_command(now, graded.file_name)));
    compare("file's hash", then.file_hash, now.file_hash);
    compare("checks' hash", then.checks_hash, now.checks_hash);
    compare("compiler", then.compiler, now.compiler);
    const bool agrees =
        std::equal(now.checks.begin(), now.checks.end(), then.checks.begin(), then.checks.end(),
                   [](const auto& a, const auto& b) { return a.result == b.result; });
    fmt::print("This {} the recorded verdict, of {} points.\n",
               agrees ? "confirms" : "differs from", points_text(then.score()));
    return agrees ? exit_success : exit_answer_no;
}

}  // namespace randlab::lab
