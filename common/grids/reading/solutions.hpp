/// @file
/// The last stage of reading: complete grids go on, and a puzzle must be followed by its solution.
#pragma once

#include <optional>

#include "alphabets.hpp"
#include "read_grids.hpp"

namespace randlab::randsudoku {

/// Whether the grid has a cell that is still open.
bool has_blanks(const WrittenGrid& grid);

/// Hands on complete grids. Solvers and data sets print each puzzle before its solution, so a
/// puzzle is passed over if the next grid agrees with all its givens; any other is an InputError.
class SolutionFilter {
public:
    /// Both arguments must outlive this object.
    SolutionFilter(const GridHandler& handle, ReadReport& report)
        : handle_(handle), report_(report) {}

    /// Takes the file's next grid.
    void add(WrittenGrid grid);
    /// Throws if a puzzle is still waiting for its solution.
    void require_no_puzzle() const;

private:
    const GridHandler& handle_;
    ReadReport& report_;
    std::optional<WrittenGrid> puzzle_;
};

/// The refusal of a puzzle, which names its first blank.
InputError puzzle_error(const WrittenGrid& puzzle);

}  // namespace randlab::randsudoku
