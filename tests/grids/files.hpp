/// @file
/// The grids and files that the tests of reading start from, and what they ask of a file.
#pragma once

#include <doctest/doctest.h>

#include "samples.hpp"

namespace randlab::randsudoku::samples {

inline const Matrix four = rotations(2), nine = rotations(3), other = rotations(3, 4),
                    big = rotations(4);
inline const Matrix puzzle = puzzle_of(nine);
inline const std::string line = laid_out(nine, "@"), other_line = laid_out(other, "@");
inline const std::string compact = laid_out(nine, "@@@@@@@@@\n");
inline const std::string sheet = laid_out(nine, "@,@,@,@,@,@,@,@,@\n");

/// The rows, each after a label that counts up from `first`.
inline std::string with_row_labels(const std::string& rows, const std::string& before, char first,
                                   const std::string& after) {
    std::istringstream lines(rows);
    std::ostringstream text;
    for (std::string row; std::getline(lines, row);)
        text << before << first++ << after << row << '\n';
    return text.str();
}

/// Checks that the text holds just these grids.
inline ReadReport reads(const std::string& text, const Grids& grids = {nine}) {
    INFO(text.substr(0, 600));
    const Outcome outcome = outcome_of(text);
    CHECK(outcome.refusal == "");
    CHECK(outcome.grids == grids);
    return outcome.report;
}

/// Checks the cause and the line of a refusal. Line 0 stands for the file as a whole.
inline void refuses(const std::string& text, int line_number, const std::string& cause) {
    const std::string refusal = outcome_of(text).refusal;
    INFO(text.substr(0, 600), "\ngave: ", refusal, "\nwanted line ", line_number, ": ", cause);
    CHECK(refusal.find(cause) != std::string::npos);
    if (line_number > 0) CHECK(refusal.starts_with("line " + std::to_string(line_number) + ":"));
}

}  // namespace randlab::randsudoku::samples
