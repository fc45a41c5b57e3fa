#include <judge/checks.hpp>

#include <cmath>
#include <cstdlib>
#include <utility>

#include "../helpers/inputs.hpp"
#include "../helpers/results.hpp"

using namespace randlab::judge;

int count_successes(int n, int tries, randlab::Random& random);

namespace {

Subject experiment(int n, int tries) {
    return RANDOMIZED(count_successes, n, tries);
}

Fraction p1(int n) {
    Fraction p = 1;
    for (int k = 1; k <= n; ++k) p = p * Fraction(k, n);
    return p;
}

// The chance of each count, built up a try at a time.
template <class Number>
std::vector<Number> binomial(int tries, Number p) {
    std::vector<Number> chances(tries + 1);
    chances[0] = 1;
    for (int done = 0; done < tries; ++done) {
        for (int k = done; k >= 0; --k) {
            chances[k + 1] += chances[k] * p;
            chances[k] = chances[k] * (Number(1) - p);
        }
    }
    return chances;
}

// Whether the count is further from its mean than 1.5 standard deviations.
Feature is_far_out(int tries, double p) {
    const auto far = [=](int count) {
        return std::abs(count - tries * p) > 1.5 * std::sqrt(tries * p * (1 - p)) ? 1 : 0;
    };
    const std::vector<double> of_count = binomial(tries, p);
    std::vector<double> chances(2);
    for (int count = 0; count <= tries; ++count) chances[far(count)] += of_count[count];
    return {"the count's distance from its mean (0 near, 1 far)", chances,
            [=](const Outcome& count) { return far(count[0]); }};
}

}  // namespace

TEST_CASE("counts every try once") {
    for (const int tries : spread(0, 200)) {
        REQUIRE(always(experiment(1, tries), between(tries, tries), 2));
        for (int n = 2; n <= 6; ++n) REQUIRE(always(experiment(n, tries), between(0, tries), 2));
    }
}

TEST_CASE("short experiments have the right distribution") {
    for (const auto& [n, most_tries] : {std::pair{2, 5}, {3, 3}, {4, 2}, {5, 2}, {6, 2}}) {
        for (int tries = 1; tries <= most_tries; ++tries) {
            Law law;
            int count = 0;
            for (const Fraction& chance : binomial(tries, p1(n))) law[{count++}] = chance;
            REQUIRE(has_law(experiment(n, tries), law, n <= 4 ? 0.1 : quick));
        }
    }
}

TEST_CASE("long experiments have the right spread") {
    for (int n = 2; n <= 6; ++n) {
        for (const int tries : {7, 50, 200}) {
            const double p = p1(n).to_double();
            const std::vector<double> chances = binomial(tries, p);
            const Feature count{"the count", chances,
                                [](const Outcome& result) { return result[0]; }};
            REQUIRE(has_features(
                experiment(n, tries), between(0, tries), {count, is_far_out(tries, p)},
                [&](const Outcome& result) { return std::log(chances[result[0]]); }, 0.15));
        }
    }
}
