#include <book/press/doxygen.hpp>

#include <cstdlib>
#include <regex>

#include <fmt/format.h>

#include <book/press/html.hpp>
#include <book/press/project.hpp>

namespace randlab::book {
namespace {

// Doxygen drops a % before a letter, even in code; outside code it makes -- a dash and <x> a tag.
std::string protected_comment(const std::string& comment) {
    static const std::regex percent_in_code("%(?=[A-Za-z_])");
    static const std::regex markup("%|<|>|---?");
    std::string result;
    bool in_code = false;
    for (std::size_t at = 0, end = 0; at < comment.size(); at = end, in_code = !in_code) {
        end = std::min(comment.find('`', at), comment.size()) + 1;
        const std::string part = comment.substr(at, end - at);
        result += in_code ? std::regex_replace(part, percent_in_code, "%%")
                          : std::regex_replace(part, markup, "\\$&");
    }
    return result;
}

// The page goes to Doxygen as finished HTML, which it copies untouched, with a file for each C++
// listing, which it colours and links. The files' names are unique, so it cannot confuse two.
std::string page_commands(const Page& page, const fs::path& parts) {
    const std::string opening = R"(<pre><code class="language-cpp">)";
    const std::string closing = "</code></pre>";
    const std::string html = "<article>\n" + page.html + "</article>\n";
    std::string commands = page.name == "index" ? "/** @mainpage index\n"
                                                : fmt::format("/** @page {0} {0}\n", page.name);
    int count = 0;
    const auto add = [&](const char* command, const char* extension, const std::string& text) {
        const std::string file = fmt::format("{}_{}.{}", page.name, ++count, extension);
        write_draft_file(parts / file, text);
        commands += fmt::format("{} {}\n", command, file);
    };
    std::size_t done = 0;
    for (std::size_t start; (start = html.find(opening, done)) != std::string::npos;) {
        const std::size_t end = html.find(closing, start);
        add("@htmlinclude[block]", "html", html.substr(done, start - done));
        add("@include", "cpp", listing_scope + plain_text(html.substr(start, end - start)));
        done = end + closing.size();
    }
    add("@htmlinclude[block]", "html", html.substr(done));
    return commands + "*/\n";
}

std::string module_commands(const Book& book, const Module& module, const fs::path& input) {
    for (const fs::path& file : files_below(book.root, module.folder, ".hpp")) {
        // The harness is linked into a student's code. Nobody writes against it.
        if (file.parent_path() == "common/judge/harness") continue;
        const std::string header = read_text(book.root / file);
        if (header.find("/// @file") == std::string::npos) {
            throw BadInput(file.string() + ": the header has no '/// @file' comment");
        }
        write_draft_file(input / file, header);
        write_draft_file(input / (file.string() + ".filtered"),
                         filtered_header(header, module.name));
    }
    static const std::regex special(R"([\\@&#%<>$"]|---?)");
    std::string about = fmt::format("The headers of `{}`.", module.folder.string());
    for (const Page& page : book.pages) {
        if (page.source != module.folder / "README.md") continue;
        about += fmt::format(R"( <a href="{}">The text</a> explains them.)", page.file());
    }
    return fmt::format("/** @defgroup {} {}\n@details {}\n*/\n", module.name,
                       std::regex_replace(module.title, special, "\\$&"), about);
}

// Doxygen repeats a warning for each page that shows the name.
std::string distinct_warnings(const fs::path& work) {
    const Lines lines =
        split_lines(replace_all(read_file(work / "warnings.txt"), (work / "input/").string(), ""));
    const std::set<std::string> distinct(lines.begin(), lines.end());
    return trimmed(join_lines({distinct.begin(), distinct.end()}));
}

}  // namespace

std::string filtered_header(const std::string& header, const std::string& module) {
    static const std::regex comment(R"(^(\s*|[^"]*\s)(///<?)(.*))");
    static const std::regex opens(R"(^namespace (?!.*\bdetail\b)[\w:]+ \{$)");
    static const std::regex closes(R"(^\}  // namespace (?!.*\bdetail\b)[\w:]+$)");
    Lines lines = split_lines(header);
    for (std::string& line : lines) {
        std::smatch match;
        if (line == "#pragma once") {
            line = "/// @ingroup " + module;  // This goes on from the @file comment above it.
        } else if (std::regex_match(line, opens)) {
            line += " /** @addtogroup " + module + " */ /** @{ */";
        } else if (std::regex_match(line, closes)) {
            line.insert(0, "/** @} */ ");
        } else if (std::regex_match(line, match, comment)) {
            line = match.str(1) + match.str(2) + protected_comment(match.str(3));
        }
    }
    return join_lines(lines);
}

void run_doxygen(const Book& book, const fs::path& theme, const fs::path& work) {
    std::string commands;
    for (const Page& page : book.pages) commands += page_commands(page, work / "parts");
    for (const Module& module : book.modules) {
        commands += module_commands(book, module, work / "input");
    }
    write_draft_file(work / "input/book.dox", commands);
    fs::copy(theme, work / "theme");

    const std::string line = "cd " + shell_quote(work.string()) + " && " +
                             shell_quote(RANDLAB_DOXYGEN) + " theme/Doxyfile 2>notices.txt";
    const int status = std::system(line.c_str());
    if (fs::exists(work / "warnings.txt") && !distinct_warnings(work).empty()) {
        throw BadInput("Doxygen has warnings:\n" + distinct_warnings(work));
    }
    if (status != 0)
        throw std::runtime_error("Doxygen failed:\n" + read_file(work / "notices.txt"));
}

}  // namespace randlab::book
