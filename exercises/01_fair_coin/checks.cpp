#include <judge/checks.hpp>

#include <cmath>

using namespace randlab::judge;

bool fair_coin(const std::function<bool()>& toss);

namespace {

long long tosses = 0;

Subject with_coin(int heads, int out_of) {
    return {"a coin with a chance of " + show(heads) + "/" + show(out_of) + " for heads",
            [=](randlab::Random& random) {
                return as_outcome(fair_coin([&] {
                    ++tosses;
                    return random.draw(out_of) <= heads;
                }));
            }};
}

Finding is_fair(int heads, int out_of, double effort = 1) {
    return has_law(with_coin(heads, out_of), uniform_over({{0}, {1}}), effort);
}

}  // namespace

TEST_CASE("true and false are equally likely") {
    REQUIRE(is_fair(3, 4));
    for (const int heads : {1, 2, 3, 5}) REQUIRE(is_fair(heads, 6, quick));
}

TEST_CASE("fair even with a very lopsided coin") {
    for (const int heads : {1, 99}) REQUIRE(is_fair(heads, 100));
    for (const int heads : {3, 10, 90, 97}) REQUIRE(is_fair(heads, 100, quick));
}

TEST_CASE("fair with few tosses") {
    constexpr int calls = 5000;
    const Subject subject = with_coin(2, 5);
    randlab::Random random = new_random();
    for (int call = 0; call < calls; ++call) subject.run(random);
    const double mean = static_cast<double>(tosses) / calls;
    REQUIRE(session().record(
        {mean <= 20, Basis::statistics,
         "A call made about " + show(std::lround(mean)) + " tosses on average. The limit is 20."}));
    REQUIRE(is_fair(2, 5));
}
