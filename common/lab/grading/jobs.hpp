/// @file
/// The instructor's commands. Each returns its exit status, or throws BadInput or ToolFailure.
#pragma once

#include <string>
#include <vector>

#include <lab/checking/sandbox.hpp>
#include <lab/grading/assignment.hpp>
#include <lab/intake/download.hpp>

namespace randlab::lab {

/// What `randlab grade` is asked to do.
struct GradeRequest {
    fs::path input;                               ///< The download.
    fs::path out;                                 ///< The results folder.
    Assignment assignment;                        ///< With no exercises: those handed in.
    Isolation isolation = Isolation::bubblewrap;  ///< For the students' code.
    int jobs = 1;                                 ///< Files judged at once.
    int shard = 1;                                ///< The part of the class to grade, from 1.
    int shards = 1;                               ///< Out of how many.
    DownloadOptions reading{};                    ///< Only its layout and depth need be given.
};

/// Grades a class, or one shard of it.
int grade(const Course& course, GradeRequest request);

/// Prints which file would be judged for whom, and writes nothing. Returns 1 if some student
/// would be left without a total.
int dry_run(const Course& course, GradeRequest request);

/// Joins the results of all the shards of one class.
int merge(const std::vector<fs::path>& shards, const fs::path& out);

/// Gives results the assignment's title and points, and runs no student's code.
int rescore(const Course& course, const fs::path& folder, Assignment assignment);

/// Judges a student's kept file again, private checks and all, and compares with the record.
int replay(const Course& course, const fs::path& folder, const std::string& key,
           const std::string& exercise_name, const Assignment& assignment, Isolation isolation);

/// Prints what in the download is not graded.
void print_left_out(const std::vector<std::string>& notices);

/// Prints how the class did and who still needs the instructor. Returns 0 if everyone has a
/// total, 3 if the tool failed on some file, and otherwise 1.
int summarise(const fs::path& folder);

}  // namespace randlab::lab
