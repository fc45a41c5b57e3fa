#include <book/press/markdown.hpp>

#include <cstdlib>
#include <locale>
#include <map>
#include <memory>
#include <set>

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>
#include <fmt/format.h>

#include <book/helpers.hpp>
#include <book/press/html.hpp>
#include <book/press/maths.hpp>

namespace randlab::book {
namespace {

class Document {
public:
    explicit Document(const std::string& markdown) {
        cmark_gfm_core_extensions_ensure_registered();
        for (const char* name : {"table", "strikethrough", "autolink", "tasklist"}) {
            cmark_parser_attach_syntax_extension(parser_, cmark_find_syntax_extension(name));
        }
        cmark_parser_feed(parser_, markdown.data(), markdown.size());
        root_ = cmark_parser_finish(parser_);
    }
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;
    ~Document() {
        cmark_node_free(root_);
        cmark_parser_free(parser_);
    }

    // The numbers, from 1, of the lines in code blocks.
    std::set<int> code_lines() const {
        std::set<int> lines;
        add_code_lines(root_, lines);
        return lines;
    }

    std::string html() const {
        const std::unique_ptr<char, void (*)(void*)> text(
            cmark_render_html(root_, options, cmark_parser_get_syntax_extensions(parser_)),
            std::free);
        return text.get();
    }

private:
    static void add_code_lines(cmark_node* node, std::set<int>& lines) {
        if (cmark_node_get_type(node) == CMARK_NODE_CODE_BLOCK) {
            const int last = cmark_node_get_end_line(node);
            for (int line = cmark_node_get_start_line(node); line <= last; ++line) {
                lines.insert(line);
            }
        }
        for (cmark_node* child = cmark_node_first_child(node); child != nullptr;
             child = cmark_node_next(child)) {
            add_code_lines(child, lines);
        }
    }

    // "Unsafe" lets the pages' own HTML through, such as <details>.
    static constexpr int options = CMARK_OPT_UNSAFE | CMARK_OPT_FOOTNOTES;
    cmark_parser* parser_ = cmark_parser_new(options);
    cmark_node* root_ = nullptr;
};

std::string with_maths_outside_code(const std::string& markdown) {
    const std::set<int> code_lines = Document(markdown).code_lines();
    std::string result;
    std::string prose;
    int number = 0;
    for (const std::string& line : split_lines(markdown)) {
        if (code_lines.contains(++number)) {
            result += with_maths_marked(prose) + line + '\n';
            prose.clear();
        } else {
            prose += line + '\n';
        }
    }
    return result + with_maths_marked(prose);
}

// GitHub's rule: lower case, hyphens for spaces, and no punctuation but - and _.
std::string slug(const std::string& heading) {
    static const std::locale unicode("C.UTF-8");
    std::u32string kept;
    for (const char32_t c : fs::path(std::u8string(heading.begin(), heading.end())).u32string()) {
        const auto wide = static_cast<wchar_t>(c);
        if (c == ' ') kept += U'-';
        if (c == '-' || c == '_' || std::isalnum(wide, unicode)) {
            kept += static_cast<char32_t>(std::tolower(wide, unicode));
        }
    }
    const std::u8string bytes = fs::path(kept).u8string();
    return {bytes.begin(), bytes.end()};
}

std::string with_heading_anchors(const std::string& html) {
    std::map<std::string, int> uses;
    std::string result;
    for (std::string line : split_lines(html)) {
        if (line.size() > 4 && line.starts_with("<h") && line[2] != 'r' && line[3] == '>') {
            const std::string name = slug(trimmed(plain_text(line)));
            const int earlier = uses[name]++;
            line.insert(3, earlier == 0 ? fmt::format(R"( id="{}")", name)
                                        : fmt::format(R"( id="{}-{}")", name, earlier));
        }
        result += line + '\n';
    }
    return result;
}

}  // namespace

std::string render_markdown(const std::string& markdown) {
    const std::string html = Document(with_maths_outside_code(markdown)).html();
    return with_heading_anchors(rewritten(
        html, R"(<pre><code class="language-math">)", "</code></pre>", [](const std::string& tex) {
            return R"(<p><span class="maths display">)" + tex + "</span></p>";
        }));
}

}  // namespace randlab::book
