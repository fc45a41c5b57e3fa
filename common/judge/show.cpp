#include <judge/show.hpp>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdio>
#include <map>
#include <utility>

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
    const auto [least, greatest] = std::ranges::minmax(cells);
    const std::size_t width = 1 + std::max(show(least).size(), show(greatest).size());
    std::string text(cells.size() * width + cells.size() / columns * 2 + 1, ' ');
    char* end = text.data();
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (i % columns == 0) *std::exchange(end, end + 2) = '\n';
        char digits[12];
        end += width;
        char* place = end;
        for (char* digit = std::to_chars(digits, std::end(digits), cells[i]).ptr;
             digit != digits;) {
            *--place = *--digit;
        }
    }
    *end = '\n';
    return text;
}

const std::vector<std::string>& plain_names(std::string_view arguments, std::size_t count) {
    static std::map<std::size_t, std::map<std::string, std::vector<std::string>, std::less<>>>
        known;
    const auto found = known[count].find(arguments);
    if (found != known[count].end()) return found->second;
    std::vector<std::string> names = split_arguments(arguments);
    if (names.size() != count) names.assign(count, "");
    for (std::string& name : names) {
        if (!is_plain_name(name)) name.clear();
    }
    return known[count].emplace(arguments, names).first->second;
}

void add_named(std::string& list, const std::string& name, const std::string& value) {
    list.reserve(list.size() + name.size() + value.size() + 16);
    if (name.empty()) {
        list = join(std::move(list), ",", value);
    } else {
        list = join(join(std::move(list), ",", name), " =", value);
    }
}

std::string name_values(std::string_view names, const std::vector<std::string>& values) {
    const std::vector<std::string>& plain = plain_names(names, values.size());
    std::string text;
    for (std::size_t i = 0; i < values.size(); ++i) add_named(text, plain[i], values[i]);
    return text;
}

}  // namespace randlab::judge
