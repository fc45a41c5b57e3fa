/// @file
/// Cuts a line into words, dropping its frames, quotes, brackets and separators.
#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace randlab::randsudoku {

/// Some of the words of a line.
using Words = std::span<const std::string_view>;

/// Whether c is 0 to 9. Unlike std::isdigit, it takes any char.
inline bool is_digit(char c) {
    return '0' <= c && c <= '9';
}

/// Whether c is A to Z, in either case.
inline bool is_letter(char c) {
    return 'a' <= (c | 0x20) && (c | 0x20) <= 'z';
}

/// How many of the characters pass the test.
template <typename Test>
std::size_t count_characters(std::string_view text, Test test) {
    return std::count_if(text.begin(), text.end(), test);
}

/// Stands for a character, such as an accented letter, that can be no part of a grid.
constexpr char foreign_character = '@';

/// Valid UTF-8 with each box-drawing character, typographic dash, unusual space and so on replaced
/// by its plain kin, and anything else outside ASCII by foreign_character.
std::string to_ascii(std::string_view text);

/// The words of an ASCII line. An empty field of a spreadsheet is an empty word.
std::vector<std::string_view> split_words(std::string_view text);

/// The start of a line of valid UTF-8, in quotes and safe to print on a terminal.
std::string excerpt_of(std::string_view text);

}  // namespace randlab::randsudoku
