/// @file
/// Turns the tables of LaTeX and HTML into a spreadsheet's: a row a line, with tabs between cells.
#pragma once

#include <string>
#include <string_view>

namespace randlab::randsudoku {

/// Whether the line has cells between ampersands or in braces, or digits among backslashes.
bool is_latex(std::string_view text);

/// Whether a line that has no cells is a command, such as `\hline`, or a comment.
bool is_latex_layout(std::string_view text);

/// The line without its commands. It may hold several rows.
std::string without_latex(std::string_view text);

/// Whether the line has an HTML tag, or `&nbsp;`.
bool has_tag(std::string_view text);

/// The line without its tags. `in_row` carries from line to line whether a table's row is open.
std::string without_tags(std::string_view text, bool& in_row);

}  // namespace randlab::randsudoku
