#include <book/press/exercise.hpp>

#include <fmt/format.h>

#include <book/press/maths.hpp>

namespace randlab::book {
namespace {

std::string points_section(const Exercise& exercise) {
    std::string text = "## Points\n\n| Check | Points |\n|---|--:|\n";
    for (const Check& check : exercise.checks) {
        text += fmt::format("| {} | {} |\n", literal(check.name), points_text(check.points));
    }
    return text + "\nYou may read [the checks](checks.cpp).\n\n";
}

std::string hints_section(const Exercise& exercise) {
    std::string text = "## Hints\n\nOpen one at a time.\n\n";
    int number = 0;
    for (const std::string& hint : exercise.hints) {
        text += fmt::format(
            "<details class=\"hint\"><summary>Hint {}</summary>\n\n{}\n\n</details>\n\n", ++number,
            hint);
    }
    return text;
}

}  // namespace

std::string exercise_markdown(const Exercise& exercise) {
    std::string page = read_text(exercise.folder / "README.md") + '\n';
    page.insert(page.find('\n') + 1,
                fmt::format("\n<p class=\"facts\"><b>{}</b> <code>{}</code> <span>about {} minutes"
                            "</span> <span>{} points</span></p>\n\n",
                            exercise.kind, literal(exercise.name), exercise.minutes,
                            points_text(exercise.points())));
    page +=
        fmt::format("\n## The starter\n\n<!-- listing: {} -->\n`````cpp\n{}`````\n\n",
                    exercise.file_name(), join_lines(split_lines(source_text(exercise.starter()))));
    return page + points_section(exercise) + hints_section(exercise);
}

}  // namespace randlab::book
