/// @file
/// Judging cost by counting steps, which the load on the machine cannot change.
#pragma once

#include <functional>
#include <vector>

#include <judge/subject.hpp>

namespace randlab::judge {

/// Holds if the mean steps of a call grow like n^power rather than like n^(power + 1).
///
/// From each size to the next, they may grow as n^(power + 1/2) does, which leaves room for a
/// factor of log n. Let each size be about 16 times the last, and start small: a slow answer then
/// fails before it reaches a size that would keep the student waiting.
Finding grows_like(int power, const std::vector<int>& sizes,
                   const std::function<Subject(int n)>& subject_of_size);

/// Holds if the steps that each further element costs do not keep rising as n goes from 64 to
/// 65,536. That tells linear code from n log n, which grows_like() does not.
Finding is_linear(const std::function<Subject(int n)>& subject_of_size);

}  // namespace randlab::judge
