/// @file
/// A graded class as CI servers and the tools that look for copying read it.
#pragma once

#include <string>

#include <lab/course/course.hpp>
#include <lab/export/destination.hpp>

namespace randlab::lab {

/// A suite for each student and a case for each check. It holds nothing private.
std::string junit_xml(const GradedClass& graded);

/// `KEY/name.cpp` for each graded file, with its headers, in UTF-8 with Unix line ends.
Files student_sources(const GradedClass& graded);

/// `name.cpp` for the starter of each graded exercise, and padding for JPlag.
/// Throws BadInput if the course lacks one.
Files starter_sources(const GradedClass& graded, const Course& course);

}  // namespace randlab::lab
