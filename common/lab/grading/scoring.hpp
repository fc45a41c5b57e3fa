/// @file
/// From verdicts to points.
#pragma once

#include <lab/grading/assignment.hpp>
#include <lab/report/results.hpp>

namespace randlab::lab {

/// What the results record of an exercise.
GradedExercise graded_exercise(const Exercise& exercise, const std::string& checks_hash);

/// Results that hold only what the assignment itself settles: its title, seed and decisions.
Results results_for(const Assignment& assignment);

/// Gives the mark, and each check of its verdict, the exercise's points. If the file was a guess
/// among candidates, anything less than full marks makes the mark ambiguous instead.
void score(Mark& mark, const GradedExercise& exercise);

}  // namespace randlab::lab
