/// @file
/// The people in a gradebook.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <lab/export/gradebook/headings.hpp>
#include <lab/report/results.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {

/// A row of a gradebook.
struct Enrolled {
    std::string id;            ///< What the upload knows them by; empty if the row is nobody's.
    std::string last_name{};   ///< Or the whole name, if the gradebook does not split it.
    std::string first_name{};  ///< May be empty.
    Lines aliases{};           ///< User name, student number, e-mail address.
    std::string grade{};       ///< What they have now.
    bool is_locked = false;    ///< The system would not take another.
};

/// Everyone who can be given a grade.
struct ClassList {
    std::string lms;               ///< As in Student::lms.
    std::vector<Enrolled> people;  ///< One for each row of the sheet.
    bool has_user_names = false;   ///< Whether they are among the aliases.
    /// What is said of a student who is not here.
    std::string absent = "has no row in the gradebook; if one is theirs, give it with --match";
    /// What to try if none of them is.
    std::string advice = "Is this the gradebook of the same course?";
    /// For a system with rules of its own: all the rows that a student of its download is for.
    std::function<Indices(const Student&)> rows_of_own{};
    Lines warnings{};  ///< Signs that it may be another class's.
};

/// A row's id is its first filled cell among `ids`. Throws BadInput if two rows have the same.
ClassList class_list_in(const Sheet& sheet, const std::string& lms, const Indices& ids,
                        std::size_t grades);

/// For want of a gradebook, those whose id is in the download. `id_name` is what the system calls
/// it. Throws BadInput if there are none.
ClassList class_list_of(const std::vector<StudentResult>& students, const std::string& lms,
                        const std::string& id_name);

}  // namespace randlab::lab
