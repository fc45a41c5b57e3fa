#include <algorithm>
#include <iostream>
#include <memory>

#include <fmt/format.h>

#include <randlab/arguments.hpp>
#include <randlab/exit_status.hpp>
#include <randlab/fresh_seed.hpp>

#include "../../08_random_sudoku/random_sudoku.hpp"
#include "../../10_any_size/any_size.hpp"
#include "../../12_uniform_sudoku/fast_sampler.hpp"
#include "../../12_uniform_sudoku/parallel.hpp"
#include "commands.hpp"
#include "output.hpp"

namespace randlab::randsudoku {
namespace {

std::string chosen_method(const std::string& method, int n) {
    if (method == "auto") return n <= largest_small_n ? "uniform" : "matching";
    if (method == "matching" || n <= largest_small_n) return method;
    const char* reason = method == "paper"
                             ? "at n = 4 each layer is one of 110,075,314,176, too many to search"
                             : "it needs a count of all the grids, and nobody has one past 9x9";
    throw UsageError(
        fmt::format("--method {} needs n from 1 to {}, not {}: {}; use --method matching", method,
                    largest_small_n, n, reason));
}

/// A thread takes a few milliseconds' work at a time. Each block has a stream of its own, so these
/// sizes decide what a seed gives, and must never change.
std::uint64_t grids_in_a_block(const std::string& method, int n) {
    if (method == "uniform") return 4096;
    if (method == "paper") return 1;
    return std::max(1, 65'536 / (n * n * n * n));
}

BlockRenderer one_at_a_time(Matrix (*draw)(int, Random&), int n, const Document& document) {
    return [=](ItemBlock block, Random& random, std::string& text) {
        for (std::uint64_t i = 0; i < block.count; ++i) {
            document.append(text, draw(n, random), block.first + i);
        }
    };
}

BlockRenderer uniformly(int n, const Document& document) {
    const auto sampler = std::make_shared<const FastSampler>(n);
    return [=](ItemBlock block, Random& random, std::string& text) {
        std::uint64_t index = block.first;
        sampler->draw_many(block.count, random, [&](const CompactGrid& grid) {
            // Making a Matrix would cost as much as drawing the grid, and a line needs none.
            if (document.format == Format::line) return append_line(text, grid, n);
            document.append(text, to_matrix(grid, n), index++);
        });
    };
}

BlockRenderer renderer_for(const std::string& method, int n, const Document& document) {
    if (method == "uniform") return uniformly(n, document);
    return one_at_a_time(method == "paper" ? random_sudoku : sudoku_by_matchings, n, document);
}

}  // namespace

int run_generate(const Request& request) {
    const int n = request.n;
    const std::string method = chosen_method(request.method, n);
    Output output(request.output);
    const Seed seed = request.seed ? *request.seed : fresh_seed();
    if (!request.seed) std::cerr << "Seed: " << to_string(seed) << '\n';

    const Document document{request.format, request.count, n * n, Origin{to_string(seed), method}};
    output.write(document.opening());
    generate_in_blocks({seed, request.count, grids_in_a_block(method, n), request.threads},
                       renderer_for(method, n, document), [&](std::string_view text) {
                           output.write(text);
                           return true;
                       });
    output.write(document.closing());
    output.finish();
    return exit_success;
}

}  // namespace randlab::randsudoku
