#include <lab/course/toml_file.hpp>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <fmt/format.h>
#include <toml.hpp>

#include <lab/support/errors.hpp>
#include <lab/support/pasted.hpp>
#include <lab/support/text.hpp>
#include <randlab/encoding.hpp>

namespace randlab::lab {
namespace {

// toml11 renamed this in version 4.
int line_of(const auto& location) {
    if constexpr (requires { location.first_line_number(); }) {
        return static_cast<int>(location.first_line_number());
    } else {
        return static_cast<int>(location.line());
    }
}

// Version 3 puts the largest integer in the place of any larger one.
void require_as_written(const Toml& integer, const Lines& lines) {
    if (integer.text == std::to_string(INT64_MAX) &&
        !contains_any(replace_all(lines.at(integer.line - 1), "_", ""), {integer.text})) {
        integer.refuse("a number this long needs quotes round it");
    }
}

Toml converted(const toml::value& value, const std::string& key, const Lines& lines) {
    Toml result{.line = std::max(1, line_of(value.location())), .key = key};
    if (value.is_boolean()) {
        result.kind = Toml::Kind::flag;
        result.number = value.as_boolean() ? 1 : 0;
    } else if (value.is_integer()) {
        result.kind = Toml::Kind::whole_number;
        result.number = static_cast<double>(value.as_integer());
        result.text = std::to_string(value.as_integer());
        require_as_written(result, lines);
    } else if (value.is_floating()) {
        result.kind = Toml::Kind::number;
        result.number = value.as_floating();
    } else if (value.is_string()) {
        result.kind = Toml::Kind::text;
        result.text = toml::get<std::string>(value);
    } else if (value.is_array()) {
        result.kind = Toml::Kind::list;
        for (const auto& item : value.as_array())
            result.items.push_back(converted(item, "", lines));
    } else if (value.is_table()) {
        result.kind = Toml::Kind::table;
        for (const auto& [name, item] : value.as_table()) {
            result.items.push_back(converted(item, name, lines));
        }
        std::ranges::sort(result.items, {}, &Toml::key);
    }
    return result;
}

// The library recurses at each bracket and each dot of a key, with no limit of its own. Those in
// texts are counted too, so the limit is far above what any file needs.
void require_shallow(const Lines& lines) {
    constexpr int deepest = 1000;
    int depth = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        for (const char c : lines[i]) {
            depth = std::max(0, depth + (c == '[' || c == '{') - (c == ']' || c == '}'));
            if (depth > deepest) break;
        }
        const auto dots = std::ranges::count(lines[i].substr(0, lines[i].find_first_of("=#")), '.');
        if (depth + dots > deepest) {
            throw BadInput(fmt::format("line {}: it nests more than {} deep", i + 1, deepest));
        }
    }
}

// The library's message is "[error] FUNCTION: REASON", and then lines of the file as "7 | TEXT".
[[noreturn]] void refuse_syntax(const std::string& message) {
    Lines lines = split_lines(message);
    std::string reason = replace_all(lines.at(0), "[error] ", "");
    if (reason.starts_with("toml::")) reason.erase(0, reason.find(' ') + 1);
    int number = 1;
    for (const std::string& line : lines) number = std::max(number, std::atoi(line.c_str()));
    const char* hint =
        contains_any(message, {"\\"}) ? "; a text with \\ needs 'single quotes'" : "";
    throw BadInput(fmt::format("line {}: this is not TOML: {}{}", number, trimmed(reason), hint));
}

// The length of the comment or the text in quotes that starts here, and whether it is left open.
std::pair<std::size_t, bool> extent_of_prose(std::string_view rest) {
    if (rest[0] == '#') return {std::min(rest.find('\n'), rest.size()), false};
    const std::string mark(rest.starts_with(std::string(3, rest[0])) ? 3 : 1, rest[0]);
    std::size_t end = mark.size();
    for (; end < rest.size() && (mark.size() == 3 || rest[end] != '\n'); ++end) {
        if (rest.substr(end).starts_with(mark)) return {end + mark.size(), false};
        if (rest[end] == '\\' && mark[0] == '"') ++end;
    }
    return {std::min(end, rest.size()), true};
}

std::string without_prose(std::string_view rest) {
    std::string code;
    for (std::size_t start = 0; (start = rest.find_first_of("#\"'")) != std::string_view::npos;) {
        const auto [length, is_left_open] = extent_of_prose(rest.substr(start));
        code.append(rest.substr(0, start)) += blanked(rest.substr(start, length), is_left_open);
        rest.remove_prefix(start + length);
    }
    return code.append(rest);
}

Toml parsed(const std::string& text) try {
    const Lines lines = split_lines(text);
    // The library's time grows with the square of this.
    if (lines.size() > 20'000) throw BadInput("it is longer than the limit of 20,000 lines");
    require_shallow(lines);
    std::istringstream in(text + '\n');
    return converted(toml::parse(in, "file"), "", lines);
} catch (const toml::exception& error) {
    const Lines pasted = signs_of_pasting(without_prose(text));
    if (!pasted.empty()) throw BadInput(trimmed(join_lines(pasted)));
    refuse_syntax(error.what());
}

}  // namespace

void read_toml(const fs::path& file, int newest_format,
               const std::function<void(const Toml&)>& read) {
    const std::string bytes = read_file(file, std::size_t{1} << 20);
    if (const std::string document = advice_on_document(bytes); !document.empty()) {
        throw BadInput(fmt::format("{}: {}", file.string(), document));
    }
    if (!detect_encoding(bytes).name.starts_with("UTF")) {
        fmt::print(stderr, "{} is not UTF-8, so it is read as Windows-1252.\n", file.string());
    }
    try {
        const Toml table = parsed(source_text(bytes));
        const double format = table.find("format") != nullptr ? table.at("format").number : 0;
        if (format > newest_format)
            throw BadInput(fmt::format("format {} needs a newer randlab", format));
        if (!(format >= 1))
            throw BadInput(
                fmt::format("it must start with format = {}, without quotes", newest_format));
        read(table);
    } catch (const BadInput& error) {
        throw BadInput(fmt::format("{}: {}", file.string(), error.what()));
    }
}

void Toml::refuse(const std::string& reason) const {
    throw BadInput(fmt::format("line {}: {}", line, reason));
}

double Toml::amount(const char* what) const {
    if ((kind != Kind::whole_number && kind != Kind::number) || !(number >= 0 && number <= 1e6)) {
        refuse(fmt::format("{} are a number from 0 to a million, without quotes", what));
    }
    return number;
}

void Toml::allow_only(const std::vector<std::string>& known) const {
    for (const Toml& item : items) {
        if (std::ranges::find(known, item.key) != known.end()) continue;
        if (item.key == "seed" || item.key == "title") {
            item.refuse(fmt::format("'{}' belongs above the first [[table]]", item.key));
        }
        item.refuse(
            fmt::format("'{}' has no meaning here{}", item.key, suggestion(item.key, known)));
    }
}

const Toml* Toml::find(const char* name) const {
    const auto found = std::ranges::find(items, name, &Toml::key);
    return found == items.end() ? nullptr : &*found;
}

const Toml& Toml::at(const char* name) const {
    const Toml* value = find(name);
    if (value == nullptr) refuse(fmt::format("this table has no {}", name));
    return *value;
}

std::string Toml::text_at(const char* name) const {
    const Toml* value = find(name);
    if (value == nullptr) return "";
    if (value->kind != Kind::text) value->refuse(fmt::format("{} must be text in quotes", name));
    return value->text;
}

bool Toml::flag_at(const char* name, bool usual) const {
    const Toml* value = find(name);
    if (value == nullptr) return usual;
    if (value->kind != Kind::flag) value->refuse(value->key + " is true or false, without quotes");
    return value->number == 1;
}

std::vector<std::string> Toml::texts_at(const char* name) const {
    const Toml& list = at(name);
    if (!list.is_list_of(Kind::text)) {
        list.refuse(fmt::format(R"({} must be a list of texts: ["one", "two"])", name));
    }
    std::vector<std::string> texts(list.items.size());
    std::ranges::transform(list.items, texts.begin(), &Toml::text);
    return texts;
}

std::vector<Toml> Toml::tables_at(const char* name) const {
    const Toml* list = find(name);
    if (list == nullptr) return {};
    if (!list->is_list_of(Kind::table)) list->refuse(fmt::format("start each with [[{}]]", name));
    return list->items;
}

bool Toml::is_list_of(Kind wanted) const {
    return kind == Kind::list && !items.empty() &&
           std::ranges::count(items, wanted, &Toml::kind) == std::ssize(items);
}

}  // namespace randlab::lab
