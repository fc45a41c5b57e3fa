#include <judge/checks.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "../helpers/inputs.hpp"
#include "../helpers/results.hpp"

using namespace randlab::judge;

int weighted_choice(const std::vector<int>& weights, randlab::Random& random);

namespace {

Subject choice_among(const std::vector<int>& weights) {
    return RANDOMIZED(weighted_choice, weights);
}

Rule has_weight(const std::vector<int>& weights) {
    return [=](const Outcome& result) -> std::string {
        if (result[0] < 0 || result[0] >= std::ssize(weights)) {
            return "There is no such position. They count from 0.";
        }
        return weights[result[0]] == 0 ? "That position has weight 0." : "";
    };
}

constexpr int heaviest = 1'000'000;

// `length` weights that are all `usual`, but for the first and the last.
std::vector<int> with_ends(int first, int usual, int last, int length) {
    std::vector<int> weights(length, usual);
    weights.front() = first;
    weights.back() = last;
    return weights;
}

Finding shows_no_bias(const std::vector<int>& weights, double effort) {
    const std::vector<double> chances = in_proportion({weights.begin(), weights.end()});
    const auto tenth_of = [&](int i) { return i * 10 / static_cast<int>(weights.size()); };
    std::vector<double> tenths(10);
    for (int i = 0; i < std::ssize(weights); ++i) tenths[tenth_of(i)] += chances[i];
    return has_features(
        choice_among(weights), has_weight(weights),
        {{"the result", chances, [](const Outcome& result) { return result[0]; }},
         {"the tenth of the list (0 to 9) that held the result", tenths,
          [&](const Outcome& result) { return tenth_of(result[0]); }}},
        [&](const Outcome& result) { return std::log(chances[result[0]]); }, effort);
}

}  // namespace

TEST_CASE("chooses only positions that have weight") {
    for (const std::vector<int>& weights : short_lists(4)) {
        REQUIRE(always(choice_among(weights), has_weight(weights)));
    }
    for (const int length : spread(5, 1000)) {
        for (const std::vector<int>& weights :
             {with_ends(0, heaviest, 0, length), with_ends(heaviest, 0, 0, length),
              with_ends(0, 0, 1, length), with_ends(1, heaviest - 1, 1, length)}) {
            REQUIRE(always(choice_among(weights), has_weight(weights), 10, 400'000));
        }
    }
}

TEST_CASE("probabilities follow the weights") {
    std::vector<std::vector<int>> lists = short_lists(3);
    lists.insert(lists.end(), {{0, 7, 1, 90, 2, 1, 0}, {5, 5, 1, 5, 2}, {1, 1, 1, 1, 9}, {997, 3}});
    for (const std::vector<int>& weights : lists) {
        const int total = std::accumulate(weights.begin(), weights.end(), 0);
        Law law;
        for (int i = 0; i < std::ssize(weights); ++i) {
            if (weights[i] > 0) law[{i}] = Fraction(weights[i], total);
        }
        REQUIRE(has_law(choice_among(weights), law, weights == std::vector{1, 2} ? 1 : quick));
    }
}

TEST_CASE("long lists and large weights show no bias") {
    std::vector<int> rising(1000);
    for (int i = 0; i < 1000; ++i) rising[i] = i % 10 == 3 ? 0 : 1000 * (i + 1);
    REQUIRE(shows_no_bias({heaviest, 250'000, 1, 600'000}, 1));
    REQUIRE(shows_no_bias(rising, 1));
    REQUIRE(shows_no_bias(std::vector<int>(1000, heaviest), 0.3));
    // Rounding loses the light ones among the heavy, or makes them far too likely.
    std::vector<int> heavy_first(1000, 1);
    std::fill_n(heavy_first.begin(), 100, heaviest);
    REQUIRE(shows_no_bias(heavy_first, quick));
    REQUIRE(shows_no_bias({heavy_first.rbegin(), heavy_first.rend()}, quick));
    for (const int length : {2, 3, 19, 70, 257, 700, 1000}) {
        REQUIRE(shows_no_bias(with_ends(1, heaviest, length == 2 ? heaviest : 1, length), quick));
        REQUIRE(shows_no_bias(with_ends(10'000, 10, 1, length), quick));
    }
}
