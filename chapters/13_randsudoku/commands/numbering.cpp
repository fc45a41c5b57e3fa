// count, rank and unrank.
#include <map>
#include <stdexcept>

#include <fmt/format.h>

#include <randlab/arguments.hpp>
#include <randlab/exit_status.hpp>

#include <grids/sizes.hpp>
#include "../../11_counting/count.hpp"
#include "../../12_uniform_sudoku/rank.hpp"
#include "commands.hpp"
#include "input_file.hpp"
#include "output.hpp"

namespace randlab::randsudoku {
namespace {

Matrix grid_with_index(const std::string& text, int n) try {
    const GridCount index = parse_grid_index(text);
    return unrank(Numbering(n), index);
} catch (const std::invalid_argument& not_a_number) {
    throw UsageError(not_a_number.what());
} catch (const std::out_of_range& too_large) {
    throw UsageError(too_large.what());
}

}  // namespace

int run_count(const Request& request) {
    Output output("-");
    output.write(count_sudokus(request.n).str() + '\n');
    output.finish();
    return exit_success;
}

int run_rank(const Request& request) {
    Output output("-");
    std::map<int, Numbering> numberings;  // Each is built when its size is first met.
    read_sudokus(request.input, [&](const FoundGrid& grid) {
        const int n = exact_root(grid.values.rows());
        if (n > largest_small_n) {
            throw InputError(
                grid.line,
                fmt::format("this grid is {0}x{0}, but only those up to 9x9 have an index", n * n));
        }
        const Numbering& numbering = numberings.try_emplace(n, n).first->second;
        output.write(rank(numbering, grid.values).str() + '\n');
    });
    output.finish();
    return exit_success;
}

int run_unrank(const Request& request) {
    const Matrix grid = grid_with_index(request.index, request.n);
    const Document document{request.format, 1, grid.rows()};
    std::string text = document.opening();
    document.append(text, grid, 0);

    Output output(request.output);
    output.write(text + document.closing());
    output.finish();
    return exit_success;
}

}  // namespace randlab::randsudoku
