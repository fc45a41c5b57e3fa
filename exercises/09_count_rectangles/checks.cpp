#include <judge/checks.hpp>

#include <chapters/09_evaluation/grid_statistics.hpp>
#include <chapters/10_any_size/any_size.hpp>

#include "../helpers/sudoku.hpp"

using namespace randlab::judge;

int count_rectangles(const std::vector<int>& grid, int n);

namespace {

void expect_right_count(const std::vector<int>& cells, int n) {
    const randlab::Matrix matrix(n * n, n * n, cells);
    const int all = randlab::count_rectangles(matrix, n);
    const std::string why = "Of those, " + show(rectangles_in_bands(matrix, n).size()) +
                            " lie within a band, and the rest within a stack.";
    const Rows grid{cells, n * n};
    REQUIRE(returns(CALL(count_rectangles, grid, n), all, all == 0 ? "" : why));
}

void try_random_grids(int n, int grids) {
    randlab::Random random = new_random();
    for (int i = 0; i < grids; ++i) expect_right_count(sudoku_by_matchings(n, random).cells(), n);
    // Regular grids have very many rectangles, or none.
    const int side = n * n;
    std::vector<int> shifted(side * side);
    std::vector<int> crossed(side * side);
    for (int cell = 0; cell < side * side; ++cell) {
        const int start = cell / side % n * n + cell / side / n;
        shifted[cell] = (start + cell % side) % side + 1;
        crossed[cell] = (start ^ (cell % side)) + 1;
    }
    expect_right_count(shifted, n);
    if (n == 4) expect_right_count(crossed, n);
}

}  // namespace

TEST_CASE("right on every small grid") {
    expect_right_count({1}, 1);
    for (const Outcome& grid : all_4x4_sudokus()) expect_right_count(grid, 2);
}

TEST_CASE("right on 9x9 grids") {
    try_random_grids(3, 200);
}

TEST_CASE("right on larger grids") {
    for (const int n : {4, 5}) try_random_grids(n, 10);
    // A table kept from a larger size must not spoil a smaller one.
    try_random_grids(2, 2);
}
