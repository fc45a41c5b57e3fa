#include "words.hpp"

#include <array>
#include <bit>

namespace randlab::randsudoku {
namespace {

// Removes the first character from valid UTF-8, and returns its code point.
char32_t take_character(std::string_view& text) {
    const auto first = static_cast<unsigned char>(text[0]);
    const int ones = std::countl_one(first);
    const std::string_view bytes = text.substr(0, std::max(ones, 1));
    char32_t code = first & (0x7FU >> ones);
    for (const char byte : bytes.substr(1)) code = code << 6 | (byte & 0x3FU);
    text.remove_prefix(bytes.size());
    return code;
}

bool is_control(char32_t code) {
    return code < 0x20 || (0x7F <= code && code < 0xA0);
}

char plain_kin(char32_t code) {
    const auto within = [code](char32_t first, char32_t last) {
        return first <= code && code <= last;
    };
    const auto among = [code](std::u32string_view codes) {
        return codes.find(code) != std::u32string_view::npos;
    };
    if (code == '\t' || within(' ', '~')) return static_cast<char>(code);
    if (within(0xFF01, 0xFF5E)) return static_cast<char>(code - 0xFF01 + '!');  // full-width forms
    if (within(0x2500, 0x257F) || code == 0xA6) return '|';                     // box drawing
    if (within(0x2010, 0x2015) || code == 0x2212) return '-';                   // dashes and minus
    if (within(0x2018, 0x201F)) return '"';                                     // curly quotes
    if (among(U"\u00B7\u2022\u25A1")) return '.';                               // dots and a box
    if (code == 0xD7) return 'x';                                               // multiplication
    // Spaces of all widths, marks of no width, a form feed and DOS's end of file.
    if (within(0x2000, 0x200F) || among(U"\u00A0\u202F\u2060\u3000\uFEFF\f\v\x1A")) return ' ';
    return foreign_character;
}

constexpr std::array<bool, 128> separators = [] {
    std::array<bool, 128> table{};
    for (const char c : std::string_view(" \t,;:|!/\\&=#\"'`()[]{}")) table[c] = true;
    return table;
}();

// The character that a spreadsheet would have put between these fields.
char delimiter_of(std::string_view text) {
    for (const char delimiter : {'\t', ';'}) {
        if (text.find(delimiter) != std::string_view::npos) return delimiter;
    }
    return ',';
}

}  // namespace

std::string to_ascii(std::string_view text) {
    if (std::all_of(text.begin(), text.end(), [](char c) { return ' ' <= c && c <= '~'; })) {
        return std::string(text);
    }
    std::string plain;
    while (!text.empty()) plain += plain_kin(take_character(text));
    return plain;
}

std::vector<std::string_view> split_words(std::string_view text) {
    const char delimiter = delimiter_of(text);
    std::vector<std::string_view> words;
    std::size_t word_start = 0;
    std::size_t words_before_field = 0;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        const char c = i < text.size() ? text[i] : delimiter;
        if (!separators[c]) continue;
        if (i > word_start) words.push_back(text.substr(word_start, i - word_start));
        word_start = i + 1;
        if (c != delimiter) continue;
        if (words.size() == words_before_field) words.emplace_back();
        words_before_field = words.size();
    }
    return words;
}

std::string excerpt_of(std::string_view text) {
    constexpr int most_characters = 40;
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    std::string excerpt = "'";
    for (int count = 0; count < most_characters && !text.empty(); ++count) {
        const char* start = text.data();
        if (is_control(take_character(text))) {
            excerpt += ' ';
        } else {
            excerpt.append(start, text.data());
        }
    }
    return excerpt + (text.empty() ? "'" : "…'");
}

}  // namespace randlab::randsudoku
