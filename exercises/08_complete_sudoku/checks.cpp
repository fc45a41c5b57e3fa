#include <judge/checks.hpp>

#include <algorithm>
#include <utility>

#include "../helpers/part_filled.hpp"
#include "../helpers/sudoku.hpp"

using namespace randlab::judge;

std::vector<int> complete_sudoku(const std::vector<int>& grid, int n, randlab::Random& random);

namespace {

Subject completion_of(const std::vector<int>& cells, int n) {
    const Rows grid{cells, n * n};
    return RANDOMIZED(complete_sudoku, grid, n).in_rows_of(n * n);
}

bool keeps_givens(const Outcome& full, const std::vector<int>& grid) {
    return std::equal(grid.begin(), grid.end(), full.begin(),
                      [](int given, int digit) { return given == 0 || given == digit; });
}

bool fits(const std::vector<int>& grid, int n, int cell) {
    const int side = n * n;
    const int i = cell / side;
    const int j = cell % side;
    for (int k = 0; k < side; ++k) {
        for (const int other :
             {i * side + k, k * side + j, (i / n * n + k / n) * side + j / n * n + k % n}) {
            if (other != cell && grid[other] == grid[cell]) return false;
        }
    }
    return true;
}

void complete_from(int cell, std::vector<int>& grid, int n, std::vector<Outcome>& found) {
    if (cell == std::ssize(grid)) return found.push_back(grid);
    if (grid[cell] != 0) return complete_from(cell + 1, grid, n, found);
    for (grid[cell] = n * n; grid[cell] > 0; --grid[cell]) {
        if (fits(grid, n, cell)) complete_from(cell + 1, grid, n, found);
    }
}

std::vector<Outcome> completions(std::vector<int> grid, int n) {
    for (int cell = 0; cell < std::ssize(grid); ++cell) {
        if (grid[cell] != 0 && !fits(grid, n, cell)) return {};
    }
    std::vector<Outcome> found;
    complete_from(0, grid, n, found);
    return found;
}

void expect_completion(const std::vector<int>& grid, int n) {
    const Rule completes = [&](const Outcome& full) -> std::string {
        if (full.empty()) return "But this grid can be completed.";
        if (std::string fault = sudoku_fault(full, n); !fault.empty()) return fault;
        return keeps_givens(full, grid) ? "" : "That changes a given.";
    };
    REQUIRE(always(completion_of(grid, n), completes, 2));
}

void expect_nothing(const std::vector<int>& grid, int n) {
    const Rule is_empty = [](const Outcome& full) {
        return full.empty() ? "" : "No Sudoku has these givens, so the result should be empty.";
    };
    REQUIRE(always(completion_of(grid, n), is_empty, 1));
}

void expect_right_answer(const std::vector<int>& grid, int n) {
    completions(grid, n).empty() ? expect_nothing(grid, n) : expect_completion(grid, n);
}

// Spoils a Sudoku in its rows alone, its columns alone or its blocks alone, and empties some cells.
// A search that never looks at that kind of clash among the givens can fill them in again.
std::vector<int> with_one_kind_of_clash(int kind, int empty, int n, randlab::Random& random) {
    randlab::Matrix grid = sudoku_by_matchings(n, random);
    const int last = random.draw(n) * n - 1;
    if (kind == 0) std::swap(grid(last, last), grid(last - 1, last));
    if (kind == 1) std::swap(grid(last, last), grid(last, last - 1));
    for (int j = 0; kind == 2 && j < n * n; ++j)
        std::swap(grid(last, j), grid((last + 1) % (n * n), j));
    std::vector<int> cells = grid.cells();
    for (int k = 0; k < empty; ++k) cells[random.draw(n * n * n * n) - 1] = 0;
    return cells;
}

}  // namespace

TEST_CASE("completes 4x4 grids") {
    for (const int cell : {0, 1}) expect_completion({cell}, 1);
    randlab::Random random = new_random();
    for (int givens = 16; givens >= 0; --givens) {
        for (int trial = 0; trial < 20; ++trial)
            expect_completion(grid_with_cells(givens, 2, random).cells(), 2);
    }
}

TEST_CASE("every completion can come out") {
    randlab::Random random = new_random();
    for (const int givens : {6, 6, 5, 5, 4, 4, 3, 3, 2, 1, 0}) {
        const std::vector<int> grid = grid_with_cells(givens, 2, random).cells();
        REQUIRE(produces_all(completion_of(grid, 2), completions(grid, 2)));
    }
    for (int trial = 0; trial < 10 && has_time(); ++trial) {
        const std::vector<int> grid = grid_with_cells(45, 3, random).cells();
        const std::vector<Outcome> all = completions(grid, 3);
        if (all.size() > 1 && all.size() <= 8) REQUIRE(produces_all(completion_of(grid, 3), all));
    }
}

TEST_CASE("completes 9x9 grids") {
    randlab::Random random = new_random();
    for (int givens = 81; givens >= 45; --givens)
        expect_completion(grid_with_cells(givens, 3, random).cells(), 3);
    for (int trial = 0; trial < 40 && has_time(); ++trial)
        expect_completion(grid_with_cells(45, 3, random).cells(), 3);
    for (const int digits : {5, 6})
        expect_completion(grid_with_layers(digits, 3, random).cells(), 3);
}

// Some of the changed grids can still be completed, so always saying no earns nothing.
TEST_CASE("recognises an impossible grid") {
    randlab::Random random = new_random();
    for (int givens = 16; givens >= 1; --givens) {
        for (int trial = 0; trial < 20; ++trial) {
            std::vector<int> grid = grid_with_cells(givens, 2, random).cells();
            const int cell = random.draw(16) - 1;
            grid[cell] = random.draw(4);
            expect_right_answer(grid, 2);
        }
    }
    for (int trial = 0; trial < 3; ++trial) expect_nothing(dead_end(random).cells(), 3);
    for (const int n : {2, 3}) {
        for (int trial = 0; trial < 36; ++trial) {
            expect_right_answer(with_one_kind_of_clash(trial % 3, trial / 3 * (n - 1), n, random),
                                n);
        }
    }
    for (int trial = 0; trial < 100 && has_time(); ++trial) {
        std::vector<int> grid = grid_with_cells(45 + trial / 4, 3, random).cells();
        const int cell = random.draw(81) - 1;
        grid[cell] = random.draw(9);
        expect_right_answer(grid, 3);
    }
}
