/// @file
/// Makes up a class, hands its work in as people do, and knows what each student has earned.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "fixtures.hpp"

namespace fixtures {

/// The functions of a made-up course's exercises. The first two are set.
inline const std::array<std::string, 3> functions = {"fair_pick", "quick_mix", "spare_task"};

/// The files of that course: a starter for each exercise, and a chapter that has the same function.
std::vector<File> course_files();

/// One of the class.
struct RandomStudent {
    std::string id;               ///< As the gradebook must have it.
    std::vector<File> entries{};  ///< Their part of the download.
    std::array<int, 2> scores{};  ///< 2 for a right answer, 1 for a wrong one and 0 for none.
    bool is_ordinary = true;      ///< There is no excuse for leaving their score empty.
};

/// A download.
struct RandomClass {
    std::vector<RandomStudent> students;  ///< At least three.
    std::vector<File> strays;             ///< What else lies among them.
    std::string wrapper;                  ///< Any folder round them, with its slash.
    bool is_zipped = false;               ///< Or else it is a folder.

    /// Writes the download of the first `size` students inside `folder`, and returns its path.
    randlab::lab::fs::path write(const randlab::lab::fs::path& folder, std::size_t size) const;
};

/// The layouts take turns from one seed to the next.
RandomClass random_class(unsigned seed);

}  // namespace fixtures
