#include <book/press/html.hpp>

#include <cctype>
#include <map>

#include <book/helpers.hpp>

namespace randlab::book {
namespace {

std::string decoded_entity(const std::string& name) {
    static const std::map<std::string, std::string> named{
        {"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"quot", "\""}, {"nbsp", " "}, {"#x27", "'"}};
    if (named.contains(name)) return named.at(name);
    const bool numbered = name.size() > 1 && name.size() < 5 && name[0] == '#' &&
                          name.find_first_not_of("0123456789", 1) == std::string::npos;
    const int code = numbered ? std::stoi(name.substr(1)) : 0;
    return code > 0 && code < 128 ? std::string(1, static_cast<char>(code)) : '&' + name + ';';
}

std::string percent_decoded(std::string text) {
    const auto is_hex = [&](std::size_t at) {
        return std::isxdigit(static_cast<unsigned char>(text[at])) != 0;
    };
    for (std::size_t at = 0; at + 2 < text.size(); ++at) {
        if (text[at] != '%' || !is_hex(at + 1) || !is_hex(at + 2)) continue;
        text.replace(at, 3, 1, static_cast<char>(std::stoi(text.substr(at + 1, 2), nullptr, 16)));
    }
    return text;
}

}  // namespace

std::string rewritten(const std::string& text, std::string_view open, std::string_view close,
                      const Rewriter& rewrite) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t start; (start = text.find(open, done)) != std::string::npos;) {
        const std::size_t inside = start + open.size();
        const std::size_t end = text.find(close, inside);
        if (end == std::string::npos) break;
        result.append(text, done, start - done);
        result += rewrite(text.substr(inside, end - inside));
        done = end + close.size();
    }
    return result + text.substr(done);
}

std::vector<std::string> all_between(const std::string& text, std::string_view open,
                                     std::string_view close) {
    std::vector<std::string> found;
    rewritten(text, open, close, [&](const std::string& inside) {
        found.push_back(inside);
        return "";
    });
    return found;
}

std::string without(const std::string& text, std::string_view open, std::string_view close) {
    return rewritten(text, open, close, [](const std::string&) { return ""; });
}

std::string plain_text(const std::string& html) {
    return rewritten(without(without(html, "<!--", "-->"), "<", ">"), "&", ";", decoded_entity);
}

std::string attribute(const std::string& tag, const std::string& name) {
    const std::vector<std::string> values = all_between(' ' + tag, ' ' + name + "=\"", "\"");
    return values.empty() ? "" : plain_text(values.front());
}

std::set<std::string> anchors(const std::string& html) {
    std::set<std::string> names{""};
    for (const std::string& tag : all_between(html, "<", ">")) {
        names.insert(attribute(tag, "id"));
        if (tag.starts_with("a ")) names.insert(attribute(tag, "name"));
    }
    return names;
}

Address::Address(const std::string& url) {
    const std::size_t hash = url.find('#');
    external = url.starts_with("//") || url.find(':') < url.find_first_of("/#");
    path = percent_decoded(url.substr(0, hash));
    if (hash != std::string::npos) fragment = percent_decoded(url.substr(hash + 1));
}

}  // namespace randlab::book
