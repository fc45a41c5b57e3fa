/// @file
/// Measures how slight a bias an exercise's statistics can find.
#pragma once

#include <vector>

#include <lab/course/course.hpp>

namespace randlab::lab {

/// Has the reference return one fixed result in a share of its sampled calls. For each check that
/// samples, prints the least share, of 1, 2 or 5 times a power of ten, that nine seeds of ten
/// catch.
void measure_power(const Course& course, const std::vector<Exercise>& exercises);

}  // namespace randlab::lab
