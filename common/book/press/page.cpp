// Turns one file into a page.
#include <cctype>

#include <fmt/format.h>

#include <book/press/book.hpp>
#include <book/press/exercise.hpp>
#include <book/press/html.hpp>
#include <book/press/markdown.hpp>

namespace randlab::book {
namespace {

// "chapters-02-rand-zn" for chapters/02_rand_zn/README.md. The whole path goes into the name, so
// two files of one name never meet.
std::string page_name(const fs::path& source) {
    if (source == "README.md") return "index";
    std::string name = "source/" + source.string();
    if (source.extension() == ".md") name = fs::path(source).replace_extension().string();
    if (source.filename() == "README.md") name = source.parent_path().string();
    for (char& c : name) {
        const auto byte = static_cast<unsigned char>(c);
        c = std::isalnum(byte) != 0 ? static_cast<char>(std::tolower(byte)) : '-';
    }
    return name;
}

std::string source_html(const fs::path& source, const std::string& text) {
    const bool is_cpp = source.extension() == ".cpp" || source.extension() == ".hpp";
    return fmt::format("<h1 class=\"path\">{}</h1>\n<pre><code{}>{}</code></pre>\n",
                       escaped(source.string()), is_cpp ? R"( class="language-cpp")" : "",
                       escaped(text));
}

// Names the file above each listing that chapters/refresh fills in.
std::string with_captions(const std::string& html, const fs::path& source) {
    return rewritten(html, "<!-- listing:", "-->", [&](const std::string& words) {
        const std::string file = trimmed(words).substr(0, trimmed(words).find(' '));
        return fmt::format(R"(<p class="caption"><a href="{}">{}</a></p>)", escaped(file),
                           escaped((source.parent_path() / file).lexically_normal().string()));
    });
}

std::string sample_run(const std::string& text) {
    std::string html = R"(<pre class="run"><code>)";
    for (const std::string& line : split_lines(text)) {
        html += (line.starts_with("$ ") ? "<b>" + line + "</b>" : line) + '\n';
    }
    return html + "</code></pre>";
}

std::string markdown_html(const fs::path& root, const fs::path& source) {
    const fs::path folder = root / source.parent_path();
    const bool is_task = source.filename() == "README.md" && fs::exists(folder / "exercise.toml");
    std::string html = render_markdown(is_task ? exercise_markdown(load_exercise(folder))
                                               : read_text(root / source));
    html = rewritten(html, R"(<pre><code class="language-console">)", "</code></pre>", sample_run);
    html = replace_all(html, "<table>", R"(<div class="wide"><table>)");
    return with_captions(replace_all(html, "</table>", "</table></div>"), source);
}

}  // namespace

std::string Page::title() const {
    const std::vector<std::string> headings = all_between(html, "<h1", "</h1>");
    if (headings.empty()) throw BadInput(source.string() + ": the page has no '# Title' line");
    return headings.front().substr(headings.front().find('>') + 1);
}

Page read_page(const fs::path& root, const fs::path& source, const std::string& part) {
    return {source, page_name(source), part,
            source.extension() == ".md" ? markdown_html(root, source)
                                        : source_html(source, read_text(root / source))};
}

}  // namespace randlab::book
