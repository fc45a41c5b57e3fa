// Files that must be refused, each with the line and the cause that the message must give.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <randlab/encoding.hpp>

#include <grids/reading/text_source.hpp>
#include "files.hpp"

using namespace randlab;
using namespace randlab::randsudoku;
using namespace randlab::randsudoku::samples;

namespace {

std::string replaced(std::string text, std::size_t place, std::size_t length, const char* with) {
    return text.replace(place, length, with);
}

}  // namespace

TEST_CASE("a puzzle is refused at its first blank") {
    for (const std::string mark : {".", "0", "-", "*", "_", "X"}) {
        refuses(other_line + "\n" + laid_out(puzzle, "@", mark), 2, "r1c2 is blank");
        refuses("Title\n" + laid_out(puzzle, "@@@@@@@@@\n", mark), 2, "r1c2 is blank");
        refuses(laid_out(puzzle, "| @ @ @ | @ @ @ | @ @ @ |\n", mark), 1, "r1c2 is blank");
    }
    refuses(replaced(compact, 43, 1, "."), 5, "r5c4 is blank");
    refuses(replaced(sheet, 18 + 4, 1, ""), 2, "r2c3 is blank");
    refuses(replaced(sheet, 18, 1, ""), 2, "r2c1 is blank");
    refuses(replaced(sheet, 18, 1, "-1"), 2, "r2c1 is blank");
    refuses(laid_out(puzzle, ",@,@,@,@,@,@,@,@,@,\n", " "), 1, "r1c2 is blank");
    refuses(laid_out(puzzle, "@\t@\t@\t@\t@\t@\t@\t@\t@\n", " "), 1, "r1c2 is blank");
    refuses(",,,5,3,7,9,,\n" + sheet.substr(18), 1, "r1c1 is blank");
    refuses("[[1,2,3,4],\n[3,null,1,2],[2,1,4,3],[4,3,2,1]]", 2, "r2c2 is blank");
    refuses("3x3:a3zzz1", 1, "r1c1 is blank");
    refuses(times(81, "123456789"), 1, "r1c1 is blank");
    refuses(times(81, "."), 1, "r1c1 is blank");
    refuses(laid_out(nine, "@ @ 1@9 @ u@ @ @ @ @\n"), 1, "r1c3 has candidates");
    refuses(laid_out(puzzle_of(big), times(16, "@") + "\n", "-ABCDEFGHIJKLMNOP"), 1, "is blank");
    refuses(laid_out(puzzle_of(big), "@", "0123456789ABCDEFG"), 1, "r1c2 is blank");
    refuses(laid_out(puzzle_of(big), times(16, " @") + " |\n"), 1, "r1c2 is blank");
}

TEST_CASE("a puzzle is passed over only for its own solution") {
    const std::string question = laid_out(puzzle, "@");
    refuses(question + "," + laid_out(rotations(3, 2), "@"), 1, "no solution that agrees");
    refuses(laid_out(puzzle_of(other), "@") + "\n" + question + "\n" + line, 1, "puzzle");
    refuses("Puzzle,Solution,\n" + question + ",Puzzle is not possible.,\n", 2, "puzzle");
    refuses(line + "\n" + other_line + "\n" + question + "\n", 3, "puzzle");
}

TEST_CASE("a row of dashes is never lost without a word") {
    refuses(replaced(compact, 30, 9, "---------"), 1, "after 8 of its rows");
    refuses("---------\n" + laid_out(puzzle, "@@@@@@@@@\n", "-").substr(10), 2, "is blank");
}

TEST_CASE("what could be read in two ways is refused") {
    refuses(laid_out(nine, "@", ".012345678"), 1, "numbered from 0");
    refuses(laid_out(big, "@", "-1123456789ABCDEF"), 1, "ambiguous");
    refuses(line + "\n1\n", 2, "ambiguous");
    refuses(laid_out(nine, "@,@,@,@,@,@,@,@,@,,1,2,3,4,5,6,7,8,9\n"), 1, "side by side");
}

