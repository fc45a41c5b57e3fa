/// @file
/// The lines of `grades.csv`.
#pragma once

#include <string>

#include <lab/report/results.hpp>

namespace randlab::lab {

/// The text, in quotes if it has any of the special characters.
std::string csv_cell(const std::string& text, const char* special);

/// A CSV cell that a spreadsheet shows as text: what it would run as a formula gets an apostrophe.
std::string text_cell(std::string text);

/// `student,id,<one for each exercise>,total,max,status` and a line end.
std::string gradebook_header(const Results& results);

/// A student's line. What has no score has an empty cell, never a 0.
std::string gradebook_row(const StudentResult& result);

}  // namespace randlab::lab
