#include <lab/grading/scoring.hpp>

#include <fmt/format.h>

#include <lab/checking/examiner.hpp>
#include <lab/support/hash.hpp>

namespace randlab::lab {

GradedExercise graded_exercise(const Exercise& exercise, const std::string& checks_hash) {
    return {exercise.name,
            exercise.title,
            exercise.file_name(),
            checks_hash,
            rounded_points(exercise.points()),
            exercise.checks};
}

Results results_for(const Assignment& assignment) {
    Results results;
    results.title = assignment.title;
    results.seed = to_string(assignment.private_seed.value_or(standard_seed));
    results.seed_is_private = assignment.private_seed.has_value();
    std::vector<std::string> parts;
    for (const Decision& decision : assignment.decisions) {
        parts.insert(parts.end(), {decision.student, decision.exercise, decision.file,
                                   decision.submission.filename().string()});
        if (!decision.attempt.empty()) parts.push_back(decision.attempt);
    }
    if (assignment.combines_attempts) parts.emplace_back("combine_attempts");
    results.decisions_hash = sha256_of_all(parts);
    return results;
}

void score(Mark& mark, const GradedExercise& exercise) {
    mark.max = exercise.points;
    if (mark.status == Status::missing) mark.score = 0;
    if (!mark.verdict) return;
    for (std::size_t i = 0; i < exercise.checks.size(); ++i) {
        mark.verdict->checks.at(i).check = exercise.checks[i];
    }
    mark.score = rounded_points(mark.verdict->score());
    if (mark.score == mark.max) mark.candidates.clear();
    if (mark.candidates.empty()) return;
    mark.notes.push_back(fmt::format("{} would score {} of {}, but may not be all that was meant.",
                                     mark.file, points_text(*mark.score), points_text(mark.max)));
    mark = {mark.exercise, Status::ambiguous, "", mark.candidates, mark.notes, {}, {}, mark.max};
}

}  // namespace randlab::lab
