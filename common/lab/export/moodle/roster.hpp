/// @file
/// The people in a worksheet, and Moodle's rules for finding a student's or a group's rows.
#pragma once

#include <vector>

#include <lab/export/gradebook/class_list.hpp>
#include <lab/export/moodle/columns.hpp>

namespace randlab::lab {

/// It refers to the sheet and the columns. Joining with it throws BadInput if a grade might go to
/// the wrong person.
ClassList moodle_class_list(const std::vector<StudentResult>& students, const Sheet& sheet,
                            const Columns& columns);

}  // namespace randlab::lab
