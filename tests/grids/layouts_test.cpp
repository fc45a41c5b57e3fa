// Files that must be read, each with the grids that it holds.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <randlab/encoding.hpp>

#include "files.hpp"

using namespace randlab;
using namespace randlab::randsudoku;
using namespace randlab::randsudoku::samples;

namespace {

std::string framed(const Matrix& grid, const std::string& top, const std::string& row,
                   const std::string& rule, const std::string& bottom) {
    return top + laid_out(grid, times(3, row) + rule + times(3, row) + rule + times(3, row)) +
           bottom;
}

}  // namespace

TEST_CASE("a grid a line is read with whatever stands beside it") {
    CHECK(reads(line).notes().empty());
    reads(line + "\n\n" + other_line + "\n", {nine, other});
    reads(line + " # found 2024-01-05, rated 7.2\n");
    reads(line + " a comment with 3 numbers: 1 2 3\n");
    reads(line + "\t1234567890123456789012\n");
    reads("00015097c6c3 " + line + "  7.2\n");
    reads("1234123412341234," + line + "\n");
    reads(times(4, "0123456789abcdef") + " " + line + "\n");
    reads("Grid #1: " + line + "\nGrid #2: " + other_line, {nine, other});
    reads(line + "," + other_line + "\n", {nine, other});
    reads("2\n" + line + "\n" + other_line, {nine, other});
    reads(laid_out(nine, "@@@@@@@@@ "));
    reads(laid_out(nine, "@@@@@@@@@/"));
    reads(laid_out(nine, "@ "));
    reads("17," + laid_out(nine, "@,"));
}

TEST_CASE("digits in headers and footers are not cells") {
    const auto report = reads("#AStudent One\n#D123456789\n#B03-08-2006\n#L4\n" + compact);
    CHECK(report.notes() ==
          std::vector<std::string>{
              "passed over 4 lines of text, from line 1: '#AStudent One' to line 4: '#L4'"});
    reads(framed(nine, " *-----------*\n", " |@@@|@@@|@@@|\n", " |---+---+---|\n",
                 " *-----------*\n Simple Sudoku\n  Version 4.2n\n"));
    reads("[Puzzle]\n" + compact);
    reads("Grid 01\n" + compact + "Grid 02\n" + compact, {nine, nine});
    reads("1.\n" + compact + "2.\n" + compact, {nine, nine});
    for (const std::string title :
         {"Sudoku 2024", "2024", "9x9", "9x9: easy ones", "2024-01-05 12:30:00", "05/01/2024",
          "Exported 2024/01/05 12:30", "Seed: 123456789", "Responsibilities", "Easy", "数独",
          "Seed 340282366920938463463374607431768211455", "seed=1234567891234567891234",
          "==== Sudoku ===="}) {
        CHECK(reads(fmt::format("{}\n{}", title, compact)).text_lines == 1);
    }
}

TEST_CASE("frames and spacing are read") {
    const std::string rule = "+-------+-------+-------+\n";
    reads(framed(nine, rule, "| @ @ @ | @ @ @ | @ @ @ |\n", rule, rule));
    reads(framed(nine, "╔═══╤═══╤═══╗\n", "║@ @ @│@ @ @│@ @ @║\n", "╟───┼───┼───╢\n",
                 "╚═══╧═══╧═══╝"));
    reads(framed(nine, ".---.---.---.\n", "|@@@|@@@|@@@|\n", ":---+---+---:\n", "'---'---'---'"));
    reads(framed(nine, "", "@@@!@@@!@@@\n", "---!---!---\n", ""));
    reads(framed(nine, "", "@@@@@@@@@\n", "---------\n", ""));
    reads(framed(nine, "", "@@@ @@@ @@@\n", "\n", ""));
    reads(laid_out(nine, "@\u00A0@ @  @ @ @\u2003@ @ @  \n\n"));
    reads(compact + compact, {nine, nine});
    reads(laid_out(nine, "u@ @ @ @ u@ @ @ @ @\n"));
}

