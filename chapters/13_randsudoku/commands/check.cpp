#include <map>

#include <fmt/format.h>

#include <randlab/exit_status.hpp>
#include <randlab/print.hpp>

#include "../conflicts.hpp"
#include "commands.hpp"
#include "input_file.hpp"
#include "output.hpp"

namespace randlab::randsudoku {
namespace {

// Enough for every row, column and block of a 9x9 grid.
constexpr std::size_t most_conflicts_shown = 27;

std::string invalid_text(const FoundGrid& grid, const std::vector<std::string>& conflicts) {
    std::string text = fmt::format("Grid {} (line {}) is invalid:\n", grid.number, grid.line);
    for (std::size_t i = 0; i < conflicts.size(); ++i) {
        text += "  " + (i < most_conflicts_shown ? conflicts[i] : "and more") + '\n';
    }
    return text;
}

std::string summary(const std::map<int, std::int64_t>& grids_by_side, std::int64_t invalid) {
    std::string sizes;
    for (const auto& [side, grids] : grids_by_side) {
        sizes += fmt::format("{0}{1} grid{2} of {3}x{3}", sizes.empty() ? "" : ", ",
                             with_commas(grids), grids == 1 ? "" : "s", side);
    }
    return sizes + (invalid == 0 ? ": valid.\n" : ": " + with_commas(invalid) + " invalid.\n");
}

}  // namespace

int run_check(const Request& request) try {
    Output output("-");
    std::map<int, std::int64_t> grids_by_side;
    std::int64_t invalid = 0;
    read_file(request.input, [&](const FoundGrid& grid) {
        ++grids_by_side[grid.values.rows()];
        const auto conflicts = describe_conflicts(grid.values, most_conflicts_shown + 1);
        if (conflicts.empty()) return;
        ++invalid;
        output.write(invalid_text(grid, conflicts));
    });
    output.write(summary(grids_by_side, invalid));
    output.finish();
    return invalid == 0 ? exit_success : exit_answer_no;
} catch (const PipeClosed&) {
    return exit_answer_no;  // Only invalid grids make enough text to meet a closed pipe early.
}

}  // namespace randlab::randsudoku
