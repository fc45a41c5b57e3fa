/// @file
/// Tells by their contents which entries of a download are not one student's work.
#pragma once

#include <lab/grading/collector.hpp>

namespace randlab::lab {

/// Whether an entry that no LMS named is no student after all. If so, `download` is told why.
/// Throws BadInput if it seems to be the whole class.
bool is_nobodys(const Submission& submission, const Opened& opened, bool has_answers,
                const Course& course, Download& download);

/// Warns of a folder with answers in several subfolders, as one of sections or latecomers has.
void remark_on_inner_folders(const Student& student, const Inventory& inventory,
                             Download& download);

}  // namespace randlab::lab
