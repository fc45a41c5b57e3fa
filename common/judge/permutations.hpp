/// @file
/// Judging code that should return a uniformly random permutation.
#pragma once

#include <string>
#include <vector>

#include <judge/subject.hpp>

namespace randlab::judge {

/// The n! permutations of 1..n, in dictionary order.
std::vector<Outcome> all_permutations(int n);

/// Why the values are not a permutation of 1..n; nothing if they are.
std::string permutation_fault(const Outcome& values, int n);

/// The Rule that an outcome is a permutation of 1..n.
Rule permutation_of(int n);

/// Holds if every permutation of 1..n is equally likely.
///
/// Up to n = 6 this is has_law(). Above that it tests a battery of features, because each alone is
/// blind to some bias: a shuffle can put every value in every place equally often, and be wrong.
Finding is_uniform_permutation(const Subject& subject, int n, double effort = 1);

}  // namespace randlab::judge
