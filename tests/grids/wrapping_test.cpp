// Grids as they come from web services, programs, chats and papers.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "files.hpp"

using namespace randlab;
using namespace randlab::randsudoku;
using namespace randlab::randsudoku::samples;

namespace {

std::string row_of(const std::string& before, const std::string& between,
                   const std::string& after) {
    return before + times(8, "@" + between) + "@" + after;
}

std::string in_bands(const std::string& row, const std::string& rule) {
    return rule + times(3, times(3, row) + rule);
}

// Unlike puzzle_of's, its blanks move from row to row, and one row has no givens.
Matrix puzzle_without_row(int empty_row) {
    Matrix grid = nine;
    for (int i = 0; i < 9; ++i) {
        for (int j = 0; j < 9; ++j) {
            if (i == empty_row || (i * i + 2 * j) % 7 < 4) grid(i, j) = 0;
        }
    }
    return grid;
}

// The layout gives a right grid and a wrong one as they are, and knows a puzzle.
void reads_layout(const std::string& pattern, const std::string& blank_mark = " ") {
    const std::string solution = laid_out(nine, pattern);
    reads(solution);
    Matrix wrong = nine;
    wrong(4, 4) = 1;
    reads(laid_out(wrong, pattern), {wrong});
    for (const int empty_row : {-1, 4}) {
        const std::string question = laid_out(puzzle_without_row(empty_row), pattern, blank_mark);
        refuses(question, 0, "r1c1 is blank");
        CHECK(reads(fmt::format("{}\n\n{}", question, solution)).solved_puzzles == 1);
        CHECK(reads(fmt::format("{}\n\n{}", solution, question)).solved_puzzles == 1);
    }
}

std::string cut_at(std::size_t width, const std::string& text) {
    std::string lines;
    for (std::size_t i = 0; i < text.size(); i += width) lines += text.substr(i, width) + '\n';
    return lines;
}

}  // namespace

TEST_CASE("a space or an empty field is a blank where the layout shows its place") {
    reads_layout(in_bands("| @ @ @ | @ @ @ | @ @ @ |\n", "+-------+-------+-------+\n"));
    reads_layout(in_bands("|@@@|@@@|@@@|\n", "*-----------*\n"));
    reads_layout(in_bands("@ @ @ | @ @ @ | @ @ @\n", "------+-------+------\n"));
    reads_layout(in_bands("║ @ │ @ │ @ ║ @ │ @ │ @ ║ @ │ @ │ @ ║\n", "╠═══╬═══╣\n"));
    reads_layout(times(81, "@"));
    reads_layout("easy,\"" + times(81, "@") + "\"");
    reads_layout(row_of("", "", "\n"));
    reads_layout(row_of("", ",", "\n"));
    reads_layout(row_of("", ";", ";\n"));
    reads_layout(row_of("\t\t", "\t", "\n"));
    reads_layout(row_of("", " ", "\n"), "-");
    refuses(laid_out(puzzle_without_row(4), "@", " ").substr(2), 1, "79 cells and not 81");
    reads(laid_out(puzzle_of(big), times(15, "@,") + "@\n", " ABCDEFGHIJKLMNOP") +
              laid_out(big, "@", " ABCDEFGHIJKLMNOP"),
          {big});
    reads("2,,,,,,,,\n" + laid_out(puzzle, row_of("", ",", "\n"), " ").substr(18) + sheet);
    reads(with_row_labels(laid_out(puzzle, row_of("", ",", "\n"), " "), "", '1', ",") + sheet);
    reads(laid_out(puzzle_of(four), "| @ @ | @ @ |\n", " ") + laid_out(four, "@"), {four});
}

TEST_CASE("a puzzle's first or last row may be empty, if only one of them can be") {
    const std::string row = row_of("", ",", "\n"), empty_row = ",,,,,,,,\n";
    reads(laid_out(puzzle_without_row(0), row, " ") + "\n" + sheet);
    reads(laid_out(puzzle_without_row(8), row, " ") + empty_row + sheet);
    refuses(empty_row + laid_out(puzzle_without_row(8), row, " "), 2, "above it or the one below");
}

