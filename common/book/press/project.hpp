/// @file
/// The project's files, as the book sees them. Paths are relative to the project's root.
#pragma once

#include <string>
#include <vector>

#include <book/helpers.hpp>

namespace randlab::book {

/// The files with this extension anywhere below a folder, in order.
std::vector<fs::path> files_below(const fs::path& root, const fs::path& folder,
                                  const std::string& extension);

/// The subfolders named NN_something, in order: the chapters or the exercises.
std::vector<fs::path> numbered_folders(const fs::path& root, const fs::path& folder);

/// The file or folder that a link's path names from `page`. A folder stands for its README.
fs::path link_target(const fs::path& root, const fs::path& page, const std::string& path);

/// Whether the file must stay out of the book: all of solutions/ but the instructor guide.
bool is_secret(const fs::path& root, const fs::path& file);

/// What is wrong in any Markdown file as GitHub shows it: dead links and anchors, and words in
/// angle brackets, which vanish.
Lines markdown_faults(const fs::path& root);

}  // namespace randlab::book
