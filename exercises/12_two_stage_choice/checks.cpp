#include <judge/checks.hpp>

#include <numeric>

#include "../helpers/results.hpp"

using namespace randlab::judge;

std::vector<int> two_stage_choice(const std::vector<int>& sizes, randlab::Random& random);

namespace {

Subject choice_from(const std::vector<int>& sizes) {
    return RANDOMIZED(two_stage_choice, sizes);
}

Rule item_of(const std::vector<int>& sizes) {
    return [=](const Outcome& choice) -> std::string {
        if (choice.size() != 2) return "A choice is two numbers, {group, item}.";
        if (choice[0] < 0 || choice[0] >= std::ssize(sizes)) return "There is no such group.";
        if (choice[1] < 0 || choice[1] >= sizes[choice[0]]) return "That group has no such item.";
        return "";
    };
}

constexpr int largest = 1'000'000'000;

// Every size must be a multiple of 10.
Finding shows_no_bias(const std::vector<int>& sizes, double effort) {
    const auto tenth = [&](const Outcome& choice) {
        return static_cast<int>(choice[1] * 10LL / sizes[choice[0]]);
    };
    const auto quarter = [&](int group) { return group * 4 / static_cast<int>(sizes.size()); };
    std::vector<double> quarters(4);
    for (int group = 0; group < std::ssize(sizes); ++group)
        quarters[quarter(group)] += sizes[group];
    return has_features(
        choice_from(sizes), item_of(sizes),
        {{"the group", in_proportion({sizes.begin(), sizes.end()}),
          [](const Outcome& choice) { return choice[0]; }},
         {"the quarter of the list (0 to 3) that held the group", in_proportion(quarters),
          [&](const Outcome& choice) { return quarter(choice[0]); }},
         {"the tenth of its group (0 to 9) that held the item", equal_chances(0, 9), tenth},
         {"item % 10", equal_chances(0, 9), [](const Outcome& choice) { return choice[1] % 10; }}},
        one_in(std::accumulate(sizes.begin(), sizes.end(), 0.0)), effort);
}

}  // namespace

TEST_CASE("returns an item that exists") {
    std::vector<std::vector<int>> lists = short_lists(4);
    lists.insert(lists.end(), {{largest, 1}, {0, largest, 0}, {0, largest - 1, 0, 1}});
    lists.emplace_back(100).back() = 1;
    for (const std::vector<int>& sizes : lists) REQUIRE(always(choice_from(sizes), item_of(sizes)));
}

TEST_CASE("every item is equally likely") {
    std::vector<std::vector<int>> lists = short_lists(3);
    lists.insert(lists.end(), {{3, 7, 1, 4}, {0, 1, 0, 97, 0}, std::vector<int>(100, 1)});
    lists.emplace_back(100).back() = 2;
    lists.back().front() = 1;
    for (const std::vector<int>& sizes : lists) {
        std::vector<Outcome> items;
        for (int group = 0; group < std::ssize(sizes); ++group) {
            for (int item = 0; item < sizes[group]; ++item) items.push_back({group, item});
        }
        REQUIRE(has_law(choice_from(sizes), uniform_over(items),
                        sizes == std::vector{1, 2} ? 1 : quick / 2));
    }
}

TEST_CASE("the total may pass the largest int") {
    // The totals are on either side of 2^31 and of 2^32, and as large as they can be.
    std::vector<std::vector<int>> lists{std::vector<int>(100, largest),
                                        {1, largest, largest, largest, 1}};
    for (const int rest : {147'483'646, 147'483'647, 147'483'648, 147'483'649}) {
        lists.push_back({largest, 0, largest, rest, 0});
    }
    for (const int rest : {294'967'295, 294'967'296, 294'967'297}) {
        lists.push_back({largest, largest, largest, largest, rest});
    }
    for (const std::vector<int>& sizes : lists) {
        REQUIRE(always(choice_from(sizes), item_of(sizes), 100, usual_steps,
                       one_in(std::accumulate(sizes.begin(), sizes.end(), 0.0))));
    }
    std::vector<int> rising(100);
    for (int group = 0; group < 100; ++group) rising[group] = 10'000'000 * (group + 1);
    REQUIRE(shows_no_bias({largest, 300'000'000, 0, 900'000'000, 10, 700'000'000}, 1));
    REQUIRE(shows_no_bias(rising, 1));
    for (const int groups : {37, 70})
        REQUIRE(shows_no_bias(std::vector<int>(groups, largest), 0.5));
    std::vector<int> lopsided(100, 1'000'000);
    lopsided[0] = largest;
    REQUIRE(shows_no_bias(lopsided, 1));
    for (const std::vector<int>& sizes : {lists[0],
                                          {largest, 430'000'000},
                                          {10, 30'000, 70'000},
                                          {largest, largest, 150'000'000}}) {
        REQUIRE(shows_no_bias(sizes, 0.2));
    }
}
