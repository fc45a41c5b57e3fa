/// @file
/// Judging against a full list of outcomes: exactly where the tree of draws allows it.
#pragma once

#include <map>
#include <vector>

#include <judge/fraction.hpp>
#include <judge/subject.hpp>

namespace randlab::judge {

/// The probability that each outcome should have.
using Law = std::map<Outcome, Fraction>;

/// The law under which these outcomes are equally likely.
Law uniform_over(const std::vector<Outcome>& outcomes);

/// Holds if the subject's outcomes have these probabilities, however it spends its draws.
///
/// It follows up to about a million paths. If that is all of them, the finding is a proof. If not,
/// it fails only if the bounds prove the law broken; otherwise it goes on to statistics, and to
/// the rare paths of steer(). The `effort` scales the numbers of paths and runs.
Finding has_law(const Subject& subject, const Law& law, double effort = 1);

/// Holds if the subject produces all these outcomes and no other. They need not be equally
/// likely, but where the tree is too large to walk, one rarer than 1 in `rarest` may count as
/// missing, so the task must state that figure.
Finding produces_all(const Subject& subject, const std::vector<Outcome>& outcomes,
                     int rarest = 10'000);

}  // namespace randlab::judge
