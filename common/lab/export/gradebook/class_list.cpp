#include <lab/export/gradebook/class_list.hpp>

#include <map>

#include <fmt/format.h>

#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

Indices columns_headed_any(const Sheet& sheet, const Lines& headings) {
    Indices found;
    for (const std::string& heading : headings) {
        for (const std::size_t column : columns_headed(sheet, heading)) found.push_back(column);
    }
    return found;
}

Lines filled_cells(const Sheet& sheet, std::size_t row, const Indices& columns) {
    Lines cells;
    for (const std::size_t column : columns) {
        const std::string& cell = sheet.cell(row, column);
        // Brightspace puts this sign before an id, so that spreadsheets keep its leading zeros.
        const std::string text = cell.starts_with('#') ? cell.substr(1) : cell;
        if (!text.empty()) cells.push_back(text);
    }
    return cells;
}

std::string first_filled_cell(const Sheet& sheet, std::size_t row, const Indices& columns) {
    const Lines cells = filled_cells(sheet, row, columns);
    return cells.empty() ? "" : cells.front();
}

}  // namespace

ClassList class_list_in(const Sheet& sheet, const std::string& lms, const Indices& ids,
                        std::size_t grades) {
    const Indices user_names = columns_headed_any(sheet, {"Username", "SIS Login ID"});
    const Indices others = columns_headed_any(sheet, {"OrgDefinedId", "Student ID", "SIS User ID",
                                                      "ID number", "Email", "Email address"});
    const Indices last_names = columns_headed_any(sheet, {"Last Name", "Student", "Full name"});
    const Indices first_names = columns_headed(sheet, "First Name");

    ClassList list{lms, std::vector<Enrolled>(sheet.rows()), !user_names.empty()};
    std::map<std::string, std::size_t> row_with;
    for (std::size_t row = 0; row < sheet.rows(); ++row) {
        const std::string id = first_filled_cell(sheet, row, ids);
        if (id.empty()) continue;
        if (!row_with.emplace(id, row).second) {
            throw BadInput(fmt::format("line {} has '{}', which an earlier line has too (line {})",
                                       sheet.line(row), id, sheet.line(row_with[id])));
        }
        list.people[row] = {id, first_filled_cell(sheet, row, last_names),
                            first_filled_cell(sheet, row, first_names),
                            filled_cells(sheet, row, user_names) + filled_cells(sheet, row, others),
                            sheet.cell(row, grades)};
    }
    return list;
}

ClassList class_list_of(const std::vector<StudentResult>& students, const std::string& lms,
                        const std::string& id_name) {
    ClassList list{.lms = lms, .people = {}, .absent = "has no " + id_name};
    for (const StudentResult& result : students) {
        const Student& student = result.student;
        if (student.lms != lms || student.layout == "anonymous") continue;
        list.people.push_back({student.id, student.name});
    }
    if (!list.people.empty()) return list;
    throw BadInput(fmt::format(
        "these results have no {}s. Grade the system's own download, made while grading is not "
        "anonymous; or for plain folders add --gradebook",
        id_name));
}

}  // namespace randlab::lab
