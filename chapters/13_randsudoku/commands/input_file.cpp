#include "input_file.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>

#include <fmt/format.h>

#include <randlab/arguments.hpp>

#include "../conflicts.hpp"

namespace randlab::randsudoku {
namespace {

std::string name_of(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

std::ifstream open_file(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw UsageError(fmt::format("cannot read '{}': {}", path, std::strerror(errno)));
    if (std::filesystem::is_directory(path)) {
        throw UsageError(fmt::format("cannot read '{}': it is a folder", path));
    }
    return file;
}

}  // namespace

ReadReport read_file(const std::string& path, const GridHandler& handle) try {
    std::ifstream file;
    if (path != "-") {
        file = open_file(path);
    } else if (isatty(STDIN_FILENO) != 0) {
        std::cerr << "Type or paste the grids, then press Ctrl-D.\n";
    }
    ReadReport report = read_grids(path == "-" ? std::cin : file, handle);
    for (const std::string& note : report.notes()) std::cerr << "note: " << note << '\n';
    return report;
} catch (const InputError& error) {
    throw UsageError(name_of(path) + ": " + error.what());
}

ReadReport read_sudokus(const std::string& path, const GridHandler& handle) {
    return read_file(path, [&](const FoundGrid& grid) {
        const std::vector<std::string> conflicts = describe_conflicts(grid.values, 1);
        if (!conflicts.empty()) {
            throw InvalidGrid(fmt::format("{}: line {}: grid {} is invalid: {}", name_of(path),
                                          grid.line, grid.number, conflicts[0]));
        }
        handle(grid);
    });
}

}  // namespace randlab::randsudoku
