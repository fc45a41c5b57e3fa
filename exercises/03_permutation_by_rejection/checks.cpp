#include <judge/checks.hpp>

#include <algorithm>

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
    // Calls are slow at n = 9, so it gets most of the wait and is tested on few features.
    allow_steps(standard_step_limit, 3'000'000'000);
    const auto place_of_one = [](const Outcome& a) {
        return static_cast<int>(std::ranges::find(a, 1) - a.begin());
    };
    for (int n = 4; n <= 8; ++n) {
        REQUIRE(is_uniform_permutation(permutation_up_to(n), n, n == 4 ? 1 : 0.1));
    }
    REQUIRE(has_features(
        permutation_up_to(9), permutation_of(9),
        {{"the first value", equal_chances(1, 9), [](const Outcome& a) { return a.front(); }},
         {"the last value", equal_chances(1, 9), [](const Outcome& a) { return a.back(); }},
         {"the position of the 1", equal_chances(0, 8), place_of_one},
         {"the step from the first value to the second, modulo 9,", equal_chances(1, 8),
          [](const Outcome& a) { return (a[1] - a[0] + 9) % 9; }}},
        one_in(362'880), 4));
}
