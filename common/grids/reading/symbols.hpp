/// @file
/// What is written in a cell, before we know what it means.
///
/// `A` is 1, 10 or 11 according to the rest of its grid, and `0` is a blank or a value. So cells
/// stay symbols until the whole grid has been seen; alphabets.hpp then gives them values.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "words.hpp"

namespace randlab::randsudoku {

/// A number stands for itself; the symbols below are negative.
using Symbol = int;
/// The cells of a row or of a whole grid.
using Symbols = std::vector<Symbol>;

constexpr Symbol blank = -1;                ///< A dot, a dash, an empty field and so on.
constexpr Symbol letter_a = -100;           ///< The other letters follow it in order.
constexpr Symbol letter_x = letter_a + 23;  ///< A blank, unless the alphabet reaches it.

/// Whether the symbol is one of A to Z.
inline bool is_letter_symbol(Symbol symbol) {
    return symbol < blank;
}

/// Whether the symbol is one that most grids use for a blank.
inline bool is_open(Symbol symbol) {
    return symbol == blank || symbol == 0 || symbol == letter_x;
}

/// How many different symbols the cells have, apart from those.
std::size_t count_different(Symbols cells);

/// Whether the cells, of which there must be some, go 1 2 3 ..., 0 1 2 ... or A B C ...
bool counts_up(const Symbols& cells);

/// Whether c is a digit or one of the marks that people use for a blank.
bool is_digit_or_blank(char c);

/// The cell that a word stands for, if any: `7`, `07`, `7.0`, `u7`, `G`, `.`, `-1`, or no text.
std::optional<Symbol> symbol_of(std::string_view word);

/// Reads each word as a cell; empty if one of them is not a cell.
Symbols one_cell_a_word(Words words);

/// Reads each character as a cell; empty if one of them is not a cell.
Symbols one_cell_a_character(Words words);

/// Reads 729 characters, nine for the candidates of each cell. A cell is blank unless it has one.
Symbols from_pencil_marks(std::string_view marks);

/// Reads a game ID of Simon Tatham's Solo, such as `2x2:1_2b3...`; nothing if the text is not one.
/// Throws std::invalid_argument if it is damaged, or is of another kind of puzzle.
std::optional<Symbols> from_solo_id(std::string_view text);

}  // namespace randlab::randsudoku
