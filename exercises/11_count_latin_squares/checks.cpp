#include <judge/checks.hpp>

#include <chapters/04_random_permutation/random_permutation.hpp>

#include "../helpers/latin.hpp"

using namespace randlab::judge;

long long count_latin_squares(const std::vector<int>& first_rows, int n);

namespace {

// Each row is drawn again until it clashes with none above it.
std::vector<int> random_rows(int rows, int n, randlab::Random& random) {
    std::vector<int> cells;
    while (std::ssize(cells) < rows * n) {
        const std::vector<int> row = random_permutation(n, random);
        bool clashes = false;
        for (int k = 0; k < std::ssize(cells); ++k) clashes = clashes || cells[k] == row[k % n];
        if (!clashes) cells.insert(cells.end(), row.begin(), row.end());
    }
    return cells;
}

void expect_count(const std::vector<int>& cells, int n, long long count) {
    const Rows first_rows{cells, n};
    REQUIRE(returns(CALL(count_latin_squares, first_rows, n), count));
}

void expect_right_count(const std::vector<int>& cells, int n) {
    long long count = 0;
    for_each_latin_square(cells, n, [&](const Outcome&) { ++count; });
    expect_count(cells, n, count);
}

void try_random_rows(int rows, int n, int trials) {
    randlab::Random random = new_random();
    for (int trial = 0; trial < trials; ++trial)
        expect_right_count(random_rows(rows, n, random), n);
}

}  // namespace

TEST_CASE("right for n up to 4") {
    for (int n = 1; n <= 4; ++n) {
        for (int rows = n; rows >= 0; --rows) try_random_rows(rows, n, rows == 0 ? 1 : 20);
    }
}

TEST_CASE("right with two or more rows given") {
    for (int rows = 5; rows >= 2; --rows) try_random_rows(rows, 5, 30);
    for (int rows = 6; rows >= 3; --rows) try_random_rows(rows, 6, 30);
    // The count for two rows depends only on the cycles that lead from one to the other.
    const std::vector<std::vector<int>> moves{
        {1, 2, 3, 4, 5, 0}, {1, 0, 3, 4, 5, 2}, {1, 2, 0, 4, 5, 3}, {1, 0, 3, 2, 5, 4}};
    randlab::Random random = new_random();
    for (const std::vector<int>& move : moves) {
        std::vector<int> cells = random_permutation(6, random);
        for (const int from : move) cells.push_back(cells[from]);
        expect_right_count(cells, 6);
    }
}

// These are too many for the judge to visit, so it uses the published totals (OEIS A002860).
TEST_CASE("right with fewer than two rows given") {
    try_random_rows(2, 5, 5);  // so that a table of the totals is not enough
    randlab::Random random = new_random();
    expect_count(random_rows(1, 5, random), 5, 161'280 / 120);
    expect_count({}, 5, 161'280);
    expect_count(random_rows(1, 6, random), 6, 812'851'200 / 720);
    expect_count({}, 6, 812'851'200);
    // A table kept from a larger size must not spoil a smaller one.
    for (const int rows : {0, 1, 2}) try_random_rows(rows, 4, 1);
}
