/// @file
/// The words and signs of a C++ file, without its comments. Macros are not expanded.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace randlab::lab {

/// A name, a number, a quotation or a sign.
struct Token {
    std::string_view text;      ///< A view into the source.
    int line = 0;               ///< Counting from 1.
    int depth = 0;              ///< How many braces are open round it.
    bool in_directive = false;  ///< Whether its line starts with `#`.

    /// Whether it is a name or a keyword.
    bool is_word() const;
    /// Whether it is one of these.
    bool is(std::initializer_list<std::string_view> texts) const;
};

/// Any text has tokens. They end with a few empty ones, so it is safe to look a little ahead.
std::vector<Token> tokens_of(std::string_view source);

/// The index of the bracket that closes the one at `open`; that of an empty token if none does.
std::size_t closing_bracket(const std::vector<Token>& tokens, std::size_t open);

/// The names that stand as `name(...) {`, as they do in a definition and not in a call.
std::set<std::string> functions_defined(std::string_view source);

}  // namespace randlab::lab
