#include <lab/report/feedback.hpp>

#include <fmt/format.h>

#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t line_width = 80;

std::string score_text(const std::optional<double>& score, double max) {
    if (!score) return "not graded yet";
    return fmt::format("{} of {} points", points_text(*score), points_text(max));
}

std::string paragraphs(const std::vector<std::string>& sentences) {
    std::string text;
    for (const std::string& sentence : sentences) text += wrap(sentence, line_width);
    return text;
}

std::string mark_text(const Mark& mark, const GradedExercise& exercise) {
    std::string text = fmt::format("\n{}\n{}: {}\n", std::string(line_width, '='), exercise.name,
                                   score_text(mark.score, mark.max));
    if (!mark.file.empty()) text += fmt::format("File: {}\n", mark.file);
    text += paragraphs(mark.notes);
    if (!mark.score) text += "This is not a zero: your instructor will look at it.\n";
    if (!mark.verdict) return text;
    const std::string replay = replay_command(*mark.verdict, exercise.file_name);
    text += fmt::format("SHA-256: {}\n\n{}", mark.verdict->file_hash,
                        verdict_text(for_student(*mark.verdict), replay));
    if (text.find(replay) == std::string::npos) text += fmt::format("Replay: {}\n", replay);
    return text;
}

}  // namespace

Verdict for_student(Verdict verdict) {
    for (CheckVerdict& check : verdict.checks) {
        if (!check.check.is_private) continue;
        const bool needs_reason = !check.passed() && check.result != Result::compile_error;
        check.message = needs_reason ? "This is a private check, which a replay does not run. "
                                       "Your instructor has the evidence."
                                     : "";
        check.output.clear();
    }
    return verdict;
}

std::string replay_command(const Verdict& verdict, const std::string& file_name) {
    return fmt::format("randlab check {} --file {} --seed {}", shell_quote(verdict.exercise),
                       shell_quote(file_name), shell_quote(verdict.seed));
}

std::string evidence_for_student(const Verdict& verdict, std::size_t check,
                                 const std::string& file_name) {
    const CheckVerdict shown = for_student(verdict).checks.at(check);
    std::string text = indent(shown.message, "");
    if (shown.result == Result::compile_error) text += verdict.compiler_messages;
    if (!shown.output.empty()) text += "Your code printed:\n" + indent(shown.output, "  | ");
    if (!shown.passed() && !shown.check.is_private) {
        text += "Replay: " + replay_command(verdict, file_name) + "\n";
    }
    return text;
}

std::string feedback_text(const Results& results, const StudentResult& result) {
    const Student& student = result.student;
    std::string text = results.title.empty() ? "" : results.title + "\n";
    text += "Feedback for " + student.name;
    if (student.lms != "none" && !student.id.empty()) text += " (" + student.id + ")";
    text += fmt::format("\nTotal: {}\nCompiler: {}\n{}", score_text(result.total(), result.max()),
                        results.compiler, paragraphs(result.notes));
    for (std::size_t i = 0; i < result.marks.size(); ++i) {
        text += mark_text(result.marks[i], results.exercises.at(i));
    }
    return printable(text);
}

}  // namespace randlab::lab
