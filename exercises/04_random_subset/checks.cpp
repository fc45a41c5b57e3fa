#include <judge/checks.hpp>

#include <cmath>
#include <set>
#include <utility>

#include "../helpers/inputs.hpp"
#include "../helpers/subsets.hpp"

using namespace randlab::judge;

std::vector<int> random_subset(int n, int k, randlab::Random& random);

namespace {

Subject choice_of(int n, int k) {
    return RANDOMIZED(random_subset, n, k);
}

// A table of flags by remainder takes two values in one slot for a repeat, and never lets both
// come.
Finding values_share_slots(int n, int k) {
    const Subject subject = choice_of(n, k);
    std::set<int> never_shared{2048,   4096,   8192,   10'000,  10'007,
                               16'384, 32'768, 65'536, 100'000, 100'003};
    randlab::Random random = new_random();
    const double log_threshold = std::log(session().next_threshold() / 10);
    // For right code, the chance of no shared slot in a run is below exp(-0.99 k (k - 1) / 2
    // slots).
    const double log_chance = -0.99 * k * (k - 1) / 2 / *never_shared.rbegin();
    int runs = 0;
    for (; !never_shared.empty() && runs * log_chance > log_threshold; ++runs) {
        const Outcome values = subject.run(random);
        if (const std::string fault = subset_of(n, k)(values); !fault.empty()) {
            return fail_for_outcome(subject, values, fault);
        }
        std::erase_if(never_shared, [&](int slots) {
            std::set<int> taken;
            for (const int value : values) taken.insert(value % slots);
            return taken.size() < values.size();
        });
    }
    if (never_shared.empty()) return session().record({.basis = Basis::examples}, runs);
    return session().record(
        {false, Basis::statistics,
         for_input(subject.input,
                   "in " + show(runs) + " runs no two values ever had the same remainder by " +
                       show(*never_shared.begin()) + ". Some should in nearly every run.")});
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
    REQUIRE(values_share_slots(largest, 1000));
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
