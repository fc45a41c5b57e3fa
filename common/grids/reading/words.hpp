/// @file
/// Cuts a line into words, dropping its frames, quotes, brackets and separators.
#pragma once

#include <algorithm>
#include <initializer_list>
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

/// Whether c is a letter or a digit.
inline bool is_letter_or_digit(char c) {
    return is_letter(c) || is_digit(c);
}

/// Whether the text has one of the characters.
inline bool has_any(std::string_view text, std::string_view characters) {
    return std::any_of(characters.begin(), characters.end(),
                       [text](char c) { return text.find(c) != std::string_view::npos; });
}

/// Whether the word is one of these.
inline bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// The text without the white space at its ends.
std::string_view trimmed(std::string_view text);

/// How many of the characters pass the test.
template <typename Test>
std::size_t count_characters(std::string_view text, Test test) {
    return std::count_if(text.begin(), text.end(), test);
}

/// Valid UTF-8 with each box-drawing character, typographic dash, unusual space and so on replaced
/// by its plain kin, and without the characters that cannot be seen.
std::string with_plain_marks(std::string_view text);

/// The words of a line. An empty field of a spreadsheet is an empty word.
std::vector<std::string_view> split_words(std::string_view text);

/// The start of a line of valid UTF-8, in quotes and safe to print on a terminal.
std::string excerpt_of(std::string_view text);

}  // namespace randlab::randsudoku
