/// @file
/// A graded class as Canvas, CI servers and the tools that look for copying read it.
#pragma once

#include <string>
#include <vector>

#include <lab/course/course.hpp>
#include <lab/export/destination.hpp>

namespace randlab::lab {

/// What goes back to Canvas.
struct CanvasImport {
    std::string csv;                      ///< The file.
    std::vector<std::string> left_out{};  ///< A sentence on each student who has no row.
};

/// An empty `column` means the assignment's title, and a `max_grade` of 0 its own points.
/// Throws BadInput if Canvas could make nothing of the file.
CanvasImport canvas_import(const GradedClass& graded, std::string column, double max_grade);

/// A suite for each student and a case for each check. It holds nothing private.
std::string junit_xml(const GradedClass& graded);

/// `KEY/name.cpp` for each graded file, with its headers, in UTF-8 with Unix line ends.
Files student_sources(const GradedClass& graded);

/// `name.cpp` for the starter of each graded exercise. Throws BadInput if the course lacks one.
Files starter_sources(const GradedClass& graded, const Course& course);

}  // namespace randlab::lab
