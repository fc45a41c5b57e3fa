// Labels and remarks, which must neither hide a grid nor make one.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "files.hpp"

using namespace randlab;
using namespace randlab::randsudoku;
using namespace randlab::randsudoku::samples;

namespace {

const std::string spaced_row = times(8, "@ ") + "@\n", ticked_row = times(8, "@, ") + "@ ✓\n";

std::string listed(const std::string& name, const Matrix& grid, const std::string& row) {
    return with_row_labels(laid_out(grid, row), name + ' ', '1', ": ");
}

Matrix with_last_rows_swapped(Matrix grid) {
    for (int j = 0; j < 9; ++j) std::swap(grid(7, j), grid(8, j));
    return grid;
}

Matrix with_a_slip(Matrix grid) {
    grid(8, 4) = grid(8, 5);
    return grid;
}

}  // namespace

TEST_CASE("a header with an empty corner is not a row of a 10x10 grid") {
    for (const char first : {'0', '1'}) {
        reads(times(2, ",A,B,C,D,E,F,G,H,I\n" + with_row_labels(sheet, "", first, ",")),
              {nine, nine});
        reads(",1,2,3,4,5,6,7,8,9\n" + with_row_labels(sheet, "", first, ","));
    }
    reads("| |A|B|C|D|E|F|G|H|I|\n" +
          with_row_labels(laid_out(nine, times(9, "@|") + "\n"), "|", '1', "|"));
}

TEST_CASE("a list that checks a grid is text") {
    for (const std::string name : {"- Box", "**Column", "1. block"}) {
        CHECK(reads(sheet + listed(name, other, ticked_row)).text_lines == 9);
        refuses(listed(name, nine, spaced_row), 0, "no grid");
    }
    CHECK(reads(sheet + listed("- Row", nine, ticked_row)).text_lines == 9);
    CHECK(reads(sheet + listed("Row", nine, spaced_row)).text_lines == 9);
    reads(sheet + "Row 1: " + sheet.substr(0, 17) + " ✓\n\n" + compact, {nine, nine});
    reads(sheet + with_row_labels(times(9, "1,2,3,4,5,6,7,8,9 ✅\n"), "Row ", '1', ": "));
}

TEST_CASE("another grid is not taken for such a list") {
    for (const Matrix& next : {other, with_last_rows_swapped(nine), with_a_slip(nine)}) {
        reads(sheet + listed("Row", next, ticked_row), {nine, next});
    }
    reads(times(2, listed("Row", nine, spaced_row)), {nine, nine});
    reads(listed("Row", rotations(3, 0), ticked_row), {rotations(3, 0)});
    reads("Block 1: " + line);
}

TEST_CASE("a label's number is not a cell") {
    const Matrix wrong = with_a_slip(nine);
    reads("Grid 1: " + laid_out(wrong, "@ "), {wrong});
    reads("1" + laid_out(nine, ",@") + "\n2" + laid_out(wrong, ",@"), {nine, wrong});
    std::string counting_down;
    for (int row = 0; row < 9; ++row) {
        counting_down +=
            std::to_string(9 - row) + ' ' + laid_out(wrong, spaced_row).substr(18 * row, 18);
    }
    reads(counting_down, {wrong});
    refuses("7" + laid_out(wrong, ",@"), 1, "82 cells");
    refuses(listed("Row", nine, spaced_row).erase(7, 2), 1, "");
    reads("There are 6,670,903,752,021,072,936,960 grids.\n" + sheet);
}

TEST_CASE("a labelled puzzle is known beside another grid") {
    for (const std::string bar : {" | ", ","}) {
        const std::string before = bar == "," ? "Row " : "| Row ";
        const std::string row = times(8, "@" + bar) + (bar == "," ? "@\n" : "@ |\n");
        const std::string question = with_row_labels(laid_out(puzzle, row, " "), before, '1', bar);
        refuses(fmt::format("{}\n{}", other_line, question), 2, "r1c2 is blank");
        CHECK(reads(question + line).solved_puzzles == 1);
    }
}

TEST_CASE("labelled rows with oblong blocks are named as such") {
    const std::string rows =
        "1 2 3 4 5 6\n4 5 6 1 2 3\n2 3 4 5 6 1\n5 6 1 2 3 4\n3 4 5 6 1 2\n6 1 2 3 4 5\n";
    refuses(sheet + "\n" + with_row_labels(rows, "Row ", '1', ": "), 11, "6x6");
    refuses(with_row_labels(rows, "", '1', ". "), 1, "6x6");
}

TEST_CASE("an object for each row is refused, and other short lists are passed over") {
    const std::string rows = laid_out(other, "{\"cells\": [" + times(9, "@,") + "]},");
    refuses("{\"a\": \"" + line + "\", \"b\": [" + rows + "]}", 1, "an object for each row");
    for (const std::string list : {"[1, 2, 3, 4]", "[40, 30, 20, 10]", "[1, 0, 0, 1]"}) {
        reads(fmt::format(R"([{}{{"b": "{}"}}])", times(9, "{\"a\": " + list + "},"), line));
    }
}
