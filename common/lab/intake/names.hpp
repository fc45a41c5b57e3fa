/// @file
/// What the name of a file says about it. Paths here are UTF-8, with `/` between their parts.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <lab/support/text.hpp>

namespace randlab::lab {

/// A name from an archive or a disk as one line of UTF-8. What is not UTF-8 is read as CP437.
std::string decode_name(std::string_view bytes);

/// The parts of a path, without empty ones and without `.`.
std::vector<std::string> path_parts(std::string_view path);

/// The last part of a path.
std::string base_name(std::string_view path);

/// Whether the path is absolute or has a `..` in it.
bool leaves_folder(std::string_view path);

/// Whether a system or a tool made the file: `__MACOSX`, `.git`, `Thumbs.db` and the like.
bool is_metadata(std::string_view path);

/// Whether the file is hidden, or named as editors and `randlab reset` name their backups.
bool is_spare_copy(std::string_view path);

/// Whether the name ends as an archive's does.
bool is_archive_name(std::string_view path);

/// Whether that is an archive of a kind that is not opened.
bool is_rare_archive_name(std::string_view path);

/// Whether the name ends in `.txt`, and has no `.cpp` before that.
bool is_prose_name(std::string_view path);

/// Whether the ending is that of something in which an answer cannot be seen: a picture, a PDF, an
/// e-mail, or code in another language.
bool is_opaque_name(std::string_view path);

/// Whether the file holds what a student typed into the LMS's own form.
bool is_typed_in(std::string_view path);

/// Whether the name ends as a C or C++ file's does, or in `.txt`, which Notepad adds.
bool is_source_name(std::string_view path);

/// Whether the name ends as a header's does.
bool is_header_name(std::string_view path);

/// The last part of the path without the endings of sources and archives: `a.cpp.txt` gives `a`.
std::string bare_name(std::string_view path);

/// A bare name without what an LMS, a browser or a file manager adds to tell copies apart:
/// `-1`, `-UUID`, ` (2)`, ` - Copy`, ` copy 2`.
std::string without_copy_marks(const std::string& name);

}  // namespace randlab::lab
