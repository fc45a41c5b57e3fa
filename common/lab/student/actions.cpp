#include <lab/student/actions.hpp>

#include <unistd.h>

#include <algorithm>
#include <iostream>

#include <fmt/format.h>

#include <lab/student/naming.hpp>
#include <lab/support/environment.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

std::string standing_text(const Workspace& workspace, const Exercise& exercise,
                          const Standing& standing) {
    if (!standing.passed && !workspace.is_edited(exercise)) return "not started";
    if (standing.checked_hash.empty()) return "edited, not checked";
    const std::string result = standing.passed
                                   ? "passed"
                                   : fmt::format("{}/{} points", points_text(standing.score),
                                                 points_text(exercise.points()));
    const bool is_current = fs::file_size(workspace.file(exercise)) <= largest_source &&
                            standing.checked_hash == read_answer(workspace.file(exercise)).hash();
    return is_current ? result : result + ", edited since";
}

}  // namespace

std::string command_name() {
    return shell_quote(environment("RANDLAB_COMMAND", "randlab"));
}

bool on_capable_terminal() {
    return isatty(STDOUT_FILENO) == 1 && environment("TERM") != "dumb";
}

void print_note(const std::string& note, const char* label) {
    std::cerr << label << ": " << printable(note) << '\n';
}

Answer read_work(const fs::path& file) {
    std::error_code unreadable;
    if (fs::file_size(file, unreadable) > largest_source && !unreadable) {
        const std::string document = advice_on_document(read_file(file));
        if (!document.empty()) throw BadInput(file.string() + ": " + document);
    }
    return read_answer(file);
}

Verdict check_at_once(const Examiner& examiner, const Exercise& exercise, const Answer& answer,
                      Seed seed) {
    // One more than there are cores, or the last check, often the longest, would run alone.
    return examiner.examine(exercise, answer, seed, usable_cores() + 1);
}

Verdict check_in_workspace(const Workspace& workspace, const Examiner& examiner,
                           const Exercise& exercise, const Answer& answer, Seed seed) {
    mention_if_misplaced(workspace.course(), exercise, answer.source);
    Verdict verdict = check_at_once(examiner, exercise, answer, seed);
    workspace.update([&](Progress& progress) {
        progress.current = exercise.name;
        Standing& standing = progress.exercises[exercise.name];
        standing = {verdict.file_hash, verdict.score(), verdict.passed(),
                    standing.ever_passed || verdict.passed(), standing.hints_shown};
    });
    return verdict;
}

void print_heading(const Workspace& workspace, const Exercise& exercise) {
    std::cout << fmt::format("{}: {} ({}, about {} minutes)\nTask: {}\nEdit: {}\n\n", exercise.name,
                             exercise.title, exercise.kind, exercise.minutes,
                             (exercise.folder / "README.md").string(),
                             workspace.file(exercise).string());
}

void print_verdict(const Verdict& verdict, const std::string& file) {
    const std::string replay =
        fmt::format("{} check {}{} --seed {}", command_name(), verdict.exercise,
                    file.empty() ? "" : " --file " + shell_quote(file), verdict.seed);
    std::cout << verdict_text(verdict, replay,
                              on_capable_terminal() && environment("NO_COLOR").empty());
}

void print_list(const Course& course, const std::optional<Workspace>& workspace) {
    Progress progress = workspace ? workspace->progress() : Progress{};
    const Exercise* current = workspace ? &workspace->current() : nullptr;
    std::size_t width = 0;
    for (const Exercise& exercise : course.exercises) width = std::max(width, exercise.name.size());

    int passed = 0;
    for (const Exercise& exercise : course.exercises) {
        const Standing& standing = progress.exercises[exercise.name];
        passed += standing.passed ? 1 : 0;
        std::cout << fmt::format(
            "{} {:<{}}  {:<6} {:>3} min  {}\n", &exercise == current ? '>' : ' ', exercise.name,
            width, exercise.kind, exercise.minutes,
            workspace ? standing_text(*workspace, exercise, standing) : exercise.title);
    }
    if (workspace)
        std::cout << fmt::format("\n{} of {} passed.\n", passed, course.exercises.size());
}

void print_task(const Exercise& exercise) {
    for (const std::string& line : split_lines(read_text(exercise.folder / "README.md"))) {
        if (!line.starts_with("<!--")) std::cout << line << '\n';
    }
}

void print_next_hint(const Workspace& workspace, const Exercise& exercise) {
    const int count = static_cast<int>(exercise.hints.size());
    int shown = 0;
    workspace.update([&](Progress& progress) {
        int& hints_shown = progress.exercises[exercise.name].hints_shown;
        shown = hints_shown = std::min(hints_shown, count - 1) + 1;
    });
    for (int i = 0; i < shown; ++i) {
        std::cout << fmt::format("Hint {} of {} for {}:\n{}\n", i + 1, count, exercise.name,
                                 indent(wrap(exercise.hints[i], 76), "  "));
    }
    std::cout << (shown < count ? "Ask again for the next hint.\n" : "That is the last hint.\n");
}

bool print_solution(const Workspace& workspace, const Exercise& exercise) {
    const fs::path reference = workspace.course().solutions_of(exercise) / "reference.cpp";
    if (!fs::exists(reference)) {
        std::cerr << "This copy of the course has no solution for " << exercise.name << ".\n";
        return false;
    }
    if (!workspace.progress().exercises[exercise.name].ever_passed) {
        std::cerr << fmt::format("The solution opens once you have passed {0}. Try: {1} hint {0}\n",
                                 exercise.name, command_name());
        return false;
    }
    std::cout << read_file(reference);
    return true;
}

}  // namespace randlab::lab
