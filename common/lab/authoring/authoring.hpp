/// @file
/// The self-checks for authors of exercises.
#pragma once

#include <string>
#include <vector>

#include <lab/checking/examiner.hpp>

namespace randlab::lab {

/// Judges each exercise's starter and every file in its solutions folder, and prints whatever
/// falls short of the standard in `tests/README.md`. Returns whether nothing does.
bool verify(const Course& course, const std::vector<Exercise>& exercises, Seed seed);

/// Where the task and the verdict on a right answer disagree: each row's "Tried on" must be what
/// the check reports, and both ends of each "`n` is from A to B" must be among those inputs.
/// A task whose table has no such column promises nothing.
std::vector<std::string> drift_between(const std::string& task, const Verdict& verdict);

/// Makes each small change to each right answer, and prints those that still pass. Each such
/// survivor is either as right as the original or a gap in the checks; only the author can tell.
void list_surviving_mutants(const Course& course, const std::vector<Exercise>& exercises,
                            Seed seed);

/// Has the reference return one fixed result in a share of its sampled calls. For each check that
/// samples, prints the least share, of 1, 2 or 5 times a power of ten, that nine seeds of ten
/// catch.
void measure_power(const Course& course, const std::vector<Exercise>& exercises);

}  // namespace randlab::lab
