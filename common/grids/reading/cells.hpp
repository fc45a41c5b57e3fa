/// @file
/// Finds the cells among the words of a line.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "symbols.hpp"
#include "words.hpp"

namespace randlab::randsudoku {

/// As many cells as make a row or a whole grid, and how they were written.
struct Cells {
    Symbols symbols{};              ///< Empty if the line has no such run of cells.
    std::optional<Symbol> label{};  ///< One more before them, taken for a row's or grid's number.
    bool may_be_prose = false;      ///< They could as well be a long word, or a number in a title.
};

/// Whether a word is made of digits and blanks, give or take a slip of the finger.
bool is_mostly_digits(std::string_view word);

/// The most words in succession that are mostly digits.
std::size_t longest_run_of_numbers(Words words);

/// The cells of a line. `fields` has its empty fields too; `words` is the same without them.
Cells find_cells(Words fields, Words words);

/// The cells of a line that may be part of a grid, however many; empty if it has anything else.
Symbols loose_cells(Words fields, Words words);

/// The cells that end a line, if there are too many to be part of a title.
Symbols cells_after_label(Words words);

/// The words that each hold a whole grid, in order, such as the two of `puzzle,solution,rating`.
/// Throws std::invalid_argument if another word looks like a damaged grid.
std::vector<Symbols> find_one_word_grids(Words words);

/// Sixteen cells may be a 4x4 grid or a row of a 16x16 one, and so may 81, 256 and 625.
/// A grid repeats a few symbols; a row has many, once each.
bool is_whole_grid(const Symbols& cells);

}  // namespace randlab::randsudoku