TEST_CASE("qqwing's four layouts are read with their puzzles and statistics") {
    const std::string after =
        "The solution to the puzzle is unique.\nTime: 6.735 milliseconds\nNumber of Givens: 25\n"
        "100. Round: 1 - Mark given (Row: 1 - Column: 2 - Value: 1)\n"
        "101. Round: 3 - Roll back round\nDifficulty: Expert\n";
    const std::string row = " @ @ @ | @ @ @ | @ @ @\n", rule = "-------|-------|-------\n";
    for (const std::string& pattern : {times(81, "@") + "\n", times(9, "@@@@@@@@@\n") + "\n",
                                       times(2, times(3, row) + rule) + times(3, row) + "\n"}) {
        const std::string one = laid_out(puzzle, pattern) + laid_out(nine, pattern) + after;
        const auto report =
            reads(one + one + "2 puzzles generated in 0.0068 seconds.\n", {nine, nine});
        CHECK(report.solved_puzzles == 2);
        CHECK(report.text_lines == 13);
        reads(times(2, laid_out(nine, pattern)), {nine, nine});
    }
    reads("Puzzle,Solution,Solution Count,Time (milliseconds),Givens,Singles,Difficulty\n" +
          laid_out(puzzle, "@") + "," + line + ",1,6.767,25,33,22,0,1,4,0,1,2,Expert,\n");
    reads("Solution,\n" + line + ",\n");
}

TEST_CASE("data sets give their solutions whatever marks a blank") {
    for (const std::string mark : {".", "0", "-", "*", "_", "X", "x"}) {
        reads(fmt::format("source,question,answer,rating\nset17,{},{},12\n",
                          laid_out(puzzle, "@", mark), line));
        reads(fmt::format("solution;puzzle\n\"{}\";\"{}\"\n", line, laid_out(puzzle, "@", mark)));
    }
}

TEST_CASE("spreadsheets are read") {
    reads("sep=;\nMy grid;;;;;;;;\n;;;;;;;;\nA;B;C;D;E;F;G;H;I\n" +
          laid_out(nine, "@;@;@;@;@;@;@;@;@\n") + ";;;;;;;;\n");
    reads(laid_out(nine, "@\t@\t@\t@\t@\t@\t@\t@\t@\n"));
    reads(laid_out(nine, times(8, "\"@\",") + "\"@\"\n"));
    reads(laid_out(nine, ",,@,@,@,@,@,@,@,@,@,,\n"));
    reads(laid_out(nine, "@,@,@,,@,@,@,,@,@,@\n"));
    reads(laid_out(nine, times(8, "@.0,") + "@.0\n"));
    reads(laid_out(nine, times(9, "@.000000000000000000e+00 ") + "\n"));
    reads(laid_out(four, "@.00,@.00,@.00,@.00\n"), {four});
    reads(laid_out(four, ",,@,@,@,@,,,\n"), {four});
    reads(laid_out(nine, times(8, "@E+00,") + "@E+00\n"));
    reads("c1,c2,c3,c4,c5,c6,c7,c8,c9\n" + sheet);
    reads("r1c1,r1c2,r1c3,r1c4,r1c5,r1c6,r1c7,r1c8,r1c9\n" + sheet);
    reads("r1c1,r1c2,r1c3,r1c4\n" + written({four}, Format::csv), {four});
    reads("Printed 2024\nChecked 2025\n" +
              with_row_labels(laid_out(four, "@@@@\n"), "Row ", '1', ": "),
          {four});
    reads(",0,1,2,3,4,5,6,7,8\n" + with_row_labels(sheet, "", '0', ","));
    reads(with_row_labels(sheet, "r", '1', ","));
    reads(with_row_labels(sheet, "", 'A', " | "));
    reads(with_row_labels(compact, "Row ", '1', ": "));
    reads(laid_out(nine, "7,@,@,@,@,@,@,@,@,@,easy\n"));
}

TEST_CASE("1 to 9 is a header only when a grid is complete without it") {
    const std::string numbers = "1,2,3,4,5,6,7,8,9\n";
    CHECK(reads(numbers + sheet).text_lines == 1);
    reads(numbers + sheet + sheet, {nine, nine});
    reads(numbers + sheet + numbers + sheet, {nine, nine});
    const Matrix counting = rotations(3, 0);
    const std::string rows = written({counting}, Format::csv);
    CHECK(reads(rows + rows, {counting, counting}).text_lines == 0);
    CHECK(reads(numbers + rows, {counting}).text_lines == 1);

    // Without its first row, this grid would make a Sudoku with the first row of the next.
    const Matrix good(4, 4, {1, 2, 3, 4, 2, 1, 4, 3, 4, 3, 2, 1, 3, 4, 1, 2});
    const Matrix bad_blocks(4, 4, {1, 2, 3, 4, 2, 3, 4, 1, 4, 1, 2, 3, 3, 4, 1, 2});
    reads(written({bad_blocks, good}, Format::csv), {bad_blocks, good});

    Matrix faulty = nine;
    faulty(4, 4) = 1;
    reads(numbers + written({faulty}, Format::csv), {faulty});
}

