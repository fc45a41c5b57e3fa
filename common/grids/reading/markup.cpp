#include "markup.hpp"

#include <algorithm>
#include <utility>

#include "words.hpp"

namespace randlab::randsudoku {
namespace {

std::string_view leading_letters(std::string_view text) {
    return {text.begin(), std::find_if_not(text.begin(), text.end(), is_letter)};
}

// The length of the {group} or [option] that the text starts with, if any. Neither is ever long.
std::size_t argument_length(std::string_view text) {
    int depth = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(text.size(), 200); ++i) {
        depth += (text[i] == '{' || text[i] == '[') - (text[i] == '}' || text[i] == ']');
        if (depth <= 0) return i == 0 ? 0 : i + 1;
    }
    return 0;
}

// Removes a command from just after its backslash, and returns what stands for it. A last argument
// stays, since in \textcolor{red}{5} it is the cell, unless the command only shapes the table.
char take_command(std::string_view& text) {
    const std::string_view name = text.starts_with('\\') ? "\\" : leading_letters(text);
    text.remove_prefix(name.size());
    if (name.empty() && has_any(text.substr(0, 1), "_%")) text.remove_prefix(1);
    if (name.empty() || name == "left" || name == "right") return ' ';

    const bool ends_row = is_among(name, {"\\", "begin", "end", "cr", "tabularnewline", "n"});
    const bool shapes = ends_row || name.ends_with("line") || name.ends_with("rule") ||
                        is_among(name, {"color", "cellcolor", "rowcolor", "hspace", "phantom"});
    const bool has_settings = is_among(name, {"textcolor", "colorbox", "multicolumn"});
    while (const std::size_t length = argument_length(text)) {
        const bool is_setting = has_settings && text.substr(length).starts_with('{');
        if (text[0] == '{' && !is_setting && (!shapes || name == "\\")) break;
        text.remove_prefix(length);
    }
    return ends_row ? '\n' : ' ';
}

// \setrow{4}{ }{1}...: each argument is a cell, so an empty one is a blank.
bool is_row_of_arguments(std::string_view text) {
    text = trimmed(text);
    if (!text.starts_with('\\') || std::count(text.begin(), text.end(), '{') < 4) return false;
    const std::size_t name_end = 1 + leading_letters(text.substr(1)).size();
    return text.find_first_not_of("{} ,.0123456789", name_end) == std::string_view::npos;
}

// The tag that the text starts with, if any. One that could hide a grid is left as text.
std::string_view leading_tag(std::string_view text) {
    if (!text.starts_with('<') || text.size() < 3) return {};
    if (!is_letter(text[1]) && text[1] != '/' && text[1] != '!') return {};
    const std::string_view tag = text.substr(0, text.substr(0, 1000).find('>') + 1);
    return count_characters(tag, is_digit) < 81 && leading_letters(text.substr(1, 16)).size() < 16
               ? tag
               : std::string_view();
}

// What stands for a tag.
std::string_view text_of_tag(std::string_view tag, bool& in_row) {
    const bool closes = tag[1] == '/';
    std::string name(leading_letters(tag.substr(closes ? 2 : 1)));
    for (char& c : name) c |= 0x20;
    if (!closes && (name == "td" || name == "th")) return std::exchange(in_row, true) ? "\t" : "\n";
    if (name == "tr" || name == "table") in_row = false;
    if (!in_row && is_among(name, {"tr", "table", "br", "p", "li", "div"})) return "\n";
    if (is_among(name, {"b", "i", "u", "em", "strong", "span", "font"})) return "";
    const std::size_t value = tag.find(" value=");
    if (value == std::string_view::npos) return " ";
    return tag.substr(value + 7, tag.find_first_of(" />", value + 7) - value - 7);
}

}  // namespace

bool is_latex(std::string_view text) {
    return std::count(text.begin(), text.end(), '&') >= 3 || is_row_of_arguments(text) ||
           (text.find('\\') != std::string_view::npos && count_characters(text, is_digit) >= 9);
}

bool is_latex_layout(std::string_view text) {
    text = trimmed(text);
    return (text.starts_with('\\') && count_characters(text, is_letter) > 0) ||
           (text.starts_with('%') && count_characters(text, is_digit) < 4);
}

std::string without_latex(std::string_view text) {
    const bool has_cell_arguments = is_row_of_arguments(text);
    std::string plain;
    while (!text.empty()) {
        if (text.starts_with(" %")) return plain + " #" + std::string(text.substr(2));
        const char c = text[0];
        text.remove_prefix(1);
        if (c == '\\') {
            plain += take_command(text);
        } else if (has_cell_arguments && c == '{' && trimmed(text).starts_with('}')) {
            plain += "{.";
        } else {
            plain += c == '&' ? '\t' : has_any("$~\t", {&c, 1}) ? ' ' : c;
        }
    }
    return plain;
}

bool has_tag(std::string_view text) {
    for (std::size_t i = text.find('<'); i < text.size(); i = text.find('<', i + 1)) {
        if (!leading_tag(text.substr(i)).empty()) return true;
    }
    return text.find("&nbsp;") != std::string_view::npos;
}

std::string without_tags(std::string_view text, bool& in_row) {
    std::string plain;
    while (!text.empty()) {
        std::size_t length = leading_tag(text).size();
        if (length > 0) {
            plain += text_of_tag(text.substr(0, length), in_row);
        } else {
            length = text.starts_with("&nbsp;") || text.starts_with("&#160;") ? 6 : 1;
            plain += length > 1 || text[0] == '\t' ? ' ' : text[0];
        }
        text.remove_prefix(length);
    }
    return plain;
}

}  // namespace randlab::randsudoku
