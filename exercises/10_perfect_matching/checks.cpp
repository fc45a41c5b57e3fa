#include <judge/checks.hpp>

#include <algorithm>

#include "../helpers/inputs.hpp"

using namespace randlab::judge;

std::vector<int> perfect_matching(const std::vector<std::vector<int>>& hands);

namespace {

using Hands = std::vector<std::vector<int>>;

std::string matching_fault(const std::vector<int>& played, const Hands& hands) {
    if (played.empty()) return "But this deal has a perfect matching.";
    const int m = static_cast<int>(hands.size());
    std::string fault = permutation_fault(played, m);
    for (int i = 0; i < m && fault.empty(); ++i) {
        if (std::count(hands[i].begin(), hands[i].end(), played[i]) == 0) {
            fault = "Hand " + show(i) + " (counting from 0) has no " + show(played[i]) + ".";
        }
    }
    return fault;
}

bool can_play(int hand, const Hands& hands, std::vector<int>& player, std::vector<bool>& asked) {
    for (const int digit : hands[hand]) {
        if (asked[digit]) continue;
        asked[digit] = true;
        if (player[digit] >= 0 && !can_play(player[digit], hands, player, asked)) continue;
        player[digit] = hand;
        return true;
    }
    return false;
}

bool has_matching(const Hands& hands) {
    std::vector<int> player(hands.size() + 1, -1);
    for (int hand = 0; hand < std::ssize(hands); ++hand) {
        std::vector<bool> asked(player.size());
        if (!can_play(hand, hands, player, asked)) return false;
    }
    return true;
}

void expect_right_answer(const Hands& hands) {
    const auto called = CALL(perfect_matching, hands);
    if (has_matching(hands)) {
        REQUIRE(has_no_fault(called, matching_fault(called.value, hands)));
    } else {
        REQUIRE(returns(called, std::vector<int>{}, "This deal has no perfect matching."));
    }
}

std::vector<Hands> small_deals(randlab::Random& random) {
    std::vector<Hands> deals;
    for (int m = 1; m <= 3; ++m) {
        for (int cards = 0; cards < 1 << (m * m); ++cards) {
            Hands& hands = deals.emplace_back(m);
            for (int k = 0; k < m * m; ++k) {
                if ((cards >> k & 1) == 1) hands[k / m].push_back(k % m + 1);
            }
        }
    }
    for (int m = 1; m <= 6; ++m) {
        for (int trial = 0; trial < 150 * m; ++trial) {
            for (std::vector<int>& hand : deals.emplace_back(m)) {
                hand = random_tuple(trial == 0 ? 0 : random.draw(2 + trial % 4), m, random);
            }
        }
    }
    return deals;
}

// Every hand has `cards` cards, and every digit is on that many.
Hands regular_deal(int m, int cards, randlab::Random& random) {
    Hands hands(m);
    for (int round = 0; round < cards; ++round) {
        const std::vector<int> digits = random_permutation(m, random);
        for (int i = 0; i < m; ++i) {
            hands[i].insert(hands[i].begin() + random.draw(round + 1) - 1, digits[i]);
        }
    }
    return hands;
}

// A hidden matching among `cards` cards in each hand, of which the others are at random.
Hands uneven_deal(int m, int cards, randlab::Random& random) {
    Hands hands = regular_deal(m, 1, random);
    for (std::vector<int>& hand : hands) {
        // Low digits are the commonest, so most first choices are wrong.
        while (std::ssize(hand) < cards) hand.push_back(random.draw(random.draw(m)));
        hand = shuffled(hand, random);
    }
    return hands;
}

// If each hand plays its first card, the last hand makes every one of them change.
Hands chain(int m, bool rising) {
    Hands hands(m, {1});
    for (int i = 0; i < m - 1; ++i) hands[i] = {i + 1, i + 2};
    for (std::vector<int>& hand : hands) {
        for (int& digit : hand) digit = rising ? digit : m + 1 - digit;
    }
    return hands;
}

}  // namespace

TEST_CASE("matches small deals") {
    randlab::Random random = new_random();
    for (const Hands& hands : small_deals(random)) {
        if (has_matching(hands)) expect_right_answer(hands);
    }
}

TEST_CASE("matches large deals") {
    randlab::Random random = new_random();
    for (const int m : {9, 25, 100, 200}) {
        for (const int cards : {1, 2, 3, 5, 20})
            expect_right_answer(regular_deal(m, cards, random));
    }
    for (const bool rising : {true, false}) {
        Hands hands = chain(200, rising);
        expect_right_answer(hands);
        expect_right_answer({hands.rbegin(), hands.rend()});
    }
    for (const int m : spread(7, 200)) {
        for (const int cards : {2, 3, 6, 20}) {
            if (has_time()) expect_right_answer(uneven_deal(m, cards, random));
        }
    }
}

// Deals that have a matching are mixed in, so that always saying no earns nothing.
TEST_CASE("recognises a deal with no matching") {
    randlab::Random random = new_random();
    for (const Hands& hands : small_deals(random)) expect_right_answer(hands);
    for (const int m : {7, 20, 65, 200}) {
        // The last hands hold one digit too few among them.
        for (const int crowded : {m / 2, 1, 2, 4, m - 1, m}) {
            Hands hands = regular_deal(m, 4, random);
            for (int i = m - crowded; i < m; ++i) {
                hands[i] = random_tuple(crowded == 1 ? 0 : 4, std::max(1, crowded - 1), random);
            }
            if (crowded == m / 2 || has_time()) expect_right_answer(hands);
        }
    }
}
