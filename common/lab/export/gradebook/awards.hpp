/// @file
/// Turns a class's totals into a gradebook's grades, in the same way for every system.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <lab/export/destination.hpp>
#include <lab/export/gradebook/class_list.hpp>

namespace randlab::lab {

/// The grades for one column, and what the instructor must know about them.
struct Awards {
    double max = 0;                          ///< What full marks are worth there.
    std::vector<Indices> rows{};             ///< Each student's, even if they have no total.
    std::map<std::size_t, double> grades{};  ///< By row.
    std::size_t replaced = 0;                ///< How many of those rows had a grade before.
    Lines left_out{};                        ///< A sentence on each student who gets none.
    Lines notices{};                         ///< On what was assumed, or looks wrong.
};

/// The student's total on a scale that ends at `max`, to two decimals and never above it.
/// Nothing if they have no total. Throws BadInput if there were no points to be had.
std::optional<double> scaled_total(const StudentResult& result, double max);

/// `max` is the gradebook's maximum, or 0 if it does not say; `--max-grade` overrules it.
/// Throws BadInput if neither is known, and as join_class() does.
Awards award_grades(const GradedClass& graded, const ClassList& list, double max,
                    const SheetChoices& choices);

}  // namespace randlab::lab
