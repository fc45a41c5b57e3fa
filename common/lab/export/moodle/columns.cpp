#include <lab/export/moodle/columns.hpp>

#include <algorithm>
#include <functional>
#include <set>

#include <fmt/format.h>

#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

using Found = std::vector<std::size_t>;

constexpr const char* digits = "0123456789";

Found columns_where(const Sheet& sheet, const std::function<bool(std::size_t)>& fits) {
    Found found;
    for (std::size_t column = 0; column < sheet.columns(); ++column) {
        if (fits(column)) found.push_back(column);
    }
    return found;
}

bool every_cell(const Sheet& sheet, std::size_t column,
                const std::function<bool(const std::string&)>& fits) {
    for (std::size_t row = 0; row < sheet.rows(); ++row) {
        if (!fits(sheet.cell(row, column))) return false;
    }
    return true;
}

std::string listed(const Sheet& sheet, const Found& columns) {
    std::string text;
    for (const std::size_t column : columns) text += "\n  " + column_text(sheet, column);
    return text;
}

std::string all_listed(const Sheet& sheet) {
    return listed(sheet, columns_where(sheet, [](std::size_t) { return true; }));
}

Found headed(const Sheet& sheet, const std::string& heading) {
    const auto plain = [](const std::string& text) {
        return lower_case(without_spaces(replace_all(text, "_", "")));
    };
    return columns_where(
        sheet, [&](std::size_t column) { return plain(sheet.heading(column)) == plain(heading); });
}

Found named(const Sheet& sheet, const std::string& choice, const std::string& english) {
    if (choice.empty()) return headed(sheet, english);
    Found found = columns_where(
        sheet, [&](std::size_t column) { return std::to_string(column + 1) == choice; });
    if (found.empty()) found = headed(sheet, choice);
    if (!found.empty()) return found;
    throw BadInput(fmt::format("there is no column '{}'. It has:{}", choice, all_listed(sheet)));
}

std::size_t only(const Sheet& sheet, const Found& found, const char* what, const char* option) {
    if (found.size() == 1) return found[0];
    throw BadInput(fmt::format(
        "cannot tell which column holds {}; give its heading or its number with {}. {}:{}", what,
        option, found.empty() ? "It has" : "It could be",
        found.empty() ? all_listed(sheet) : listed(sheet, found)));
}

// Moodle writes no thousands separators, so a point or a comma is always the decimal one.
std::optional<double> number_in(const std::string& cell) {
    const std::string text = replace_all(replace_all(cell, ",", "."), "\u066B", ".");
    if (text.size() > 20 || text.find_first_of(digits) != 0 ||
        text.find_first_not_of("0123456789.") != std::string::npos ||
        text.find('.') != text.rfind('.')) {
        return std::nullopt;
    }
    return std::stod(text);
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

std::size_t find_ids(const Sheet& sheet, const ColumnChoices& choices) {
    const Found found = named(sheet, choices.id, "Identifier");
    // Moodle puts them first. Anywhere else, a column of user names could look the same.
    if (found.empty() && holds_identifiers(sheet, 0)) return 0;
    return only(sheet, found, "the identifiers", "--id-column");
}

std::size_t find_grades(const Sheet& sheet, const ColumnChoices& choices) {
    Found found = named(sheet, choices.grade, "Grade");
    if (found.empty()) {
        found = columns_where(sheet, [&](std::size_t column) {
            return column + 1 < sheet.columns() && could_hold_grades(sheet, column) &&
                   holds_maximum(sheet, column + 1);
        });
    }
    return only(sheet, found, "the grades", "--grade-column");
}

double find_maximum(const Sheet& sheet, const ColumnChoices& choices, std::size_t grades) {
    if (choices.max_grade > 0) return choices.max_grade;
    Found found = headed(sheet, "Maximum grade");
    // Among English headings, a column by any other name is something else.
    if (found.empty() && headed(sheet, "Grade").empty() && grades + 1 < sheet.columns()) {
        found = {grades + 1};
    }
    if (found.size() == 1 && holds_maximum(sheet, found[0])) {
        return number_in(sheet.cell(0, found[0])).value_or(0);
    }
    throw BadInput(
        "no column gives one maximum grade for every row; give it with --max-grade. (If the "
        "assignment is graded by a scale of words, change it to points.)");
}

std::optional<std::size_t> find_comments(const Sheet& sheet, const ColumnChoices& choices) {
    if (choices.comments == "none") return std::nullopt;
    Found found = named(sheet, choices.comments, "Feedback comments");
    if (found.empty()) {
        // Spreadsheets may end each line with spare separators.
        std::size_t last = sheet.columns() - 1;
        while (last > 1 && sheet.heading(last).empty()) --last;
        if (!headed(sheet, "Last modified (grade)").empty() || holds_dates(sheet, last)) {
            return std::nullopt;
        }
        if (holds_dates(sheet, last - 1)) return last;
    }
    return only(sheet, found, "the comments", "--comments-column, or 'none'");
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

Columns find_columns(const Sheet& sheet, const ColumnChoices& choices) {
    const std::size_t ids = find_ids(sheet, choices);
    require_identifiers(sheet, ids);
    const std::size_t grades = find_grades(sheet, choices);
    Columns columns{ids, grades, find_comments(sheet, choices), std::nullopt,
                    find_maximum(sheet, choices, grades)};
    if (const Found found = named(sheet, choices.group, "Group"); !found.empty()) {
        columns.group = only(sheet, found, "the groups", "--group-column");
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

std::string column_text(const Sheet& sheet, std::size_t column) {
    return fmt::format("column {}, \"{}\"", column + 1, sheet.heading(column));
}

}  // namespace randlab::lab
