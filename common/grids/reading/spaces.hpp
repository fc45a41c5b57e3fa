/// @file
/// A space is a blank only where the width of what holds it shows that a cell is missing.
#pragma once

#include <string>
#include <string_view>

namespace randlab::randsudoku {

/// The line with a dot for each space that is a blank: between bars, or in a run of digits and
/// spaces that is just as long as a 9x9 grid or its row.
std::string with_blanks_marked(std::string_view text);

/// Whether the line is such a grid but for its length, as when an editor has trimmed its end.
bool has_lost_blanks(std::string_view text);

/// Marks the blanks of a string, whose quotes show its width: one cell, a row, or a 4x4 grid.
std::string string_with_blanks(std::string text);

}  // namespace randlab::randsudoku
