/// @file
/// What a chapter's `pictures.cpp` draws with. Colours come from classes, so that one file suits
/// light and dark pages.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include <book/helpers.hpp>
#include <randlab/matrix.hpp>
#include <randlab/random.hpp>

namespace randlab::book {

/// The sheet has a background of its own, so it is legible even if the page's theme differs.
constexpr const char* style_sheet = R"(<style>
svg{--paper:#fff;--ink:#1d2733;--soft:#56616e;--faint:#c9d0d8;--blue:#0b66b3;--red:#c2410c}
@media screen and (prefers-color-scheme:dark){
svg{--paper:#171b21;--ink:#e3e8ee;--soft:#a3adb9;--faint:#454e59;--blue:#6cb6ff;--red:#ff9457}}
text{font:15px system-ui,"Segoe UI",Helvetica,Arial,sans-serif;text-anchor:middle;
fill:#1d2733;fill:var(--ink)}
.left{text-anchor:start}.right{text-anchor:end}.bold{font-weight:600}.small{font-size:13px}
.soft{fill:var(--soft)}.dark{fill:#14181d}.warn{fill:var(--red)}.cool{fill:var(--blue)}
.paper{fill:#fff;fill:var(--paper)}.hollow{fill:none}.grey{fill:var(--faint)}
.faint{stroke:#c9d0d8;stroke:var(--faint)}.ink{stroke:#1d2733;stroke:var(--ink)}
.ring{stroke:#14181d}
.blue{stroke:var(--blue)}.red{stroke:var(--red)}.thick{stroke-width:2}.heavy{stroke-width:3}
.dashed{stroke-dasharray:7 4}.dotted{stroke-dasharray:2 3}
.d1{fill:#9ecbff}.d2{fill:#ffc48a}.d3{fill:#a8e0b0}.d4{fill:#f7a8b8}.d5{fill:#cdb8f5}
.d6{fill:#f5e68c}.d7{fill:#93e0dc}.d8{fill:#d9bfa6}.d9{fill:#d5dae0}
</style>
)";

/// A place on the sheet, in pixels from its top left corner.
struct Point {
    int x = 0;  ///< To the right.
    int y = 0;  ///< Down.

    /// This place moved by `step`.
    Point operator+(Point step) const { return {x + step.x, y + step.y}; }
};

/// An SVG picture. Each `style` is a list of the classes in #style_sheet. Whole pixels keep the
/// file the same on every compiler.
class Svg {
public:
    /// An empty sheet. The title is for those who cannot see the picture.
    Svg(Point size, const std::string& title) {
        markup_ = fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" )"
                              R"(viewBox="0 0 {0} {1}" role="img">)"
                              "\n<title>{2}</title>\n{3}",
                              size.x, size.y, escaped(title), style_sheet);
        box({0, 0}, size, "paper");
    }

    /// A rectangle.
    void box(Point corner, Point size, const std::string& style) {
        markup_ += fmt::format("<rect x='{}' y='{}' width='{}' height='{}' class='{}'/>\n",
                               corner.x, corner.y, size.x, size.y, style);
    }
    /// A straight line.
    void line(Point from, Point to, const std::string& style) {
        markup_ += fmt::format("<line x1='{}' y1='{}' x2='{}' y2='{}' class='{}'/>\n", from.x,
                               from.y, to.x, to.y, style);
    }
    /// A circle.
    void circle(Point centre, int radius, const std::string& style) {
        markup_ += fmt::format("<circle cx='{}' cy='{}' r='{}' class='{}'/>\n", centre.x, centre.y,
                               radius, style);
    }
    /// One line of text, centred on `at` unless the style says `left` or `right`.
    void text(Point at, const std::string& words, const std::string& style = "") {
        constexpr int to_baseline = 5;
        markup_ += fmt::format("<text x='{}' y='{}' class='{}'>{}</text>\n", at.x,
                               at.y + to_baseline, style, escaped(words));
    }
    /// Words that the book shows beside a step of a recorded run.
    void caption(const std::string& words) {
        markup_ += fmt::format("<desc>{}</desc>\n", escaped(words));
    }

    /// Writes the file.
    void save(const fs::path& file) const { write_draft_file(file, markup_ + "</svg>\n"); }

private:
    std::string markup_;
};

/// The style that fills a shape with the colour of a digit from 1 to 9. Text on it is `dark`.
inline std::string tint(int digit) {
    return fmt::format("d{}", digit);
}

/// Where a matrix stands on a sheet.
struct Board {
    Svg& svg;      ///< The sheet.
    Point corner;  ///< Its top left corner.
    int cell;      ///< The side of a cell.

    /// The top left corner of a cell.
    Point at(int i, int j) const { return corner + Point{j * cell, i * cell}; }
    /// The middle of a cell.
    Point centre(int i, int j) const { return at(i, j) + Point{cell / 2, cell / 2}; }
    /// Fills or outlines a cell.
    void mark(int i, int j, const std::string& style) const {
        svg.box(at(i, j), {cell, cell}, style);
    }

    /// Rules lines between the cells, and stronger ones round each n x n block.
    void rule(const Matrix& matrix, int n) const {
        const std::string strong = cell < 16 ? "ink" : "ink thick";
        const int rows = matrix.rows();
        const int columns = matrix.columns();
        for (int i = 1; i < rows; ++i) svg.line(at(i, 0), at(i, columns), "faint");
        for (int j = 1; j < columns; ++j) svg.line(at(0, j), at(rows, j), "faint");
        for (int i = n; i < rows; i += n) svg.line(at(i, 0), at(i, columns), strong);
        for (int j = n; j < columns; j += n) svg.line(at(0, j), at(rows, j), strong);
        svg.box(corner, {columns * cell, rows * cell}, "hollow " + strong);
    }

    /// Draws a grid with each digit on its own colour. A 0 leaves its cell empty.
    void digits(const Matrix& grid, int n) const {
        for (int i = 0; i < grid.rows(); ++i) {
            for (int j = 0; j < grid.columns(); ++j) {
                if (grid(i, j) == 0) continue;
                mark(i, j, tint(grid(i, j)));
                if (cell >= 16) svg.text(centre(i, j), std::to_string(grid(i, j)), "dark");
            }
        }
        rule(grid, n);
    }
};

/// Dictates the first draws; any more come out as 1.
class Script : public DrawSource {
public:
    /// These come first.
    explicit Script(std::vector<int> draws) : draws_(std::move(draws)) {}
    int choose(int /*n*/) override { return next_ < draws_.size() ? draws_[next_++] : 1; }

private:
    std::vector<int> draws_;
    std::size_t next_ = 0;
};

/// For the main() of a `pictures.cpp`: lets `draw` fill the folder that the one argument names.
inline int draw_into_folder(int argc, char** argv,
                            const std::function<void(const fs::path&)>& draw) {
    return exit_status_of([&] {
        if (argc != 2) throw BadInput("give the folder to draw into");
        draw(argv[1]);
        return exit_success;
    });
}

}  // namespace randlab::book
