/// @file
/// What every export shares: reading a class, and writing where nothing is lost.
#pragma once

#include <string>
#include <vector>

#include <lab/report/results.hpp>
#include <lab/support/zip.hpp>

namespace randlab::lab {

/// The files of a zip or a folder.
using Files = std::vector<ZipEntry>;

/// The results of a whole class.
struct GradedClass {
    fs::path folder;                      ///< Where they are.
    Results results;                      ///< What holds for everyone.
    std::vector<StudentResult> students;  ///< In order of key.
};

/// Throws BadInput if the folder holds no results, or only a shard's.
GradedClass read_class(const fs::path& folder);

/// Throws BadInput unless a file can be written there without replacing results or an input.
void require_room_for_file(const fs::path& file, const std::vector<fs::path>& inputs = {});

/// Whether the name ends in `.zip`.
bool is_zip(const fs::path& out);

/// Throws BadInput unless write_files() could write there without replacing someone's folder.
void require_room_for_files(const fs::path& out);

/// Writes a zip if `out` ends in `.zip`, and otherwise a folder, which appears only when whole.
void write_files(const fs::path& out, const Files& files);

}  // namespace randlab::lab
