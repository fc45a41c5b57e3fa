// Draws every path of the swap-with-anything shuffle at n = 3.
#include <map>

#include <book/drawing.hpp>
#include <judge/fraction.hpp>
#include <randlab/print.hpp>

#include "faulty.hpp"

using namespace randlab;
using namespace randlab::book;

namespace {

// The shuffle after its first few swaps: the others are made to swap a place with itself.
std::vector<int> shuffled(std::vector<int> draws) {
    while (draws.size() < 3) draws.push_back(static_cast<int>(draws.size()) + 1);
    Script script(draws);
    Random random(script);
    return swap_with_anything(3, random);
}

// How many paths end in each order.
using Tally = std::map<std::vector<int>, int>;

int colour_of(const std::vector<int>& order) {
    return (order[0] - 1) * 2 + (order[1] > order[2] ? 2 : 1);
}

void draw_subtree(Svg& svg, const std::vector<int>& draws, Point at, int spread, Tally& tally) {
    const std::vector<int> order = shuffled(draws);
    const bool is_leaf = draws.size() == 3;
    if (is_leaf) ++tally[order];
    for (int draw = 1; draw <= 3 && !is_leaf; ++draw) {
        const Point child = at + Point{118, (draw - 2) * spread};
        svg.line(at + Point{26, 0}, child + Point{-46, 0}, "faint thick");
        svg.text(child + Point{-36, 0}, std::to_string(draw), "small soft");
        std::vector<int> longer = draws;
        longer.push_back(draw);
        draw_subtree(svg, longer, child, spread / 3, tally);
    }
    svg.box(at + Point{-26, -9}, {52, 18}, is_leaf ? tint(colour_of(order)) : "paper ink");
    svg.text(at, spaced(order), is_leaf ? "small dark" : "small");
}

Svg draw_tree() {
    Svg svg({680, 610}, "Every path of the swap-with-anything shuffle of three values");
    svg.text({44, 24}, "start", "bold");
    for (int swap = 1; swap <= 3; ++swap) {
        svg.text({36 + 118 * swap, 24}, fmt::format("draw {}", swap), "bold");
    }
    Tally tally;
    draw_subtree(svg, {}, {44, 324}, 180, tally);

    int paths = 0;
    for (const auto& [order, count] : tally) paths += count;
    svg.text({564, 196}, fmt::format("Where the {} paths end", paths), "bold");
    Point at{490, 236};
    for (const auto& [order, count] : tally) {
        svg.text(at, spaced(order));
        for (int k = 0; k < count; ++k) {
            svg.box(at + Point{30 + k * 19, -8}, {16, 16}, tint(colour_of(order)) + " ink");
        }
        svg.text(at + Point{132, 0}, to_string(judge::Fraction(count, paths)), "left");
        at.y += 32;
    }
    svg.text({564, at.y + 8}, fmt::format("A fair shuffle gives each 1/{}.", tally.size()),
             "small soft");
    return svg;
}

}  // namespace

int main(int argc, char** argv) {
    return draw_into_folder(
        argc, argv, [](const fs::path& folder) { draw_tree().save(folder / "draw_tree.svg"); });
}
