/// @file
/// Makes downloads for the tests.
#pragma once

#include <string>
#include <vector>

#include <lab/intake/download.hpp>
#include <lab/intake/unpack.hpp>

namespace fixtures {

/// An entry of an archive or a folder. A path that ends in `/` is a folder.
struct File {
    std::string path;       ///< Its name.
    std::string bytes{};    ///< Its content.
    std::string link_to{};  ///< If not empty, it is a symbolic link.
};

/// The bytes of an archive, in libarchive's format for the ending: ".zip", ".tar.gz", ".7z" or
/// ".gz". A zip is not compressed, and its names are not marked as UTF-8.
std::string archive_of(const std::vector<File>& files, const std::string& ending = ".zip");

/// Writes the files below a folder.
void write_tree(const randlab::lab::fs::path& folder, const std::vector<File>& files);

/// A class as it is read.
struct Class {
    randlab::lab::Download download;               ///< The students.
    std::vector<randlab::lab::Contents> contents;  ///< What each handed in.

    /// A line for each student: `key|name|id|layout|late|sources|refusals`.
    std::string text() const;
};

/// Reads the class in a folder or an archive.
Class read_class(const randlab::lab::fs::path& input, const std::string& layout = "",
                 std::optional<int> depth = {});

/// Reads the class in an archive's bytes.
Class read_archive(const std::string& bytes);

/// Class::text() for the files, after requiring that a zip and a folder of them give the same.
std::string class_of(const std::vector<File>& files);

}  // namespace fixtures
