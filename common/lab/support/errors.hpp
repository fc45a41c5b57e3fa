/// @file
/// The two ways a command gives up. Any other exception counts as a ToolFailure.
#pragma once

#include <functional>
#include <stdexcept>

/// The randlab command.
namespace randlab::lab {

/// Bad usage or unreadable input: exit status 2.
struct BadInput : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The tool or the machine failed: exit status 3. It must never be recorded as a student's zero.
struct ToolFailure : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// For a main(): what `work` returns, or else the status for what it throws, which is printed.
int exit_status_of(const std::function<int()>& work);

}  // namespace randlab::lab
