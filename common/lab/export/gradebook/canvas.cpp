#include <lab/export/gradebook/upload.hpp>

#include <regex>

#include <fmt/format.h>

#include <lab/report/gradebook.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

// "Lab 3 (5120)". The columns that Canvas computes have no id.
std::optional<std::string> canvas_title(const std::string& heading) {
    static const std::regex form(R"(([^]{0,500}\S)\s?\(\d{1,20}\))");
    std::smatch part;
    if (!std::regex_match(heading, part, form)) return std::nullopt;
    return part[1];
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

double points_possible(const Sheet& sheet, std::size_t column) {
    for (std::size_t row = 0; row < sheet.rows(); ++row) {
        const auto is_label = [&](std::size_t at) {
            return same_heading(sheet.cell(row, at), "Points Possible");
        };
        if (columns_where(sheet, is_label).empty()) continue;
        return unmistakable_number_in(sheet.cell(row, column)).value_or(0);
    }
    return 0;
}

GradeUpload canvas_file(const std::string& heading, const ClassList& list, Awards awards) {
    require_importable(heading);
    GradeUpload upload{heading, std::move(awards)};
    upload.csv = fmt::format("Student,ID,Section,{}\n    Points Possible,,,{:.2f}\n",
                             text_cell(heading), upload.awards.max);
    for (const auto& [row, grade] : upload.awards.grades) {
        const Enrolled& person = list.people[row];
        const std::string first_name = person.first_name.empty() ? "" : ", " + person.first_name;
        upload.csv += fmt::format("{},{},,{:.2f}\n", text_cell(person.last_name + first_name),
                                  text_cell(person.id), grade);
    }
    upload.steps = {
        "On the Grades page choose \"Import\", and give it the file.",
        fmt::format("Make sure that the assignment is worth {} points: an import sets the points "
                    "only of one that it creates.",
                    points_text(upload.awards.max)),
        "Look over the changes, and choose \"Save Changes\".",
        "A group has one member's row. If its members are graded individually, enter the others' "
        "by hand."};
    return upload;
}

GradeUpload canvas_without_gradebook(const GradedClass& graded, const SheetChoices& choices) {
    const ClassList list = class_list_of(graded.students, "canvas", "Canvas user id");
    std::string heading = choices.grade.empty() ? graded.results.title : choices.grade;
    if (heading.empty()) heading = "randlab";
    // An id means an assignment that exists, and has points of its own.
    const bool may_be_new = !canvas_title(trimmed(heading));
    const bool assumes_points = may_be_new && choices.max_grade == 0;
    Awards awards =
        award_grades(graded, list, assumes_points ? graded.students.front().max() : 0, choices);
    if (assumes_points) {
        awards.notices.push_back(fmt::format(
            "Warning: the maximum in Canvas is unknown, so the grades are out of {}. That is right "
            "if the import creates \"{}\". If Canvas has an assignment of that title with other "
            "points, they will be wrong: export again with --gradebook or --max-grade.",
            points_text(awards.max), heading));
    }
    return canvas_file(heading, list, std::move(awards));
}

}  // namespace

GradeUpload canvas_upload(const GradedClass& graded, const Sheet* sheet,
                          const SheetChoices& choices) {
    if (sheet == nullptr) return canvas_without_gradebook(graded, choices);
    const std::size_t ids = only_column(*sheet, columns_chosen(*sheet, choices.id, "ID"),
                                        "Canvas's user ids", "--id-column");
    const std::size_t item =
        choose_grade_item(*sheet, canvas_title, choices.grade, graded.results.title);
    ClassList list = class_list_in(*sheet, "canvas", {ids}, item);
    for (Enrolled& person : list.people) {
        // Some tools save a column of numbers that has a blank in it as decimals.
        if (person.id.ends_with(".0")) person.id.resize(person.id.size() - 2);
    }
    return canvas_file(sheet->heading(item), list,
                       award_grades(graded, list, points_possible(*sheet, item), choices));
}

}  // namespace randlab::lab
