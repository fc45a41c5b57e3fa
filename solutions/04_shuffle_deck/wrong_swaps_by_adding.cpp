// Wrong on purpose: swaps with no third variable, and the sum of two cards overflows.
// Caught by: keeps the same cards
#include <vector>

#include <randlab/random.hpp>

void shuffle_deck(std::vector<int>& deck, randlab::Random& random) {
    for (int i = static_cast<int>(deck.size()) - 1; i > 0; --i) {
        const int j = random.draw(i + 1) - 1;
        if (i == j) continue;
        deck[i] += deck[j];
        deck[j] = deck[i] - deck[j];
        deck[i] -= deck[j];
    }
}
