/// @file
/// Finds, among all that a student handed in, their answer to one exercise.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <lab/checking/answer.hpp>
#include <lab/intake/inventory.hpp>

namespace randlab::lab {

/// What was found. With no answer, no candidates and nothing unread, the file is missing.
/// An answer that comes with candidates is the best guess among them: nothing could better full
/// marks, so those stand, but any lower score is for the instructor to confirm.
struct Choice {
    std::optional<Answer> answer{};         ///< The file, with the headers that it includes.
    std::string file{};                     ///< Its path in the submission.
    std::vector<std::string> candidates{};  ///< The files that could be meant, if there is doubt.
    bool may_be_unread = false;             ///< It may be in something that cannot be judged.
    std::vector<std::string> notes{};       ///< Sentences that explain the above.

    /// Whether nothing at all could be the answer.
    bool is_missing() const { return !answer && candidates.empty() && !may_be_unread; }
};

/// Takes the exact name first, then a name that a program changed, then any file that defines
/// the function. A tie between different files is never broken.
Choice choose(const Inventory& inventory, const Sought& sought);

/// Whether some file is plainly meant as the answer, and does not just happen to have the function.
bool is_attempted(const Inventory& inventory, const Sought& sought);

/// Takes the file that the instructor named.
Choice choose_named(const Contents& contents, const SourceFile& file);

}  // namespace randlab::lab
