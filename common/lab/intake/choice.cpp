#include <lab/intake/choice.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/checking/tokens.hpp>
#include <lab/intake/headers.hpp>
#include <lab/intake/leftovers.hpp>
#include <lab/intake/names.hpp>

namespace randlab::lab {
namespace {

// How well a file fits an exercise, from best to worst.
enum class Fit {
    exact_name,
    changed_name,
    defines_function,
    odd_ending,      // from here on it is a guess, which may not cost points
    other_exercise,  // it may have all the answers, or only have needed a helper
    spare_copy,      // never judged unasked
    none
};

constexpr std::size_t most_named = 10;

using Sources = std::vector<const SourceFile*>;

Fit fit_by_name(const std::string& path, const Sought& sought) {
    if (base_name(path) == sought.file_name) return Fit::exact_name;
    // Marks come off on either side of the first ending, as in `name.cpp (1).txt`.
    const std::string bare = bare_name(path);
    for (const std::string& form : {bare, bare_name(without_copy_marks(bare))}) {
        const std::string name = squeezed(form);
        if (name == sought.stem() || name == squeezed(sought.exercise)) return Fit::changed_name;
    }
    return Fit::defines_function;
}

Fit fit_of(const Candidate& one, const Sought& sought) {
    if (one.starter_of != nullptr || !one.is_code) return Fit::none;
    const std::string& path = one.file->path;
    const bool is_odd = !is_source_name(path) || is_prose_name(path);
    const bool is_spare = is_spare_copy(path) || one.file->origin != Origin::student;
    // Any other name may as well be that of a test, a header or some notes.
    if (one.named == &sought && !is_odd && !is_spare && !is_header_name(path)) {
        if (const Fit fit = fit_by_name(path, sought); fit != Fit::defines_function) return fit;
    }
    if (!one.defined.contains(sought.function)) return Fit::none;
    if (one.named != nullptr && one.named != &sought) {
        if (is_spare || functions_defined(one.named->starter).contains(sought.function))
            return Fit::none;
        return Fit::other_exercise;
    }
    return is_spare ? Fit::spare_copy : is_odd ? Fit::odd_ending : Fit::defines_function;
}

std::vector<std::string> paths_of(const Sources& files) {
    std::vector<std::string> paths;
    for (const SourceFile* file : files) {
        if (paths.size() < most_named) paths.push_back(file->path);
    }
    return paths;
}

std::string listed(const Sources& files) {
    return fmt::format(
        "{}{}", fmt::join(paths_of(files), ", "),
        files.size() > most_named ? fmt::format(", and {} more", files.size() - most_named) : "");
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
    if (gathered.is_ambiguous || gathered.is_partial) choice.candidates = {file.path};
    if (gathered.is_ambiguous) return choice;
    choice.may_be_unread = gathered.lacks_unread;
    if (!choice.may_be_unread) choice.answer = std::move(gathered.answer);
    return choice;
}

bool is_included(const SourceFile& file, const Choice& choice) {
    return choice.answer && std::ranges::any_of(choice.answer->headers, [&](const auto& header) {
               return header.second == file.bytes;
           });
}

// Whatever might be the answer, but is no file that fits and no part of the choice.
Lines unjudged(const Inventory& inventory, const Sought& sought, const Choice& choice = {}) {
    const bool has_no_answers = std::ranges::none_of(inventory.course, [&](const Sought& other) {
        return &other != &sought && is_attempted(inventory, other);
    });
    Lines sentences = leftovers(inventory, sought, has_no_answers, [&](const Candidate& one) {
        return fit_of(one, sought) != Fit::none || is_included(*one.file, choice);
    });
    sentences.resize(std::min(sentences.size(), most_named));
    return sentences;
}

// It lacks the function, or is the starter but for its comments. So the work may be elsewhere.
bool is_hollow(const SourceFile& file, const Sought& sought) {
    const std::string text = source_text(file.bytes);
    return !functions_defined(text).contains(sought.function) ||
           std::ranges::equal(tokens_of(text), tokens_of(sought.starter), {}, &Token::text,
                              &Token::text);
}

Choice nothing_found(const Inventory& inventory, const Sought& sought) {
    Choice choice{.notes = unjudged(inventory, sought)};
    choice.may_be_unread = !choice.notes.empty();
    if (choice.may_be_unread) return choice;
    // A starter may pass some checks, but `randlab pack` leaves it out. The same work must get the
    // same score however it was handed in.
    const auto starter = std::ranges::find(inventory.files, &sought, &Candidate::starter_of);
    choice.notes = {
        starter != inventory.files.end()
            ? starter->file->path + " is the starter, unchanged."
            : fmt::format("No file is named {} or defines {}.", sought.file_name, sought.function)};
    return choice;
}

// Adds to the best file's choice whatever else could have been meant.
void add_doubts(Choice& choice, const std::map<Fit, Sources>& ranked, const Inventory& inventory,
                const Sought& sought) {
    Sources rivals = ranked.begin()->second;
    const bool looks_further = is_hollow(*rivals.front(), sought);
    for (const auto& [fit, files] : ranked) {
        for (const SourceFile* file : files) {
            const bool is_rival = fit <= Fit::odd_ending || looks_further;
            if (fit != ranked.begin()->first && is_rival && !is_included(*file, choice))
                rivals.push_back(file);
        }
    }
    rivals = distinct(rivals, inventory.contents);
    if (rivals.size() > 1) {
        choice.notes.push_back(fmt::format("Passed over for a closer name: {}.",
                                           listed({rivals.begin() + 1, rivals.end()})));
    }
    const Lines unread =
        looks_further ? unjudged(inventory, sought, choice) : unread_rivals(inventory, sought);
    if (!unread.empty()) choice.notes.push_back(unread.front());
    if (rivals.size() > 1 || !unread.empty() || ranked.begin()->first >= Fit::odd_ending) {
        choice.candidates = paths_of(rivals);
    }
}

}  // namespace

Choice choose(const Inventory& inventory, const Sought& sought) {
    std::map<Fit, Sources> ranked;
    for (const Candidate& one : inventory.files) {
        if (const Fit fit = fit_of(one, sought); fit != Fit::none) ranked[fit].push_back(one.file);
    }
    if (ranked.empty()) return nothing_found(inventory, sought);
    const Fit fit = ranked.begin()->first;
    const Sources best = distinct(ranked.begin()->second, inventory.contents);
    if (best.size() > 1 || fit == Fit::spare_copy) {
        const char* what = fit == Fit::spare_copy
                               ? "Only a backup, a hidden file or a changed file of the course"
                               : "Different files";
        return {
            .candidates = paths_of(best),
            .notes = {fmt::format("{} could be {}: {}.", what, sought.file_name, listed(best))}};
    }
    Choice choice = take(*best.front(), inventory.contents);
    if (fit != Fit::exact_name) {
        choice.notes.push_back(fmt::format("It was taken for {} because {}.", sought.file_name,
                                           fit == Fit::changed_name
                                               ? "its name is a form of that one"
                                               : "it defines " + sought.function));
    }
    add_doubts(choice, ranked, inventory, sought);
    return choice;
}

bool is_attempted(const Inventory& inventory, const Sought& sought) {
    return std::ranges::any_of(inventory.files, [&](const Candidate& one) {
        return fit_of(one, sought) <= Fit::odd_ending;
    });
}

Choice choose_named(const Contents& contents, const SourceFile& file) {
    Choice choice = take(file, contents);
    if (choice.answer) choice.candidates.clear();
    choice.notes.emplace_back("The instructor chose this file.");
    return choice;
}

}  // namespace randlab::lab
