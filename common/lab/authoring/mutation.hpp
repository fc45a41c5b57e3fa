/// @file
/// Tests an exercise's checks by spoiling its right answers a little.
#pragma once

#include <vector>

#include <lab/course/course.hpp>
#include <randlab/seed.hpp>

namespace randlab::lab {

/// Makes each small change to each right answer, and prints those that still pass. Each such
/// survivor is either as right as the original or a gap in the checks; only the author can tell.
void list_surviving_mutants(const Course& course, const std::vector<Exercise>& exercises,
                            Seed seed);

}  // namespace randlab::lab
