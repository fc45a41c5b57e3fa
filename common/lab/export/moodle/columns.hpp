/// @file
/// Finds the columns of a Moodle grading worksheet, in any language.
#pragma once

#include <optional>
#include <string>

#include <lab/export/gradebook/headings.hpp>

namespace randlab::lab {

/// Where things are in a worksheet.
struct Columns {
    std::size_t id;                       ///< "Participant 4711".
    std::size_t grade;                    ///< To be filled in.
    std::optional<std::size_t> comments;  ///< To be filled in, if the assignment has them.
    std::optional<std::size_t> group;     ///< Each member's group, if it has groups.
    double max_grade;                     ///< What full marks are worth; 0 if it does not say.
};

/// Goes by the choices, then by English headings, then by the cells. Throws BadInput, naming the
/// option that settles it, if that leaves any doubt.
Columns find_columns(const Sheet& sheet, const SheetChoices& choices);

/// The number in "Participant 4711", whatever the word; empty if the text is not like that.
std::string participant_number(const std::string& identifier);

}  // namespace randlab::lab
