#include <book/press/maths.hpp>

#include <algorithm>
#include <cctype>

#include <book/helpers.hpp>

namespace randlab::book {
namespace {

constexpr std::size_t none = std::string::npos;

bool is_space(char c) {
    return c == ' ' || c == '\n';
}

// Where `closer` ends, if it comes before the paragraph does.
std::size_t past(const std::string& prose, const std::string& closer, std::size_t from) {
    const std::size_t at = prose.find(closer, from);
    return at < prose.find("\n\n", from) ? at + closer.size() : none;
}

// The end of what starts at `at` and cannot hold maths; at least one character on.
std::size_t past_plain(const std::string& prose, std::size_t at) {
    if (prose[at] == '\\') return at + 2;
    if (prose[at] == '`') {
        const std::size_t code = std::min(prose.find_first_not_of('`', at), prose.size());
        const std::size_t end = past(prose, prose.substr(at, code - at), code);
        return end == none ? code : end;
    }
    std::size_t end = none;
    if (prose.compare(at, 4, "<!--") == 0) end = past(prose, "-->", at);
    if (prose.compare(at, 2, "![") == 0) end = past(prose, "](", at);
    return end == none ? at + 1 : end;
}

// The end of the formula that starts at `at`, if one does.
std::size_t past_formula(const std::string& prose, std::size_t at) {
    if (prose[at] != '$') return none;
    if (prose[at + 1] == '$') return past(prose, "$$", at + 2);
    if (prose[at + 1] == '`') return past(prose, "`$", at + 2);
    const std::size_t end = past(prose, "$", at + 1);
    if (end == none || is_space(prose[at + 1]) || is_space(prose[end - 2])) return none;
    if (prose.find('`', at) < end) return none;
    return std::isdigit(static_cast<unsigned char>(prose[end])) != 0 ? none : end;
}

// `line` is what stands before the formula on its line.
std::string formula_span(const std::string& formula, const std::string& line) {
    const std::size_t fence = formula[1] == '$' || formula[1] == '`' ? 2 : 1;
    std::string tex = formula.substr(fence, formula.size() - 2 * fence);
    if (line.starts_with('|')) tex = replace_all(tex, "\\|", "|");
    if (line.starts_with('>')) tex = replace_all(tex, "\n>", "\n");
    const std::string kind = formula[1] == '$' ? "maths display" : "maths";
    return "<span class=\"" + kind + "\">" + literal(trimmed(replace_all(tex, "\n", " "))) +
           "</span>";
}

}  // namespace

std::string literal(const std::string& text) {
    std::string result;
    for (const char c : text) {
        const bool is_mark = c > 0 && std::ispunct(static_cast<unsigned char>(c)) != 0;
        result += is_mark ? "&#" + std::to_string(c) + ';' : std::string(1, c);
    }
    return result;
}

std::string with_maths_marked(const std::string& prose) {
    std::string result;
    for (std::size_t at = 0, end = 0; at < prose.size(); at = end) {
        end = past_formula(prose, at);
        if (end == none) {
            end = past_plain(prose, at);
            result.append(prose, at, end - at);
        } else {
            const std::size_t line = prose.rfind('\n', at) + 1;
            result +=
                formula_span(prose.substr(at, end - at), trimmed(prose.substr(line, at - line)));
        }
    }
    return result;
}

}  // namespace randlab::book
