#include <book/press/stepper.hpp>

#include <cstdlib>

#include <fmt/format.h>

#include <book/press/html.hpp>
#include <lab/course/course.hpp>

namespace randlab::book {
namespace {

std::string stepper_html(const std::string& chapter, const fs::path& site) {
    const ScratchFolder drawn;
    draw_pictures(chapter, drawn.path());
    std::string html =
        "<div class=\"stepper\" role=\"group\" aria-label=\"A recorded run, step by step\">\n"
        "<div class=\"steps\" aria-live=\"polite\">\n";
    for (const fs::path& step : list_folder(drawn.path() / "steps")) {
        const std::string svg = read_file(step);
        const std::string file =
            fmt::format("pictures/step_{}_{}", chapter, step.filename().string());
        write_draft_file(site / file, svg);
        html += fmt::format(
            "<figure><img src=\"{0}\" alt=\"The grid: {1}\" width=\"340\" height=\"340\">"
            "<figcaption><b>{1}</b> {2}</figcaption></figure>\n",
            file, all_between(svg, "<title>", "</title>").at(0),
            all_between(svg, "<desc>", "</desc>").at(0));
    }
    return html + "</div></div>";
}

}  // namespace

void draw_pictures(const std::string& chapter, const fs::path& folder) {
    const fs::path program = own_prefix() / "bin" / ("pictures_" + chapter);
    const std::string line = shell_quote(program.string()) + ' ' + shell_quote(folder.string());
    if (std::system(line.c_str()) != 0) throw ToolFailure(program.string() + " failed");
}

void add_stepper(Book& book, const fs::path& site) {
    const std::string marker = "<!-- stepper -->";
    for (Page& page : book.pages) {
        if (page.html.find(marker) == std::string::npos) continue;
        const std::string chapter = page.source.parent_path().filename().string().substr(0, 2);
        page.html = replace_all(page.html, marker, stepper_html(chapter, site));
    }
}

}  // namespace randlab::book
