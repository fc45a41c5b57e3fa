/// @file
/// Finds the level of a download at which each entry is a student's.
#pragma once

#include <map>
#include <string>
#include <vector>

#include <lab/intake/download.hpp>

namespace randlab::lab {

/// A file or folder at that level.
struct Top {
    bool is_folder = false;   ///< Or a link that may stand for one.
    std::vector<Item> items;  ///< With paths relative to itself.
};

/// The entries, by name.
using Level = std::map<std::string, Top>;

/// Lists a folder or an archive, and steps into any folder round the whole class. What it leaves
/// out or guesses is added to `download`. Throws Unreadable, or BadInput if it cannot tell.
Level level_of_students(const fs::path& input, const DownloadOptions& options, Download& download);

}  // namespace randlab::lab
