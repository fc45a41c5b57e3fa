#include <judge/checks.hpp>

#include <cmath>
#include <set>

#include <judge/exact.hpp>
#include <judge/steering.hpp>

#include "../helpers/latin.hpp"

using namespace randlab::judge;

std::vector<int> random_latin_square(int n, randlab::Random& random);

namespace {

Subject square_of(int n) {
    return RANDOMIZED(random_latin_square, n).in_rows_of(n);
}

int crosswise_rectangles(const Outcome& square, int n) {
    int count = 0;
    std::vector<int> below(n + 1);
    for (int upper = 0; upper < n; ++upper) {
        for (int lower = upper + 1; lower < n; ++lower) {
            for (int j = 0; j < n; ++j) below[square[upper * n + j]] = square[lower * n + j];
            for (int a = 1; a <= n; ++a) count += a < below[a] && below[below[a]] == a ? 1 : 0;
        }
    }
    return count;
}

Rule latin_square_of(int n) {
    return [n](const Outcome& cells) { return latin_fault(cells, n); };
}

// Calls until two results differ in their rectangles, which seldom takes more than a few calls.
Finding varies(int n) {
    const Subject subject = square_of(n);
    randlab::Random random = new_random();
    std::set<int> counts;
    int runs = 0;
    for (; counts.size() < 2 && (runs < 16 || (runs < 500 && has_time())); ++runs) {
        const Outcome square = subject.run(random);
        const std::string fault = latin_fault(square, n);
        if (!fault.empty()) return fail_for_outcome(subject, square, fault);
        counts.insert(crosswise_rectangles(square, n));
    }
    if (counts.size() > 1) return session().record({.basis = Basis::examples}, runs);
    return session().record(
        {false, Basis::statistics,
         for_input(subject.input, "all " + show(runs) + " results had " + show(*counts.begin()) +
                                      " crosswise rectangles. Are they one square in disguise?")});
}

// Each square needs a path of its own, so a small tree of draws cannot reach them all.
Finding has_paths_enough() {
    constexpr std::uint64_t squares_of_size_5 = 161'280;
    const Subject small = square_of(5);
    const Pilot trial = pilot(small);
    if (!trial.replays) return fail_for_not_replaying(small);
    const auto tree = exact_distribution(
        [&](randlab::Random& random) { return small.run(random).size(); },
        {trial.runs_within(UINT64_MAX, 1, squares_of_size_5 - 1), 1, squares_of_size_5});
    if (tree.complete()) {
        return fail_for_bias(trial, Basis::proof,
                             for_input(small.input, "the draws can fall in only " +
                                                        show(tree.paths) + " ways, but there are " +
                                                        show(squares_of_size_5) + " squares."));
    }
    randlab::Random random = new_random();
    Trail trail([&](int n) { return random.draw(n); });
    std::uint64_t steps = 0;
    square_of(16).run(trail, steps);
    if (trail.log_chance() > -2 * std::lgamma(17)) {
        session().advice =
            "For n = 16, a call drew too little to choose among all the squares that there are. If "
            "every call does, most of them can never come. This costs no points.";
    }
    return session().record({.basis = Basis::examples});
}

}  // namespace

TEST_CASE("small squares are valid") {
    allow_steps(standard_step_limit, 400'000'000);
    for (int n = 1; n <= 5; ++n) REQUIRE(always(square_of(n), latin_square_of(n), 200));
}

TEST_CASE("can produce all 576 squares of size 4x4") {
    std::vector<Outcome> all;
    for_each_latin_square({}, 4, [&](const Outcome& square) { all.push_back(square); });
    REQUIRE(produces_all(square_of(4), all));
}

TEST_CASE("large squares are valid and varied") {
    allow_steps(standard_step_limit, 2'000'000'000);
    for (const int n : {5, 6, 7, 9, 16, 30}) REQUIRE(varies(n));
    REQUIRE(has_paths_enough());
    for (int n = 6; n <= 30 && has_time(); ++n) {
        REQUIRE(always(square_of(n), latin_square_of(n), n == 7 ? 200 : 8,
                       n == 7 ? usual_steps : 2'000'000, one_in(100)));
        if (n % 6 == 1 || n % 6 == 5) REQUIRE(varies(n));
    }
    // A table kept from a larger size must not spoil a smaller one.
    REQUIRE(always(square_of(4), latin_square_of(4), 2));
}
