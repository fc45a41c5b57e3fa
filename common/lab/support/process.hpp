/// @file
/// Runs a program under limits and collects what it writes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <lab/support/files.hpp>

namespace randlab::lab {

/// What a program may use.
struct Limits {
    int cpu_seconds = 120;                             ///< For each process; then SIGXCPU.
    int wall_seconds = 600;                            ///< For the whole run.
    std::uint64_t address_space = 0;                   ///< Bytes; 0 for none, as sanitizers need.
    std::uint64_t file_size = std::uint64_t{1} << 30;  ///< Bytes, for each file written.
    std::size_t output = std::size_t{16} << 20;        ///< Bytes, for all its output together.
};

/// A program to run. Its addresses are not randomized.
struct Command {
    std::vector<std::string> words{};        ///< The program, looked up in PATH, and its arguments.
    fs::path folder = ".";                   ///< Its working folder.
    std::vector<std::string> environment{};  ///< NAME=value; besides these it gets only PATH.
    Limits limits{};                         ///< What it may use.
    bool may_start_processes = true;         ///< If false, a seccomp filter makes fork() fail.
    bool applies_filter_itself = false;      ///< Hand it that filter on #filter_descriptor instead.
    bool as_nobody = false;                  ///< Run it as the user #nobody, which needs root.
    std::string input{};                     ///< Its standard input: at most a few kilobytes.
};

constexpr unsigned nobody = 65534;  ///< The id of the user, and the group, that own nothing.

constexpr int report_descriptor = 3;  ///< A channel apart from stdout and stderr.
constexpr int filter_descriptor = 4;  ///< See Command::applies_filter_itself.

/// How a run ended. Each text keeps only its start and its end if it was long.
struct Run {
    int exit_code = -1;            ///< -1 if a signal ended it.
    int signal = 0;                ///< The signal that ended it, if any.
    bool out_of_time = false;      ///< It was stopped at the wall-clock limit.
    bool too_much_output = false;  ///< It was stopped at the output limit.
    std::string output;            ///< Its stdout and stderr, as they came.
    std::string report;            ///< What it wrote to #report_descriptor.

    /// Whether it exited with 0.
    bool succeeded() const { return exit_code == 0; }
};

/// Runs the command, then ends whatever it left running in its process group. It is safe to call
/// from several threads. Throws ToolFailure if the program cannot be started.
Run run(const Command& command);

/// The value of PATH, or the usual one if it is not set.
std::string search_path();

/// Where a program is on PATH. A name with a slash in it stands for itself.
std::optional<fs::path> find_program(const std::string& name);

}  // namespace randlab::lab
