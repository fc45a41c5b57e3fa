#include <lab/intake/own_files.hpp>

#include <algorithm>

#include <lab/intake/limits.hpp>
#include <lab/intake/names.hpp>
#include <lab/support/hash.hpp>

namespace randlab::lab {
namespace {

// Git and editors change line ends and spacing of their own accord.
std::string fingerprint(const std::string& bytes) {
    return sha256(without_spaces(source_text(bytes)));
}

// The starts of the paths of all that a tool wrote.
Lines output_paths(const std::set<std::string>& paths) {
    std::set<std::string> folders;
    for (const std::string& path : paths) folders.insert(path.substr(0, path.rfind('/') + 1));
    Lines starts;
    for (const std::string& folder : folders) {
        const auto holds = [&](const std::string& name) { return paths.contains(folder + name); };
        const bool is_build = holds("CMakeCache.txt") && contains_any(base_name(folder), {"build"});
        if (is_build || holds(export_mark) || holds("run_autograder")) {
            starts.push_back(folder);
        } else if (is_own_output(holds)) {
            // A student may have tried `grade` in the very folder that has their work.
            for (const char* name : {"students/", "verdicts/", ".work/", ".arriving/", "grades.csv",
                                     "report.html", "results.json", results_mark}) {
                starts.push_back(folder + name);
            }
        }
    }
    return starts;
}

// The start of the paths in each copy of the course.
Lines copies_of_course(const Contents& contents) {
    constexpr std::string_view sign = "exercises/run";
    Lines roots;
    for (const std::string& path : contents.other_files) {
        if (path.ends_with(sign)) roots.push_back(path.substr(0, path.size() - sign.size()));
    }
    return roots;
}

// A copy may be of another version, or have parts that an installed course lacks.
Origin origin_by_place(const std::string& path, const Lines& roots) {
    for (const std::string& root : roots) {
        if (!path.starts_with(root)) continue;
        const Lines parts = path_parts(path.substr(root.size()));
        if (parts.size() == 2 && parts[1] == "README.md") return Origin::changed_course;
        if (parts.size() < 3) continue;
        if (parts[0] == "tests") return Origin::course;
        if (parts[0] == "common" || parts[0] == "chapters") return Origin::changed_course;
    }
    return Origin::student;
}

}  // namespace

bool is_own_output(const std::function<bool(const std::string&)>& holds) {
    return holds(results_mark) || holds(export_mark) ||
           (holds("results.json") && holds("grades.csv") && holds("report.html"));
}

bool drop_output(Contents& contents) {
    std::set<std::string> paths(contents.other_files.begin(), contents.other_files.end());
    for (const SourceFile& file : contents.sources) paths.insert(file.path);
    const Lines starts = output_paths(paths);
    const auto is_output = [&](const std::string& path) {
        return std::ranges::any_of(starts, [&](auto& start) { return path.starts_with(start); });
    };
    const auto lies_in_output = [&](const auto& file) { return is_output(file.path); };
    std::erase_if(contents.other_files, is_output);
    // CMake puts no source at the top of a build folder, so one that lies there is the student's.
    std::erase_if(contents.sources, [&](const SourceFile& file) {
        const std::string cache = file.path.substr(0, file.path.rfind('/') + 1) + "CMakeCache.txt";
        return is_output(file.path) && (is_prose_name(file.path) || !paths.contains(cache));
    });
    std::erase_if(contents.texts, lies_in_output);
    std::erase_if(contents.refusals, lies_in_output);
    return !starts.empty();
}

OwnFiles::OwnFiles(const Course& course) {
    std::set<fs::path> starters;
    for (const Exercise& exercise : course.exercises) {
        exercises_.insert(exercise.name);
        starters.insert(exercise.folder / exercise.file_name());
    }
    for (const std::string part : {"chapters", "common", "exercises", "tests"}) {
        if (!fs::is_directory(course.root / part)) continue;
        for (const auto& entry : fs::recursive_directory_iterator(
                 course.root / part, fs::directory_options::skip_permission_denied)) {
            if (!entry.is_regular_file() || entry.file_size() > max_source_bytes ||
                starters.contains(entry.path()))
                continue;
            const std::string print = fingerprint(read_file(entry));
            by_path_[entry.path().lexically_relative(course.root)] = print;
            // A test may hold an answer, and so may an author's scratch file beside a starter. A
            // student can write the very same.
            if (part == "chapters" || part == "common" || entry.path().extension() != ".cpp")
                anywhere_.insert(print);
        }
    }
}

void OwnFiles::mark(Contents& contents) const {
    const Lines roots = copies_of_course(contents);
    for (auto* files : {&contents.sources, &contents.texts}) {
        for (SourceFile& file : *files) {
            file.origin = origin_of(file);
            if (file.origin == Origin::student) file.origin = origin_by_place(file.path, roots);
        }
    }
}

Origin OwnFiles::origin_of(const SourceFile& file) const {
    const std::string print = fingerprint(file.bytes);
    if (anywhere_.contains(print) && !trimmed(file.bytes).empty()) return Origin::course;
    const Lines parts = path_parts(file.path);
    std::string tail;
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
        tail = joined(*part, tail);
        if (const auto ours = by_path_.find(tail); ours != by_path_.end()) {
            return ours->second == print ? Origin::course : Origin::changed_course;
        }
    }
    // By path alone, since an installed course has no solutions to compare with.
    const std::size_t count = parts.size();
    const bool is_solution =
        count >= 3 && parts[count - 3] == "solutions" && exercises_.contains(parts[count - 2]) &&
        contains_any("/" + parts.back(), {"/reference.", "/right_", "/wrong_"});
    return is_solution ? Origin::course : Origin::student;
}

}  // namespace randlab::lab
