#include <judge/checks.hpp>

#include <algorithm>

#include "../helpers/layers.hpp"
#include "../helpers/part_filled.hpp"
#include "../helpers/results.hpp"

using namespace randlab::judge;

std::vector<int> next_layer(const std::vector<int>& grid, int n, randlab::Random& random);

using randlab::Matrix;

namespace {

Subject layer_for(const Matrix& matrix, int n) {
    const Rows grid = rows_of(matrix);
    return RANDOMIZED(next_layer, grid, n).in_rows_of(n * n);
}

Rule right_for(const Matrix& grid, int n) {
    const int fitting = count_layers(grid, n);
    return [=](const Outcome& layer) -> std::string {
        if (fitting == 0) return layer.empty() ? "" : "No layer fits, so it should be empty.";
        if (layer.empty()) return "This is not a dead end. Layers that fit: " + show(fitting) + ".";
        if (std::string fault = layer_fault(layer, n); !fault.empty()) return fault;
        return are_disjoint({n * n, n * n, layer}, grid) ? "" : "It uses a cell that is filled.";
    };
}

void expect_right_answer(const Matrix& grid, int n, int runs) {
    REQUIRE(always(layer_for(grid, n), right_for(grid, n), runs));
}

// Every layer fits an empty grid, and there are too many to list.
Finding is_fair_on_an_empty_grid() {
    const Matrix grid(9, 9);
    const Feature column{"the column of the 1 in the first row", equal_chances(0, 8),
                         [](const Outcome& layer) {
                             return static_cast<int>(std::ranges::find(layer, 1) - layer.begin());
                         }};
    return has_features(layer_for(grid, 3), right_for(grid, 3), {column},
                        one_in(count_layers(grid, 3)), quick / 2);
}

Finding is_fair(const Matrix& grid, int n, double effort) {
    std::vector<Outcome> fitting;
    for_each_layer(grid, n, [&](const Matrix& layer) { fitting.push_back(layer.cells()); });
    return has_law(layer_for(grid, n), uniform_over(fitting), effort);
}

// A Sudoku with one cell emptied in each row, in these columns, which count from 1.
Matrix with_gaps(const std::vector<int>& columns, int n, randlab::Random& random) {
    Matrix grid = sudoku_by_matchings(n, random);
    for (int i = 0; i < n * n; ++i) grid(i, columns[i] - 1) = 0;
    return grid;
}

}  // namespace

TEST_CASE("returns a layer that fits") {
    session().patience = 100'000'000;  // enough to outlast a cap of millions of tries
    randlab::Random random = new_random();
    for (int n = 1; n <= 3; ++n) {
        for (int digits = 0; digits < n * n; ++digits) {
            expect_right_answer(grid_with_layers(digits, n, random), n, n < 3 ? 20 : 1);
        }
    }
}

TEST_CASE("every layer that fits is equally likely") {
    // In the last, two layers fit through one cell of the first row, and one through another.
    const std::vector<Matrix> grids{{4, 4},
                                    {4, 4, {1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1}},
                                    {4, 4, {0, 0, 1, 2, 1, 2, 0, 0, 2, 0, 0, 0, 0, 0, 2, 0}}};
    for (const Matrix& grid : grids) REQUIRE(is_fair(grid, 2, 1));
    randlab::Random random = new_random();
    for (int cells = 1; cells <= 5; ++cells) {
        const Matrix grid = grid_with_cells(cells, 2, random);
        if (count_layers(grid, 2) > 0) REQUIRE(is_fair(grid, 2, quick));
    }
    REQUIRE(is_fair_on_an_empty_grid());
    for (const int digits : {7, 6}) REQUIRE(is_fair(grid_with_layers(digits, 3, random), 3, quick));
}

TEST_CASE("recognises a 4x4 dead end") {
    randlab::Random random = new_random();
    for (int cells = 0; cells <= 16; ++cells) {
        for (int trial = 0; trial < 10; ++trial)
            expect_right_answer(grid_with_cells(cells, 2, random), 2, 3);
    }
    expect_right_answer({1, 1, {1}}, 1, 1);
    for (const std::vector<int>& columns : all_tuples(4, 4)) {
        if (has_time()) expect_right_answer(with_gaps(columns, 2, random), 2, 1);
    }
}

TEST_CASE("tells a rare layer from none") {
    randlab::Random random = new_random();
    for (int trial = 0; trial < 3; ++trial) {
        expect_right_answer(dead_end(random), 3, 1);
        expect_right_answer(grid_with_layers(8, 3, random), 3, 6);
    }
    expect_right_answer(with_gaps(randlab::one_to(9), 3, random), 3,
                        1);  // only the blocks forbid it
    for (int cells = 30; cells <= 81 && has_time(); cells += 3) {
        expect_right_answer(grid_with_cells(cells, 3, random), 3, 1);
    }
    // A table kept from a larger size must not spoil a smaller one.
    expect_right_answer(grid_with_layers(1, 2, random), 2, 2);
}
