/// @file
/// Finds columns and numbers in any system's sheet.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <lab/export/gradebook/sheet.hpp>

namespace randlab::lab {

/// Some rows, or some columns, counted from 0.
using Indices = std::vector<std::size_t>;

/// What the instructor has settled. A column is a heading, a number from 1, or empty if unsaid.
struct SheetChoices {
    std::string id{};                    ///< `--id-column`.
    std::string grade{};                 ///< Moodle's `--grade-column`, or else `--column`.
    std::string comments{};              ///< `--comments-column`, which may also be "none".
    std::string group{};                 ///< `--group-column`.
    double max_grade = 0;                ///< `--max-grade`; 0 if unsaid.
    std::vector<std::string> matches{};  ///< Each `--match`, as STUDENT=ID.
};

/// The columns that fit.
Indices columns_where(const Sheet& sheet, const std::function<bool(std::size_t)>& fits);

/// Whether two headings differ only in capitals, spaces and underscores.
bool same_heading(const std::string& a, const std::string& b);

/// The columns that have this heading.
Indices columns_headed(const Sheet& sheet, const std::string& heading);

/// The columns that a choice names, or without one the English heading. Throws BadInput if a
/// choice names none.
Indices columns_chosen(const Sheet& sheet, const std::string& choice, const std::string& english);

/// The one column found. Otherwise throws BadInput, naming the option that settles it.
std::size_t only_column(const Sheet& sheet, const Indices& found, const char* what,
                        const char* option);

/// `column 5, "Grade"`, for people.
std::string column_text(const Sheet& sheet, std::size_t column);

/// The value of "20", "20,5" or "1,000.00". The last point or comma is the decimal one.
std::optional<double> number_in(const std::string& cell);

/// The same, but nothing for the like of "1,000", which is one or a thousand by the language.
std::optional<double> unmistakable_number_in(const std::string& cell);

}  // namespace randlab::lab
