#include <lab/export/formats.hpp>

#include <algorithm>

#include <fmt/format.h>

#include <lab/report/gradebook.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

bool has_user_id(const StudentResult& result) {
    return result.student.lms == "canvas" && result.student.layout != "anonymous";
}

void require_importable(const std::string& column) {
    for (const char* computed :
         {"Current Score", "Current Points", "Current Grade", "Final Score", "Final Points",
          "Final Grade", "Override Score", "Override Grade"}) {
        if (column.find(computed) == std::string::npos) continue;
        throw BadInput(fmt::format(
            "Canvas ignores a column with '{}' in its heading; give another with --column",
            computed));
    }
}

}  // namespace

CanvasImport canvas_import(const GradedClass& graded, std::string column, double max_grade) {
    if (std::none_of(graded.students.begin(), graded.students.end(), has_user_id)) {
        throw BadInput(
            "these results have no Canvas user ids; grade the zip from \"Download "
            "Submissions\", made while grading is not anonymous");
    }
    if (column.empty()) column = graded.results.title.empty() ? "randlab" : graded.results.title;
    require_importable(column);
    if (max_grade == 0) max_grade = graded.students.front().max();

    CanvasImport file{fmt::format("Student,ID,Section,{}\n    Points Possible,,,{:.2f}\n",
                                  text_cell(column), max_grade)};
    for (const StudentResult& result : graded.students) {
        const std::optional<double> grade = scaled_total(result, max_grade);
        if (!has_user_id(result)) {
            file.left_out.push_back(result.student.key + " has no Canvas user id");
        } else if (!grade) {
            file.left_out.push_back(no_total(result));
        } else {
            file.csv += fmt::format("{},{},,{:.2f}\n", text_cell(result.student.name),
                                    result.student.id, *grade);
        }
    }
    return file;
}

}  // namespace randlab::lab
