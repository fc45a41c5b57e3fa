#include <judge/checks.hpp>

#include <numeric>
#include <utility>

#include "../helpers/layers.hpp"

using namespace randlab::judge;

std::vector<int> block_sums(const std::vector<int>& a, int n);

namespace {

// The book's groups are the rows, then the columns, then the blocks.
void expect_right_sums(const randlab::Matrix& matrix, int n) {
    const std::vector<std::vector<int>> groups = groups_of(matrix, n);
    std::vector<int> sums(n * n);
    for (int k = 0; k < n * n; ++k) {
        const std::vector<int>& block = groups[2 * n * n + k];
        sums[k] = std::accumulate(block.begin(), block.end(), 0);
    }
    const Rows a = rows_of(matrix);
    REQUIRE(returns(CALL(block_sums, a, n), sums));
}

}  // namespace

TEST_CASE("a single 1 counts in its own block") {
    for (int n = 1; n <= 4; ++n) {
        const int side = n * n;
        for (int cell = 0; cell < side * side; ++cell) {
            randlab::Matrix matrix(side, side);
            matrix(cell / side, cell % side) = 1;
            expect_right_sums(matrix, n);
        }
    }
}

TEST_CASE("right on any matrix") {
    randlab::Random random = new_random();
    for (int n = 1; n <= 6; ++n) {
        for (const auto& [least, most] : {std::pair{0, 3},
                                          {-3, 3},
                                          {-1, 1},
                                          {-1000, 1000},
                                          {900, 1000},
                                          {-1000, -900},
                                          {1000, 1000},
                                          {-1000, -1000},
                                          {0, 0}}) {
            std::vector<int> cells(n * n * n * n);
            for (int& cell : cells) cell = least + random.draw(most - least + 1) - 1;
            expect_right_sums({n * n, n * n, cells}, n);
        }
    }
    // A table kept from a larger size must not spoil a smaller one.
    expect_right_sums({4, 4, std::vector<int>(16, 1)}, 2);
}
