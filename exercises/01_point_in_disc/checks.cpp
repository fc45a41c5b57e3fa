#include <judge/checks.hpp>

#include <cmath>
#include <cstdlib>

#include "../helpers/inputs.hpp"
#include "../helpers/results.hpp"

using namespace randlab::judge;

std::vector<int> point_in_disc(int radius, randlab::Random& random);

namespace {

Subject point_within(int radius) {
    return RANDOMIZED(point_in_disc, radius);
}

int squared_distance(const Outcome& point) {
    return point[0] * point[0] + point[1] * point[1];
}

Rule in_disc(int radius) {
    return [radius](const Outcome& point) -> std::string {
        if (point.size() != 2) return "A point is two numbers, {x, y}.";
        const auto is_near = [&](int value) { return -radius <= value && value <= radius; };
        if (is_near(point[0]) && is_near(point[1]) && squared_distance(point) <= radius * radius) {
            return "";
        }
        return "That is outside the disc.";
    };
}

// The number of points in column x whose squared distance is at most `most`.
double column_height(int x, int most) {
    return x * x > most ? 0 : 2 * std::floor(std::sqrt(most - x * x)) + 1;
}

double points_within(int radius, int most) {
    double count = 0;
    for (int x = -radius; x <= radius; ++x) count += column_height(x, most);
    return count;
}

Feature ring_of(int radius) {
    const int rim = radius * radius;
    const std::vector<int> edges{rim / 100, rim / 4, rim / 2, rim - rim / 50 - 1, rim};
    std::vector<double> counts(edges.size());
    for (int i = 0; i < std::ssize(edges); ++i) counts[i] = points_within(radius, edges[i]);
    std::adjacent_difference(counts.begin(), counts.end(), counts.begin());
    return {"the ring (0 at the centre, 4 at the rim)", in_proportion(counts),
            [=](const Outcome& point) {
                return static_cast<int>(std::ranges::lower_bound(edges, squared_distance(point)) -
                                        edges.begin());
            }};
}

Finding shows_no_bias(int radius, double effort) {
    const double all = points_within(radius, radius * radius);
    const auto strip_of = [=](int value) { return (value + radius) * 10 / (2 * radius + 1); };
    std::vector<double> strips(10);
    std::vector<double> parities(2);
    for (int x = -radius; x <= radius; ++x) {
        strips[strip_of(x)] += column_height(x, radius * radius);
        parities[std::abs(x) % 2] += column_height(x, radius * radius);
    }
    const double on_axes = 4 * radius + 1;
    const std::vector<Feature> features{
        {"the tenth of the width (0 to 9) that held x", in_proportion(strips),
         [=](const Outcome& point) { return strip_of(point[0]); }},
        {"the tenth of the height (0 to 9) that held y", in_proportion(strips),
         [=](const Outcome& point) { return strip_of(point[1]); }},
        ring_of(radius),
        {"abs(x) % 2", in_proportion(parities),
         [](const Outcome& point) { return std::abs(point[0]) % 2; }},
        {"the sign of x * y (0 minus, 1 zero, 2 plus)",
         in_proportion({(all - on_axes) / 2, on_axes, (all - on_axes) / 2}),
         [](const Outcome& point) { return std::clamp(point[0] * point[1], -1, 1) + 1; }}};
    return has_features(point_within(radius), in_disc(radius), features, one_in(all), effort);
}

}  // namespace

TEST_CASE("returns a point of the disc") {
    for (int radius = 0; radius <= 30; ++radius) {
        REQUIRE(always(point_within(radius), in_disc(radius), 100));
    }
    for (const int radius : spread(31, 10'000)) {
        REQUIRE(always(point_within(radius), in_disc(radius), 200, 2'000'000));
    }
}

TEST_CASE("every point is equally likely") {
    for (int radius = 0; radius <= 10; ++radius) {
        std::vector<Outcome> points;
        for (int x = -radius; x <= radius; ++x) {
            for (int y = -radius; y <= radius; ++y) {
                if (squared_distance({x, y}) <= radius * radius) points.push_back({x, y});
            }
        }
        REQUIRE(has_law(point_within(radius), uniform_over(points), radius <= 2 ? 1 : quick));
    }
}

TEST_CASE("large discs show no bias") {
    for (const int radius : {13, 10'000}) REQUIRE(shows_no_bias(radius, 1));
    for (const int radius : {25, 64, 127, 181, 1000, 4097}) REQUIRE(shows_no_bias(radius, quick));
}
