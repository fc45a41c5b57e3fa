#include <judge/checks.hpp>

#include "../helpers/sudoku.hpp"

using namespace randlab::judge;

std::vector<int> random_sudoku(int n, randlab::Random& random);

namespace {
Subject grid_of(int n) {
    return RANDOMIZED(random_sudoku, n).in_rows_of(n * n);
}
}  // namespace

// Most of the wait goes to the 9x9 grids, where the paper's blind tries need it.
TEST_CASE("small grids are valid") {
    allow_steps(standard_step_limit, 400'000'000);
    session().patience = 60'000'000;
    for (const int n : {1, 2}) REQUIRE(always(grid_of(n), sudoku_of(n), 2000));
}

TEST_CASE("can produce all 288 grids of size 4x4") {
    allow_steps(standard_step_limit, 600'000'000);
    REQUIRE(produces_all(grid_of(2), all_4x4_sudokus()));
}

TEST_CASE("always returns a valid 9x9 grid") {
    allow_steps(5'000'000'000, 5'600'000'000);
    session().patience = 100'000'000;
    // The paper's method meets a dead end in 58% of calls, so even a few calls expose it.
    REQUIRE(always(grid_of(3), sudoku_of(3), 200, 600'000'000, one_in(100)));
    // Quick code can be asked often enough to show a search that gives up once in a while.
    if (session().work_limit - session().work_left() < 10 * usual_steps) {
        REQUIRE(always(grid_of(3), sudoku_of(3), 3000, 4 * usual_steps));
    }
    // A table kept from a larger size must not spoil a smaller one.
    REQUIRE(always(grid_of(2), sudoku_of(2), 1));
}
