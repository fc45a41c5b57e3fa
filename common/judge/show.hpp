/// @file
/// Inputs and results as the student sees them in a report.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace randlab::judge {

/// A row-major matrix. It is passed as a plain vector, and shown a row a line.
struct Rows {
    std::vector<int> cells;  ///< Row after row.
    int columns = 1;         ///< The length of a row.

    /// The vector that the code being judged is given.
    operator const std::vector<int>&() const { return cells; }
};

/// A whole number, or `true` or `false`.
template <std::integral Number>
std::string show(Number number) {
    if constexpr (std::same_as<Number, bool>) {
        return number ? "true" : "false";
    } else {
        return std::to_string(number);
    }
}

/// Text in quotes, with C++'s escapes.
std::string show(const std::string& text);

/// A matrix on indented lines of its own; in braces if it is large or has a row unfinished.
std::string show(const Rows& rows);

/// Values in braces. A long list is cut short.
template <class Value>
std::string show(const std::vector<Value>& values) {
    constexpr std::size_t most_shown = 32;
    std::string text = "{";
    for (std::size_t i = 0; i < values.size() && i < most_shown; ++i) {
        text += (i == 0 ? "" : ", ") + show(values[i]);
    }
    if (values.size() > most_shown) text += ", ... (" + show(values.size()) + " in all)";
    return text + "}";
}

/// Joins two parts of a sentence with `mark` and a space, which a matrix on either side replaces
/// with its own line ends.
std::string join(const std::string& before, std::string_view mark, const std::string& after);

/// One name for each of `count` arguments of a macro; empty where the argument is no plain name.
std::vector<std::string> plain_names(std::string_view arguments, std::size_t count);

/// "n = 3, k = 2": shown values, each with its name if `names` has a plain one in that place.
std::string name_values(std::string_view names, const std::vector<std::string>& values);

/// "For n = 3, " and then `rest`.
std::string for_input(const std::string& input, const std::string& rest);

}  // namespace randlab::judge
