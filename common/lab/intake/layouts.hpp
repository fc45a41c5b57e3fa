/// @file
/// How each LMS, and people, name the top-level entries of a download.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <lab/intake/student.hpp>

namespace randlab::lab {

/// What the name of one top-level entry says.
struct Label {
    Student owner;             ///< Without a key or entries.
    std::string file_name;     ///< The student's own name for it; empty for their whole folder.
    std::string attachment{};  ///< Canvas's number for the file.
    std::string attempt{};     ///< When it was handed in, as Blackboard or Brightspace spells it.
    std::string time{};        ///< The same in a form that sorts; empty if it is not understood.
    std::string doubt{};       ///< See Submission::doubt.
};

/// A label with no attachment or attempt.
Label label(const std::string& name, const std::string& id, const char* lms, const char* layout,
            const std::string& file_name);

/// Reads a name from Moodle's "Download all submissions".
std::optional<Label> moodle_label(const std::string& entry);

/// Reads a file name from Canvas's "Download Submissions".
std::optional<Label> canvas_label(const std::string& entry);

/// Reads a name from Blackboard's "Assignment File Download". The id is the column's title and the
/// user name together, until name_blackboard_users() parts them.
std::optional<Label> blackboard_label(const std::string& entry);

/// Whether the entry is the receipt that Blackboard writes for an attempt.
bool is_receipt(const std::string& entry);

/// Gives the labels of a Blackboard class their user names and full names. `receipts` has the text
/// of one for each id that has any. Returns the start that was taken off the names if no receipt
/// confirms it, and else nothing. Throws BadInput if they are from several columns.
std::string name_blackboard_users(const std::vector<Label*>& labels,
                                  const std::map<std::string, std::string>& receipts);

/// Reads a name from Brightspace's download of an assignment's submissions.
std::optional<Label> brightspace_label(const std::string& entry);

/// One system's way of naming.
struct Lms {
    const char* name;                                  ///< As in Student::lms.
    std::optional<Label> (*read)(const std::string&);  ///< Reads a name.
};

/// Canvas is last, since its form is the loosest: any two numbers between underscores.
inline constexpr Lms every_lms[] = {{"moodle", moodle_label},
                                    {"blackboard", blackboard_label},
                                    {"brightspace", brightspace_label},
                                    {"canvas", canvas_label}};

/// The first reading of the name by any LMS. Canvas makes no folders.
std::optional<Label> lms_label(const std::string& entry, bool is_folder);

/// Reads a name that no LMS made: a student's folder, their archive, or a loose source file such
/// as `NAME_linear_shuffle.cpp`. Nothing for any other file, or a hidden one.
std::optional<Label> plain_label(const std::string& entry, bool is_folder,
                                 const std::vector<std::string>& exercise_names);

/// Gives each student a key made of their name and id, and distinct from every other.
void assign_keys(const std::vector<Student*>& students);

}  // namespace randlab::lab
