#include <judge/checks.hpp>

#include <cmath>

#include "../helpers/results.hpp"

using namespace randlab::judge;

std::vector<int> random_derangement(int n, randlab::Random& random);

namespace {

Subject derangement_up_to(int n) {
    return RANDOMIZED(random_derangement, n);
}

Rule derangement_of(int n) {
    return [n](const Outcome& a) {
        std::string fault = permutation_fault(a, n);
        for (int i = 0; i < n && fault.empty(); ++i) {
            if (a[i] == i + 1) fault = show(i + 1) + " is in its own place.";
        }
        return fault;
    };
}

// The share of the permutations of 1..n that are derangements: 1 - 1/1! + 1/2! - 1/3! ...
double deranged_share(int n) {
    double term = 1;
    double sum = 1;
    for (int k = 1; k <= n; ++k) {
        term /= -k;
        sum += term;
    }
    return sum;
}

// A chain of k people leaves n - k others, who must be deranged among themselves.
Feature chain_length(int n) {
    std::vector<double> weights(n + 1);
    for (int k = 2; k <= n; ++k) weights[k] = deranged_share(n - k);
    return {"the number of people in the chain 1, a[0], ... that leads back to 1",
            in_proportion(weights), [](const Outcome& a) {
                int length = 1;
                for (int person = a[0]; person != 1; person = a[person - 1]) ++length;
                return length;
            }};
}

Finding shows_no_bias(int n, double effort) {
    return has_features(
        derangement_up_to(n), derangement_of(n),
        {{"the first value", equal_chances(2, n), [](const Outcome& a) { return a.front(); }},
         {"the second value, counted on from 2 round the circle,", equal_chances(1, n - 1),
          [n](const Outcome& a) { return (a[1] - 2 + n) % n; }},
         {"the last value", equal_chances(1, n - 1), [](const Outcome& a) { return a.back(); }},
         chain_length(n)},
        one_in_exp(std::lgamma(n + 1) + std::log(deranged_share(n))), effort);
}

// Two neighbours that could change places and leave a derangement are as often in one order as in
// the other. Each run has many such pairs, which shows up a shuffle that keeps a trace of order.
Finding has_no_trace_of_order(int n) {
    std::vector<Tally> tallies{{[](std::size_t rises) {
                                    return std::string("the second of two neighbours was the ") +
                                           (rises == 1 ? "larger" : "smaller");
                                },
                                {0.5, 0.5},
                                "pairs"}};
    const auto count = [&](const Outcome& a) {
        for (int i = 1; i < n; i += 2) {
            if (a[i] != i && a[i - 1] != i + 1) ++tallies[0].counts[a[i - 1] < a[i] ? 1 : 0];
        }
    };
    const Pilot trial = pilot(derangement_up_to(n));
    return sample(derangement_up_to(n), trial, {derangement_of(n), {}, tallies, count},
                  trial.runs_within(15'000'000, 1000, 5000));
}

}  // namespace

TEST_CASE("returns a derangement") {
    for (int n = 2; n <= 7; ++n) REQUIRE(always(derangement_up_to(n), derangement_of(n), 100));
}

TEST_CASE("every derangement is equally likely") {
    for (int n = 2; n <= 6; ++n) {
        std::vector<Outcome> all = all_permutations(n);
        std::erase_if(all, [&](const Outcome& a) { return !derangement_of(n)(a).empty(); });
        REQUIRE(has_law(derangement_up_to(n), uniform_over(all), n <= 4 ? 1 : 0.1));
    }
}

TEST_CASE("long derangements show no bias") {
    // A method that cannot reach n = 50 is told so at once, not after slow runs at small sizes.
    REQUIRE(always(derangement_up_to(50), derangement_of(50), 1));
    for (int n = 8; n <= 50; ++n)
        REQUIRE(always(derangement_up_to(n), derangement_of(n), 20, 1'000'000));
    for (const int n : {7, 50}) REQUIRE(shows_no_bias(n, 1));
    REQUIRE(has_no_trace_of_order(50));
    for (const int n : {10, 13, 21, 32, 33}) REQUIRE(shows_no_bias(n, 0.1));
    // A table kept from a larger size must not spoil a smaller one.
    REQUIRE(always(derangement_up_to(3), derangement_of(3)));
}
