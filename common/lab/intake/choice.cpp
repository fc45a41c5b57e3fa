#include <lab/intake/choice.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/intake/headers.hpp>
#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

// How well a file fits an exercise, from best to worst.
enum class Fit { exact_name, changed_name, defines_function, none };

constexpr std::size_t most_named = 10;

using Sources = std::vector<const SourceFile*>;

// The exercise that a file's name mentions. The longest wins, since one name can contain another.
const Sought* named_exercise(const std::string& path, const std::vector<Sought>& course) {
    const std::string name = squeezed(bare_name(path));
    const Sought* named = nullptr;
    for (const Sought& sought : course) {
        if (named != nullptr && sought.file_name.size() <= named->file_name.size()) continue;
        if (name.find(squeezed(bare_name(sought.file_name))) != std::string::npos) named = &sought;
    }
    return named;
}

// Whether `function(...) {` stands in the text, as it does in a definition and not in a call.
bool defines(const std::string& text, const std::string& function) {
    constexpr std::size_t longest_parameters = 400;
    for (std::size_t at = text.find(function); at != std::string::npos;
         at = text.find(function, at + 1)) {
        if (at == 0 || std::string_view(" \t\n>").find(text[at - 1]) == std::string::npos) continue;
        std::string rest = text.substr(at + function.size(), longest_parameters);
        std::erase_if(rest, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
        if (rest.starts_with('(') && rest.find("){") == rest.find_first_of(");") &&
            rest.find(')') != std::string::npos) {
            return true;
        }
    }
    return false;
}

Fit fit_by_name(const std::string& path, const Sought& sought) {
    if (base_name(path) == sought.file_name) return Fit::exact_name;
    const std::string wanted = squeezed(bare_name(sought.file_name));
    // Marks come off on either side of the first ending, as in `name.cpp (1).txt`.
    const std::string bare = bare_name(path);
    for (const std::string& form : {bare, bare_name(without_copy_marks(bare))}) {
        const std::string name = squeezed(form);
        if (name == wanted || name == squeezed(sought.exercise)) return Fit::changed_name;
    }
    return Fit::defines_function;
}

Fit fit_of(const SourceFile& file, const Sought& sought, const std::vector<Sought>& course) {
    const Sought* named = named_exercise(file.path, course);
    if (named != nullptr && named->exercise != sought.exercise) return Fit::none;
    const Fit fit = named == nullptr ? Fit::defines_function : fit_by_name(file.path, sought);
    const std::string name = lower_case(file.path);
    const bool may_be_other =
        is_header_name(name) || (name.ends_with(".txt") && name.find(".cpp") == std::string::npos);
    if (fit <= Fit::changed_name && !may_be_other) return fit;
    // Such a name may as well be that of a test, a header or some notes.
    if (!defines(source_text(file.bytes), sought.function)) return Fit::none;
    return Fit::defines_function;
}

std::vector<std::string> paths_of(const Sources& files) {
    std::vector<std::string> paths;
    for (const SourceFile* file : files) paths.push_back(file->path);
    return paths;
}

std::string listed(std::vector<std::string> paths) {
    if (paths.size() > most_named) {
        paths[most_named] = fmt::format("and {} more", paths.size() - most_named);
        paths.resize(most_named + 1);
    }
    return fmt::format("{}", fmt::join(paths, ", "));
}

// Copies of one file are no ambiguity, unless they come with different headers.
Sources distinct(const Sources& files, const Contents& contents) {
    // Finding each one's headers is slow, and among so many the instructor had better choose.
    constexpr std::size_t most_compared = 30;
    if (files.size() > most_compared) return files;
    Sources kept;
    std::set<std::string> seen;
    for (const SourceFile* file : files) {
        Answer answer = gather_headers(*file, contents).answer;
        answer.source = source_text(answer.source);
        if (seen.insert(answer.hash()).second) kept.push_back(file);
    }
    return kept;
}

Choice take(const SourceFile& file, const Contents& contents) {
    Gathered gathered = gather_headers(file, contents);
    Choice choice{.file = file.path, .notes = gathered.notes};
    if (gathered.is_ambiguous) {
        choice.candidates = {file.path};
    } else if (gathered.lacks_unread) {
        choice.may_be_unread = true;
    } else {
        choice.answer = std::move(gathered.answer);
    }
    return choice;
}

bool is_named_for(const std::string& path, const Sought& sought,
                  const std::vector<Sought>& course) {
    const Sought* named = named_exercise(path, course);
    return named != nullptr && named->exercise == sought.exercise;
}

Choice nothing_found(const Contents& contents, const Sought& sought,
                     const std::vector<Sought>& course) {
    for (const Refusal& refusal : contents.refusals) {
        const bool is_unnamed_code = lower_case(refusal.path).ends_with(".cpp") &&
                                     named_exercise(refusal.path, course) == nullptr;
        if (refusal.may_hold_anything || is_unnamed_code ||
            is_named_for(refusal.path, sought, course)) {
            return {.may_be_unread = true, .notes = {refusal.message}};
        }
    }
    Choice choice{.notes = {fmt::format("No file is named {} or defines {}.", sought.file_name,
                                        sought.function)}};
    std::vector<std::string> near;
    for (const std::string& path : contents.other_files) {
        if (is_named_for(path, sought, course)) near.push_back(path);
        if (path == "onlinetext.html" || path == "text.html" || path == "link.html") {
            choice.notes.emplace_back("Text or a link entered on the website is not graded.");
        }
    }
    if (!near.empty()) choice.notes.push_back("Not C++ source: " + listed(near) + ".");
    return choice;
}

}  // namespace

