#include <judge/checks.hpp>

#include <cstdlib>

#include "../helpers/inputs.hpp"
#include "../helpers/results.hpp"

using namespace randlab::judge;

std::vector<int> two_dice(int sides, int least_total, randlab::Random& random);

namespace {

Subject roll_of(int sides, int least_total) {
    return RANDOMIZED(two_dice, sides, least_total);
}

Rule counts_for(int sides, int least_total) {
    return [=](const Outcome& dice) -> std::string {
        if (dice.size() != 2) return "A roll is two numbers, {first, second}.";
        for (const int die : dice) {
            if (die < 1 || die > sides) return "These dice have no face " + show(die) + ".";
        }
        return dice[0] + dice[1] < least_total ? "That total is too low." : "";
    };
}

std::vector<Outcome> allowed_pairs(int sides, int least_total) {
    std::vector<Outcome> pairs = all_tuples(2, sides);
    std::erase_if(pairs, [&](const Outcome& dice) { return dice[0] + dice[1] < least_total; });
    return pairs;
}

Finding is_fair(int sides, int least_total, double effort) {
    return has_law(roll_of(sides, least_total), uniform_over(allowed_pairs(sides, least_total)),
                   effort);
}

Finding shows_no_bias(int sides, int least_total, double effort) {
    const std::vector<Outcome> pairs = allowed_pairs(sides, least_total);
    return has_features(
        roll_of(sides, least_total), counts_for(sides, least_total),
        {feature_among(pairs, "the first die", [](const Outcome& dice) { return dice[0]; }),
         feature_among(pairs, "the second die", [](const Outcome& dice) { return dice[1]; }),
         feature_among(pairs, "the total", [](const Outcome& dice) { return dice[0] + dice[1]; }),
         feature_among(pairs, "the gap between the dice",
                       [](const Outcome& dice) { return std::abs(dice[0] - dice[1]); })},
        one_in(static_cast<double>(pairs.size())), effort);
}

}  // namespace

TEST_CASE("reaches the total") {
    for (int sides = 1; sides <= 10; ++sides) {
        for (int total = 2; total <= 2 * sides; ++total) {
            REQUIRE(always(roll_of(sides, total), counts_for(sides, total)));
        }
    }
    for (const int sides : spread(11, 100)) {
        for (const int total : {2, 3, sides, sides + 1, sides + 2, 2 * sides - 1, 2 * sides}) {
            REQUIRE(always(roll_of(sides, total), counts_for(sides, total), 10, 300'000));
        }
    }
}

TEST_CASE("every pair is equally likely") {
    for (int sides = 1; sides <= 6; ++sides) {
        for (int total = 2; total <= 2 * sides; ++total) {
            REQUIRE(is_fair(sides, total, sides == 2 ? 1 : quick));
        }
    }
}

TEST_CASE("dice with many sides show no bias") {
    REQUIRE(shows_no_bias(20, 30, 1));
    REQUIRE(is_fair(100, 199, 0.1));  // where a cap on retries does most harm
    REQUIRE(shows_no_bias(100, 120, 1));
    for (const int sides : {13, 47, 100}) {
        for (const int total : {2, sides, sides + 2}) REQUIRE(shows_no_bias(sides, total, quick));
        for (const int total : {2 * sides - 5, 2 * sides - 2})
            REQUIRE(is_fair(sides, total, quick));
    }
}
