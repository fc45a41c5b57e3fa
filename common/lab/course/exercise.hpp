/// @file
/// An exercise, as its manifest describes it.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <lab/support/files.hpp>

namespace randlab::lab {

/// The false-failure budget of 1e-6 for a submission is shared among this many checks, so no
/// course or assignment may have more.
constexpr std::size_t most_checks_in_a_submission = 1000;

/// One doctest case and what it is worth.
struct Check {
    std::string name;           ///< The name of its TEST_CASE.
    double points = 0;          ///< Won if it passes.
    bool is_private = false;    ///< Added by an instructor; its source is not for students.
    bool is_essential = false;  ///< An answer that fails it scores at most half.
};

/// The contents of `exercises/NN_name/exercise.toml`.
struct Exercise {
    std::string name;                     ///< "04_linear_shuffle".
    fs::path folder;                      ///< Where its task, starter and checks are.
    std::string title;                    ///< For people.
    std::string kind;                     ///< "write", "repair" or "extend".
    int minutes = 0;                      ///< An estimate of the time it takes.
    std::vector<std::string> signatures;  ///< The functions to define, as C++ declarations.
    std::vector<std::string> hints;       ///< Each gives away more than the last.
    std::vector<Check> checks;            ///< In the order that they run.
    std::vector<fs::path> check_files;    ///< The sources of those checks.

    /// The file that is handed in: "linear_shuffle.cpp".
    std::string file_name() const;
    /// That file as it is handed out.
    std::string starter() const { return read_file(folder / file_name()); }
    /// The points of all its checks.
    double points() const;
};

/// Reads an exercise's folder. Throws BadInput, naming the file and the cause.
Exercise load_exercise(const fs::path& folder);

/// Adds an instructor's own checks. The folder holds `checks.cpp`, written like the exercise's,
/// and `checks.toml` with `format = 1` and a `[[check]]` table for each case. Throws BadInput.
void add_private_checks(Exercise& exercise, const fs::path& folder);

/// The name of the function that a declaration declares.
std::string function_name(const std::string& signature);

}  // namespace randlab::lab
