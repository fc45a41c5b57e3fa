// Draws the paper's Pi matrix, the places that it gives, and its S-permutation matrix.
#include <book/drawing.hpp>

#include "paper.hpp"

using namespace randlab;
using namespace randlab::book;

namespace {

Svg pi_beside_s() {
    const Matrix pi = paper_example_pi();
    const Matrix layer = pi_to_s_permutation(pi);
    const int n = pi.columns();

    Svg svg({680, 350}, "A Pi matrix, the place that it gives in each block, and the result");
    const Board source{svg, {84, 70}, 32};
    const Board places{svg, {220, 100}, 44};
    const Board result{svg, {392, 46}, 30};
    svg.text({132, 24}, "Π matrix", "bold");
    svg.text({286, 24}, "Places", "bold");
    svg.text({286, 82}, "row, column", "small soft");
    svg.text({527, 24}, "S-permutation matrix", "bold");
    svg.text({200, 166}, "→");
    svg.text({372, 166}, "→");

    // One colour follows each block through all three.
    for (int s = 0; s < n; ++s) {
        svg.text(source.centre(s, 0) + Point{-24, 0}, fmt::format("band {}", s), "right small");
        svg.text(source.centre(n + s, 0) + Point{-24, 0}, fmt::format("stack {}", s),
                 "right small");
        for (int t = 0; t < n; ++t) {
            const std::string colour = tint(s * n + t + 1);
            const Place place = place_in_block(pi, s, t);
            const auto fill = [&](const Board& board, int i, int j, const std::string& words) {
                board.mark(i, j, colour);
                svg.text(board.centre(i, j), words, "dark");
            };
            fill(source, s, t, std::to_string(pi(s, t)));
            fill(source, n + t, s, std::to_string(pi(n + t, s)));
            fill(places, s, t, fmt::format("{}, {}", place.row, place.column));
            result.mark(s * n + place.row - 1, t * n + place.column - 1, colour);
        }
    }
    for (int i = 0; i < n * n; ++i) {
        for (int j = 0; j < n * n; ++j) {
            svg.text(result.centre(i, j), std::to_string(layer(i, j)),
                     layer(i, j) == 1 ? "dark bold" : "small soft");
        }
    }
    source.rule(pi, n);
    places.rule(Matrix(n, n), 1);
    result.rule(layer, n);

    // One block is outlined too, for those who cannot follow a colour.
    const std::string outline = "hollow red heavy";
    source.mark(0, 1, outline);
    source.mark(n + 1, 0, outline);
    places.mark(0, 1, outline);
    svg.box(result.at(0, n), {n * result.cell, n * result.cell}, outline);
    const Place place = place_in_block(pi, 0, 1);
    svg.text({20, 292}, "Outlined: the block in band 0 and stack 1", "left small");
    svg.text({20, 311}, fmt::format("has its 1 in row {}, column {}.", place.row, place.column),
             "left small");
    return svg;
}

}  // namespace

int main(int argc, char** argv) {
    return draw_into_folder(
        argc, argv, [](const fs::path& folder) { pi_beside_s().save(folder / "pi_beside_s.svg"); });
}
