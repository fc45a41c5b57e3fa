#include <judge/checks.hpp>

#include <algorithm>

#include "../helpers/layers.hpp"

using namespace randlab::judge;

long long count_completions(const std::vector<int>& a, int n);

using randlab::Matrix;

namespace {

// Chapter 7 writes a layer as 2n permutations, of which each 1 fixes two values. This counts the
// permutations that agree with what is fixed.
long long completions_of(const Matrix& ones, int n) {
    std::vector<std::vector<Outcome>> agreeing(2 * n, all_permutations(n));
    for (int i = 0; i < n * n; ++i) {
        for (int j = 0; j < n * n; ++j) {
            if (ones(i, j) == 0) continue;
            std::erase_if(agreeing[i / n], [&](const Outcome& p) { return p[j / n] != i % n + 1; });
            std::erase_if(agreeing[n + j / n],
                          [&](const Outcome& p) { return p[i / n] != j % n + 1; });
        }
    }
    long long count = 1;
    for (const std::vector<Outcome>& choices : agreeing) count *= std::ssize(choices);
    return count;
}

void expect_right_count(const Matrix& ones, int n) {
    const Rows a = rows_of(ones);
    REQUIRE(returns(CALL(count_completions, a, n), completions_of(ones, n)));
}

// Reveals a layer one 1 at a time. At each stage it also tries a 1 that may clash.
void try_parts_of_layers(int n, int layers) {
    const int side = n * n;
    randlab::Random random = new_random();
    for (int trial = 0; trial < layers && (trial == 0 || has_time()); ++trial) {
        const Matrix layer = random_s_permutation(n, random);
        Matrix part(side, side);
        expect_right_count(part, n);
        for (const int row : random_permutation(side, random)) {
            for (int j = 0; j < side; ++j) part(row - 1, j) = layer(row - 1, j);
            expect_right_count(part, n);
            Matrix more = part;
            const int cell = random.draw(side * side) - 1;
            more(cell / side, cell % side) = 1;
            expect_right_count(more, n);
        }
    }
}

// Two ones anywhere clash in just one way, or limit one another through a band or a stack.
void try_few_ones(int n) {
    const int side = n * n;
    randlab::Random random = new_random();
    expect_right_count({side, side, std::vector<int>(side * side, 1)}, n);
    for (int trial = 0; trial < 600 && has_time(); ++trial) {
        std::vector<int> cells(side * side);
        for (int one = 0; one < 2 + trial % 3; ++one) cells[random.draw(side * side) - 1] = 1;
        expect_right_count({side, side, cells}, n);
    }
}

}  // namespace

TEST_CASE("right for n up to 2") {
    for (const int cell : {0, 1}) expect_right_count({1, 1, {cell}}, 1);
    for (const int ones : {0, 1, 2, 3, 4, 5, 15, 16}) {
        std::vector<int> cells(16);
        std::fill(cells.begin(), cells.begin() + ones, 1);
        do {
            expect_right_count({4, 4, cells}, 2);
        } while (std::prev_permutation(cells.begin(), cells.end()));
    }
}

TEST_CASE("right for n = 3") {
    // Few calls, so that there is time to list all 46,656 matrices in each.
    try_parts_of_layers(3, 3);
    try_few_ones(3);
}

TEST_CASE("right for n = 4") {
    try_parts_of_layers(4, 8);
    try_few_ones(4);
    // A table kept from a larger size must not spoil a smaller one.
    try_parts_of_layers(2, 1);
}
