/// @file
/// Inputs and results as the student sees them in a report.
#pragma once

#include <algorithm>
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
    // A character at a time, since the sanitizers inspect every longer copy.
    text.reserve(8 * std::min(values.size(), most_shown));
    for (std::size_t i = 0; i < values.size() && i < most_shown; ++i) {
        if (i > 0) (text += ',') += ' ';
        for (const char c : show(values[i])) text += c;
    }
    if (values.size() > most_shown) text += ", ... (" + show(values.size()) + " in all)";
    text += '}';
    return text;
}

/// Joins two parts of a sentence with `mark` and a space, which a matrix on either side replaces
/// with its own line ends.
inline std::string join(std::string before, std::string_view mark, const std::string& after) {
    if (!before.empty() && !before.ends_with('\n')) {
        before += mark;
        if (!after.empty() && !after.starts_with('\n')) before += ' ';
    }
    before += after;
    return before;
}

/// One name for each of `count` arguments of a macro; empty where the argument is no plain name.
/// A check asks at every call, so the answers are kept.
const std::vector<std::string>& plain_names(std::string_view arguments, std::size_t count);

/// Adds a shown value to a list such as "n = 3, k = 2". The name may be empty.
void add_named(std::string& list, const std::string& name, const std::string& value);

/// "n = 3, k = 2": shown values, each with its name if `names` has a plain one in that place.
std::string name_values(std::string_view names, const std::vector<std::string>& values);

/// "For n = 3, " and then `rest`.
inline std::string for_input(const std::string& input, const std::string& rest) {
    return join(join("For", "", input.empty() ? "this call" : input), ",", rest);
}

}  // namespace randlab::judge
