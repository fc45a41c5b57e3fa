#include <judge/checks.hpp>

#include <cmath>

#include <judge/permutation_battery.hpp>

#include "../helpers/layers.hpp"

using namespace randlab::judge;

std::vector<int> random_pi_matrix(int n, randlab::Random& random);

namespace {

Subject matrix_of(int n) {
    return RANDOMIZED(::random_pi_matrix, n).in_rows_of(n);
}

Rule pi_matrix_of(int n) {
    return [n](const Outcome& cells) { return pi_matrix_fault(cells, n); };
}

// Judges only some of the rows. A result of the wrong length is passed on whole, and fails.
Subject only_rows(const std::vector<int>& rows, int n, const std::string& words) {
    return {"n = " + show(n) + " (" + words + " only)",
            [=](randlab::Random& random) {
                Outcome cells = ::random_pi_matrix(n, random);
                if (std::ssize(cells) != 2 * n * n) return Outcome{};
                Outcome kept;
                for (const int i : rows) kept.insert(kept.end(), &cells[i * n], &cells[i * n] + n);
                return kept;
            },
            n};
}

std::vector<Feature> features_of_rows(int n) {
    std::vector<Feature> features;
    for (int i = 0; i < 2 * n; ++i) {
        const int here = i * n;
        const int below = (i + 1) % (2 * n) * n;
        features.push_back({"the first value of row " + show(i), equal_chances(1, n),
                            [=](const Outcome& pi) { return pi[here]; }});
        features.push_back({"the last value of row " + show(i), equal_chances(1, n),
                            [=](const Outcome& pi) { return pi[here + n - 1]; }});
        features.push_back(
            {"the step from the first value of row " + show(i) + " to the second, modulo n,",
             equal_chances(1, n - 1),
             [=](const Outcome& pi) { return (pi[here + 1] - pi[here] + n) % n; }});
        features.push_back({"the difference, modulo n, between the first values of rows " +
                                show(i) + " and " + show(below / n),
                            equal_chances(0, n - 1),
                            [=](const Outcome& pi) { return (pi[here] - pi[below] + n) % n; }});
    }
    return features;
}

// The rows are independent, so each matrix gives the battery 2n permutations.
Finding rows_show_no_bias(int n) {
    PermutationBattery battery(n);
    const auto count = [&](const Outcome& pi) {
        for (auto row = pi.begin(); row != pi.end(); row += n) battery.observe({row, row + n});
    };
    Subject rows = matrix_of(n);
    rows.input += ", taking each row as a result";
    const Pilot trial = pilot(rows);
    return sample(rows, trial, {pi_matrix_of(n), {}, battery.tallies(), count},
                  trial.runs_within(10'000'000, 100, 5000 / n));
}

}  // namespace

TEST_CASE("returns a Pi matrix") {
    for (int n = 1; n <= 30; ++n) REQUIRE(always(matrix_of(n), pi_matrix_of(n), n <= 5 ? 100 : 2));
}

TEST_CASE("every Pi matrix is equally likely") {
    for (const int n : {1, 2}) {
        std::vector<Outcome> all;
        for (const randlab::Matrix& pi : randlab::all_pi_matrices(n)) all.push_back(pi.cells());
        REQUIRE(has_law(matrix_of(n), uniform_over(all)));
    }
    std::vector<Outcome> pairs;
    for (const Outcome& first : all_permutations(3)) {
        for (const Outcome& last : all_permutations(3)) {
            pairs.push_back({first[0], first[1], first[2], last[0], last[1], last[2]});
        }
    }
    REQUIRE(has_law(only_rows({0, 5}, 3, "the first and last rows"), uniform_over(pairs)));
    for (const int i : {0, 2, 4}) {
        const std::string words = "rows " + show(i) + " and " + show(i + 1);
        REQUIRE(has_law(only_rows({i, i + 1}, 3, words), uniform_over(pairs), 0.15));
    }
}

TEST_CASE("large Pi matrices show no bias") {
    for (const int n : {3, 4, 5, 7, 13, 16, 21, 30}) {
        REQUIRE(has_features(matrix_of(n), pi_matrix_of(n), features_of_rows(n),
                             one_in_exp(2 * n * std::lgamma(n + 1)),
                             n == 3 || n == 30 ? 0.7 : 0.1));
    }
    for (const int n : {4, 8, 17, 29, 30}) REQUIRE(rows_show_no_bias(n));
    REQUIRE(is_uniform_permutation(only_rows({25}, 13, "the last row"), 13, 0.1));
    // A table kept from a larger size must not spoil a smaller one.
    REQUIRE(always(matrix_of(2), pi_matrix_of(2)));
}