TEST_CASE("a damaged grid is neither passed over nor joined to the next") {
    refuses(line.substr(1) + "\n" + line, 1, "80 cells");
    refuses(line + "\n" + line + "5\n" + line, 2, "82 cells");
    refuses(line + "\n" + line.substr(0, 30), 2, "30 cells");
    refuses(line + "\n" + line.substr(0, 9), 2, "after 1 of its rows");
    refuses("easy," + line + "," + line.substr(2), 1, "79 cells");
    refuses(replaced(line, 40, 1, "O"), 1, "r5c5 is 'O'");
    refuses(replaced(line, 40, 1, "%"), 1, "character 41");
    refuses("Grid: " + laid_out(nine, "@ ").substr(2), 1, "");
    refuses(replaced(compact, 20, 1, ""), 3, "8 cells");
    refuses(replaced(compact, 0, 1, ""), 1, "8 cells");
    refuses(replaced(sheet, 36, 0, "3,"), 3, "10 cells");
    refuses(replaced(sheet, 36, 1, "2.5"), 3, "'2.5' is not a cell");
    refuses(replaced(compact, 20, 0, "continued\n"), 3, "'continued'");
    refuses(compact.substr(10) + "\n" + compact, 1, "after 8 of its rows");
    refuses(compact.substr(0, 60) + "\n" + compact, 1, "after 6 of its rows");
    refuses(compact + compact.substr(0, 10), 10, "after 1 of its rows");
    refuses(replaced(laid_out(big, "@", "-ABCDEFGHIJKLMNOP"), 17, 1, "Z"), 1, "r2c2 is 'Z'");
    const std::string letters = laid_out(big, times(16, "@") + "\n", "-ABCDEFGHIJKLMNOP");
    refuses(letters + letters.substr(0, 17), 17, "after 1 of its rows");
    refuses(replaced(sheet, 0, 1, "#DIV/0!"), 1, "error #DIV/0!");
    refuses(laid_out(puzzle, "@") + "\n" + line.substr(1), 1, "(line 2: there are 80 cells");
    refuses("easy," + line + "\nhard," + line.substr(0, 30), 2, "30 cells");
    refuses(line + "\n" + laid_out(nine, "@", ".abcdefghi"), 2, "not letters");
    refuses(sheet + "Total" + times(9, ",45"), 10, "after 1 of its rows");
    refuses(times(5, "1 2 3 4 5 6\n"), 1, "6 cells");
    refuses(times(18, "1 2 3 4 5 6 7 8 9 | 1 2 3 4 5 6 7 8 9\n"), 1, "side by side");
    refuses("name,grid\neasy,2.34568E+80\n", 2, "spreadsheet has rounded");
    refuses("2x3:a1b2", 1, "square blocks");
    refuses("3x3:1_2_3", 1, "81 cells");
}

TEST_CASE("a grid whose blocks are not square is named as such") {
    for (const auto& [height, width] : {std::pair{2, 3}, {2, 4}, {2, 5}, {3, 4}}) {
        const int side = height * width;
        Matrix grid(side, side);
        for (int i = 0; i < side; ++i) {
            for (int j = 0; j < side; ++j)
                grid(i, j) = (i % height * width + i / height + j) % side + 1;
        }
        const std::string cause = fmt::format("a {0}x{0} grid; blocks that are not square", side);
        for (const std::string& pattern : {times(side, "@") + "\n", times(side - 1, "@,") + "@\n",
                                           times(side, "@ "), times(side, "@")}) {
            refuses("Title\n" + laid_out(grid, pattern, ".123456789ABC"), 2, cause);
        }
        refuses("[" + laid_out(grid, "[" + times(side, "@ ") + "]") + "]", 1, cause);
        refuses(R"({"grid": ")" + laid_out(grid, "@", ".123456789ABC") + "\"}", 1, cause);
    }
}

TEST_CASE("JSON must be whole and of a version that we know") {
    const std::string json = written({nine, nine}, Format::json);
    refuses(json.substr(0, json.size() - 3), 3, "stops before its end");
    refuses(replaced(json, json.find("[[") + 3, 1, "%"), 2, "is not a cell");
    refuses(replaced(json, json.find("1,"), 1, "2"), 1, "version is '2'");
    refuses(json + line.substr(1), 5, "80 cells");
    refuses(R"({"id": 7, "grid": ")" + line.substr(1) + "\"}", 1, "80 cells");
    refuses(R"({"cells": [{"row": 1, "column": 1, "value": 5}]})", 0, "no key holds");
    refuses("[[[1,2,3,4],[3,4,1,2]],[[2,1,4,3],[4,3,2,1]]]", 1, "after 2 of its rows");
}

TEST_CASE("other files are named for what they are") {
    refuses("", 0, "no grid");
    refuses("Dear reader,\nthere is nothing here.\n", 0, "only text, starting with line 1");
    refuses("PK\x03\x04 and so on", 0, "save the sheet as CSV");
    refuses(written({nine}, Format::svg), 0, "picture");
    refuses(line + "\n" + std::string(1, '\0') + line, 2, "zero byte");
    const std::string wide = convert_encoding("\uFEFF" + line, "UTF-8", "UTF-16LE").value();
    refuses(wide + "1", 0, "cut short");
    CHECK(outcome_of("\x1B[2Jtext").refusal.find('\x1B') == std::string::npos);
}

TEST_CASE("the limits are kept") {
    refuses("Title\n" + std::string(longest_line + 1, '1'), 2, "limit of 16 MB");
    refuses("[\"" + std::string(longest_line + 1, '1'), 1, "limit of 16 MB");
    refuses(std::string(100'000, '['), 1, "nested more than 64");
    refuses(times(33 * 33, "1 "), 1, "1089 cells");
}
