#include <lab/export/destination.hpp>

#include <fmt/format.h>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

// Without links, dots or a slash at the end.
fs::path real_place(const fs::path& path) {
    if (path.empty()) throw BadInput("the name of an output is empty");
    const fs::path place = fs::weakly_canonical(fs::absolute(path));
    return place.has_filename() ? place : place.parent_path();
}

}  // namespace

GradedClass read_class(const fs::path& folder) {
    GradedClass graded{folder, read_results(folder), {}};
    if (graded.results.shards != 1) {
        throw BadInput(
            fmt::format("{} holds only shard {}/{}; join the shards with 'randlab merge'",
                        folder.string(), graded.results.shard, graded.results.shards));
    }
    for (const std::string& key : graded.results.students) {
        graded.students.push_back(read_student(folder, key));
    }
    return graded;
}

void require_room_for_file(const fs::path& file, const std::vector<fs::path>& inputs) {
    const fs::path place = real_place(file);
    if (!file.has_filename() || (fs::exists(place) && !fs::is_regular_file(place))) {
        throw BadInput(file.string() + " is not a file; give the name of the file to write");
    }
    for (const fs::path& input : inputs) {
        if (input.empty() || place != real_place(input)) continue;
        throw BadInput(file.string() + " is named twice; choose another name for the output");
    }
    const bool is_reserved = place.filename() == "grades.csv" ||
                             place.filename() == "report.html" ||
                             place.filename() == "results.json";
    if (is_reserved && fs::exists(place.parent_path() / "results.json")) {
        throw BadInput(file.string() + " is part of the results; choose another name");
    }
}

bool is_zip(const fs::path& out) {
    return lower_case(out.extension().string()) == ".zip";
}

void require_room_for_files(const fs::path& out) {
    if (is_zip(out)) return require_room_for_file(out);
    const fs::path place = real_place(out);
    if (fs::exists(place) && !(fs::is_directory(place) && fs::is_empty(place))) {
        throw BadInput(out.string() + " is already there; remove it, or choose a new folder");
    }
}

void write_files(const fs::path& out, const Files& files) {
    require_room_for_files(out);
    if (is_zip(out)) return write_file(out, make_zip(files));
    const fs::path place = real_place(out);
    const ScratchFolder scratch(place.parent_path());
    const fs::path draft = scratch.path() / "draft";
    fs::create_directory(draft);
    for (const ZipEntry& file : files) {
        write_draft_file(draft / file.name, file.bytes);
        if (file.is_executable) fs::permissions(draft / file.name, fs::perms{0755});
    }
    fs::rename(draft, place);
}

}  // namespace randlab::lab
