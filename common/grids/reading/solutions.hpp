/// @file
/// The last stage of reading: complete grids go on, and a puzzle must be beside its solution.
#pragma once

#include <optional>

#include "alphabets.hpp"
#include "read_grids.hpp"

namespace randlab::randsudoku {

/// Whether the grid has a cell that is still open.
bool has_blanks(const WrittenGrid& grid);

/// A misreading next to never comes out as a Sudoku, so this confirms a doubtful reading.
bool is_sudoku(const WrittenGrid& grid);

/// Hands on complete grids. Solvers and data sets keep each puzzle beside its solution, so a puzzle
/// is passed over if the grid before or after it has all its givens; any other is an InputError.
class SolutionFilter {
public:
    /// Both arguments must outlive this object.
    SolutionFilter(const GridHandler& handle, ReadReport& report)
        : handle_(handle), report_(report) {}

    /// Takes the file's next grid.
    void add(WrittenGrid grid);
    /// Throws if a puzzle is still waiting for its solution.
    void require_no_puzzle() const;
    /// The last grid that was handed on; it has no cells if there was none.
    const WrittenGrid& last_complete() const { return last_complete_; }

private:
    const GridHandler& handle_;
    ReadReport& report_;
    std::optional<WrittenGrid> puzzle_;
    WrittenGrid last_complete_;
};

/// The refusal of a puzzle, which names its first blank.
InputError puzzle_error(const WrittenGrid& puzzle);

}  // namespace randlab::randsudoku
