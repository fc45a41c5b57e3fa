/// @file
/// Finds the student's own files that their answer includes.
#pragma once

#include <string>
#include <vector>

#include <lab/checking/answer.hpp>
#include <lab/intake/unpack.hpp>

namespace randlab::lab {

/// A file with its headers.
struct Gathered {
    Answer answer;              ///< The headers are under the names that it includes.
    bool is_ambiguous = false;  ///< Different files could be one of them.
    bool lacks_unread = false;  ///< One of them may be in something that was refused.
    bool is_partial = false;    ///< It leans on a file of the student's that is not compiled.
    std::vector<std::string> notes{};  ///< Sentences on the headers that were not where expected.
};

/// Follows the `#include "..."` lines. A header that is not at its path is sought by its name
/// alone, since an LMS flattens folders and renames files, and Windows ignores letter case.
Gathered gather_headers(const SourceFile& file, const Contents& contents);

}  // namespace randlab::lab
