/// @file
/// Work that a student has saved where the workspace does not look for it.
#pragma once

#include <string>
#include <vector>

#include <lab/student/workspace.hpp>

namespace randlab::lab {

/// A file that seems to answer an exercise, and differs from the workspace's own.
struct Stray {
    fs::path file;             ///< Where it is.
    const Exercise* exercise;  ///< What it seems to answer.
    fs::file_time_type saved;  ///< When it was last changed.
};

/// Looks in the working folder, among the course's starters, and in the workspace and its
/// subfolders. Given an exercise, it leaves out the subfolders and the workspace's other strays.
std::vector<Stray> find_strays(const Workspace& workspace, const Exercise* exercise = nullptr);

/// Says on stderr that each `fate`, such as "is not judged", and how to make it count.
void print_strays(const Workspace& workspace, const std::vector<Stray>& strays,
                  const std::string& fate);

}  // namespace randlab::lab
