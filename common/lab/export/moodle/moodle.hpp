/// @file
/// Grades and feedback for a Moodle assignment.
#pragma once

#include <string>
#include <vector>

#include <lab/export/gradebook/awards.hpp>
#include <lab/export/moodle/columns.hpp>

namespace randlab::lab {

/// What goes back to Moodle.
struct MoodleUpload {
    Awards awards{};         ///< The grades, if there was a worksheet.
    Lines zeros{};           ///< The students whose grade is 0, which Moodle may drop.
    Files feedback{};        ///< Named as "Upload multiple feedback files" wants.
    Lines no_feedback{};     ///< A sentence on each student whose feedback cannot be addressed.
    Lines shared_numbers{};  ///< The groups whose number is also that of someone outside them.
};

/// Fills in the sheet, and addresses feedback to those who have a row in it. Throws BadInput.
MoodleUpload fill_worksheet(const GradedClass& graded, Sheet& sheet, const Columns& columns,
                            const SheetChoices& choices);

/// Addresses the feedback by the numbers in the download. Throws BadInput if it has none.
MoodleUpload feedback_alone(const GradedClass& graded);

}  // namespace randlab::lab
