/// @file
/// Finds the lines of an answer that reach past the exercise, for the instructor to review.
#pragma once

#include <string>
#include <vector>

#include <lab/checking/answer.hpp>

namespace randlab::lab {

/// Makes the linker say which of the functions that no answer needs are used. It knows better than
/// the source can show: a student's own `write` is not the system's, and a macro hides nothing.
std::string linker_tracing_flag();

/// A sentence for each such line: "is_permutation.cpp:5 reaches for a descriptor (write)".
std::vector<std::string> signs_of_tampering(const Answer& answer, const std::string& file_name,
                                            const std::string& linker_output);

}  // namespace randlab::lab