TEST_CASE("a web service's answer is read whatever its keys and their order") {
    const std::string others = R"("time": 1700000000000000, "id": "1234567812345678",
        "made": "2024-01-05T12:30:00.000000+00:00", "size": [9, 9], "moves": [[0, 1, 5]],
        "digits": [1, 2, 3, 4, 5, 6, 7, 8, 9], "hints": [3, 14, 15, 9, 26, 5, 35, 8, 79, 32, 38, 4, 6],
        "tags": ["it's “easy”"], "rule": "Use 1, 2, 3, 4, 5, 6, 7, 8, 9 [once]", "none": null, )";
    for (const std::string& value :
         {"[" + times(9, row_of("[\"", "\", \"", "\"],")) + "]",
          "[" + times(9, "\"@@@@@@@@@\",\n") + "]", "[\n" + times(81, "  \"@\",\n") + "]",
          '"' + times(81, "@") + '"'}) {
        for (const std::string mark : {" ", ".", "0"}) {
            const std::string question = laid_out(puzzle_without_row(4), value, mark);
            const std::string solution = laid_out(nine, value);
            const auto answer = [&](const std::string& first, const std::string& second) {
                return fmt::format(R"({{"data": [{{"a": {}, {}"b": {}}}]}})", first, others,
                                   second);
            };
            reads(answer(question, solution));
            reads("handle_1(" + answer(solution, question) + ");");
            reads("HTTP/2 200\n\n" + times(2, answer(solution, question) + "\n"), {nine, nine});
            refuses(answer(question, "true"), 0, "r1c1 is blank");
        }
    }
    reads(R"({"body": "{\"grid\": [)" + laid_out(nine, row_of("[", ",", "]")) + "]}\"}");
    reads("{" + with_row_labels(laid_out(nine, row_of("[", ",", "],\n")), "row", '1', ": ") + "}");
    const std::string mask = laid_out(puzzle, "@", "0111111111");
    CHECK(reads(fmt::format(R"({{"grid": "{}", "given": "{}"}})", line, mask)).masks == 1);
    reads("[" + times(2000, '"' + line + "\",") + "]", Grids(2000, nine));
}

TEST_CASE("the literals of programming languages are read") {
    reads_layout("g = {'n': 3, 'cells': [" + times(9, row_of("['", "', '", "'], ")) + "]}");
    reads_layout("g = (" + times(9, row_of("(", ", ", "), ")) + ")", "0");
    reads_layout(">>> a\narray([" + times(9, row_of("[", ", ", "],\n")) + "], dtype=int8)", "0");
    reads_layout("[" + times(9, row_of("[np.int64(", "), np.int64(", ")], ")) + "]", "0");
    reads_layout("int g[9][9] = {\n" + times(9, row_of("{", ", ", "}, // it's row 1\n")) + "};",
                 "0");
    reads_layout("const g = {\n  id: 12,\n  cells: [\n" + times(27, "@, @, @,\n") + "]\n};", "0");
    reads_layout("{“grid”: “" + times(81, "@") + "”}");
    reads("[" + laid_out(big, "[" + times(12, "@. ") + "\n" + times(4, "@. ") + "]\n") + "]",
          {big});
}

TEST_CASE("what a chat puts round a grid is taken off") {
    reads_layout("Here's a 9x9 one [easy]:\n```text\n" + times(9, "@@@@@@@@@\n") + "```\nEnjoy!");
    reads_layout(times(3, times(3, "> >@@@ @@@ @@@\n") + ">\n"), ".");
    reads_layout("|A|B|C|D|E|F|G|H|I|\n" + times(9, "|:---:") + "|\n" +
                 times(9, row_of("| ", " | ", " |\n")));
    reads_layout(row_of("- ", " ", "\n"), "0");
    reads_layout(row_of("[12:30] Student One: ", "", "\n"), "0");
    reads_layout("Try this: " + times(9, "@@@@@@@@@\n"), "0");
    reads_layout("It is " + times(81, "@") + ". Thanks!", "0");
    reads_layout("**" + times(81, "@") + "**", ".");
    reads_layout(times(27, "@@@\u200B"), ".");
    reads_layout(row_of("", "\uFE0F\u20E3", "\n"), ".");
    reads(laid_out(nine, row_of("| **", "** | **", "** |\n")));
    reads(with_row_labels(compact, "", '1', ". "));
    reads("12:31\n" + compact + "Each row has 1, 2, 3, 4, 5, 6, 7, 8, 9.\n(3)");
    reads("１２３４\n３４１２\n２１４３\n４３２１",
          {Matrix(4, 4, {1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1})});
}

