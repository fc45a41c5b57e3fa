/// @file
/// What each file of a submission is, worked out once for all the exercises.
#pragma once

#include <set>
#include <string>
#include <vector>

#include <lab/course/course.hpp>
#include <lab/intake/unpack.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {

/// How the file for an exercise is recognised.
struct Sought {
    std::string exercise;   ///< "04_linear_shuffle".
    std::string file_name;  ///< "linear_shuffle.cpp".
    std::string function;   ///< One that the file must define.
    std::string starter;    ///< The text that was handed out.

    /// "linearshuffle", which is part of the file's name however that is spelt.
    std::string stem() const { return squeezed(file_name.substr(0, file_name.rfind('.'))); }
};

/// What to look for, for each exercise in order.
std::vector<Sought> sought_in(const Course& course);

/// The exercise that a file's name mentions, if any.
const Sought* named_exercise(const std::string& path, const std::vector<Sought>& course);

/// A file that is not the course's.
struct Candidate {
    const SourceFile* file;         ///< As it was handed in.
    std::string text;               ///< In UTF-8.
    const Sought* named;            ///< The exercise that its name mentions, if any.
    const Sought* starter_of;       ///< The exercise whose untouched starter it is, if any.
    bool is_code;                   ///< It is named as source code is, or starts with `#include`.
    std::set<std::string> defined;  ///< If so, its functions.
};

/// A submission, ready to be searched. It refers to both of its arguments.
struct Inventory {
    /// `all` has every exercise, so that one's file is not taken for another's.
    Inventory(const Contents& opened, const std::vector<Sought>& all);

    const Contents& contents;           ///< What was handed in.
    const std::vector<Sought>& course;  ///< Every exercise.
    std::vector<Candidate> files;       ///< Each one that could be read, but for the course's.
    bool has_course_files = false;      ///< Whether it has any of those, or a starter.
    bool uses_own_headers = false;      ///< Whether any of `files` has an `#include "..."`.
};

}  // namespace randlab::lab
