#include <lab/student/workspace.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <lab/checking/answer.hpp>
#include <lab/support/environment.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/hash.hpp>

namespace randlab::lab {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Standing, checked_hash, score, passed, ever_passed, hints_shown)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Progress, current, exercises)

namespace {

constexpr int progress_format = 1;
constexpr const char* own_folder = ".randlab";
constexpr const char* progress_file = ".randlab/progress.json";

constexpr const char* vscode_settings = R"({
    "version": 4,
    "configurations": [
        {"name": "randlab", "includePath": ["${workspaceFolder}/.randlab/include"], "cppStandard": "c++20"}
    ]
}
)";

// A link that leads nowhere is the student's too.
bool is_there(const fs::path& file) {
    return fs::exists(fs::symlink_status(file));
}

void write_if_missing(const fs::path& file, const std::string& text) {
    if (!is_there(file)) write_file(file, text);
}

std::string starter_hash(const Exercise& exercise) {
    return sha256(source_text(exercise.starter()));
}

}  // namespace

Workspace::Workspace(const Course& course, const fs::path& folder)
    : course_(&course), folder_(fs::weakly_canonical(fs::absolute(folder))) {
    if (fs::exists(folder_) && !fs::is_directory(folder_)) {
        throw BadInput(folder.string() + " is a file; a workspace needs a folder");
    }
    if (course.exercises.empty())
        throw BadInput("the course in " + course.root.string() + " has no exercises");
    progress();  // a workspace that we cannot read is refused before anything is added to it
    std::map<std::string, std::string> copied;
    for (const Exercise& exercise : course.exercises) {
        if (is_there(file(exercise))) continue;
        write_file(file(exercise), exercise.starter());
        copied[exercise.name] = starter_hash(exercise);
    }
    set_up_editors();
    if (copied.empty() && fs::exists(folder_ / progress_file)) return;
    update([&](Progress& progress) {
        for (const auto& [name, hash] : copied) progress.starters[name] = hash;
    });
}

// The headers are copied in, so the settings stay right when the workspace or the course moves.
void Workspace::set_up_editors() const {
    for (const fs::path& header : list_folder(course_->root / "common/randlab")) {
        const fs::path copy = folder_ / own_folder / "include/randlab" / header.filename();
        const std::string text = read_file(header);
        if (!fs::exists(copy) || read_file(copy) != text) write_file(copy, text);
    }
    write_if_missing(folder_ / "compile_flags.txt", "-std=c++20\n-I.randlab/include\n");
    write_if_missing(folder_ / ".vscode/c_cpp_properties.json", vscode_settings);
}

fs::path Workspace::usual_place() {
    return environment("RANDLAB_WORKSPACE", fs::path(environment("HOME", ".")) / "randlab-work");
}

bool Workspace::is_at(const fs::path& folder) {
    std::error_code unreadable;
    return fs::is_directory(folder / own_folder, unreadable);
}

std::optional<Workspace> Workspace::find(const Course& course) {
    for (fs::path folder = fs::current_path();; folder = folder.parent_path()) {
        if (is_at(folder)) return Workspace(course, folder);
        if (folder == folder.root_path()) break;
    }
    if (is_at(usual_place())) return Workspace(course, usual_place());
    return std::nullopt;
}

bool Workspace::is_edited(const Exercise& exercise) const {
    const std::string bytes = read_file(file(exercise));
    if (source_text(bytes) != source_text(exercise.starter())) return true;
    // The two are also alike when the student has worked in the course's own starter.
    const Standing standing = progress().exercises[exercise.name];
    return starter_has_changed(exercise) ||
           (standing.passed && standing.checked_hash == sha256(bytes));
}

bool Workspace::starter_has_changed(const Exercise& exercise) const {
    const std::string copied = progress().starters[exercise.name];
    return !copied.empty() && copied != starter_hash(exercise);
}

Progress Workspace::progress() const {
    const fs::path file = folder_ / progress_file;
    if (!fs::exists(file)) return {};
    try {
        const auto json = nlohmann::json::parse(read_text(file));
        if (json.at("format").get<int>() > progress_format) {
            throw BadInput(file.string() + " was written by a newer randlab; update this one");
        }
        auto stored = json.get<Progress>();
        stored.starters = json.value("starters", stored.starters);
        return stored;
    } catch (const nlohmann::json::exception& error) {
        throw BadInput(
            fmt::format("{} is damaged ({}). It holds only your progress, not your code: delete "
                        "it and check your exercises again",
                        file.string(), error.what()));
    }
}

void Workspace::update(const std::function<void(Progress&)>& change) const {
    const FileLock lock(folder_ / own_folder / "lock");
    Progress changed = progress();
    change(changed);
    nlohmann::json json = changed;
    json["starters"] = changed.starters;
    json["format"] = progress_format;
    write_file(folder_ / progress_file, json.dump(2) + '\n');
}

const Exercise& Workspace::current() const {
    Progress known = progress();
    const Exercise* latest = &course_->exercises.front();
    for (const Exercise& exercise : course_->exercises) {
        if (exercise.name == known.current) latest = &exercise;
    }
    const Exercise* next = known.exercises[latest->name].passed ? next_after(*latest) : nullptr;
    return next != nullptr ? *next : *latest;
}

const Exercise* Workspace::next_after(const Exercise& exercise) const {
    Progress known = progress();
    const std::vector<Exercise>& all = course_->exercises;
    const auto place = static_cast<std::size_t>(&exercise - all.data());
    for (std::size_t ahead = 1; ahead <= all.size(); ++ahead) {
        const Exercise& candidate = all[(place + ahead) % all.size()];
        if (!known.exercises[candidate.name].passed) return &candidate;
    }
    return nullptr;
}

std::optional<fs::path> Workspace::reset(const Exercise& exercise) const {
    std::optional<fs::path> backup;
    if (is_edited(exercise)) {
        // The ending keeps a grader from taking a backup for the answer.
        for (int number = 1; !backup || fs::exists(*backup); ++number) {
            backup = folder_ / "backups" / fmt::format("{}.{}.bak", exercise.file_name(), number);
        }
        write_file(*backup, read_file(file(exercise)));
    }
    write_file(file(exercise), exercise.starter());
    update([&](Progress& progress) {
        Standing& standing = progress.exercises[exercise.name];
        standing = {"", 0, false, standing.ever_passed, standing.hints_shown};
        progress.starters[exercise.name] = starter_hash(exercise);
    });
    return backup;
}

}  // namespace randlab::lab
