#include <lab/export/gradebook/headings.hpp>

#include <regex>

#include <fmt/format.h>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t longest_number = 20;

// With none found, it lists them all.
std::string columns_listed(const Sheet& sheet, Indices columns) {
    if (columns.empty()) columns = columns_where(sheet, [](std::size_t) { return true; });
    std::string text;
    for (const std::size_t column : columns) text += "\n  " + column_text(sheet, column);
    return text;
}

}  // namespace

Indices columns_where(const Sheet& sheet, const std::function<bool(std::size_t)>& fits) {
    Indices found;
    for (std::size_t column = 0; column < sheet.columns(); ++column) {
        if (fits(column)) found.push_back(column);
    }
    return found;
}

bool same_heading(const std::string& a, const std::string& b) {
    const auto plain = [](const std::string& text) {
        return lower_case(without_spaces(replace_all(text, "_", "")));
    };
    return plain(a) == plain(b);
}

Indices columns_headed(const Sheet& sheet, const std::string& heading) {
    return columns_where(
        sheet, [&](std::size_t column) { return same_heading(sheet.heading(column), heading); });
}

Indices columns_chosen(const Sheet& sheet, const std::string& choice, const std::string& english) {
    if (choice.empty()) return columns_headed(sheet, english);
    Indices found = columns_where(
        sheet, [&](std::size_t column) { return std::to_string(column + 1) == choice; });
    if (found.empty()) found = columns_headed(sheet, choice);
    if (!found.empty()) return found;
    throw BadInput(
        fmt::format("there is no column '{}'. It has:{}", choice, columns_listed(sheet, {})));
}

std::size_t only_column(const Sheet& sheet, const Indices& found, const char* what,
                        const char* option) {
    if (found.size() == 1) return found[0];
    throw BadInput(fmt::format(
        "cannot tell which column holds {}; give its heading or its number with {}. {}:{}", what,
        option, found.empty() ? "It has" : "It could be", columns_listed(sheet, found)));
}

std::string column_text(const Sheet& sheet, std::size_t column) {
    return fmt::format("column {}, \"{}\"", column + 1, sheet.heading(column));
}

std::optional<double> number_in(const std::string& cell) {
    static const std::regex form(R"((\d+|\d{1,3}([,. '])\d{3}(?=(?!\2)[.,]|$))(?:[.,](\d*))?)");
    const std::string text = replace_all(replace_all(cell, "\u066B", "."), "\u202F", " ");
    std::smatch part;
    if (text.size() > longest_number || !std::regex_match(text, part, form)) return std::nullopt;
    const std::string whole = part[2].matched ? replace_all(part[1], part.str(2), "") : part[1];
    return std::stod(whole + "." + part.str(3));
}

std::optional<double> unmistakable_number_in(const std::string& cell) {
    static const std::regex doubtful(R"([1-9]\d{0,2}[.,]\d{3})");
    return std::regex_match(cell, doubtful) ? std::nullopt : number_in(cell);
}

}  // namespace randlab::lab
