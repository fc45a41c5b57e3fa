/// @file
/// Where the course's files are, and which exercises it has.
#pragma once

#include <string>
#include <vector>

#include <lab/course/exercise.hpp>

namespace randlab::lab {

/// A folder laid out like the project: `exercises/`, `common/` and perhaps `solutions/`.
struct Course {
    fs::path root;                    ///< That folder.
    fs::path libraries;               ///< The judge's compiled libraries.
    std::vector<Exercise> exercises;  ///< By chapter; then write, repair, extend; then minutes.

    /// The exercise with this name. The number, or an ending `.cpp`, may be left out or added.
    /// Throws BadInput, with a suggestion if there is a close one.
    const Exercise& find(const std::string& name) const;
    /// The exercise's folder in `solutions/`, which a handout lacks.
    fs::path solutions_of(const Exercise& exercise) const;
};

/// The exercises of the project in `root`, in the order of Course::exercises. Throws BadInput.
std::vector<Exercise> load_exercises(const fs::path& root);

/// The build folder or the installation that the running program is in. They are laid out alike.
fs::path own_prefix();

/// Loads the course in `$RANDLAB_COURSE`, or else in `share/randlab` under own_prefix().
Course load_course();

}  // namespace randlab::lab
