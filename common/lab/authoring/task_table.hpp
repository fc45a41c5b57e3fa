/// @file
/// Holds what a task says of its inputs to what its checks really try.
#pragma once

#include <string>
#include <vector>

#include <lab/checking/verdict.hpp>

namespace randlab::lab {

/// Where the task and the verdict on a right answer disagree: each row's "Tried on" must be what
/// the check reports, and both ends of each "`n` is from A to B" must be among those inputs.
/// A task whose table has no such column promises nothing.
std::vector<std::string> drift_between(const std::string& task, const Verdict& verdict);

}  // namespace randlab::lab
