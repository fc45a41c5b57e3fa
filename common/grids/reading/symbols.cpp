#include "symbols.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <stdexcept>
#include <string>

#include <fmt/format.h>

#include "../sizes.hpp"

namespace randlab::randsudoku {
namespace {

bool is_blank_mark(char c) {
    return c == '.' || c == '-' || c == '*' || c == '_' || c == '?';
}

std::optional<Symbol> symbol_of_character(char c) {
    if (is_digit(c)) return c - '0';
    if (is_letter(c)) return letter_a + ((c | 0x20) - 'a');
    if (is_blank_mark(c)) return blank;
    return std::nullopt;
}

// Removes the digits at the start of the text and returns their value, if an int can hold it.
std::optional<int> take_number(std::string_view& text) {
    if (text.empty() || !is_digit(text[0])) return std::nullopt;
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{}) return std::nullopt;
    text.remove_prefix(end - text.data());
    return number;
}

// Spreadsheets and NumPy write 7 as `7.0`, `7.`, `7E+00` or `7.000000000000000000e+00`.
std::optional<Symbol> whole_decimal(std::string_view word) {
    const std::string text(word);
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    if (*end != '\0' || value > largest_side || value != std::floor(value)) return std::nullopt;
    return static_cast<Symbol>(value);
}

// In Solo's descriptions a letter is a run of blanks, a = 1, and `_` parts two numbers.
Symbols from_solo_description(std::string_view text, std::size_t area) {
    Symbols cells;
    while (!text.empty() && cells.size() <= area) {
        if (const auto number = take_number(text)) {
            cells.push_back(*number);
            continue;
        }
        if ('a' <= text[0] && text[0] <= 'z') {
            cells.insert(cells.end(), text[0] - 'a' + 1, blank);
        } else if (text[0] != '_') {
            throw std::invalid_argument(
                fmt::format("a plain Solo game ID has no {}", excerpt_of(text)));
        }
        text.remove_prefix(1);
    }
    if (cells.size() != area) {
        throw std::invalid_argument(
            fmt::format("this Solo game ID should describe {} cells, but has {}", area,
                        cells.size() < area ? "fewer" : "more"));
    }
    return cells;
}

}  // namespace

bool is_digit_or_blank(char c) {
    return is_digit(c) || is_blank_mark(c) || c == 'x' || c == 'X';
}

std::optional<Symbol> symbol_of(std::string_view word) {
    if (word.size() == 1) return symbol_of_character(word[0]);
    if ((word.empty() || !is_digit(word[0])) &&
        is_among(word,
                 {"", "-1", "..", "--", "__", "None", "null", "NULL", "nil", "nan", "NaN", "NA"})) {
        return blank;
    }
    // SudoCue puts a u before the digits that the player entered.
    std::string_view rest = word.substr(word[0] == 'u' ? 1 : 0);
    const auto number = take_number(rest);
    if (!number || rest.empty()) return number;
    return rest[0] == '.' || rest.substr(1).starts_with('+') ? whole_decimal(word) : std::nullopt;
}

std::size_t count_different(Symbols cells) {
    std::erase_if(cells, is_open);
    std::sort(cells.begin(), cells.end());
    return std::unique(cells.begin(), cells.end()) - cells.begin();
}

bool counts_up(const Symbols& cells) {
    const auto jumps = [](Symbol before, Symbol after) { return after - 1 != before; };
    return (cells[0] == 0 || cells[0] == 1 || cells[0] == letter_a) &&
           std::adjacent_find(cells.begin(), cells.end(), jumps) == cells.end();
}

Symbols one_cell_a_word(Words words) {
    Symbols cells;
    for (const std::string_view word : words) {
        const auto symbol = symbol_of(word);
        if (!symbol) return {};
        cells.push_back(*symbol);
    }
    return cells;
}

Symbols one_cell_a_character(Words words) {
    Symbols cells;
    cells.reserve(words.empty() ? 0 : words.size() * words[0].size());
    for (const std::string_view word : words) {
        for (const char c : word) {
            const auto symbol = symbol_of_character(c);
            if (!symbol) return {};
            cells.push_back(*symbol);
        }
    }
    return cells;
}

Symbols from_pencil_marks(std::string_view marks) {
    Symbols cells;
    for (; !marks.empty(); marks.remove_prefix(9)) {
        const std::string_view cell = marks.substr(0, 9);
        const std::size_t first = cell.find_first_of("123456789");
        const bool is_settled = first < cell.size() && first == cell.find_last_of("123456789");
        cells.push_back(is_settled ? cell[first] - '0' : blank);
    }
    return cells;
}

std::optional<Symbols> from_solo_id(std::string_view text) {
    const auto width = take_number(text);
    if (!width || !text.starts_with('x')) return std::nullopt;
    text.remove_prefix(1);
    const auto height = take_number(text);
    const std::size_t colon = text.find(':');
    if (!height || colon == std::string_view::npos || text.ends_with(':')) return std::nullopt;
    if (text.find(' ') <= colon + 1) return std::nullopt;  // a title, such as "9x9: easy ones"

    if (colon != 0 || *width != *height || *width < 1 || *width > largest_n) {
        throw std::invalid_argument(fmt::format(
            "only Solo's plain games with square blocks, up to {0}x{0}, are read", largest_n));
    }
    const int side = *width * *height;
    return from_solo_description(text.substr(1), side * side);
}

}  // namespace randlab::randsudoku
