// Wrong on purpose: gives up after 1,000 tries, which is too few for a hard total.
// Caught by: dice with many sides show no bias
#include <vector>

#include <randlab/random.hpp>

std::vector<int> two_dice(int sides, int least_total, randlab::Random& random) {
    for (int tries = 0; tries < 1000; ++tries) {
        const int first = random.draw(sides);
        const int second = random.draw(sides);
        if (first + second >= least_total) return {first, second};
    }
    return {sides, sides};
}