TEST_CASE("nested lists and JSON are read in any layout") {
    const std::string rows = laid_out(nine, "[@, @, @, @, @, @, @, @, @],\n");
    const std::string list = "[" + rows.substr(0, rows.size() - 2) + "]";
    reads("board = [\n" + rows + "]\n");
    reads("[" + rows + "]");
    reads("array(" + list + ")");
    reads("[" + laid_out(nine, "[@. @. @. @. @. @. @. @. @.]\n") + "]");
    reads("{" + laid_out(nine, "{@,@,@,@,@,@,@,@,@},") + "};");
    reads(list + "\n" + list, {nine, nine});
    reads("[" + list + "," + list + "]", {nine, nine});
    reads("[" + laid_out(nine, "\n@,").substr(0, 242) + "\n]");
    reads("[\"" + line + "\", \"" + other_line + "\"]", {nine, other});
    reads(R"({"seed": 1111222233334444, "id": 12, "puzzle": ")" + laid_out(puzzle, "@", "0") +
          R"(", "solution": )" + list + "}");
    reads(R"({"text": ")" + laid_out(nine, "@@@@@@@@@\\n") + "\"}");
}

TEST_CASE("each 16x16 alphabet is told from the others") {
    const std::string row = times(16, "@") + "\n";
    for (const std::string alphabet :
         {"-0123456789ABCDEF", "-0123456789abcdef", "-ABCDEFGHIJKLMNOP", "-123456789ABCDEFG"}) {
        CHECK(reads(laid_out(big, row, alphabet), {big}).alphabets.size() == 1);
        reads("2\n" + times(2, laid_out(big, row, alphabet) + "\n"), {big, big});
        reads(laid_out(big, "@", alphabet), {big});
        reads(laid_out(big, times(4, "@ @ @ @ | ") + "\n", alphabet), {big});
        reads(laid_out(puzzle_of(big), row, alphabet) + laid_out(big, row, alphabet), {big});
    }
    CHECK(reads(laid_out(big, row, "-0123456789ABCDEF"), {big}).notes() ==
          std::vector<std::string>{"read 0-9, A-F as 1 to 16"});
    reads(laid_out(rotations(5), times(25, "@") + "\n", "-ABCDEFGHIJKLMNOPQRSTUVWXY"),
          {rotations(5)});
    reads("A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P\n" + written({big}, Format::csv), {big});
}

TEST_CASE("sixteen cells are a 4x4 grid or a row according to their symbols") {
    reads(times(16, laid_out(four, "@") + "\n"), Grids(16, four));
    reads(times(16, laid_out(four, "@ ") + "\n"), Grids(16, four));
    reads(laid_out(four, "@@@@ "), {four});
    reads(laid_out(big, times(16, "@ ") + "\n"), {big});
    reads(times(81, laid_out(nine, "@,") + "\n"), Grids(81, nine));
    reads(laid_out(rotations(9), times(81, "@,") + "\n"), {rotations(9)});
}

TEST_CASE("Solo's game IDs and solved pencil marks are read") {
    reads("3x3:" + laid_out(nine, "@_").substr(0, 161));
    reads("4x4:" + laid_out(big, "@_"), {big});
    reads("2x2:b4m\n2x2:" + laid_out(four, "@_"), {four});
    std::string marks;
    for (const int digit : nine.cells()) {
        marks += times(digit - 1, ".") + std::to_string(digit) + times(9 - digit, ".");
    }
    reads(marks);
}

TEST_CASE("every encoding and line end is read wherever the pieces of a long file are cut") {
    for (const std::string encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"}) {
        for (const std::string end : {"\n", "\r\n", "\r"}) {
            const std::string text = "Tëst 🎲" + end + laid_out(nine, "@;@;@;@;@;@;@;@;@" + end);
            reads(convert_encoding("\uFEFF" + text, "UTF-8", encoding).value());
            if (encoding != "UTF-32LE") reads(convert_encoding(text, "UTF-8", encoding).value());
        }
    }
    CHECK(reads("T\xEBst\n" + sheet).first_text.excerpt == "'Tëst'");
    reads("\uFEFF" + sheet + "\uFEFF" + sheet, {nine, nine});
    for (int padding = 32'760; padding < 32'770; ++padding) {
        const std::string text = "\uFEFF" + times(padding, " ") + "🎲\r\n" + line + "\r\n12\r\n";
        const Outcome outcome = outcome_of(convert_encoding(text, "UTF-8", "UTF-16LE").value());
        CHECK(outcome.grids == Grids{nine});
        CHECK(outcome.refusal.starts_with("line 3: there are 2 cells"));
    }
}
