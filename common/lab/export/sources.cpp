#include <lab/export/formats.hpp>

#include <map>

#include <lab/checking/answer.hpp>

namespace randlab::lab {
namespace {

// Exercises may share a header. One that differs under the same name goes in a folder of its own.
std::map<std::string, std::string> files_of(const GradedClass& graded, const std::string& key) {
    std::map<std::pair<std::string, fs::path>, std::string> headers;  // by exercise and name
    std::map<std::string, std::string> files;
    for (const GradedExercise& exercise : graded.results.exercises) {
        const fs::path kept = kept_source(graded.folder, key, exercise);
        if (!fs::exists(kept)) continue;
        files[exercise.file_name] = read_text(kept);
        for (const auto& entry : fs::recursive_directory_iterator(kept.parent_path())) {
            if (!entry.is_regular_file() || entry.path() == kept) continue;
            const fs::path name = entry.path().lexically_relative(kept.parent_path());
            headers[{exercise.name, name}] = read_text(entry);
        }
    }
    for (const auto& [place, text] : headers) {
        const auto& [exercise, name] = place;
        if (files.emplace(name, text).first->second != text) files[exercise / name] = text;
    }
    return files;
}

}  // namespace

Files student_sources(const GradedClass& graded) {
    Files files;
    for (const std::string& key : graded.results.students) {
        for (const auto& [name, text] : files_of(graded, key)) {
            files.push_back({(fs::path(key) / name).string(), text});
        }
    }
    return files;
}

Files starter_sources(const GradedClass& graded, const Course& course) {
    Files files;
    for (const GradedExercise& exercise : graded.results.exercises) {
        files.push_back({exercise.file_name, course.find(exercise.name).starter()});
    }
    std::string padding =
        "// JPlag stops if the base code has under 12 tokens, as small starters do. This makes up\n"
        "// the number, and is like nothing that a student writes.\nvoid padding() {\n";
    for (int token = 0; token < 50; ++token) padding += "    return;\n";
    files.push_back({"padding_for_jplag.cpp", padding + "}\n"});
    return files;
}

}  // namespace randlab::lab
