#include <judge/checks.hpp>

#include <utility>

#include "../helpers/inputs.hpp"
#include "../helpers/subsets.hpp"

using namespace randlab::judge;

std::vector<int> random_subset(int n, int k, randlab::Random& random);

namespace {

Subject choice_of(int n, int k) {
    return RANDOMIZED(random_subset, n, k);
}

}  // namespace

TEST_CASE("returns k values in increasing order") {
    for (int n = 1; n <= 12; ++n) {
        for (int k = 0; k <= n; ++k) REQUIRE(always(choice_of(n, k), subset_of(n, k)));
    }
    for (const int n : {13, 64, 65, 257, 1000}) {
        for (const int k : {0, 1, n / 2, n - 1, n}) {
            REQUIRE(always(choice_of(n, k), subset_of(n, k), 2, 1'000'000));
        }
    }
}

TEST_CASE("every subset is equally likely") {
    for (int n = 1; n <= 6; ++n) {
        for (int k = 0; k <= n; ++k) {
            REQUIRE(has_law(choice_of(n, k), uniform_over(all_subsets(n, k)), n == 3 ? 1 : 0.1));
        }
    }
    REQUIRE(is_uniform_subset(choice_of(49, 6), 49, 6));
    for (const auto& [n, k] : {std::pair{13, 12}, {60, 40}, {101, 2}, {257, 128}, {1000, 30}}) {
        REQUIRE(is_uniform_subset(choice_of(n, k), n, k, 0.2));
    }
}

TEST_CASE("n may be huge") {
    constexpr int largest = 1'000'000'000;
    REQUIRE(grows_like(0, {largest / 100, largest}, [](int n) { return choice_of(n, 20); }));
    for (const int k : {0, 1, 1000})
        REQUIRE(always(choice_of(largest, k), subset_of(largest, k), 2));
    for (const int k : {1, 20}) REQUIRE(is_uniform_subset(choice_of(largest, k), largest, k, 0.5));
    for (const auto& [n, k] : {std::pair{666'666'667, 3},
                               {1001, 1000},
                               {2003, 1000},
                               {10'007, 1000},
                               {40'009, 50},
                               {100'001, 1000},
                               {1'000'003, 100}}) {
        if (has_time()) REQUIRE(is_uniform_subset(choice_of(n, k), n, k, 0.01));
    }
    for (const int n : spread(1001, largest)) {
        if (has_time()) REQUIRE(always(choice_of(n, 5), subset_of(n, 5), 2, 100'000));
    }
}
