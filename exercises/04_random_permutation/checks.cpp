#include <judge/checks.hpp>

using namespace randlab::judge;

std::vector<int> random_permutation(int n, randlab::Random& random);

TEST_CASE("returns a permutation of 1..n") {
    for (int n = 1; n <= 200; ++n) {
        REQUIRE(always(RANDOMIZED(random_permutation, n), permutation_of(n), n <= 10 ? 200 : 2));
    }
}

TEST_CASE("every permutation is equally likely") {
    for (int n = 1; n <= 6; ++n)
        REQUIRE(is_uniform_permutation(RANDOMIZED(random_permutation, n), n));
}

TEST_CASE("long permutations show no bias") {
    for (const int n : {7, 12, 200})
        REQUIRE(is_uniform_permutation(RANDOMIZED(random_permutation, n), n));
    for (const int n : {8, 13, 17, 21, 32, 33, 61, 65, 100, 129})
        REQUIRE(is_uniform_permutation(RANDOMIZED(random_permutation, n), n, 0.1));
    // A table kept from a larger size must not spoil a smaller one.
    const int n = 3;
    REQUIRE(always(RANDOMIZED(random_permutation, n), permutation_of(n)));
}
