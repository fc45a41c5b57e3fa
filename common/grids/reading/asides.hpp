/// @file
/// Tells grids from what a program stores beside them: names, times, hashes and lists of hints.
/// The keys are no guide, since every web service has its own.
#pragma once

#include <cstddef>
#include <string_view>

#include "line.hpp"

namespace randlab::randsudoku {

/// Text that is only reported.
Line passed_over(std::string_view text, LineNumber number);

/// Judges a key's value, or the text beside some brackets. It is passed over unless it is a grid,
/// or so like one that it must have been damaged.
Line classify_aside(std::string_view text, LineNumber number);

/// Does the same for a key's list of so many items, which has been judged as a line.
Line as_member(Line list, std::size_t items);

}  // namespace randlab::randsudoku
