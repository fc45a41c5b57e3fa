/// @file
/// Finds, among all that a student handed in, their answer to one exercise.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <lab/checking/answer.hpp>
#include <lab/intake/unpack.hpp>

namespace randlab::lab {

/// How the file for an exercise is recognised.
struct Sought {
    std::string exercise;   ///< "04_linear_shuffle".
    std::string file_name;  ///< "linear_shuffle.cpp".
    std::string function;   ///< One that the file must define.
    std::string starter;    ///< The file as it was handed out.
};

/// What to look for.
Sought sought_for(const Exercise& exercise);

/// What was found. With no answer, no candidates and nothing unread, the file is missing.
struct Choice {
    std::optional<Answer> answer{};         ///< The file, with the headers that it includes.
    std::string file{};                     ///< Its path in the submission.
    std::vector<std::string> candidates{};  ///< Or else the files that fit equally well.
    bool may_be_unread = false;             ///< Or else it may be in something that was refused.
    std::vector<std::string> notes{};       ///< Sentences that explain the above.
};

/// Takes the exact name first, then a name that a program changed, then any file that defines
/// the function. A tie between different files is never broken.
/// `course` has every exercise, so that one's file is not taken for another's.
Choice choose(const Contents& contents, const Sought& sought, const std::vector<Sought>& course);

/// Takes the file that the instructor named. Throws BadInput if there is none.
Choice choose_named(const Contents& contents, const std::string& path);

}  // namespace randlab::lab
