#include <judge/checks.hpp>

#include <algorithm>
#include <set>

#include "../helpers/layers.hpp"

using namespace randlab::judge;

std::vector<int> pi_to_s_permutation(const std::vector<int>& pi, int n);

using randlab::Matrix;

namespace {

void expect_right_layer(const Matrix& matrix, int n) {
    const Rows pi = rows_of(matrix);
    REQUIRE(
        returns(CALL(pi_to_s_permutation, pi, n), rows_of(randlab::pi_to_s_permutation(matrix))));
}

}  // namespace

TEST_CASE("each Pi matrix gets a layer of its own") {
    for (const int n : {1, 2}) {
        std::set<std::vector<int>> seen;
        for (const Matrix& matrix : randlab::all_pi_matrices(n)) {
            const Rows pi = rows_of(matrix);
            const auto [input, layer] = CALL(pi_to_s_permutation, pi, n);
            std::string fault = layer_fault(layer, n);
            if (!seen.insert(layer).second) fault = "It returned that for another Pi matrix too.";
            REQUIRE(has_no_fault(Called<Rows>{input, {layer, n * n}}, fault));
        }
    }
}

TEST_CASE("right for n up to 2") {
    for (const int n : {1, 2}) {
        for (const Matrix& pi : randlab::all_pi_matrices(n)) expect_right_layer(pi, n);
    }
}

TEST_CASE("right for larger n") {
    randlab::Random random = new_random();
    for (int n = 3; n <= 6; ++n) {
        // One row changes at a time, so an answer kept from the last call cannot pass for this one.
        Matrix pi = random_pi_matrix(n, random);
        for (int trial = 0; trial < 200; ++trial) {
            std::ranges::copy(random_permutation(n, random), pi.row(trial % (2 * n)).begin());
            expect_right_layer(pi, n);
        }
    }
    // A table kept from a larger size must not spoil a smaller one.
    expect_right_layer(random_pi_matrix(2, random), 2);
}
