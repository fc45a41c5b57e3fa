#include <lab/intake/inventory.hpp>

#include <lab/checking/tokens.hpp>
#include <lab/intake/names.hpp>

namespace randlab::lab {
namespace {

Candidate candidate_for(const SourceFile& file, const std::vector<Sought>& course) {
    Candidate candidate{&file,   source_text(file.bytes),   named_exercise(file.path, course),
                        nullptr, is_source_name(file.path), {}};
    for (const Sought& sought : course) {
        if (candidate.text == sought.starter) candidate.starter_of = &sought;
    }
    if (!candidate.is_code && contains_any(candidate.text, {"include"})) {
        const std::vector<Token> tokens = tokens_of(candidate.text);
        candidate.is_code = tokens[0].is({"#"}) && tokens[1].is({"include", "pragma"});
    }
    if (candidate.is_code) candidate.defined = functions_defined(candidate.text);
    return candidate;
}

}  // namespace

std::vector<Sought> sought_in(const Course& course) {
    std::vector<Sought> all;
    all.reserve(course.exercises.size());
    for (const Exercise& exercise : course.exercises) {
        all.push_back({exercise.name, exercise.file_name(),
                       function_name(exercise.signatures.at(0)), source_text(exercise.starter())});
    }
    return all;
}

// The longest wins, since one name can contain another.
const Sought* named_exercise(const std::string& path, const std::vector<Sought>& course) {
    const std::string name = squeezed(bare_name(path));
    const Sought* named = nullptr;
    for (const Sought& sought : course) {
        if (named != nullptr && sought.file_name.size() <= named->file_name.size()) continue;
        if (contains_any(name, {sought.stem()})) named = &sought;
    }
    return named;
}

Inventory::Inventory(const Contents& opened, const std::vector<Sought>& all)
    : contents(opened), course(all) {
    for (const auto* list : {&contents.sources, &contents.texts}) {
        for (const SourceFile& file : *list) {
            if (file.origin != Origin::course) files.push_back(candidate_for(file, course));
            has_course_files |=
                file.origin != Origin::student || files.back().starter_of != nullptr;
        }
    }
    for (const Candidate& one : files) uses_own_headers |= contains_any(one.text, {"#include \""});
}

}  // namespace randlab::lab
