#include <algorithm>
#include <vector>

#include <fmt/format.h>

#include <randlab/exit_status.hpp>
#include <randlab/print.hpp>

#include "commands.hpp"
#include "input_file.hpp"
#include "output.hpp"

namespace randlab::randsudoku {
namespace {

constexpr std::size_t most_cells_in_a_picture = 5'000'000;

// A picture begins with its size, so this one format must see every grid before it writes any.
void convert_to_picture(const std::string& path, Output& output) {
    Document document{Format::svg};
    std::vector<Matrix> grids;
    std::size_t cells = 0;
    read_sudokus(path, [&](const FoundGrid& grid) {
        cells += grid.values.cells().size();
        if (cells > most_cells_in_a_picture) {
            throw InputError(grid.line,
                             fmt::format("a picture holds at most {} cells; split the file",
                                         with_commas(most_cells_in_a_picture)));
        }
        document.side = std::max(document.side, grid.values.rows());
        grids.push_back(grid.values);
    });
    document.count = grids.size();
    output.write(document.opening());
    for (std::size_t index = 0; index < grids.size(); ++index) {
        std::string text;
        document.append(text, grids[index], index);
        output.write(text);
    }
    output.write(document.closing());
}

void convert_to_text(const std::string& path, const Document& document, Output& output) {
    read_sudokus(path, [&](const FoundGrid& grid) {
        std::string text = grid.number == 1 ? document.opening() : "";
        document.append(text, grid.values, grid.number - 1);
        output.write(text);
    });
    output.write(document.closing());
}

}  // namespace

int run_convert(const Request& request) {
    Output output(request.output);
    if (request.format == Format::svg) {
        convert_to_picture(request.input, output);
    } else {
        convert_to_text(request.input, {request.format}, output);
    }
    output.finish();
    return exit_success;
}

}  // namespace randlab::randsudoku
