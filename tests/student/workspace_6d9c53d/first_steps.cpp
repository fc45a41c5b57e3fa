// 00_first_steps. Wrong on purpose: mend it and save.
#include <randlab/random.hpp>

/// Rolls a fair die: each of 1..6 is equally likely.
int roll_die(randlab::Random& random) {
    return random.draw(6);
}
