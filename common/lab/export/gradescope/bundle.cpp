#include <lab/export/gradescope/bundle.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <lab/checking/answer.hpp>
#include <lab/checking/includes.hpp>
#include <lab/embedded.hpp>
#include <lab/export/handout.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

// Private checks may share headers that lie outside their own folder.
void add_with_includes(const fs::path& file, std::set<fs::path>& files) {
    if (!files.insert(file).second) return;
    for (const Include& include : find_includes(read_text(file))) {
        const fs::path header = (file.parent_path() / include.name).lexically_normal();
        if (!fs::is_regular_file(header)) continue;
        if (fs::path(include.name).is_absolute()) {
            throw BadInput(fmt::format("{} includes {} by a path that Gradescope will not have",
                                       file.string(), include.name));
        }
        add_with_includes(header, files);
    }
}

// Returns where the folder is in the zip.
fs::path add_private_files(const fs::path& given, const fs::path& under, Files& zip) {
    const fs::path folder = fs::canonical(given);
    std::set<fs::path> files = {folder / "checks.toml"};
    add_with_includes(folder / "checks.cpp", files);
    fs::path top = folder;
    for (const fs::path& file : files) {
        while (!stays_inside(file.lexically_relative(top)) && top.has_relative_path()) {
            top = top.parent_path();
        }
    }
    for (const fs::path& file : files) {
        zip.push_back({(under / file.lexically_relative(top)).string(), read_file(file)});
    }
    return (under / folder.lexically_relative(top)).lexically_normal();
}

// TOML writes a string as JSON does, but for the character DEL.
std::string toml_string(const std::string& text) {
    return replace_all(nlohmann::json(text).dump(), "\x7F", "\\u007F");
}

// Without the decisions, which are about the students of another download.
void add_assignment(const Course& course, const Assignment& assignment, Files& zip) {
    std::string text = fmt::format("format = 1\ntitle = {}\n", toml_string(assignment.title));
    if (assignment.private_seed) {
        text += fmt::format("seed = \"{}\"\n", to_string(*assignment.private_seed));
    }
    for (const AssignedExercise& assigned : assignment.exercises) {
        const std::string& name = course.find(assigned.name).name;
        text += fmt::format("\n[[exercise]]\nname = {}\n", toml_string(name));
        if (assigned.points) text += fmt::format("points = {}\n", *assigned.points);
        for (const auto& [check, weight] : assigned.weights) {
            text += fmt::format("weights.{} = {}\n", toml_string(check), weight);
        }
        if (assigned.private_checks.empty()) continue;
        const fs::path place = add_private_files(assigned.private_checks, "private/" + name, zip);
        text += fmt::format("private_checks = {}\n", toml_string(place));
    }
    zip.push_back({"assignment.toml", text});
}

}  // namespace

Files autograder_files(const Course& course, const Assignment& assignment,
                       const AutograderOptions& options) {
    std::string script = embedded::run_autograder;
    script = replace_all(script, "%MINUTES%", std::to_string(options.minutes));
    script = replace_all(script, "%VISIBILITY%", shell_quote(options.private_visibility));
    Files zip = {{"setup.sh", embedded::setup, true}, {"run_autograder", script, true}};
    add_assignment(course, assignment, zip);
    for (ZipEntry& file : make_handout(course).files) {
        file.name.insert(0, "course/");
        zip.push_back(std::move(file));
    }
    return zip;
}

}  // namespace randlab::lab
