#include <lab/export/gradebook/upload.hpp>

#include <fmt/format.h>

#include <lab/support/errors.hpp>

namespace randlab::lab {

std::size_t choose_grade_item(const Sheet& sheet, const ItemTitle& title_in,
                              const std::string& choice, const std::string& assignment_title) {
    const Indices items = columns_where(
        sheet, [&](std::size_t column) { return title_in(sheet.heading(column)).has_value(); });
    if (items.empty()) {
        throw BadInput(
            "no heading in it is that of a column of points. Is it this system's gradebook, with "
            "its headings as they were downloaded?");
    }
    if (choice.empty() && items.size() == 1) return items[0];

    const std::string& wanted = choice.empty() ? assignment_title : choice;
    Indices found;
    std::string all;
    for (const std::size_t column : items) {
        const std::string& heading = sheet.heading(column);
        const std::string title = title_in(heading).value_or("");
        if (!wanted.empty() && (same_heading(heading, wanted) || same_heading(title, wanted))) {
            found.push_back(column);
        }
        all += "\n  " + heading;
    }
    if (found.size() == 1) return found[0];
    const std::string fault = choice.empty()  ? "it has several columns of points"
                              : found.empty() ? "it has no column of points called '" + choice + "'"
                                              : "it has several columns called '" + choice + "'";
    throw BadInput(
        fmt::format("{}; give one of these, or its title, with --column:{}", fault, all));
}

}  // namespace randlab::lab