TEST_CASE("a wrapped line is joined, but two stumps are not") {
    for (const std::size_t width : {20, 27, 36, 64, 65, 72, 80}) {
        reads_layout(cut_at(width, times(81, "@")), ".");
        CHECK(reads(times(2, cut_at(width, line)), {nine, nine}).wrapped_grids == 2);
    }
    reads(cut_at(60, "My grid is " + line));
    reads(cut_at(72, laid_out(nine, "@, ").substr(0, 241)));
    reads(cut_at(80, laid_out(big, "@", "-ABCDEFGHIJKLMNOP")), {big});
    refuses(line.substr(0, 30) + "\n" + other_line.substr(0, 51), 1, "30 cells");
}

TEST_CASE("the tables of LaTeX and HTML are read") {
    reads_layout("$$\nA = \\left[\n\\begin{array}{ccc|ccc|ccc}\n" +
                 in_bands(row_of("\t", " & ", " \\\\\n"), "\\hline\n") +
                 "\\end{array}\n\\right]\n$$");
    reads_layout("\\begin{pmatrix}" + times(9, row_of("", "&", "\\\\[2pt]")) + "\\end{pmatrix}");
    reads_layout(row_of("\\multicolumn{1}{|c|}{\\textbf{", "}} & \\textcolor{red}{{",
                        "}} \\\\ \\cline{1-9} % 1\n"));
    reads_layout(row_of("|", "|", "|.\n"));
    reads_layout(row_of("\\setrow{", "}{", "}\n% next\n"), "0");
    reads("<a>" + laid_out(puzzle, "@") + "</a><c>" + line + "</c>");
    reads_layout("⎡\n" + times(9, row_of("⎢", " ", "⎥\n⎢\n")), ".");
    reads_layout(
        "<!DOCTYPE html>\n<h1>Grid 1</h1><table border=1>\n" +
        times(9, row_of("<tr>\n\t<td class=\"c1\">", "</td>\n\t<td>&nbsp;", "</td>\n</tr>")) +
        "</table>");
    reads_layout(row_of("", "", "<BR>"), ".");
    for (const char* number : {"\n", "   (1)\n"}) {
        const std::string rows = times(4, row_of("    ", " ", "\n"));
        reads_layout(fmt::format("{0}{1}{0}", rows, row_of("S = ", " ", number)), "0");
    }
}

TEST_CASE("the marks of Markdown, MediaWiki, TikZ and XML hide no cell") {
    for (const std::string mark : {"**", "*", "_"}) {
        const auto table = [&](const Matrix& grid, const std::string& label) {
            std::string text;
            for (int i = 0; i < grid.rows(); ++i) {
                text += "|" + label;
                for (int j = 0; j < grid.rows(); ++j) {
                    text += grid(i, j) == 0 ? "  |" : fmt::format(" {0}{1}{0} |", mark, grid(i, j));
                }
                text += '\n';
            }
            return text + '\n';
        };
        for (const std::string label : {"", " **R1** |"}) {
            for (const Matrix& grid : {four, nine}) {
                CHECK(reads(table(puzzle_of(grid), label) + table(grid, label), {grid})
                          .solved_puzzles == 1);
            }
        }
    }
    refuses(times(9, "| 1 | &nbsp; | 3 | &nbsp; | &nbsp; | 6 | 7 | 8 | 9 |\n"), 1, "r1c2 is blank");
    reads_layout("{| class=\"wikitable\"\n" + times(9, row_of("|-\n| ", " || ", "\n")) + "|}");
    reads_layout(row_of("\\setrow {", "}{", "}\n"));
    reads_layout("<?xml version=\"1.0\"?>\n<grid>" + times(81, "@") + "</grid>", "0");
    reads_layout(row_of("[np.int64(", "), np.int64(", ")]\n"), "0");
    reads_layout("It is " + times(81, "@") + ". Is it right?", ".");
    reads_layout(times(8, "@@@@@@@@@-") + "@@@@@@@@@", "0");
}
