// Draws fifteen source values shared among the faces of a die, with and without rejection.
#include <map>

#include <book/drawing.hpp>

#include "faulty.hpp"

using namespace randlab;
using namespace randlab::book;

namespace {

constexpr int faces = 6;
constexpr int source_size = 15;

// Piles each source value on the face that `roll` turns it into.
void draw_piles(Svg& svg, Point origin, int (*roll)(int, int, Random&)) {
    std::map<int, std::vector<int>> piles;
    std::vector<int> rejected;
    for (int value = 0; value < source_size; ++value) {
        Script script({value + 1});
        Random random(script);
        const int face = roll(faces, source_size, random);
        (random.draws() == 1 ? piles[face] : rejected).push_back(value);
    }
    const auto token = [&](Point at, int value, const std::string& box, const std::string& text) {
        svg.box(at + Point{-19, -17}, {38, 34}, box);
        svg.text(at, std::to_string(value), text);
    };
    const std::size_t kept = source_size - rejected.size();
    for (const auto& [face, values] : piles) {
        const Point foot = origin + Point{(face - 1) * 46, 0};
        for (int height = 0; height < static_cast<int>(values.size()); ++height) {
            const bool left_over = height >= source_size / faces;
            token(foot + Point{0, -42 - height * 38}, values[height], tint(left_over ? 2 : 1),
                  left_over ? "dark bold" : "dark");
        }
        svg.text(foot, std::to_string(face), "bold");
        svg.text(foot + Point{0, 28}, fmt::format("{}/{}", values.size(), kept), "small");
    }
    svg.line(origin + Point{-21, -19}, origin + Point{(faces - 1) * 46 + 21, -19}, "ink thick");
    for (int k = 0; k < static_cast<int>(rejected.size()); ++k) {
        token(origin + Point{k * 46, -124}, rejected[k], "hollow red dashed", "warn");
    }
    if (!rejected.empty()) svg.text(origin + Point{122, -124}, "draw again", "left warn");
}

Svg modulo_bias() {
    Svg svg({680, 250}, "Fifteen source values shared among the six faces of a die");
    svg.text({215, 24}, "The remainder alone is biased", "bold");
    svg.text({525, 24}, "Rejecting what is left over is fair", "bold");
    svg.text({70, 118}, "source", "right small soft");
    svg.text({70, 134}, "values", "right small soft");
    svg.text({70, 196}, "face", "right small soft");
    svg.text({70, 224}, "chance", "right small soft");
    draw_piles(svg, {100, 196}, draw_by_remainder);
    draw_piles(svg, {410, 196}, draw_by_rejection);
    return svg;
}

}  // namespace

int main(int argc, char** argv) {
    return draw_into_folder(
        argc, argv, [](const fs::path& folder) { modulo_bias().save(folder / "modulo_bias.svg"); });
}
