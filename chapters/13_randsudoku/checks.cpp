#include <doctest/doctest.h>

#include <grids/rules.hpp>
#include <randlab/random.hpp>

#include <tests/grids/samples.hpp>
#include "../07_pi_to_s_permutation/sudoku.hpp"
#include "../10_any_size/any_size.hpp"
#include "conflicts.hpp"

using namespace randlab;
using namespace randlab::randsudoku;
using namespace randlab::randsudoku::samples;

using Sentences = std::vector<std::string>;

TEST_CASE("one wrong cell spoils its row and its column and its block") {
    Matrix grid = rotations(3, 0);
    CHECK(describe_conflicts(grid, 27).empty());
    grid(1, 7) = 1;
    CHECK(describe_conflicts(grid, 27) == Sentences{"row 2 holds 1 twice, at r2c7 and r2c8",
                                                    "column 8 holds 1 twice, at r2c8 and r7c8",
                                                    "block 3 holds 1 twice, at r2c7 and r2c8"});
    grid(1, 7) = 10;
    CHECK(describe_conflicts(grid, 1) == Sentences{"row 2 holds 10 at r2c8, outside 1 to 9"});
}

TEST_CASE("a Latin square can fail in its blocks alone") {
    const Matrix latin(4, 4, {1, 2, 3, 4, 2, 3, 4, 1, 3, 4, 1, 2, 4, 1, 2, 3});
    CHECK(describe_conflicts(latin, 1) == Sentences{"block 1 holds 2 twice, at r1c2 and r2c1"});
}

TEST_CASE("the checker agrees with is_sudoku") {
    Random random(1);
    int valid = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        const int n = 1 + random.draw(3);
        Matrix grid = sudoku_by_matchings(n, random);
        const int a = random.draw(n * n) - 1;
        const int b = random.draw(n * n) - 1;
        const int columns = trial % 2 == 0 ? n * n : random.draw(n * n);
        for (int j = 0; j < columns; ++j) std::swap(grid(a, j), grid(b, j));
        CHECK(describe_conflicts(grid, 1).empty() == is_sudoku(grid, n));
        CHECK(obeys_rules(grid) == is_sudoku(grid, n));
        valid += is_sudoku(grid, n) ? 1 : 0;
    }
    CHECK(valid > 300);
    CHECK(valid < 2700);
}
