#include <lab/course/course.hpp>

#include <algorithm>
#include <map>
#include <tuple>

#include <fmt/format.h>

#include <lab/support/environment.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

auto place_of(const Exercise& exercise) {
    const int stage = exercise.kind == "write" ? 0 : exercise.kind == "repair" ? 1 : 2;
    return std::tuple(exercise.name.substr(0, exercise.name.find('_')), stage, exercise.minutes,
                      exercise.name);
}

// Each file is handed in by its name alone, and all the checks share one false-failure budget.
void check_as_a_whole(const std::vector<Exercise>& exercises) {
    std::map<std::string, std::string> owners;
    std::size_t checks = 0;
    for (const Exercise& exercise : exercises) {
        const auto [owner, is_new] = owners.emplace(exercise.file_name(), exercise.name);
        if (!is_new) {
            throw BadInput(fmt::format("{} and {} would both be handed in as {}", owner->second,
                                       exercise.name, owner->first));
        }
        checks += exercise.checks.size();
    }
    if (checks > most_checks_in_a_submission) {
        throw BadInput(fmt::format("the course has {} checks; the limit is {}", checks,
                                   most_checks_in_a_submission));
    }
}

}  // namespace

const Exercise& Course::find(const std::string& name) const {
    // A shell completes names to "exercises/04_x/" and "workspace/x.cpp".
    fs::path typed(name);
    if (!typed.has_filename()) typed = typed.parent_path();
    const std::string wanted =
        (typed.extension() == ".cpp" ? typed.stem() : typed.filename()).string();

    std::map<std::string, std::string> full_names;
    std::vector<std::string> spellings;
    std::string containing_it;
    for (const Exercise& exercise : exercises) {
        for (const std::string& spelling :
             {exercise.name, fs::path(exercise.file_name()).stem().string()}) {
            if (spelling == wanted) return exercise;
            full_names[spelling] = exercise.name;
            spellings.push_back(spelling);
        }
        if (wanted.size() > 1 && exercise.name.find(wanted) != std::string::npos) {
            containing_it += (containing_it.empty() ? "" : " or ") + exercise.name;
        }
    }
    const std::string meant =
        containing_it.empty() ? full_names[closest(wanted, spellings)] : containing_it;
    throw BadInput(fmt::format(
        "there is no exercise '{}'; {}", name,
        meant.empty() ? "'randlab list' shows them all" : "did you mean " + meant + "?"));
}

fs::path Course::solutions_of(const Exercise& exercise) const {
    return root / "solutions" / exercise.name;
}

std::vector<Exercise> load_exercises(const fs::path& root) {
    std::vector<Exercise> exercises;
    for (const fs::path& folder : list_folder(root / "exercises")) {
        if (fs::exists(folder / "exercise.toml")) exercises.push_back(load_exercise(folder));
    }
    std::ranges::sort(exercises, {}, place_of);
    check_as_a_whole(exercises);
    return exercises;
}

fs::path own_prefix() {
    return fs::read_symlink("/proc/self/exe").parent_path().parent_path();
}

Course load_course() {
    const fs::path share = environment("RANDLAB_COURSE", own_prefix() / "share/randlab");
    if (!fs::is_directory(share / "exercises")) {
        throw ToolFailure("the course is missing: there is no folder " +
                          (share / "exercises").string());
    }
    // In a build folder, `exercises` is a link into the project.
    const fs::path root = fs::canonical(share / "exercises").parent_path();
    return {root, own_prefix() / "lib/randlab", load_exercises(root)};
}

}  // namespace randlab::lab
