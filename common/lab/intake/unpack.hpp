/// @file
/// Opens one student's submission, down through its folders and archives.
#pragma once

#include <string>
#include <vector>

#include <lab/intake/item.hpp>

namespace randlab::lab {

/// Who wrote a file.
enum class Origin {
    student,         ///< As far as we know.
    course,          ///< It is one of the course's, and no starter.
    changed_course,  ///< It has the path of one of those, but was edited or is of another version.
};

/// A file that was handed in, and read.
struct SourceFile {
    std::string path;   ///< An archive counts as a folder: `work.zip/src/linear_shuffle.cpp`.
    std::string bytes;  ///< As it was saved.
    Origin origin = Origin::student;  ///< See OwnFiles.
};

/// Something that was not read.
struct Refusal {
    std::string path;        ///< Empty for the whole submission.
    std::string message;     ///< A sentence that names it and gives the reason.
    bool may_hold_anything;  ///< It is an archive or a folder, so any exercise may be inside.
};

/// What a submission holds.
struct Contents {
    std::vector<SourceFile> sources;       ///< Those named as source files are. Sorted by path.
    std::vector<std::string> other_files;  ///< Sorted.
    std::vector<Refusal> refusals;         ///< Sorted by path.
    std::vector<SourceFile> texts{};       ///< The other files that can be searched. Sorted.
};

/// Reads every file within the limits of limits.hpp, going by its content as well as its name.
/// What is in an archive passes through the folder `scratch`.
/// A fault in the submission is never thrown: it becomes a Refusal.
Contents unpack(const std::vector<Item>& items, const fs::path& scratch);

}  // namespace randlab::lab
