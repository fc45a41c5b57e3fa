/// @file
/// Small jobs on text, for the command and for the book.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace randlab::lab {

/// Lines of text, without their ends.
using Lines = std::vector<std::string>;

/// One list after the other.
inline Lines operator+(Lines lines, const Lines& more) {
    lines.insert(lines.end(), more.begin(), more.end());
    return lines;
}

/// A file's text as UTF-8 with Unix line ends, however an editor saved it.
std::string source_text(std::string_view bytes);

/// "a PDF file" or the like, if the bytes are a word processor's, a picture or otherwise not plain
/// text. Empty for plain text in any usual encoding.
std::string document_kind(std::string_view bytes);

/// "this is a PDF file, not plain text.", and how to get plain text. Empty for plain text.
std::string advice_on_document(std::string_view bytes);

/// The words that follow the kind in advice_on_document().
constexpr std::string_view not_plain_text = ", not plain text.";

/// The lines of a text.
Lines split_lines(std::string_view text);

/// Each line with a line end after it.
std::string join_lines(const Lines& lines);

/// The text without the white space at its ends.
std::string trimmed(std::string_view text);

/// The text with A to Z in lower case.
std::string lower_case(std::string_view text);

/// Only the letters and digits, in lower case, so that `IsPermutation` equals `is_permutation`.
std::string squeezed(std::string_view text);

/// The text as it must be written in HTML or XML, whether between tags or in double quotes.
std::string escaped(std::string text);

/// Whether any of the parts occurs in the text.
bool contains_any(std::string_view text, std::initializer_list<std::string_view> parts);

/// The text with `to` in place of each `from`.
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// The text without its spaces, tabs and line ends.
std::string without_spaces(std::string text);

/// Each line with `prefix` before it and a line end after it.
std::string indent(std::string_view text, std::string_view prefix);

/// Breaks lines longer than `width` at spaces. A line that starts with a space is left alone.
std::string wrap(std::string_view text, std::size_t width);

/// Valid UTF-8 in which every control character but tab and line feed is a question mark.
std::string printable(std::string_view bytes);

/// The word as a shell reads it back, quoted only if it has to be.
std::string shell_quote(std::string_view word);

/// The candidate that `typed` most likely meant; empty if none is close.
std::string closest(std::string_view typed, const std::vector<std::string>& candidates);

/// "; did you mean 'X'?" with the closest() candidate; if none is close, `otherwise`.
std::string did_you_mean(std::string_view typed, const Lines& candidates,
                         const std::string& otherwise = "");

/// The same in brackets, for the middle of a sentence: " (did you mean 'X'?)".
std::string suggestion(std::string_view typed, const Lines& candidates);

/// "2" or "2.5": points with at most two decimals and no needless zeros.
std::string points_text(double points);

}  // namespace randlab::lab
