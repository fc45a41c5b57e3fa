#include <book/refresh/listing.hpp>

#include <algorithm>
#include <cctype>
#include <regex>

namespace randlab::book {
namespace {

struct Declaration {
    std::string name;
    Lines lines;
};

// Where the comment or literal that starts at `at` ends; `at` itself if none starts there.
std::size_t end_of_non_code(const std::string& source, std::size_t at) {
    const auto past = [&](const std::string& closer, std::size_t from) {
        return std::min(source.find(closer, from), source.size() - closer.size()) + closer.size();
    };
    if (source.compare(at, 2, "//") == 0) return past("\n", at);
    if (source.compare(at, 2, "/*") == 0) return past("*/", at + 2);
    if (source.compare(at, 2, "R\"") == 0) {
        const std::size_t body = past("(", at);
        return past(")" + source.substr(at + 2, body - at - 3) + '"', body);
    }
    const char quote = source[at];
    const bool separates_digits =
        quote == '\'' && at > 0 && std::isxdigit(static_cast<unsigned char>(source[at - 1])) != 0;
    if ((quote != '"' && quote != '\'') || separates_digits) return at;
    std::size_t end = at + 1;
    while (end < source.size() && source[end] != quote) end += source[end] == '\\' ? 2 : 1;
    return std::min(end + 1, source.size());
}

// The source with spaces for its comments and literals, so that every brace left is a real one.
std::string code_only(const std::string& source) {
    std::string code = source;
    for (std::size_t at = 0; at < source.size();) {
        const std::size_t end = end_of_non_code(source, at);
        if (end == at) ++at;
        for (; at < end; ++at) {
            if (code[at] != '\n') code[at] = ' ';
        }
    }
    return code;
}

std::string declared_name(std::string code, const std::string& text) {
    static const std::regex test_case(R"re(TEST_CASE\(\s*"([^"]*)")re");
    static const std::regex named_operator(R"(^[^({]*\b(operator\s*(\(\)|[^\s(]+)))");
    static const std::regex decoration(R"(<[^<>;{}]*>|\[\[[^\]]*\]\])");
    static const std::regex type(
        R"(^[^({=]*\b(?:enum class|enum|struct|class|union|using|concept)\s+(\w+))");
    static const std::regex value(R"((\w+)\s*[({=;\[])");

    std::smatch match;
    if (code.starts_with("TEST_CASE") && std::regex_search(text, match, test_case)) return match[1];
    if (std::regex_search(code, match, named_operator)) return match[1];
    while (std::regex_search(code, decoration)) code = std::regex_replace(code, decoration, " ");
    if (std::regex_search(code, match, type)) return match[1];
    return std::regex_search(code, match, value) ? match[1].str() : "";
}

bool separates_declarations(const std::string& code) {
    return code.starts_with('#') || code.starts_with('}') || code.starts_with("namespace") ||
           code.starts_with("using namespace");
}

std::vector<Declaration> declarations(const std::string& source) {
    const Lines lines = split_lines(source);
    const Lines code_lines = split_lines(code_only(source));
    std::vector<Declaration> found;
    Lines text;
    std::string code;
    std::ptrdiff_t depth = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::string line = i < code_lines.size() ? trimmed(code_lines[i]) : "";
        if (code.empty() && (trimmed(lines[i]).empty() || separates_declarations(line))) {
            text.clear();
            continue;
        }
        text.push_back(lines[i]);
        if (!line.empty()) code += line + ' ';
        depth += std::count(line.begin(), line.end(), '{');
        depth -= std::count(line.begin(), line.end(), '}');
        if (depth == 0 && (line.ends_with(';') || line.ends_with('}'))) {
            const std::string head = code.substr(0, code.find_first_of("{;") + 1);
            found.push_back({declared_name(head, join_lines(text)), text});
            text.clear();
            code.clear();
        }
    }
    return found;
}

}  // namespace

Lines listing(const std::string& source, const std::vector<std::string>& names) {
    if (names.empty()) return split_lines(source);
    const std::vector<Declaration> all = declarations(source);
    Lines result;
    for (const std::string& name : names) {
        const std::size_t before = result.size();
        for (const Declaration& declaration : all) {
            if (declaration.name != name) continue;
            if (!result.empty()) result.emplace_back();
            result.insert(result.end(), declaration.lines.begin(), declaration.lines.end());
        }
        if (result.size() > before) continue;
        std::string message = "the file has no top-level '" + name + "'; it has:";
        for (const Declaration& declaration : all) message += " " + declaration.name;
        throw BadInput(message);
    }
    return result;
}

}  // namespace randlab::book
