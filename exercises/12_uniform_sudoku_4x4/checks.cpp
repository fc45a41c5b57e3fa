#include <judge/checks.hpp>

#include <map>

#include <chapters/09_evaluation/grid_statistics.hpp>

#include "../helpers/results.hpp"
#include "../helpers/sudoku.hpp"

using namespace randlab::judge;

std::vector<int> uniform_sudoku_4x4(randlab::Random& random);

namespace {

Subject one_grid() {
    return {"one grid", uniform_sudoku_4x4, 4};
}

}  // namespace

TEST_CASE("returns a 4x4 Sudoku") {
    allow_steps(standard_step_limit, 200'000'000);
    REQUIRE(always(one_grid(), sudoku_of(2), 1000));
}

TEST_CASE("can produce all 288 grids") {
    allow_steps(standard_step_limit, 3'000'000'000);  // 6,000 calls at the task's limit
    REQUIRE(produces_all(one_grid(), all_4x4_sudokus()));
}

// Where the tree of draws is too large to walk, the rectangles show a bias in far fewer runs than
// the counts of 288 separate grids do.
TEST_CASE("every grid is equally likely") {
    const std::vector<Outcome> all = all_4x4_sudokus();
    REQUIRE(has_law(one_grid(), uniform_over(all)));
    std::map<Outcome, int> counted;
    for (const Outcome& grid : all) counted[grid] = randlab::count_rectangles({4, 4, grid}, 2);
    const auto rectangles = [&](const Outcome& grid) { return counted.at(grid); };
    const Rule is_listed = [&](const Outcome& grid) {
        return counted.contains(grid) ? "" : sudoku_fault(grid, 2);
    };
    REQUIRE(has_features(one_grid(), is_listed,
                         {feature_among(all, "the number of swappable rectangles", rectangles)},
                         one_in(288)));
}
