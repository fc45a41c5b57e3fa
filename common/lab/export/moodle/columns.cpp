#include <lab/export/moodle/columns.hpp>

#include <functional>
#include <set>

#include <fmt/format.h>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr const char* digits = "0123456789";

bool every_cell(const Sheet& sheet, std::size_t column,
                const std::function<bool(const std::string&)>& fits) {
    for (std::size_t row = 0; row < sheet.rows(); ++row) {
        if (!fits(sheet.cell(row, column))) return false;
    }
    return true;
}

std::string without_digits(std::string text) {
    std::erase_if(text, [](char c) { return c >= '0' && c <= '9'; });
    return text;
}

bool holds_identifiers(const Sheet& sheet, std::size_t column) {
    const std::string word = without_digits(sheet.cell(0, column));
    return !word.empty() && every_cell(sheet, column, [&](const std::string& cell) {
        return !participant_number(cell).empty() && without_digits(cell) == word &&
               cell.ends_with(participant_number(cell));
    });
}

bool holds_maximum(const Sheet& sheet, std::size_t column) {
    const double first = number_in(sheet.cell(0, column)).value_or(0);
    return first > 0 && every_cell(sheet, column, [&](const std::string& cell) {
               return number_in(cell) == first;
           });
}

bool could_hold_grades(const Sheet& sheet, std::size_t column) {
    return every_cell(sheet, column, [](const std::string& cell) {
        return cell.empty() || cell == "-" || number_in(cell);
    });
}

// Moodle's dates are never empty: each is "-", or a short text with a year and a time in it.
bool holds_dates(const Sheet& sheet, std::size_t column) {
    return every_cell(sheet, column, [](const std::string& cell) {
        return cell == "-" ||
               (cell.size() < 120 && cell.find_first_of("<\n") == std::string::npos &&
                cell.size() - without_digits(cell).size() >= 6);
    });
}

std::size_t find_ids(const Sheet& sheet, const SheetChoices& choices) {
    const Indices found = columns_chosen(sheet, choices.id, "Identifier");
    // Moodle puts them first. Anywhere else, a column of user names could look the same.
    if (found.empty() && holds_identifiers(sheet, 0)) return 0;
    return only_column(sheet, found, "the identifiers", "--id-column");
}

std::size_t find_grades(const Sheet& sheet, const SheetChoices& choices) {
    Indices found = columns_chosen(sheet, choices.grade, "Grade");
    if (found.empty()) {
        found = columns_where(sheet, [&](std::size_t column) {
            return column + 1 < sheet.columns() && could_hold_grades(sheet, column) &&
                   holds_maximum(sheet, column + 1);
        });
    }
    return only_column(sheet, found, "the grades", "--grade-column");
}

double find_maximum(const Sheet& sheet, std::size_t grades) {
    Indices found = columns_headed(sheet, "Maximum grade");
    // Among English headings, a column by any other name is something else.
    if (found.empty() && columns_headed(sheet, "Grade").empty() && grades + 1 < sheet.columns()) {
        found = {grades + 1};
    }
    if (found.size() != 1 || !holds_maximum(sheet, found[0])) return 0;
    return number_in(sheet.cell(0, found[0])).value_or(0);
}

std::optional<std::size_t> find_comments(const Sheet& sheet, const SheetChoices& choices) {
    if (choices.comments == "none") return std::nullopt;
    Indices found = columns_chosen(sheet, choices.comments, "Feedback comments");
    if (found.empty()) {
        // Spreadsheets may end each line with spare separators.
        std::size_t last = sheet.columns() - 1;
        while (last > 1 && sheet.heading(last).empty()) --last;
        if (!columns_headed(sheet, "Last modified (grade)").empty() || holds_dates(sheet, last)) {
            return std::nullopt;
        }
        if (holds_dates(sheet, last - 1)) return last;
    }
    return only_column(sheet, found, "the comments", "--comments-column, or 'none'");
}

void require_identifiers(const Sheet& sheet, std::size_t column) {
    std::set<std::string> seen;
    for (std::size_t row = 0; row < sheet.rows(); ++row) {
        const std::string number = participant_number(sheet.cell(row, column));
        if (!number.empty() && seen.insert(number).second) continue;
        throw BadInput(fmt::format(
            "line {} has '{}' in {}, which {}", sheet.line(row), sheet.cell(row, column),
            column_text(sheet, column),
            number.empty() ? "is not like 'Participant 4711'" : "an earlier line has too"));
    }
}

}  // namespace

Columns find_columns(const Sheet& sheet, const SheetChoices& choices) {
    const std::size_t ids = find_ids(sheet, choices);
    require_identifiers(sheet, ids);
    if (!columns_headed(sheet, "Scale").empty()) {
        throw BadInput(
            "it is graded in words, on a scale; change the assignment's grade to points");
    }
    const std::size_t grades = find_grades(sheet, choices);
    Columns columns{ids, grades, find_comments(sheet, choices), std::nullopt,
                    find_maximum(sheet, grades)};
    if (const Indices found = columns_chosen(sheet, choices.group, "Group"); !found.empty()) {
        columns.group = only_column(sheet, found, "the groups", "--group-column");
    }
    if (grades == ids || columns.comments == ids || columns.comments == grades) {
        throw BadInput("the identifiers, the grades and the comments need a column each");
    }
    return columns;
}

std::string participant_number(const std::string& identifier) {
    const std::size_t start = identifier.find_first_of(digits);
    if (start == std::string::npos) return "";
    const std::string number =
        identifier.substr(start, identifier.find_last_of(digits) + 1 - start);
    return without_digits(number).empty() ? number : "";
}

}  // namespace randlab::lab
