#include <lab/checking/signature.hpp>

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include <lab/checking/tokens.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

using Tokens = std::span<const Token>;

// A function's first line, in parts.
struct Head {
    Tokens whole;
    Tokens result;
    std::string name;
    std::vector<Tokens> parameters;
};

std::string as_written(Tokens tokens) {
    std::string text;
    for (const Token& token : tokens) {
        const bool has_gap = !text.empty() && (&token)[-1].text.end() != token.text.begin();
        text.append(has_gap ? " " : "") += token.text;
    }
    return printable(text.substr(0, 200));
}

// Without what may differ freely: namespaces, `inline`, and a parameter's name.
std::string type_in(Tokens tokens, bool is_parameter) {
    if (is_parameter && tokens.size() > 1 && tokens.back().is_word() &&
        !tokens.back().is({"int", "long", "string"})) {
        tokens = tokens.first(tokens.size() - 1);
    }
    const bool by_value = std::ranges::none_of(tokens, [](auto& token) { return token.is({"&"}); });
    std::string type;
    for (const Token& token : tokens) {
        if (token.is({"const"})) {
            if (!by_value) type.insert(0, "const ");
        } else if (!token.is({"std", "randlab", "::", "static", "inline", "constexpr"})) {
            type.append(token.text) += ' ';
        }
    }
    return type;
}

std::vector<Tokens> split_at_commas(Tokens tokens) {
    std::vector<Tokens> parts;
    int depth = 0;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= tokens.size() && !tokens.empty(); ++i) {
        if (i == tokens.size() || (depth == 0 && tokens[i].is({","}))) {
            parts.push_back(tokens.subspan(start, i - start));
            start = i + 1;
        } else {
            depth += tokens[i].is({"(", "<"}) ? 1 : tokens[i].is({")", ">"}) ? -1 : 0;
        }
    }
    return parts;
}

std::vector<Head> definitions_in(const std::vector<Token>& tokens) {
    const Tokens all = tokens;
    std::vector<Head> heads;
    for (std::size_t i = 0, start = 0; !tokens[i].text.empty(); ++i) {
        if (tokens[i].in_directive || tokens[i].is({";", "{", "}", ":"})) start = i + 1;
        if (i <= start || !tokens[i].is_word() || !tokens[i + 1].is({"("})) continue;
        const std::size_t close = closing_bracket(tokens, i + 1);
        if (tokens[close].text.empty()) break;
        if (tokens[close + 1].is({"{", "const", "noexcept"})) {
            heads.push_back({all.subspan(start, close + 1 - start), all.subspan(start, i - start),
                             std::string(tokens[i].text),
                             split_at_commas(all.subspan(i + 2, close - i - 2))});
        }
        i = close;
    }
    return heads;
}

std::vector<std::string> differences(const Head& written, const Head& wanted) {
    std::vector<std::string> found;
    const auto differs = [&](const std::string& what, const std::string& is,
                             const std::string& due) {
        found.push_back(fmt::format("{} '{}', and must be '{}'.", what, is, due));
    };
    if (written.name != wanted.name) differs("Its name is", written.name, wanted.name);
    if (type_in(written.result, false) != type_in(wanted.result, false)) {
        differs("Its return type is", as_written(written.result), as_written(wanted.result));
    }
    if (written.parameters.size() != wanted.parameters.size()) {
        found.push_back(fmt::format("Its number of parameters is {}, and must be {}.",
                                    written.parameters.size(), wanted.parameters.size()));
    }
    for (std::size_t i = 0; i < std::min(written.parameters.size(), wanted.parameters.size());
         ++i) {
        if (type_in(written.parameters[i], true) == type_in(wanted.parameters[i], true)) continue;
        differs(fmt::format("Parameter {} is", i + 1), as_written(written.parameters[i]),
                as_written(wanted.parameters[i]));
    }
    if (std::ranges::any_of(written.result, [](auto& token) { return token.is({"static"}); })) {
        found.emplace_back("It is 'static', which hides it from the checks.");
    }
    if (written.whole.front().depth > 0) {
        found.emplace_back("It is inside a class, a namespace or another pair of braces.");
    }
    return found;
}

// The one with the closest name, or else one that differs in nothing but its name.
const Head* likeliest(const std::vector<Head>& heads, const Head& wanted) {
    std::vector<std::string> names;
    names.reserve(heads.size());
    for (const Head& head : heads) names.push_back(head.name);
    const std::string name = closest(wanted.name, names);
    for (const Head& head : heads) {
        if (name.empty() ? differences(head, wanted).size() == 1 : head.name == name) return &head;
    }
    return nullptr;
}

}  // namespace

std::string required_functions(const Exercise& exercise, const std::string& source) {
    std::string text = fmt::format(
        "{} must define this, exactly as written, outside any class or namespace\n"
        "and without 'static':\n",
        exercise.file_name());
    const std::vector<Token> tokens = tokens_of(source);
    const std::vector<Head> heads = definitions_in(tokens);
    for (const std::string& signature : exercise.signatures) {
        text += "    " + signature + '\n';
        const std::string definition = signature + " {}";
        const std::vector<Token> wanted_tokens = tokens_of(definition);
        for (const Head& wanted : definitions_in(wanted_tokens)) {
            const Head* written = likeliest(heads, wanted);
            if (written == nullptr) continue;
            text += fmt::format("Line {} has:\n    {}\n", written->whole.front().line,
                                as_written(written->whole));
            for (const std::string& sentence : differences(*written, wanted))
                text += sentence + '\n';
        }
    }
    return text;
}

}  // namespace randlab::lab
