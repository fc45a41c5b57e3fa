#include <judge/checks.hpp>

#include <algorithm>

#include "../helpers/layers.hpp"
#include "../helpers/part_filled.hpp"

using namespace randlab::judge;

int count_disjoint_layers(const std::vector<int>& taken, int n);

using randlab::Matrix;

namespace {

// Every cell of the grid that is not 0 counts as taken.
void expect_right_count(const Matrix& grid, int n) {
    Rows taken = rows_of(grid);
    for (int& cell : taken.cells) cell = cell == 0 ? 0 : 1;
    REQUIRE(returns(CALL(count_disjoint_layers, taken, n), count_layers(grid, n)));
}

}  // namespace

TEST_CASE("right for n up to 2") {
    for (const int cell : {0, 1}) expect_right_count({1, 1, {cell}}, 1);
    for (const int ones : {0, 1, 2, 3, 4, 12}) {
        std::vector<int> cells(16);
        std::fill_n(cells.begin(), ones, 1);
        do {
            expect_right_count({4, 4, cells}, 2);
        } while (std::prev_permutation(cells.begin(), cells.end()));
    }
    randlab::Random random = new_random();
    for (int cells = 1; cells <= 16; ++cells) {
        for (int trial = 0; trial < 20; ++trial)
            expect_right_count(grid_with_cells(cells, 2, random), 2);
    }
}

TEST_CASE("right for n = 3") {
    randlab::Random random = new_random();
    for (int layers = 0; layers <= 9; ++layers)
        expect_right_count(grid_with_layers(layers, 3, random), 3);
    for (int cells = 20; cells <= 60; cells += 4)
        expect_right_count(grid_with_cells(cells, 3, random), 3);
    for (int cells = 1; cells <= 81 && has_time(); cells += 2)
        expect_right_count(grid_with_cells(cells, 3, random), 3);
    // One whole row, column or block is taken, and nothing else.
    for (int shape = 0; shape < 3 && has_time(); ++shape) {
        Matrix taken(9, 9);
        for (int k = 0; k < 9; ++k) {
            (shape == 0 ? taken(8, k) : shape == 1 ? taken(k, 8) : taken(6 + k / 3, 6 + k % 3)) = 1;
        }
        expect_right_count(taken, 3);
    }
}

TEST_CASE("right for n = 4") {
    randlab::Random random = new_random();
    for (const int layers : {16, 15, 14, 13, 13, 12, 12})
        expect_right_count(grid_with_layers(layers, 4, random), 4);
    for (int trial = 0; trial < 15 && has_time(); ++trial)
        expect_right_count(grid_with_layers(12 + trial % 3, 4, random), 4);
    // A table kept from a larger size must not spoil a smaller one.
    expect_right_count(grid_with_layers(1, 2, random), 2);
}
