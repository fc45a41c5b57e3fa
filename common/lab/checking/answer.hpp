/// @file
/// A student's file, as it was saved.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include <lab/course/exercise.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {

/// A source file or a header may be this large.
constexpr std::size_t largest_source = std::size_t{1} << 20;

/// What is judged for one exercise. The bytes may be in any usual encoding.
struct Answer {
    std::string source;                            ///< The file.
    std::map<std::string, std::string> headers{};  ///< The student's own, by the name included.

    /// The SHA-256 of the file; or, if there are headers, one that covers them too.
    std::string hash() const;
};

/// The names in the source's `#include "..."` lines that stay inside its own folder.
std::vector<std::string> local_includes(const std::string& bytes);

/// Reads a file and the headers beside it that it includes. Throws BadInput.
Answer read_answer(const fs::path& file);

/// A file that surely compiles: it has each function of the exercise, and they only stop.
Answer stand_in_for(const Exercise& exercise);

}  // namespace randlab::lab
