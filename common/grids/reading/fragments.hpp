/// @file
/// Lines that make no grid as they stand, but make sense together.
#pragma once

#include <cstddef>
#include <deque>
#include <string>

#include "alphabets.hpp"
#include "line.hpp"

namespace randlab::randsudoku {

/// The most lines that the functions below need to see.
constexpr std::size_t most_fragments = 81;

/// Every cell of the line, with what may be its label, whether or not they make a row.
Symbols all_cells(const Line& line);

/// If the first lines are a spreadsheet's, takes off the columns at the sides that are empty all
/// the way down. One line alone cannot tell a margin from a blank.
void trim_margins(std::deque<Line>& lines);

/// If the first lines are one grid that a mailer or a narrow page has wrapped, replaces them by
/// that grid and returns true.
bool join_wrapped_lines(std::deque<Line>& lines);

/// Throws InputError if the first line is a grid whose blocks cannot be square, or starts one.
void refuse_oblong_blocks(const std::deque<Line>& lines);

/// A puzzle's row with no givens can look like a rule or a gap. If the first rows are a puzzle that
/// is short of some, puts them back. `blank_lines` are those after the last line.
/// Throws InputError if that could be done in two ways.
void restore_blank_rows(std::deque<Line>& lines, BlankLines blank_lines);

}  // namespace randlab::randsudoku
