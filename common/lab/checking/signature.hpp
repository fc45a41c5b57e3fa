/// @file
/// Explains how a student's function differs from the one that the task asks for.
#pragma once

#include <string>

#include <lab/course/exercise.hpp>

namespace randlab::lab {

/// Each function that the file must define and, if the source has one like it, what was written
/// and how it differs.
std::string required_functions(const Exercise& exercise, const std::string& source);

}  // namespace randlab::lab
