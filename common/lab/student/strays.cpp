#include <lab/student/strays.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <lab/student/actions.hpp>
#include <lab/student/naming.hpp>

namespace randlab::lab {
namespace {

// The search is a courtesy, so what cannot be read is passed over.
std::vector<fs::path> visible_in(const fs::path& folder) try {
    std::vector<fs::path> entries = list_folder(folder);
    std::erase_if(entries, [](auto& entry) { return entry.filename().string().starts_with('.'); });
    return entries;
} catch (const fs::filesystem_error&) {
    return {};
}

bool may_be_work(const Course& course, const fs::path& file) {
    const std::string ending = lower_case(trimmed(file.extension().string())) + ' ';
    return ending == " " || contains_any(".cpp .cc .cxx .c++ .c .h .hpp .txt ", {ending}) ||
           (contains_any(".rtf .doc .docx .odt ", {ending}) &&
            exercise_in_name(course, file) != nullptr);
}

bool includes(const std::string& source, const fs::path& file) {
    return std::ranges::any_of(local_includes(source), [&](const fs::path& included) {
        return included.filename() == file.filename();
    });
}

// Null if the file is no stray.
const Exercise* exercise_of_stray(const Workspace& workspace, const fs::path& file) try {
    const Course& course = workspace.course();
    if (!may_be_work(course, file) || !fs::is_regular_file(file)) return nullptr;
    const std::string bytes = read_file(file, largest_source);
    if (document_kind(bytes) == "a compiled program") return nullptr;
    for (const Exercise* exercise : exercises_answered(course, file, bytes)) {
        const std::string text = source_text(bytes);
        const fs::path own = workspace.file(*exercise);
        const std::string answer = read_text(own);
        // The student's own test includes the answer, and their own header is included by it.
        if (text == answer || includes(bytes, own) || includes(answer, file)) continue;
        if (!is_same_file(file.parent_path(), exercise->folder)) {
            if (text != source_text(exercise->starter())) return exercise;
        } else if (file.filename() == exercise->file_name()) {
            // An update of the course changes a starter too, so a later save ends the doubt.
            const bool is_newer = fs::last_write_time(file) >= fs::last_write_time(own);
            if (is_same_file(exercise->folder, ".") ||
                (is_newer && workspace.starter_has_changed(*exercise))) {
                return exercise;
            }
        }
    }
    return nullptr;
} catch (const std::runtime_error&) {
    return nullptr;
}

std::set<fs::path> files_to_search(const Workspace& workspace, const Exercise* exercise) {
    std::error_code deleted;
    const fs::path here = fs::current_path(deleted);
    const std::vector<fs::path> more =
        exercise == nullptr ? visible_in(workspace.folder()) : std::vector{here / exercise->name};
    std::set<fs::path> folders{here, workspace.folder()};
    folders.insert(more.begin(), more.end());
    std::set<fs::path> files;
    for (const fs::path& folder : folders) {
        for (const fs::path& file : visible_in(folder)) files.insert(file);
    }
    for (const Exercise& each : workspace.course().exercises) {
        files.insert(each.folder / each.file_name());
        files.erase(workspace.file(each));
    }
    return files;
}

}  // namespace

std::vector<Stray> find_strays(const Workspace& workspace, const Exercise* exercise) {
    std::vector<Stray> strays;
    for (const fs::path& file : files_to_search(workspace, exercise)) {
        const Exercise* answered = exercise_of_stray(workspace, file);
        const bool is_beside_the_point =
            exercise != nullptr && answered != exercise && file.parent_path() == workspace.folder();
        if (answered == nullptr || is_beside_the_point) continue;
        std::error_code deleted;
        strays.push_back({file, answered, fs::last_write_time(file, deleted)});
    }
    std::stable_partition(strays.begin(), strays.end(),
                          [&](auto& stray) { return stray.exercise == exercise; });
    return strays;
}

void print_strays(const Workspace& workspace, const std::vector<Stray>& strays,
                  const std::string& fate) {
    constexpr std::size_t most_named = 5;
    bool has_whole_folder = false;
    for (std::size_t i = 0; i < std::min(strays.size(), most_named); ++i) {
        const auto& [file, exercise, saved] = strays[i];
        const bool is_starter = is_same_file(file.parent_path(), exercise->folder);
        print_note(fmt::format("{}{} {}.\n  If your work is there, copy it over {}", file.string(),
                               is_starter ? ", the course's own starter," : "", fate,
                               workspace.file(*exercise).string()),
                   "Warning");
        has_whole_folder =
            has_whole_folder || (!is_starter && is_same_file(file, exercise->file_name()));
    }
    if (strays.size() > most_named) {
        print_note(fmt::format("the same goes for {} more.", strays.size() - most_named));
    }
    if (has_whole_folder) {
        print_note(fmt::format("to work in this folder instead, make it a workspace: {} init .",
                               command_name()));
    }
}

}  // namespace randlab::lab
