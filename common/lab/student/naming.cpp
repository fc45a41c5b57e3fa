#include <lab/student/naming.hpp>

#include <algorithm>

#include <fmt/format.h>

#include <lab/checking/tokens.hpp>
#include <lab/student/actions.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

std::string check_command(const std::string& exercise, const fs::path& file) {
    return fmt::format("\n  {} check {} --file {}", command_name(), exercise,
                       shell_quote(file.string()));
}

[[noreturn]] void ask_for_exercise(const Course& course, const fs::path& file,
                                   const std::vector<const Exercise*>& possible) {
    std::string commands;
    for (const Exercise* exercise : possible) commands += check_command(exercise->name, file);
    if (possible.empty()) {
        Lines names;
        for (const Exercise& exercise : course.exercises) names.push_back(exercise.file_name());
        const std::string meant = closest(file.filename().string(), names);
        commands = check_command(meant.empty() ? "EXERCISE" : course.find(meant).name, file);
    }
    throw BadInput(fmt::format(
        "{} {}. Name the exercise, which '{} list' shows:{}", file.string(),
        possible.empty() ? "has no exercise's name or function" : "could answer several exercises",
        command_name(), commands));
}

}  // namespace

bool is_same_file(const fs::path& one, const fs::path& other) {
    std::error_code missing;
    return fs::equivalent(one, other, missing);
}

const Exercise* exercise_in_name(const Course& course, const fs::path& file) {
    const std::string name = squeezed(file.filename().string());
    const Exercise* found = nullptr;
    std::size_t longest = 0;  // one name can contain another
    for (const Exercise& exercise : course.exercises) {
        if (file.filename() == exercise.file_name()) return &exercise;
        const std::string part = squeezed(fs::path(exercise.file_name()).stem().string());
        if (part.size() <= longest || !contains_any(name, {part})) continue;
        found = &exercise;
        longest = part.size();
    }
    return found;
}

std::vector<const Exercise*> exercises_answered(const Course& course, const fs::path& file,
                                                const std::string& bytes) {
    const Exercise* named = exercise_in_name(course, file);
    if (named != nullptr && (file.filename() == named->file_name() || file.stem() == named->name))
        return {named};
    const std::set<std::string> defined = functions_defined(source_text(bytes));
    std::vector<const Exercise*> possible;
    for (const Exercise& exercise : course.exercises) {
        if (!defined.contains(function_name(exercise.signatures.at(0)))) continue;
        if (&exercise == named) return {named};
        possible.push_back(&exercise);
    }
    if (named != nullptr) possible.insert(possible.begin(), named);
    return possible;
}

const Exercise& exercise_to_judge(const Course& course, const fs::path& file,
                                  const std::string& bytes, const Exercise* wanted) {
    const std::vector<const Exercise*> possible = exercises_answered(course, file, bytes);
    if (possible.size() == 1 && file.filename() == possible[0]->file_name())
        mention_if_misplaced(course, *possible[0], bytes);
    if (wanted != nullptr) {
        if (!possible.empty() && std::ranges::count(possible, wanted) == 0) {
            print_note(fmt::format("{} is judged as {}, as you asked, but it seems to be for {}:{}",
                                   file.string(), wanted->name, possible[0]->name,
                                   check_command(possible[0]->name, file)));
        }
        return *wanted;
    }
    if (possible.size() != 1) ask_for_exercise(course, file, possible);
    const Exercise& exercise = *possible[0];
    if (file.filename() != exercise.file_name()) {
        print_note(fmt::format("{} is taken for {}, {}. Hand it in as {}.", file.string(),
                               exercise.name,
                               exercise_in_name(course, file) == &exercise
                                   ? "going by its name"
                                   : "since it defines " + function_name(exercise.signatures[0]),
                               exercise.file_name()));
    }
    return exercise;
}

void mention_if_misplaced(const Course& course, const Exercise& exercise,
                          const std::string& bytes) {
    const std::set<std::string> defined = functions_defined(source_text(bytes));
    const auto is_answered = [&](const Exercise& any) {
        return defined.contains(function_name(any.signatures.at(0)));
    };
    const auto other = std::ranges::find_if(course.exercises, is_answered);
    if (is_answered(exercise) || other == course.exercises.end()) return;
    print_note(fmt::format("this seems to be the answer to {}, which belongs in {} and not in {}.",
                           other->name, other->file_name(), exercise.file_name()));
}

std::optional<fs::path> file_named_by(const Course& course, const std::string& word) {
    const fs::path path = word;
    std::error_code missing;
    // An exercise's bare name means the exercise, even if a program or a folder here has it too.
    if (!contains_any(word, {"/", "."}) &&
        (!fs::is_regular_file(path, missing) || exercise_in_name(course, path) != nullptr)) {
        return std::nullopt;
    }
    if (fs::is_directory(path, missing)) {
        const Exercise& exercise = course.find(word);
        const fs::path inside = path / exercise.file_name();
        const bool is_own = fs::exists(inside) && !is_same_file(path, exercise.folder);
        return is_own ? std::optional(inside) : std::nullopt;
    }
    const bool is_file = fs::exists(fs::symlink_status(path, missing)) ||
                         (path.has_parent_path() && path.has_extension());
    return is_file ? std::optional(path) : std::nullopt;
}

bool is_in_a_workspace(const Course& course, const fs::path& file) {
    const Exercise* exercise = exercise_in_name(course, file);
    return exercise != nullptr && file.filename() == exercise->file_name() &&
           Workspace::is_at(fs::absolute(file).parent_path());
}

void refuse_outside_file(const Course& course, const std::string& word) {
    const std::optional<fs::path> file = file_named_by(course, word);
    if (!file || is_in_a_workspace(course, *file)) return;
    throw BadInput(fmt::format(
        "{} is not a workspace's own file, and this command works only on those. Name the exercise "
        "to use your workspace, or judge this file with:\n  {} check {}",
        file->string(), command_name(), shell_quote(file->string())));
}

Workspace workspace_for(const Course& course, const std::string& word) {
    if (!word.empty()) course.find(word);  // a mistyped name is reported before all else
    const std::optional<fs::path> file = file_named_by(course, word);
    if (file && is_in_a_workspace(course, *file))
        return {course, fs::absolute(*file).parent_path()};
    const std::optional<Workspace> found = Workspace::find(course);
    if (!found) {
        throw BadInput(
            fmt::format("there is no workspace here; go into yours, or make one with '{0} start'. "
                        "If your files "
                        "are in this folder, '{0} init .' makes it one and keeps them",
                        command_name()));
    }
    mention_if_elsewhere(*found);
    return *found;
}

void mention_if_elsewhere(const Workspace& workspace) {
    if (is_same_file(workspace.folder(), ".")) return;
    print_note("using the workspace " + workspace.folder().string() + ", not this folder.");
}

}  // namespace randlab::lab
