/// @file
/// What the parts of the harness share. They are linked into the student's shared object.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

// Hidden, so that counting a step is one instruction and not a look-up.
#pragma GCC visibility push(hidden)

namespace randlab::judge::harness {

/// Counts down during a call.
extern std::int64_t steps_left;

/// Ends the check because steps_left has run out.
[[noreturn]] void stop_for_steps();

/// Counts work done for the student's code.
inline void count_steps(std::uint64_t steps) {
    steps_left -= static_cast<std::int64_t>(steps);
    if (steps_left < 0) stop_for_steps();
}

/// Whether a call of the student's function is under way.
bool in_call();

/// Ends the check, reporting the fault, the input, the stack and what the call printed.
[[noreturn]] void stop(const char* fault, std::string_view detail = "");

/// Sends stdout and stderr to a buffer that holds what the latest call printed.
void capture_output();
/// How much that call has printed.
std::size_t bytes_printed();
/// Empties that buffer.
void forget_output();
/// Writes the buffer's start and end as a record.
void report_output();

}  // namespace randlab::judge::harness

#pragma GCC visibility pop
