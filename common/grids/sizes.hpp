/// @file
/// The sizes that a Sudoku can have.
#pragma once

#include <cmath>
#include <cstddef>

/// Grid files, and the parts of the `randsudoku` command.
namespace randlab::randsudoku {

constexpr int largest_n = 32;                        ///< The largest n that is read or written.
constexpr int largest_side = largest_n * largest_n;  ///< The side of that grid.

/// The whole number whose square is `area`, or 0 if there is none.
inline int exact_root(std::size_t area) {
    const auto root = static_cast<std::size_t>(std::lround(std::sqrt(static_cast<double>(area))));
    return root * root == area ? static_cast<int>(root) : 0;
}

/// Whether so many cells make a row: 4, 9, 16 and so on. A single cell counts as a whole grid.
inline bool is_row_size(std::size_t cells) {
    return cells <= largest_side && exact_root(cells) > 1;
}

/// Whether so many cells make a whole grid: 16, 81, 256 and so on.
inline bool is_grid_size(std::size_t cells) {
    return is_row_size(exact_root(cells));
}

}  // namespace randlab::randsudoku
