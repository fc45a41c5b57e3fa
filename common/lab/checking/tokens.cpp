#include <lab/checking/tokens.hpp>

#include <algorithm>
#include <cctype>
#include <string>

namespace randlab::lab {
namespace {

bool is_digit(char c) {
    return std::isdigit(static_cast<unsigned char>(c)) != 0;
}

bool is_in_word(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

std::size_t length_through(std::string_view rest, std::string_view end, std::size_t from) {
    const std::size_t found = rest.find(end, from);
    return found == std::string_view::npos ? rest.size() : found + end.size();
}

std::size_t quotation_length(std::string_view rest) {
    std::size_t end = 1;
    while (end < rest.size() && rest[end] != rest[0] && rest[end] != '\n') {
        end += rest[end] == '\\' ? 2 : 1;
    }
    return end < rest.size() && rest[end] == rest[0] ? end + 1 : std::min(end, rest.size());
}

// Of whatever starts the text, be it a token, a comment or a space.
std::size_t length_of_first(std::string_view rest) {
    if (rest.starts_with("//")) return std::min(rest.find('\n'), rest.size());
    if (rest.starts_with("/*")) return length_through(rest, "*/", 2);
    if (rest.starts_with("R\"")) {
        const std::string_view mark = rest.substr(2, std::min<std::size_t>(rest.find('(') - 2, 16));
        return length_through(rest, std::string(")").append(mark) + '"', 2);
    }
    if (rest[0] == '"' || rest[0] == '\'') return quotation_length(rest);
    if (is_in_word(rest[0])) {
        const auto goes_on = [number = is_digit(rest[0])](char c) {
            return is_in_word(c) || (number && (c == '\'' || c == '.'));
        };
        return std::find_if_not(rest.begin(), rest.end(), goes_on) - rest.begin();
    }
    for (const std::string_view pair : {"\\\n", "::", "->", "##", "==", "!=", "<=", ">=", "&&",
                                        "||", "++", "--", "+=", "-=", "*=", "/=", "|="}) {
        if (rest.starts_with(pair)) return 2;
    }
    return 1;
}

}  // namespace

bool Token::is_word() const {
    return !text.empty() && is_in_word(text[0]) && !is_digit(text[0]) && !text.ends_with('"');
}

bool Token::is(std::initializer_list<std::string_view> texts) const {
    return std::find(texts.begin(), texts.end(), text) != texts.end();
}

std::vector<Token> tokens_of(std::string_view source) {
    std::vector<Token> tokens;
    Token next{.text = "", .line = 1};
    while (!source.empty()) {
        next.text = source.substr(0, length_of_first(source));
        source.remove_prefix(next.text.size());
        if (next.is({"#", "\n"})) next.in_directive = next.text == "#";
        if (next.text == "}" && !next.in_directive) --next.depth;
        if (std::isspace(static_cast<unsigned char>(next.text[0])) == 0 && next.text != "\\\n" &&
            !next.text.starts_with("//") && !next.text.starts_with("/*")) {
            tokens.push_back(next);
        }
        if (next.text == "{" && !next.in_directive) ++next.depth;
        next.line += static_cast<int>(std::count(next.text.begin(), next.text.end(), '\n'));
    }
    tokens.resize(tokens.size() + 3);
    return tokens;
}

std::size_t closing_bracket(const std::vector<Token>& tokens, std::size_t open) {
    for (int depth = 0; !tokens[open].text.empty(); ++open) {
        if (tokens[open].is({"(", "[", "{"})) ++depth;
        if (tokens[open].is({")", "]", "}"}) && --depth == 0) break;
    }
    return open;
}

std::set<std::string> functions_defined(std::string_view source) {
    const std::vector<Token> tokens = tokens_of(source);
    std::set<std::string> names;
    std::vector<std::string_view> open;  // what stands before each bracket that is open
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        if (tokens[i].is({"("})) open.push_back(tokens[i - 1].text);
        if (!tokens[i].is({")"}) || open.empty()) continue;
        const bool has_type_after = tokens[i + 1].is({"->"}) && tokens[i].depth == 0;
        if (has_type_after || tokens[i + 1].is({"{", "noexcept", "try"}))
            names.emplace(open.back());
        open.pop_back();
    }
    return names;
}

}  // namespace randlab::lab
