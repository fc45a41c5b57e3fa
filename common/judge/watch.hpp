/// @file
/// Watches one call of the code being judged. The harness, which is linked with that code,
/// defines these functions.
#pragma once

#include <cstddef>
#include <cstdint>

namespace randlab::judge {

/// The input of a call has these words in it if the judge steers its draws. Running out of steps,
/// stack or memory then proves nothing, and the check is run again without steering.
constexpr const char* steered_words = "with draws that the judge chose";

/// A call is about to start. If it crashes, or takes more than `step_limit` steps, the check ends
/// with a report that quotes `input`, which must last until end_call().
void begin_call(const char* input, std::uint64_t step_limit);

/// The call has returned. Gives the steps that it took: a **step** is one straight run of machine
/// instructions, or four bytes handled inside a library function. Load does not change the count.
std::uint64_t end_call();

/// The bytes that the code being judged holds: on the heap, on the stack down to the caller, and
/// in static variables that are not 0. Only the difference between two readings means anything.
std::size_t memory_in_use();

}  // namespace randlab::judge
