#include <judge/checks.hpp>

#include "../helpers/inputs.hpp"

using namespace randlab::judge;

std::vector<int> linear_shuffle(int n, randlab::Random& random);

namespace {
Subject shuffle_of(int n) {
    return RANDOMIZED(linear_shuffle, n);
}
}  // namespace

TEST_CASE("returns a permutation of 1..n") {
    for (int n = 1; n <= 100; ++n)
        REQUIRE(always(shuffle_of(n), permutation_of(n), n <= 10 ? 200 : 5));
    for (const int n : spread(101, 1025))
        REQUIRE(always(shuffle_of(n), permutation_of(n), 3, 1'000'000));
}

TEST_CASE("every permutation is equally likely") {
    for (const int n : {1, 2, 3, 4, 5, 6, 7, 50}) REQUIRE(is_uniform_permutation(shuffle_of(n), n));
    for (const int n : {8, 13, 17, 33, 97, 256, 257, 1000}) {
        REQUIRE(is_uniform_permutation(shuffle_of(n), n, 0.1));
    }
}

// Only linear code can be tried at the top of the range, so that is done here.
TEST_CASE("the cost is linear") {
    REQUIRE(is_linear(shuffle_of));
    for (const int n : spread(1026, 100'000)) {
        if (has_time()) REQUIRE(always(shuffle_of(n), permutation_of(n), 1));
    }
    REQUIRE(is_uniform_permutation(shuffle_of(100'000), 100'000));
    // A table kept from a larger size must not spoil a smaller one.
    REQUIRE(is_uniform_permutation(shuffle_of(3), 3, quick));
}
