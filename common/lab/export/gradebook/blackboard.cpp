#include <lab/export/gradebook/upload.hpp>

#include <regex>

#include <fmt/format.h>

#include <lab/report/gradebook.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

struct BlackboardColumn {
    std::string title;
    double points;  // 0 if unknown
    bool shows_points;
};

// "Lab 2 [Total Pts: 20 Score] |337483", in any language.
std::optional<BlackboardColumn> blackboard_column(const std::string& heading) {
    static const std::regex form(
        R"(([^]*?)\s*)"                          // the title
        R"((?:\[([^\[\]:]*):\s*([^\[\]\d]*))"    // "Total Pts", and any "up to"
        R"((\d(?:[\d.,' ]*\d)?)([^\[\]]*)\])?)"  // the points, and "Score"
        R"(\s*\|\s*\d+)");
    static const std::regex english_thousands(R"(,(\d{3})\b)");
    std::smatch part;
    if (heading.size() > 1000 || !std::regex_match(heading, part, form)) return std::nullopt;
    // The columns that Blackboard computes are worth "up to" so much.
    if (part.length(3) > 0) return std::nullopt;
    const std::optional<double> points =
        same_heading(part[2], "Total Pts")
            ? number_in(std::regex_replace(part.str(4), english_thousands, "$1"))
            : unmistakable_number_in(part[4]);
    return BlackboardColumn{
        part[1], points.value_or(0),
        !contains_any(lower_case(part.str(5)), {"percent", "letter", "text", "complete"})};
}

std::optional<std::string> blackboard_title(const std::string& heading) {
    const std::optional<BlackboardColumn> column = blackboard_column(heading);
    return column ? std::optional(column->title) : std::nullopt;
}

// A download's names start with the title of its column.
std::string title_of_download(const GradedClass& graded) {
    for (const StudentResult& result : graded.students) {
        const Student& student = result.student;
        if (student.lms != "blackboard") continue;
        return student.entries.at(0).substr(0, student.entries[0].find("_" + student.id + "_"));
    }
    return graded.results.title;
}

// Blackboard wants quotes round every cell.
std::string blackboard_line(const std::string& user_name, const std::string& grade) {
    const auto in_quotes = [](const std::string& text) {
        const std::string cell = text_cell(text);
        return cell.starts_with('"') ? cell : '"' + cell + '"';
    };
    return in_quotes(user_name) + "," + in_quotes(grade) + "\r\n";
}

GradeUpload blackboard_file(const GradedClass& graded, const ClassList& list,
                            const std::string& id_heading, const std::string& heading,
                            const SheetChoices& choices) {
    const std::optional<BlackboardColumn> column = blackboard_column(heading);
    if (!column) {
        throw BadInput(
            "give --gradebook, or else --column with the whole heading of a column that takes "
            "grades, such as \"Lab 2 [Total Pts: 20 Score] |337483\". Without that id Blackboard "
            "would make a new column of text");
    }
    GradeUpload upload{heading, award_grades(graded, list, column->points, choices),
                       blackboard_line(id_heading, heading)};
    for (const auto& [row, grade] : upload.awards.grades) {
        upload.csv += blackboard_line(list.people[row].id, fmt::format("{:.2f}", grade));
    }
    if (!column->shows_points) {
        upload.awards.notices.emplace_back(
            "Warning: the grades are points, but this column shows something else. Set its "
            "\"Primary Display\" to \"Score\" before you upload, or they may be misread.");
    }
    upload.steps = {
        "In the Full Grade Center choose \"Work Offline\" and \"Upload\"; in Ultra, \"Upload "
        "Gradebook\".",
        "Give it the file, with \"Comma\" as the delimiter.",
        fmt::format("Leave \"{}\" ticked, see that it is not called a new column, and submit.",
                    column->title)};
    return upload;
}

}  // namespace

GradeUpload blackboard_upload(const GradedClass& graded, const Sheet* sheet,
                              const SheetChoices& choices) {
    if (sheet == nullptr) {
        return blackboard_file(graded,
                               class_list_of(graded.students, "blackboard", "Blackboard user name"),
                               "Username", trimmed(choices.grade), choices);
    }
    const std::size_t item =
        choose_grade_item(*sheet, blackboard_title, choices.grade, title_of_download(graded));
    const std::size_t ids = only_column(*sheet, columns_chosen(*sheet, choices.id, "Username"),
                                        "the user names", "--id-column");
    ClassList list = class_list_in(*sheet, "blackboard", {ids}, item);
    // The id is the user name, whatever its heading.
    for (Enrolled& person : list.people) person.aliases.push_back(person.id);
    const std::string& id_heading = sheet->heading(ids);
    return blackboard_file(graded, list,
                           same_heading(id_heading, "Username") ? "Username" : id_heading,
                           sheet->heading(item), choices);
}

}  // namespace randlab::lab
