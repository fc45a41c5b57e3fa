#include <judge/checks.hpp>

#include <set>
#include <utility>

#include "../helpers/results.hpp"

using namespace randlab::judge;

int unbiased_draw(int n, int sides, const std::function<int()>& roll);

namespace {

Subject draw_of(int n, int sides) {
    return {describe("n, sides", n, sides), [=](randlab::Random& random) {
                return as_outcome(unbiased_draw(n, sides, [&] { return random.draw(sides); }));
            }};
}

// Each n at which one more roll is needed, and its neighbours.
std::set<int> round_powers_of(int sides) {
    std::set<int> sizes{1, 999'999'937, 1'000'000'000};
    for (long long power = sides; power < 1'000'000'000; power *= sides) {
        for (const int more : {-1, 0, 1}) sizes.insert(static_cast<int>(power) + more);
    }
    return sizes;
}

constexpr int dice[] = {2, 3, 5, 6, 7, 10, 20, 100, 256, 997, 999, 1000};

Finding is_fair(int n, int sides, double effort) {
    return has_law(draw_of(n, sides), uniform_between(1, n), effort);
}

}  // namespace

TEST_CASE("returns a number from 1 to n") {
    for (const int sides : dice) {
        for (const int n : round_powers_of(sides))
            REQUIRE(always(draw_of(n, sides), between(1, n)));
        for (int n = 2; n <= 20; ++n) REQUIRE(always(draw_of(n, sides), between(1, n)));
    }
}

TEST_CASE("fair when the die has enough sides") {
    for (int sides = 2; sides <= 8; ++sides) {
        for (int n = 1; n <= sides; ++n) REQUIRE(is_fair(n, sides, sides == 3 ? 1 : quick));
    }
    for (const auto& [n, sides] :
         {std::pair{7, 20}, {2, 999}, {3, 1000}, {501, 1000}, {997, 997}}) {
        REQUIRE(is_fair(n, sides, quick));
    }
}

TEST_CASE("fair when one roll is not enough") {
    REQUIRE(is_fair(3, 2, 1));
    for (const int sides : {2, 3, 5, 6, 10}) {
        for (const int n :
             {sides + 1, 2 * sides, 3 * sides + 1, sides * sides, sides * sides + 1}) {
            REQUIRE(is_fair(n, sides, quick));
        }
    }
}

TEST_CASE("large n show no bias") {
    // One roll too few hides from statistics at such an n, but not from the probability of a path.
    for (const int sides : dice) {
        for (const int n : round_powers_of(sides)) {
            REQUIRE(always(draw_of(n, sides), between(1, n), 4, usual_steps, one_in(n)));
        }
    }
    for (const auto& [n, sides] : {std::pair{700, 1000}, {700'000'000, 2}, {1'000'000'000, 999}}) {
        REQUIRE(has_features(draw_of(n, sides), between(1, n), features_up_to(n), one_in(n)));
    }
    // How far a number made of rolls overshoots the largest n differs from die to die.
    for (int sides = 4; sides <= 1000; sides += 1 + sides / 16) {
        constexpr int n = 1'000'000'000;
        REQUIRE(has_features(draw_of(n, sides), between(1, n), features_up_to(n), one_in(n),
                             quick / 2));
    }
    for (const int sides : {3, 6, 10, 256, 1000}) {
        for (const int n : {1201, 40'009, 600'011, 12'582'917, 666'666'667}) {
            REQUIRE(has_features(draw_of(n, sides), between(1, n), features_up_to(n), one_in(n),
                                 quick));
        }
    }
}
