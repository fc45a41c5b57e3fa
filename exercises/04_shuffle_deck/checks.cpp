#include <judge/checks.hpp>

#include <algorithm>

#include "../helpers/inputs.hpp"

using namespace randlab::judge;

void shuffle_deck(std::vector<int>& deck, randlab::Random& random);

namespace {

Subject shuffle_of(const std::vector<int>& deck) {
    return {describe("deck", deck), [=](randlab::Random& random) {
                std::vector<int> shuffled = deck;
                shuffle_deck(shuffled, random);
                return shuffled;
            }};
}

std::vector<int> sorted(std::vector<int> cards) {
    std::sort(cards.begin(), cards.end());
    return cards;
}

}  // namespace

TEST_CASE("keeps the same cards") {
    randlab::Random random = new_random();
    for (int size = 0; size <= 312; ++size) {
        const std::vector<int> deck = any_ints(size, random);
        const Rule same_cards = [&](const Outcome& after) {
            return sorted(after) == sorted(deck)
                       ? ""
                       : "Those are not the cards that the deck had before.";
        };
        REQUIRE(always(shuffle_of(deck), same_cards, size <= 10 ? 50 : 2));
    }
}

TEST_CASE("every order is equally likely") {
    for (int n = 1; n <= 6; ++n) REQUIRE(is_uniform_permutation(shuffle_of(randlab::one_to(n)), n));
    const std::vector<std::vector<int>> decks{
        {2, 1}, {3, 1, 2}, {7, 0, 7}, {7, 7, 0}, {5, 5, -1, -1}, {INT_MAX, 0, INT_MIN, 0, 0}};
    for (const std::vector<int>& deck : decks) {
        std::vector<Outcome> orders = all_permutations(static_cast<int>(deck.size()));
        for (Outcome& order : orders) {
            for (int& place : order) place = deck[place - 1];
        }
        REQUIRE(has_law(shuffle_of(deck), uniform_over(orders), 0.1));
    }
}

TEST_CASE("a full deck shows no bias") {
    for (const int n : {7, 13, 32, 52, 53, 104, 257, 312}) {
        REQUIRE(is_uniform_permutation(shuffle_of(randlab::one_to(n)), n,
                                       n == 52 || n == 312 ? 1 : 0.1));
    }
}
