/// @file
/// What a student is told.
#pragma once

#include <string>

#include <lab/report/results.hpp>

namespace randlab::lab {

/// The verdict without the evidence of private checks, which may quote their source or inputs.
/// Their names, points and results stay.
Verdict for_student(Verdict verdict);

/// The command with which a student gets this verdict again, in the folder that has their file.
std::string replay_command(const Verdict& verdict, const std::string& file_name);

/// What the student may know of why a check ended as it did, and how to see a failure again.
std::string evidence_for_student(const Verdict& verdict, std::size_t check,
                                 const std::string& file_name);

/// The text of `feedback.txt`. It holds nothing private.
std::string feedback_text(const Results& results, const StudentResult& result);

}  // namespace randlab::lab
