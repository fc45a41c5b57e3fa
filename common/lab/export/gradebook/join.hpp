/// @file
/// Decides which rows of a gradebook each submission is for.
#pragma once

#include <string>
#include <vector>

#include <lab/export/gradebook/class_list.hpp>

namespace randlab::lab {

/// Where a submission's grade goes.
struct JoinedRows {
    Indices rows{};       ///< One, a whole group's, or none.
    std::string doubt{};  ///< If none, why not; it continues a sentence that names the student.
};

/// One for each student. No row is given twice, or while there is doubt. Each of
/// `matches` is STUDENT=ID, and overrules the rest. Throws BadInput if one of those is wrong, or if
/// the list has none of the students.
std::vector<JoinedRows> join_class(const std::vector<StudentResult>& students,
                                   const ClassList& list, const Lines& matches, Lines& notices);

}  // namespace randlab::lab
