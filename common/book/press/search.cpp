#include <book/press/search.hpp>

#include <nlohmann/json.hpp>

#include <book/press/html.hpp>

namespace randlab::book {
namespace {

// On one line, with formulas stripped of TeX's backslashes and braces.
std::string searchable(const std::string& html) {
    const std::string text =
        plain_text(rewritten(html, "<span class=\"maths", "</span>", [](const std::string& span) {
            const std::string tex = plain_text(span.substr(span.find('>') + 1));
            return escaped(
                replace_all(replace_all(replace_all(tex, "\\", " "), "{", " "), "}", " "));
        }));
    std::istringstream words(text);
    std::string line;
    for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + word;
    return line;
}

void add_sections(nlohmann::json& index, const Page& page) {
    std::string html = without(page.html, R"(<details class="hint">)", "</details>");
    html = without(html, R"(<pre><code class="language-cpp">)", "</pre>");
    html = without(html, R"(<p class="caption">)", "</p>");
    const std::string title = searchable(page.title());
    std::string heading = title;
    std::string url = page.file();
    std::string section;
    const auto finish_section = [&] {
        index.push_back({{"title", heading},
                         {"where", heading == title ? page.part : title},
                         {"url", url},
                         {"text", searchable(section)}});
        section.clear();
    };
    for (const std::string& line : split_lines(html)) {
        if (line.starts_with("<h2 ") || line.starts_with("<h3 ")) {
            finish_section();
            heading = searchable(line);
            url = page.file() + '#' + attribute(line, "id");
        } else if (!line.starts_with("<h1")) {
            section += line + '\n';
        }
    }
    finish_section();
}

}  // namespace

std::string search_index(const Book& book, const std::vector<ApiName>& api) {
    nlohmann::json index = nlohmann::json::array();
    for (const Page& page : book.pages) {
        if (!page.part.empty()) add_sections(index, page);
    }
    for (const ApiName& entry : api) {
        index.push_back({{"title", entry.name},
                         {"where", "API reference: " + entry.module},
                         {"url", entry.url},
                         {"text", entry.name + entry.arguments}});
    }
    return "const searchIndex = " + index.dump() + ";\n";
}

}  // namespace randlab::book
