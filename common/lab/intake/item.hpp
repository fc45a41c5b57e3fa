/// @file
/// A file or folder that was handed in, and where it can be read.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <lab/intake/archive.hpp>

namespace randlab::lab {

/// An entry of the download.
struct Item {
    std::string path;                  ///< Its name, as shown to people.
    EntryKind kind = EntryKind::file;  ///< What it is.
    fs::path place;                    ///< Where it is on disk; empty while it is in an archive.
    std::size_t index = 0;             ///< Its position in that archive.
    std::string problem;               ///< Why it could not be taken out, if it could not.
    std::string receipt{};             ///< How it starts, if it is one of Blackboard's receipts.
    std::size_t attempt = 0;           ///< Its place in Submission::attempts.
};

/// The item for something on disk. A link is not followed.
Item item_at(const fs::path& place);

/// What a folder on disk holds, sorted. Throws Unreadable if it cannot be
/// listed or has more than `limit` entries.
std::vector<Item> folder_items(const fs::path& folder, std::size_t limit);

/// `name` inside `folder`, which may be empty.
std::string joined(const std::string& folder, const std::string& name);

}  // namespace randlab::lab
