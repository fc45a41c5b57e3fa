#include <judge/checks.hpp>

#include "../helpers/layers.hpp"

using namespace randlab::judge;

bool are_disjoint_pi(const std::vector<int>& c, const std::vector<int>& d, int n);

using randlab::Matrix;

namespace {

// The right answer comes from the definition: build both layers, and look at every cell.
void expect_right_answer(const Matrix& first, const Matrix& second, int n) {
    const Matrix one = pi_to_s_permutation(first);
    const Matrix other = pi_to_s_permutation(second);
    std::string why = "Their layers have no 1 in the same cell.";
    for (int i = 0; i < n * n; ++i) {
        for (int j = 0; j < n * n; ++j) {
            if (one(i, j) == 0 || other(i, j) == 0) continue;
            why = "Both layers have a 1 in row " + show(i) + " and column " + show(j) +
                  " (counting from 0).";
        }
    }
    const Rows c = rows_of(first);
    const Rows d = rows_of(second);
    REQUIRE(returns(CALL(are_disjoint_pi, c, d, n), are_disjoint(one, other), why));
}

}  // namespace

TEST_CASE("right on every pair for n up to 2") {
    for (const int n : {1, 2}) {
        const std::vector<Matrix> all = randlab::all_pi_matrices(n);
        for (const Matrix& c : all) {
            for (const Matrix& d : all) expect_right_answer(c, d, n);
        }
    }
}

// Over a third of random pairs are disjoint, and as many meet in just one block.
TEST_CASE("right on larger pairs") {
    randlab::Random random = new_random();
    for (int n = 3; n <= 6; ++n) {
        for (int trial = 0; trial < 25 * n * n; ++trial) {
            const Matrix c = random_pi_matrix(n, random);
            Matrix d = random_pi_matrix(n, random);
            expect_right_answer(c, d, n);
            if (trial >= 30) continue;
            // The same first half, the same second half, or the same throughout.
            for (int i = trial % 3 == 1 ? n : 0; i < (trial % 3 == 0 ? n : 2 * n); ++i) {
                for (int j = 0; j < n; ++j) d(i, j) = c(i, j);
            }
            expect_right_answer(c, d, n);
        }
    }
    // A table kept from a larger size must not spoil a smaller one.
    for (const Matrix& c : randlab::all_pi_matrices(2))
        expect_right_answer(c, random_pi_matrix(2, random), 2);
}