Sought sought_for(const Exercise& exercise) {
    return {exercise.name, exercise.file_name(), function_name(exercise.signatures.at(0)),
            exercise.starter()};
}

Choice choose(const Contents& contents, const Sought& sought, const std::vector<Sought>& course) {
    const std::string starter = source_text(sought.starter);
    // An untouched starter, as in a clone of the course, ranks below every other file that fits.
    std::map<std::pair<bool, Fit>, Sources> ranked;
    for (const SourceFile& file : contents.sources) {
        const Fit fit = fit_of(file, sought, course);
        if (fit != Fit::none) ranked[{source_text(file.bytes) == starter, fit}].push_back(&file);
    }
    if (ranked.empty()) return nothing_found(contents, sought, course);
    const auto [is_starter, fit] = ranked.begin()->first;
    if (is_starter) {
        Choice unread = nothing_found(contents, sought, course);
        if (unread.may_be_unread) return unread;
        // A starter may pass some checks, but `randlab pack` leaves it out. The same work must
        // get the same score however it was handed in.
        return {.notes = {ranked.begin()->second.front()->path + " is the starter, unchanged."}};
    }

    Sources best = distinct(ranked.begin()->second, contents);
    if (best.size() > 1) {
        const std::string names = listed(paths_of(best));
        best.resize(std::min(best.size(), most_named));
        return {
            .candidates = paths_of(best),
            .notes = {fmt::format("Different files could be {}: {}.", sought.file_name, names)}};
    }
    Choice choice = take(*best.front(), contents);

    if (fit != Fit::exact_name) {
        choice.notes.push_back(fmt::format("It was taken for {} because {}.", sought.file_name,
                                           fit == Fit::changed_name
                                               ? "its name is a form of that one"
                                               : "it defines " + sought.function));
    }
    Sources rivals = best;
    for (const auto& [rank, files] : ranked) {
        if (!rank.first) rivals.insert(rivals.end(), files.begin(), files.end());
    }
    rivals = distinct(rivals, contents);
    rivals.erase(rivals.begin());
    if (!rivals.empty()) {
        choice.notes.push_back("Passed over for a closer name: " + listed(paths_of(rivals)) + ".");
    }
    return choice;
}

Choice choose_named(const Contents& contents, const std::string& path) {
    Sources all;
    Sources named;
    for (const SourceFile& file : contents.sources) {
        all.push_back(&file);
        if (file.path == path) named.push_back(&file);
    }
    if (named.empty()) {
        throw BadInput(
            fmt::format("there is no source file '{}' among: {}", path, listed(paths_of(all))));
    }
    Choice choice = take(*named.front(), contents);
    choice.notes.emplace_back("The instructor chose this file.");
    return choice;
}

}  // namespace randlab::lab
