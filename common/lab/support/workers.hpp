/// @file
/// Long work, shared among the cores, with its progress on stderr.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace randlab::lab {

/// The cores that this process may use, which under a job scheduler are fewer than the machine's.
int usable_cores();

/// Calls `work` with each of 0..count-1 on up to `jobs` threads. Once that has taken a few
/// seconds it shows `activity`, if any, and how far it has got. The first exception ends it, and
/// is thrown.
void work_through(std::size_t count, int jobs, const std::string& activity,
                  const std::function<void(std::size_t)>& work);

}  // namespace randlab::lab
