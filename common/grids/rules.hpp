/// @file
/// Whether a grid is a Sudoku, for the reader. Chapter 13's checker also says why not.
#pragma once

#include <vector>

#include <grids/sizes.hpp>
#include <randlab/matrix.hpp>

namespace randlab::randsudoku {

/// Whether each row, column and block of the n^2 x n^2 grid holds every value once.
inline bool obeys_rules(const Matrix& grid) {
    const int side = grid.rows();
    const int n = exact_root(side);
    std::vector<bool> seen(3 * side * side);
    for (int i = 0; i < side; ++i) {
        for (int j = 0; j < side; ++j) {
            if (grid(i, j) < 1 || grid(i, j) > side) return false;
            for (const int group : {i, side + j, 2 * side + i / n * n + j / n}) {
                if (seen[group * side + grid(i, j) - 1]) return false;
                seen[group * side + grid(i, j) - 1] = true;
            }
        }
    }
    return true;
}

}  // namespace randlab::randsudoku
