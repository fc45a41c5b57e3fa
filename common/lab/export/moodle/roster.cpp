#include <lab/export/moodle/roster.hpp>

#include <algorithm>
#include <cctype>
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

// Moodle drops or changes punctuation when it makes a file's name from a person's.
std::string bare(const std::string& name) {
    std::string letters = lower_case(name);
    std::erase_if(letters, [](unsigned char c) { return c < 128 && std::isalnum(c) == 0; });
    return letters;
}

// Only what Moodle or an unzipping program changes, since "Team 1.1" is not "Team 11".
std::string group_key(const std::string& name) {
    std::string key = lower_case(without_spaces(name));
    std::erase_if(key, [](char c) { return contains_any("&<>\"`|':\\/_*?", {{&c, 1}}); });
    return key;
}

class Roster {
public:
    Roster(const Sheet& sheet, const Columns& columns) : sheet_(sheet), columns_(columns) {
        for (std::size_t row = 0; row < sheet.rows(); ++row) {
            by_number_[participant_number(sheet.cell(row, columns.id))] = row;
            if (columns.group) by_group_[group_key(sheet.cell(row, *columns.group))].push_back(row);
            for (std::size_t column = 0; column < sheet.columns(); ++column) {
                column_with_[bare(sheet.cell(row, column))] = column;
            }
        }
        by_group_.erase("");
        column_with_.erase("");
    }

    Indices rows_of(const Student& student) const {
        const std::string name = bare(student.name);
        if (by_group_.contains(group_key(student.name))) return members(student.name);
        const auto numbered = by_number_.find(student.id);
        if (numbered == by_number_.end()) return {};
        // Sites reword names, so the number rules unless there is a sign that it is a group's.
        const bool is_in_doubt = columns_.group || column_with_.contains(name);
        if (!is_in_doubt || could_be_called(numbered->second, name)) return {numbered->second};
        throw BadInput(fmt::format(
            "'{}' has the number {} in the download, but line {} gives that "
            "number to someone else. {}",
            student.name, student.id, sheet_.line(numbered->second), advice_for(student)));
    }

    bool is_renamed(const Student& student) const {
        const auto numbered = by_number_.find(student.id);
        return student.lms == "moodle" && !columns_.group && numbered != by_number_.end() &&
               !could_be_called(numbered->second, bare(student.name));
    }

    std::string advice_for(const Student& student) const {
        std::string advice = "Is this the worksheet of the same assignment?";
        const auto found = column_with_.find(bare(student.name));
        if (found == column_with_.end()) return advice;
        return fmt::format("{} If {} holds groups, add --group-column {}", advice,
                           column_text(sheet_, found->second), found->second + 1);
    }

private:
    // "Team A/B" and "Team AB" are alike in a download, so then the spelling decides.
    Indices members(const std::string& group) const {
        std::map<std::string, Indices> spellings;
        for (const std::size_t row : by_group_.at(group_key(group))) {
            spellings[sheet_.cell(row, columns_.group.value_or(0))].push_back(row);
        }
        if (spellings.size() == 1) return spellings.begin()->second;
        if (spellings.contains(group)) return spellings.at(group);
        throw BadInput(
            fmt::format("'{}' in the download could be the group '{}' or '{}'; rename one", group,
                        spellings.begin()->first, spellings.rbegin()->first));
    }

    // Under anonymous marking the name is the identifier's word. Otherwise it holds the full name,
    // which follows the identifier.
    bool could_be_called(std::size_t row, const std::string& name) const {
        if (bare(sheet_.cell(row, columns_.id)).starts_with(name)) return true;
        for (std::size_t column = 0; column < sheet_.columns(); ++column) {
            const std::string cell = bare(sheet_.cell(row, column));
            const bool is_full_name = column == columns_.id + 1 && !cell.empty();
            if (cell == name || (is_full_name && name.find(cell) != std::string::npos)) return true;
        }
        return false;
    }

    const Sheet& sheet_;
    const Columns& columns_;
    std::map<std::string, std::size_t> by_number_;
    std::map<std::string, Indices> by_group_;
    std::map<std::string, std::size_t> column_with_;
};

}  // namespace

ClassList moodle_class_list(const std::vector<StudentResult>& students, const Sheet& sheet,
                            const Columns& columns) {
    const Roster roster(sheet, columns);
    ClassList list = class_list_in(sheet, "moodle", {columns.id}, columns.grade);
    for (Enrolled& person : list.people) person.id = participant_number(person.id);
    for (const std::size_t column : columns_headed(sheet, "Grade can be changed")) {
        for (std::size_t row = 0; row < sheet.rows(); ++row)
            list.people[row].is_locked = sheet.cell(row, column) == "No";
    }
    Lines renamed;
    for (const StudentResult& result : students) {
        if (roster.is_renamed(result.student)) renamed.push_back(result.student.key);
    }
    if (!renamed.empty()) {
        list.warnings = {fmt::format(
            "Warning: the worksheet has other names for these numbers, so see that it is of the "
            "same assignment: {}.",
            fmt::join(renamed, ", "))};
    }
    list.absent = "has no row in the worksheet";
    if (!students.empty()) list.advice = roster.advice_for(students.front().student);
    list.rows_of_own = [roster](const Student& student) { return roster.rows_of(student); };
    return list;
}

}  // namespace randlab::lab
