/// @file
/// Files of grades for Canvas, Blackboard and Brightspace. Each has one column of grades and only
/// the students who get one, so an upload can change nothing else.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include <lab/export/gradebook/awards.hpp>

namespace randlab::lab {

/// What goes back to a gradebook.
struct GradeUpload {
    std::string heading;  ///< Of the column that it fills.
    Awards awards;        ///< What it holds.
    std::string csv{};    ///< The file, in UTF-8.
    Lines steps{};        ///< How to upload it.
};

/// Each takes the downloaded gradebook, or null, and throws BadInput if that is not enough.
using MakeUpload = GradeUpload(const GradedClass&, const Sheet*, const SheetChoices&);

/// For "Import" on the Grades page.
GradeUpload canvas_upload(const GradedClass& graded, const Sheet* sheet,
                          const SheetChoices& choices);
/// For "Work Offline" in the Grade Center.
GradeUpload blackboard_upload(const GradedClass& graded, const Sheet* sheet,
                              const SheetChoices& choices);
/// For "Import" under "Enter Grades".
GradeUpload brightspace_upload(const GradedClass& graded, const Sheet* sheet,
                               const SheetChoices& choices);

/// The title in a heading, if it is that of a column which takes grades.
using ItemTitle = std::function<std::optional<std::string>(const std::string& heading)>;

/// The column whose heading or title is `choice`. With no choice it is the only one that takes
/// grades, or else the one with the assignment's title. Throws BadInput, listing them.
std::size_t choose_grade_item(const Sheet& sheet, const ItemTitle& title_in,
                              const std::string& choice, const std::string& assignment_title);

}  // namespace randlab::lab
