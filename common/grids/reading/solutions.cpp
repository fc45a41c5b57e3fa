#include "solutions.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

namespace randlab::randsudoku {
namespace {

// The first open cell, or the number of cells if there is none.
std::size_t first_blank(const Matrix& values) {
    return std::find(values.cells().begin(), values.cells().end(), 0) - values.cells().begin();
}

// Compares symbols, since a puzzle may have too few to show which alphabet it uses.
bool solves(const WrittenGrid& solution, const WrittenGrid& puzzle) {
    if (solution.cells.size() != puzzle.cells.size()) return false;
    const Matrix givens = meaning_of(puzzle).values;
    for (std::size_t cell = 0; cell < puzzle.cells.size(); ++cell) {
        if (givens.cells()[cell] != 0 && puzzle.cells[cell] != solution.cells[cell]) return false;
    }
    return true;
}

}  // namespace

bool has_blanks(const WrittenGrid& grid) {
    return first_blank(meaning_of(grid).values) < grid.cells.size();
}

InputError puzzle_error(const WrittenGrid& puzzle) {
    const std::size_t cell = first_blank(meaning_of(puzzle).values);
    const int side = puzzle.side();
    return {puzzle.line_of(cell),
            fmt::format("r{}c{} {}, so this is a puzzle; only complete grids are read, and no "
                        "solution that agrees with it follows",
                        cell / side + 1, cell % side + 1,
                        puzzle.cells[cell] > 0 ? "has candidates and is still blank" : "is blank")};
}

void SolutionFilter::add(WrittenGrid grid) {
    Meaning meaning = meaning_of(grid);
    if (first_blank(meaning.values) < grid.cells.size()) {
        require_no_puzzle();
        puzzle_ = std::move(grid);
        return;
    }
    if (puzzle_ && solves(grid, *puzzle_)) {
        puzzle_.reset();
        ++report_.solved_puzzles;
    }
    require_no_puzzle();
    if (!meaning.alphabet.empty()) {
        report_.alphabets.insert(fmt::format("{} as 1 to {}", meaning.alphabet, grid.side()));
    }
    handle_({std::move(meaning.values), grid.lines[0], ++report_.grids});
}

void SolutionFilter::require_no_puzzle() const {
    if (puzzle_) throw puzzle_error(*puzzle_);
}

}  // namespace randlab::randsudoku
