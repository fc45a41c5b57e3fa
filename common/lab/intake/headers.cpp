#include <lab/intake/headers.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <lab/intake/names.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t most_includes = 100;

std::string beside(const std::string& file, const std::string& name) {
    return (fs::path(file).parent_path() / name).lexically_normal().string();
}

// The header is written to disk under this name, so it must be one that cannot fail there.
bool can_be_kept(const std::string& name) {
    constexpr std::size_t longest = 200;
    const std::vector<std::string> parts = path_parts(name);
    return name.size() <= longest && is_source_name(name) && printable(name) == name &&
           !name.ends_with('/') && std::none_of(parts.begin(), parts.end() - 1, is_source_name);
}

// Students do copy these into their work, but the course's own are the ones to use.
bool is_course_header(const std::string& name) {
    return name.starts_with("randlab/") || name.starts_with("judge/") ||
           name.starts_with("chapters/");
}

bool has_loosely_same_name(const std::string& path, const std::string& name) {
    if (lower_case(fs::path(path).extension().string()) !=
        lower_case(fs::path(name).extension().string())) {
        return false;
    }
    const std::string bare = lower_case(bare_name(path));
    const std::string wanted = lower_case(bare_name(name));
    return bare == wanted || without_copy_marks(bare) == wanted;
}

// The file at `path`, or else up to two different files that have the name.
std::vector<const SourceFile*> files_for(const std::string& path, const Contents& contents) {
    std::vector<const SourceFile*> loose;
    std::set<std::string> seen;
    const std::string bare = lower_case(bare_name(path));
    for (const SourceFile& file : contents.sources) {
        if (file.path == path) return {&file};
        if (loose.size() > 1 || lower_case(file.path).find(bare) == std::string::npos) continue;
        if (has_loosely_same_name(file.path, path) && seen.insert(source_text(file.bytes)).second) {
            loose.push_back(&file);
        }
    }
    return loose;
}

struct Walk {
    const SourceFile& answer;
    const Contents& contents;
    Gathered gathered;
    std::set<std::string> sought{};

    // `kept_as` is where the compiler will see `file`, relative to the answer.
    void follow(const SourceFile& file, const std::string& kept_as) {
        for (const std::string& name : local_includes(file.bytes)) {
            const std::string kept = beside(kept_as, name);
            if (is_course_header(name) || !can_be_kept(kept) || sought.size() == most_includes ||
                !sought.insert(kept).second) {
                continue;
            }
            add(name, beside(file.path, name), kept);
        }
    }

    void add(const std::string& name, const std::string& path, const std::string& kept) {
        const std::vector<const SourceFile*> found = files_for(path, contents);
        if (found.empty()) {
            gathered.lacks_unread |= std::any_of(
                contents.refusals.begin(), contents.refusals.end(), [&](const Refusal& refusal) {
                    return refusal.may_hold_anything || has_loosely_same_name(refusal.path, name);
                });
        } else if (found.size() > 1) {
            gathered.is_ambiguous = true;
            gathered.notes.push_back(fmt::format("Its header {} could be {} or {}.", name,
                                                 found[0]->path, found[1]->path));
        } else if (found.front() != &answer) {
            gathered.notes.push_back(
                fmt::format("Its header {} is the file {}.", name, found.front()->path));
            gathered.answer.headers[kept] = found.front()->bytes;
            follow(*found.front(), kept);
            note_companion(*found.front());
        }
    }

    void note_companion(const SourceFile& header) {
        for (const SourceFile& file : contents.sources) {
            if (&file == &answer || &file == &header || is_header_name(file.path) ||
                bare_name(file.path) != bare_name(header.path))
                continue;
            gathered.is_partial = true;
            gathered.notes.push_back(file.path + " is not linked in: an answer is one .cpp file.");
        }
    }
};

}  // namespace

Gathered gather_headers(const SourceFile& file, const Contents& contents) {
    Walk walk{file, contents, {Answer{file.bytes}}};
    walk.follow(file, "");
    if (source_text(file.bytes).find("#include \"../") != std::string::npos) {
        walk.gathered.is_partial = true;
        walk.gathered.notes.emplace_back(
            "A header must be in the file's own folder or below it, so ../ finds nothing.");
    }
    return walk.gathered;
}

}  // namespace randlab::lab
