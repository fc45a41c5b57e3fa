/// @file
/// The exports as commands. Each writes its files, says what it did and returns its exit status,
/// or throws BadInput or ToolFailure.
#pragma once

#include <string>
#include <vector>

#include <lab/export/gradebook/upload.hpp>
#include <lab/export/gradescope/bundle.hpp>

namespace randlab::lab {

/// Whatever any export is given. An empty text was not given.
struct ExportRequest {
    std::string results;     ///< The results folder.
    std::string out;         ///< What to write.
    std::string gradebook;   ///< The instructor's download; Moodle calls it a worksheet.
    std::string feedback;    ///< The zip to write for Moodle.
    char separator = 0;      ///< The gradebook's.
    std::string encoding;    ///< The gradebook's.
    SheetChoices choices;    ///< About the gradebook.
    std::string starters;    ///< Where to write them.
    std::string assignment;  ///< For Gradescope.
    std::vector<std::string> exercises;  ///< For Gradescope, in place of that.
    AutograderOptions autograder;        ///< For Gradescope.
};

/// The filled worksheet, the feedback zip, or both.
int export_moodle(const ExportRequest& request);
/// The file for one of the other gradebooks.
int export_grades(const ExportRequest& request, MakeUpload* make);
/// JUnit XML.
int export_junit(const ExportRequest& request);
/// A folder of code for each student.
int export_sources(const ExportRequest& request);
/// The students' copy of the course.
int export_handout(const ExportRequest& request);
/// The autograder's zip.
int export_gradescope(const ExportRequest& request);

/// Names, on stderr, what an export lacks.
void report_left_out(const Lines& sentences);
/// Ends an export with what to do next, as a numbered list.
void print_steps(const char* purpose, const Lines& steps);

}  // namespace randlab::lab
