#include <doctest/doctest.h>

#include <chapters/10_any_size/any_size.hpp>

#include "samples.hpp"

using namespace randlab;
using namespace randlab::randsudoku;
using namespace randlab::randsudoku::samples;

TEST_CASE("each format is written as documented") {
    const Matrix grid = rotations(2, 0);
    CHECK(written({grid, grid}, Format::line) == times(2, "1234341223414123\n"));
    const std::string rows = "1,2,3,4\n3,4,1,2\n2,3,4,1\n4,1,2,3\n";
    CHECK(written({grid, grid}, Format::csv) == rows + "\n" + rows);
    CHECK(written({grid}, Format::pretty) ==
          "1 2 | 3 4\n3 4 | 1 2\n----+----\n2 3 | 4 1\n4 1 | 2 3\n");
    CHECK(written({grid}, Format::json) ==
          R"({"format": "randsudoku", "version": 1, "seed": "7", "method": "uniform", "grids": [)"
          "\n  [[1,2,3,4],[3,4,1,2],[2,3,4,1],[4,1,2,3]]\n]}\n");
    CHECK(written({rotations(4, 0)}, Format::line).starts_with("1 2 3 4 5 6 7 8 9 10 11 "));
}

TEST_CASE("whatever is written as text is read back with nothing passed over") {
    Random random(2);
    // At n = 4, 9, 16 and 25 a row is as long as a whole grid of a smaller size.
    for (const int n : {1, 2, 3, 4, 5, 6, 9, 10, 16, 25, 32}) {
        Grids grids = {rotations(n, 0)};
        while (grids.size() < (n <= 10 ? 20U : 1U)) grids.push_back(sudoku_by_matchings(n, random));
        for (const Format format : text_formats) {
            INFO("n = ", n, ", format ", static_cast<int>(format));
            const Outcome outcome = outcome_of(written(grids, format));
            CHECK(outcome.refusal == "");
            CHECK(outcome.grids == grids);
            CHECK(outcome.report.notes().empty());
        }
    }
}

TEST_CASE("a picture takes the paper and the sheets that it needs") {
    const auto has = [](const Grids& grids, const char* text) {
        return written(grids, Format::svg).find(text) != std::string::npos;
    };
    CHECK(has({rotations(3)}, R"(width="210mm" height="210mm")"));
    CHECK(has(Grids(6, rotations(3)), R"(height="292mm")"));
    CHECK(has(Grids(7, rotations(3)), R"(height="589mm")"));
    CHECK(has({rotations(6)}, "size: 210mm 297mm"));
    CHECK(has({rotations(7)}, "size: 297mm 420mm"));
    CHECK(has({rotations(13)}, "size: 841mm 1189mm"));
}
