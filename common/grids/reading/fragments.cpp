#include "fragments.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include "../sizes.hpp"
#include "solutions.hpp"

namespace randlab::randsudoku {
namespace {

bool is_oblong_side(std::size_t side) {
    return 6 <= side && side < 36 && !is_row_size(side);
}

bool fit_side(const Symbols& cells, int side) {
    return std::all_of(cells.begin(), cells.end(), [side](Symbol cell) {
        return is_letter_symbol(cell) ? side > 9 && cell < letter_a + side : cell <= side;
    });
}

bool is_oblong_grid(const Symbols& cells) {
    const int side = exact_root(cells.size());
    if (!is_oblong_side(side) || !fit_side(cells, side)) return false;
    const auto different = static_cast<int>(count_different(cells));
    return side < 2 * different && different <= side;
}

// An empty corner and the columns' names.
bool is_header(const Symbols& cells) {
    return cells[0] == blank && counts_up({cells.begin() + 1, cells.end()});
}

// The rows start at line `top`, and each has so many labels before its cells.
bool are_oblong_rows(const std::deque<Line>& lines, int side, int top, int labels) {
    if (!is_oblong_side(side) || std::ssize(lines) < top + side) return false;
    Symbols past_labels;
    for (int row = top; row < top + side; ++row) {
        const Symbols cells = all_cells(lines[row]);
        if (std::ssize(cells) != labels + side || !fit_side(cells, side) || is_header(cells))
            return false;
        past_labels.insert(past_labels.end(), cells.begin() + 1, cells.end());
    }
    // With only a smaller grid's symbols it is that grid, with labels or gaps, or two side by side.
    const auto n = static_cast<int>(std::sqrt(side));
    return !fit_side(past_labels, n * n) || (side == 10 && lines[0].kind == LineKind::damaged);
}

// The side of the grid with oblong blocks that the lines start with; 0 if there is none.
int oblong_side_of(const std::deque<Line>& lines) {
    const Symbols cells = all_cells(lines[0]);
    if (is_oblong_grid(cells)) return exact_root(cells.size());
    const auto width = static_cast<int>(cells.size());
    if (width < 6 || is_row_size(width)) return 0;
    if (are_oblong_rows(lines, width, 0, 0)) return width;
    return are_oblong_rows(lines, width - 1, is_header(cells) ? 1 : 0, 1) ? width - 1 : 0;
}

// A place in a puzzle: one of the lines, or a blank row.
struct Place {
    std::size_t line;  // The line itself, or the next one.
    bool is_blank;
    bool follows_gap;
};

// Every line that could be a row of the first grid, and then one more place to mark their end.
std::vector<Place> places_of(const std::deque<Line>& lines, BlankLines last, std::size_t side) {
    std::vector<Place> places;
    for (std::size_t i = 0;; ++i) {
        const std::size_t blank_rows = (i < lines.size() ? lines[i].blank_lines : last).rows(side);
        places.insert(places.end(), blank_rows, {i, true, true});
        const bool is_row = i < lines.size() && lines[i].cells.symbols.size() == side;
        places.push_back({i, false, !is_row || lines[i].after_empty_line || blank_rows > 0});
        if (!is_row) return places;
    }
}

}  // namespace

Symbols all_cells(const Line& line) {
    if (line.grids.size() == 1 && line.grids[0].size() == 16) return line.grids[0];
    Symbols cells = line.loose.empty() ? line.cells.symbols : line.loose;
    if (line.loose.empty() && line.cells.label) cells.insert(cells.begin(), *line.cells.label);
    return cells;
}

void trim_margins(std::deque<Line>& lines) {
    const std::size_t fields = lines[0].loose.size();
    if (is_row_size(fields)) return;
    const auto is_in_sheet = [fields](const Line& line) {
        return line.has_empty_fields && line.loose.size() == fields && line.kind != LineKind::text;
    };
    const auto end = std::find_if_not(lines.begin(), lines.end(), is_in_sheet);
    const auto is_filled = [](Symbol cell) { return cell != blank; };
    auto left = static_cast<std::ptrdiff_t>(fields), right = left;
    for (auto line = lines.begin(); line != end; ++line) {
        const Symbols& cells = line->loose;
        left = std::min(left, std::find_if(cells.begin(), cells.end(), is_filled) - cells.begin());
        right =
            std::min(right, std::find_if(cells.rbegin(), cells.rend(), is_filled) - cells.rbegin());
    }
    const std::ptrdiff_t width = static_cast<std::ptrdiff_t>(fields) - left - right;
    if (end - lines.begin() < 3 || !(is_row_size(width) || is_oblong_side(width))) return;
    for (auto line = lines.begin(); line != end; ++line) {
        line->loose = {line->loose.begin() + left, line->loose.end() - right};
        line->has_empty_fields = false;
        if (!is_row_size(width)) continue;
        line->kind = LineKind::row;
        line->cells = {line->loose};
    }
}

bool join_wrapped_lines(std::deque<Line>& lines) {
    const auto piece = [](const Line& line) {
        Symbols cells = all_cells(line);
        const bool ends_in_comma = line.has_empty_fields &&
                                   std::count(cells.begin(), cells.end(), blank) == 1 &&
                                   cells.back() == blank;
        if (ends_in_comma) cells.pop_back();
        return cells;
    };
    const std::size_t width = piece(lines[0]).size();
    WrittenGrid grid{{}, {lines[0].number}};
    // A line that was cut at one width is plainly wrapped, even if the grid is a wrong one.
    bool is_evenly_cut = width >= 20 && lines[0].kind != LineKind::text;
    for (int count = 1; count <= std::ssize(lines); ++count) {
        const Symbols cells = piece(lines[count - 1]);
        if (cells.empty()) return false;
        is_evenly_cut &= cells.size() <= width && grid.cells.size() % width == 0 &&
                         (count == 1 || !lines[count - 1].after_empty_line);
        grid.cells.insert(grid.cells.end(), cells.begin(), cells.end());
        if (count == 1 || grid.cells.size() < 81 || !is_grid_size(grid.cells.size())) continue;
        if (is_sudoku(grid) || (is_evenly_cut && fit_side(grid.cells, grid.side()))) {
            lines.erase(lines.begin() + 1, lines.begin() + count);
            lines[0] = {.number = grid.lines[0], .kind = LineKind::grids, .grids = {grid.cells}};
            return true;
        }
    }
    return false;
}

void refuse_oblong_blocks(const std::deque<Line>& lines) {
    const int side = oblong_side_of(lines);
    if (side == 0) return;
    throw InputError(lines[0].number,
                     fmt::format("this looks like a {0}x{0} grid; blocks that are not square are "
                                 "not supported, so the sizes are 4x4, 9x9, 16x16 and so on",
                                 side));
}

void restore_blank_rows(std::deque<Line>& lines, BlankLines blank_lines) {
    const std::size_t side = lines[0].cells.symbols.size();
    const std::vector<Place> places = places_of(lines, blank_lines, side);
    std::vector<std::size_t> starts;
    for (std::size_t start = 0; start + side < places.size() && places[start].line == 0; ++start) {
        const Place& end = places[start + side];
        if (end.follows_gap && 2 * end.line > side && end.line < side) starts.push_back(start);
    }
    if (starts.empty()) return;
    if (starts.size() > 1) {
        throw InputError(lines[0].number,
                         "this puzzle has an empty row, which could be the one above it or the one "
                         "below; write a 0 in one of that row's cells");
    }
    const Line blank_row{
        .number = lines[0].number, .kind = LineKind::row, .cells = {Symbols(side, blank)}};
    for (int row = 0; row < static_cast<int>(side); ++row) {
        if (places[starts[0] + row].is_blank) lines.insert(lines.begin() + row, blank_row);
        lines[row].after_empty_line = false;
    }
    // What was part of this puzzle is not part of the next.
    if (lines.size() > side) lines[side].blank_lines = {};
}

}  // namespace randlab::randsudoku
