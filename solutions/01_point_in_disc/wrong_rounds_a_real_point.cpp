// Wrong on purpose: rounds a point of a real disc, which gives the centre 2% too much.
// Caught by: every point is equally likely
#include <cmath>
#include <numbers>
#include <vector>

#include <randlab/random.hpp>

std::vector<int> point_in_disc(int radius, randlab::Random& random) {
    const auto fraction = [&] { return (random.draw(1'000'000) - 0.5) / 1e6; };
    while (true) {
        const double distance = (radius + 0.5) * std::sqrt(fraction());
        const double angle = 2 * std::numbers::pi * fraction();
        const auto x = static_cast<int>(std::lround(distance * std::cos(angle)));
        const auto y = static_cast<int>(std::lround(distance * std::sin(angle)));
        if (x * x + y * y <= radius * radius) return {x, y};
    }
}
