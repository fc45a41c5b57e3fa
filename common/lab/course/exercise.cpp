#include <lab/course/exercise.hpp>

#include <algorithm>

#include <lab/course/toml_file.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

constexpr int manifest_format = 1;
constexpr const char* name_letters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

bool is_exercise_name(const std::string& name) {
    const std::size_t digits = name.find_first_not_of("0123456789");
    return digits > 0 && digits < name.size() - 1 && name[digits] == '_' &&
           name.find_first_not_of(name_letters) == std::string::npos;
}

std::string required_text(const Toml& table, const char* key) {
    std::string text = table.text_at(key);
    if (text.empty()) table.at(key).refuse(std::string(key) + " cannot be empty");
    return text;
}

void add_checks(Exercise& exercise, const Toml& manifest, const fs::path& source, bool is_private) {
    if (!fs::is_regular_file(source)) throw BadInput("there is no checks.cpp beside it");
    if (manifest.find("check") == nullptr) throw BadInput("it needs at least one [[check]] table");
    for (const Toml& table : manifest.tables_at("check")) {
        table.allow_only({"name", "points", "essential"});
        Check check{required_text(table, "name"), table.at("points").amount("points"), is_private};
        // A check has no points so that a starter which passes it earns none, but it must count.
        check.is_essential = table.flag_at("essential", check.points == 0 && !is_private);
        if (std::any_of(exercise.checks.begin(), exercise.checks.end(),
                        [&](const Check& other) { return other.name == check.name; })) {
            table.refuse(exercise.name + " already has a check named '" + check.name + "'");
        }
        exercise.checks.push_back(check);
    }
    exercise.check_files.push_back(source);
}

Exercise exercise_in(const Toml& manifest, const fs::path& folder) {
    manifest.allow_only({"format", "title", "kind", "minutes", "signatures", "hints", "check"});
    Exercise exercise{folder.filename().string(),
                      folder,
                      required_text(manifest, "title"),
                      required_text(manifest, "kind"),
                      static_cast<int>(manifest.at("minutes").amount("minutes")),
                      manifest.texts_at("signatures"),
                      manifest.texts_at("hints"),
                      {},
                      {}};
    if (!is_exercise_name(exercise.name)) {
        throw BadInput("name its folder like 04_linear_shuffle, with letters, digits and _ only");
    }
    if (exercise.kind != "write" && exercise.kind != "repair" && exercise.kind != "extend") {
        manifest.at("kind").refuse("kind is write, repair or extend, not '" + exercise.kind + "'");
    }
    for (const std::string& signature : exercise.signatures) {
        if (function_name(signature).empty())
            manifest.at("signatures").refuse("'" + signature + "' does not declare a function");
    }
    add_checks(exercise, manifest, folder / "checks.cpp", false);
    return exercise;
}

}  // namespace

std::string Exercise::file_name() const {
    return name.substr(name.find('_') + 1) + ".cpp";
}

double Exercise::points() const {
    double sum = 0;
    for (const Check& check : checks) sum += check.points;
    return sum;
}

Exercise load_exercise(const fs::path& folder) {
    Exercise exercise;
    read_toml(folder / "exercise.toml", manifest_format,
              [&](const Toml& manifest) { exercise = exercise_in(manifest, folder); });
    return exercise;
}

void add_private_checks(Exercise& exercise, const fs::path& folder) {
    read_toml(folder / "checks.toml", manifest_format, [&](const Toml& manifest) {
        manifest.allow_only({"format", "check"});
        add_checks(exercise, manifest, fs::absolute(folder / "checks.cpp"), true);
    });
}

std::string function_name(const std::string& signature) {
    const std::size_t bracket = signature.find('(');
    if (bracket == std::string::npos || bracket == 0) return "";
    const std::size_t end = signature.find_last_not_of(' ', bracket - 1) + 1;
    const std::size_t start = signature.find_last_not_of(name_letters, end - 1) + 1;
    return start < end ? signature.substr(start, end - start) : "";
}

}  // namespace randlab::lab
