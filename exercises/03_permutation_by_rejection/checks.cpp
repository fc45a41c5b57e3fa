#include <judge/checks.hpp>

using namespace randlab::judge;

std::vector<int> permutation_by_rejection(int n, randlab::Random& random);

namespace {

Subject permutation_up_to(int n) {
    return RANDOMIZED(permutation_by_rejection, n);
}

}  // namespace

TEST_CASE("short permutations are equally likely") {
    for (int n = 1; n <= 3; ++n) REQUIRE(is_uniform_permutation(permutation_up_to(n), n));
}

TEST_CASE("always returns a permutation") {
    for (int n = 1; n <= 9; ++n) {
        REQUIRE(always(permutation_up_to(n), permutation_of(n), 200,
                       n < 9 ? usual_steps : 5 * usual_steps));
    }
}

TEST_CASE("long permutations show no bias") {
    for (int n = 4; n <= 9; ++n) {
        REQUIRE(is_uniform_permutation(permutation_up_to(n), n, n == 4 || n == 9 ? 1 : 0.1));
    }
}
