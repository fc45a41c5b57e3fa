#include <lab/course/toml_file.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <randlab/encoding.hpp>

namespace randlab::lab {

void read_toml(const fs::path& file, int newest_format,
               const std::function<void(const toml::table&)>& read) {
    const std::string bytes = read_file(file, std::size_t{1} << 20);
    if (!detect_encoding(bytes).name.starts_with("UTF")) {
        fmt::print(stderr, "{} is not UTF-8, so it is read as Windows-1252.\n", file.string());
    }
    try {
        const toml::table table = toml::parse(with_unix_line_ends(decode_text(bytes)));
        const std::int64_t format = table["format"].value_or(std::int64_t{0});
        if (format > newest_format)
            throw BadInput(fmt::format("format {} needs a newer randlab", format));
        if (format < 1)
            throw BadInput(
                fmt::format("it must start with format = {}, without quotes", newest_format));
        read(table);
    } catch (const toml::parse_error& error) {
        throw BadInput(fmt::format("{}: line {}: {}", file.string(), error.source().begin.line,
                                   error.description()));
    } catch (const BadInput& error) {
        throw BadInput(fmt::format("{}: {}", file.string(), error.what()));
    }
}

void refuse(const toml::node& node, const std::string& reason) {
    throw BadInput(fmt::format("line {}: {}", node.source().begin.line, reason));
}

void allow_only(const toml::table& table, const std::vector<std::string>& known) {
    for (const auto& [key, value] : table) {
        const std::string name(key);
        if (std::find(known.begin(), known.end(), name) != known.end()) continue;
        if (name == "seed" || name == "title") {
            refuse(value, fmt::format("'{}' belongs above the first [[table]]", name));
        }
        refuse(value, fmt::format("'{}' has no meaning here{}", name, suggestion(name, known)));
    }
}

const toml::node& required(const toml::table& table, const char* key) {
    const toml::node* node = table.get(key);
    if (node == nullptr) refuse(table, fmt::format("this table has no {}", key));
    return *node;
}

std::string text_at(const toml::table& table, const char* key) {
    const toml::node* node = table.get(key);
    if (node == nullptr) return "";
    if (!node->is_string()) refuse(*node, fmt::format("{} must be text in quotes", key));
    return node->as_string()->get();
}

bool flag_at(const toml::table& table, const char* key, bool usual) {
    const toml::node* node = table.get(key);
    if (node == nullptr) return usual;
    if (!node->is_boolean()) refuse(*node, std::string(key) + " is true or false, without quotes");
    return node->value_or(usual);
}

std::vector<std::string> texts_at(const toml::table& table, const char* key) {
    const toml::node& node = required(table, key);
    if (!node.is_array() || !node.is_homogeneous<std::string>()) {
        refuse(node, fmt::format(R"({} must be a list of texts: ["one", "two"])", key));
    }
    std::vector<std::string> texts;
    for (const toml::node& element : *node.as_array()) texts.push_back(element.as_string()->get());
    return texts;
}

std::vector<const toml::table*> tables_at(const toml::table& table, const char* key) {
    const toml::node* node = table.get(key);
    if (node == nullptr) return {};
    if (!node->is_array_of_tables()) refuse(*node, fmt::format("start each with [[{}]]", key));
    std::vector<const toml::table*> tables;
    for (const toml::node& element : *node->as_array()) tables.push_back(element.as_table());
    return tables;
}

double amount_in(const toml::node& node, const char* what) {
    const double amount = node.is_number() ? node.value_or(-1.0) : -1;
    if (!(amount >= 0 && amount <= 1e6)) {
        refuse(node, fmt::format("{} are a number from 0 to a million, without quotes", what));
    }
    return amount;
}

}  // namespace randlab::lab
