#include <judge/checks.hpp>

#include <algorithm>

#include <chapters/04_random_permutation/random_permutation.hpp>
#include <chapters/11_counting/fillings.hpp>

using namespace randlab::judge;

int count_band_fillings(const std::vector<int>& band, int n);

namespace {

// Each block lists its digits column after column. The book's own function gives the count.
void expect_right_count(const std::vector<std::vector<int>>& blocks, int n) {
    Rows band{std::vector<int>(n * n * n), n * n};
    randlab::Splits columns{};
    for (int t = 0; t < n; ++t) {
        for (int k = 0; k < n * n; ++k) {
            band.cells[k % n * n * n + t * n + k / n] = blocks[t][k];
            columns[t][k / n] |= 1U << (blocks[t][k] - 1);
        }
    }
    const int fillings = static_cast<int>(randlab::all_fillings(columns, n).size());
    REQUIRE(returns(CALL(count_band_fillings, band, n), fillings));
}

}  // namespace

TEST_CASE("right on every band for n up to 2") {
    expect_right_count({{1}}, 1);
    for (const Outcome& left : all_permutations(4)) {
        for (const Outcome& right : all_permutations(4)) expect_right_count({left, right}, 2);
    }
}

TEST_CASE("right on random 3x9 bands") {
    randlab::Random random = new_random();
    for (int trial = 0; trial < 5 || (trial < 200 && has_time()); ++trial) {
        std::vector<std::vector<int>> blocks(3);
        for (std::vector<int>& block : blocks) block = random_permutation(9, random);
        expect_right_count(blocks, 3);
    }
}

TEST_CASE("right when blocks share column sets") {
    randlab::Random random = new_random();
    const std::vector<int> same = randlab::one_to(9);
    const std::vector<int> turned{6, 4, 5, 8, 9, 7, 3, 2, 1};
    const std::vector<int> nearly{1, 2, 4, 3, 5, 6, 7, 8, 9};
    for (const std::vector<int>& other : {same, turned, nearly, random_permutation(9, random)}) {
        expect_right_count({same, same, other}, 3);
        expect_right_count({same, other, turned}, 3);
    }
    // Any two blocks, or all three, differ by moving whole columns and at most one exchange.
    for (int trial = 0; trial < 60 && has_time(); ++trial) {
        std::vector<std::vector<int>> blocks(3, random_permutation(9, random));
        for (std::vector<int>& block : blocks) {
            std::rotate(block.begin(), block.begin() + 3 * (random.draw(3) - 1), block.end());
            const int cell = random.draw(9) - 1;
            if (random.draw(2) == 1) std::swap(block[cell], block[random.draw(9) - 1]);
        }
        if (trial % 4 < 3) blocks[trial % 4] = random_permutation(9, random);
        expect_right_count(blocks, 3);
    }
    // A table kept from a larger size must not spoil a smaller one.
    expect_right_count({{1, 2, 3, 4}, {1, 3, 2, 4}}, 2);
}
