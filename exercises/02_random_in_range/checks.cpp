#include <judge/checks.hpp>

#include <climits>
#include <utility>

#include "../helpers/results.hpp"

using namespace randlab::judge;

int random_in_range(int low, int high, const std::function<int()>& random_byte);

namespace {

Subject value_from(int low, int high) {
    session().note_input("high - low + 1", high - low + 1);
    return {name_values("low, high", {show(low), show(high)}), [=](randlab::Random& random) {
                return as_outcome(random_in_range(low, high, [&] { return random.draw(256) - 1; }));
            }};
}

// The range of this size, at one of the places where a range can lie.
std::pair<int, int> range_of(int size, int place) {
    const int lows[] = {1, 0, -size / 2, -size - 1000, INT_MIN, INT_MAX - size + 1};
    return {lows[place], lows[place] + (size - 1)};
}

constexpr int places = 6;

Finding is_fair(int size, int place, double effort) {
    const auto [low, high] = range_of(size, place);
    return has_law(value_from(low, high), uniform_between(low, high), effort);
}

}  // namespace

TEST_CASE("stays within the range") {
    for (int size = 1; size <= 256; ++size) {
        for (int place = 0; place < places; ++place) {
            const auto [low, high] = range_of(size, place);
            REQUIRE(always(value_from(low, high), between(low, high), 8));
        }
    }
}

TEST_CASE("every value is equally likely") {
    for (int size = 1; size <= 10; ++size) {
        REQUIRE(is_fair(size, 0, size == 3 ? 1 : quick));
        for (int place = 1; place < places; ++place) REQUIRE(is_fair(size, place, quick / 4));
    }
}

TEST_CASE("wide ranges are fair too") {
    REQUIRE(is_fair(100, 0, 1));
    for (int size = 11; size <= 256; ++size) REQUIRE(is_fair(size, size % places, quick / 4));
}
