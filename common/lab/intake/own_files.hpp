/// @file
/// Tells what the course and its tools wrote from what a student did.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>

#include <lab/course/course.hpp>
#include <lab/intake/unpack.hpp>

namespace randlab::lab {

/// The file that marks a folder as a class's results.
constexpr const char* results_mark = ".grading-lock";
/// The file that marks a folder as students' sources or starters that were exported.
constexpr const char* export_mark = ".randlab-export";

/// Whether a folder is one of those, given a test of whether it holds a file of some name.
bool is_own_output(const std::function<bool(const std::string&)>& holds);

/// Takes out whatever lies in results, exports and build folders. Returns whether there was any.
bool drop_output(Contents& contents);

/// Knows the course's files by their paths and their text.
class OwnFiles {
public:
    /// Reads them all.
    explicit OwnFiles(const Course& course);

    /// Sets each file's origin. The course's stay, since an answer may include a copy of one.
    void mark(Contents& contents) const;

private:
    Origin origin_of(const SourceFile& file) const;

    std::set<std::string> exercises_;
    std::map<std::string, std::string> by_path_;  // each one's fingerprint
    std::set<std::string> anywhere_;              // those that are ours under any name
};

}  // namespace randlab::lab
