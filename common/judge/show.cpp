#include <judge/show.hpp>

#include <algorithm>
#include <cctype>
#include <cstdio>

namespace randlab::judge {
namespace {

// The text of a macro's arguments, split at the commas that are outside any brackets.
std::vector<std::string> split_arguments(std::string_view text) {
    std::vector<std::string> arguments(1);
    int depth = 0;
    for (const char c : text) {
        if (c == '(' || c == '{' || c == '[') ++depth;
        if (c == ')' || c == '}' || c == ']') --depth;
        if (c == ',' && depth == 0) {
            arguments.emplace_back();
        } else if (c != ' ') {
            arguments.back() += c;
        }
    }
    return arguments;
}

bool is_plain_name(const std::string& text) {
    const auto in_name = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
    return !text.empty() && std::isalpha(static_cast<unsigned char>(text[0])) != 0 &&
           std::all_of(text.begin(), text.end(), in_name) && text != "true" && text != "false";
}

std::string escaped(char c) {
    if (c == '\n') return "\\n";
    if (c == '\r') return "\\r";
    if (c == '\t') return "\\t";
    if (c == '"' || c == '\\') return {'\\', c};
    if (c >= ' ' && c <= '~') return {c};
    char code[8];
    std::snprintf(code, sizeof code, "\\x%02X", static_cast<unsigned char>(c));
    return code;
}

}  // namespace

std::string show(const std::string& text) {
    constexpr std::size_t most_shown = 400;
    std::string quoted = "\"";
    for (const char c : text.substr(0, most_shown)) quoted += escaped(c);
    return quoted + (text.size() > most_shown ? "\"..." : "\"");
}

std::string show(const Rows& rows) {
    constexpr std::size_t most_cells = 625;
    const auto& [cells, columns] = rows;
    if (columns < 1 || cells.size() < 2 || cells.size() > most_cells ||
        cells.size() % columns != 0) {
        return show(cells);
    }
    std::size_t width = 0;
    for (const int cell : cells) width = std::max(width, show(cell).size());
    std::string text;
    text.reserve(cells.size() * (width + 3));
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const std::string cell = show(cells[i]);
        if (i % columns == 0) text += "\n ";
        text.append(width + 1 - cell.size(), ' ').append(cell);
    }
    return text + '\n';
}

std::string join(const std::string& before, std::string_view mark, const std::string& after) {
    if (before.empty() || before.ends_with('\n')) return before + after;
    if (after.empty() || after.starts_with('\n')) return before + std::string(mark) + after;
    return before + std::string(mark) + ' ' + after;
}

std::vector<std::string> plain_names(std::string_view arguments, std::size_t count) {
    std::vector<std::string> names = split_arguments(arguments);
    if (names.size() != count) return std::vector<std::string>(count);
    for (std::string& name : names) {
        if (!is_plain_name(name)) name.clear();
    }
    return names;
}

std::string name_values(std::string_view names, const std::vector<std::string>& values) {
    const std::vector<std::string> plain = plain_names(names, values.size());
    std::string text;
    for (std::size_t i = 0; i < values.size(); ++i) {
        text = join(text, ",", plain[i].empty() ? values[i] : join(plain[i], " =", values[i]));
    }
    return text;
}

std::string for_input(const std::string& input, const std::string& rest) {
    return join(join("For", "", input.empty() ? "this call" : input), ",", rest);
}

}  // namespace randlab::judge
