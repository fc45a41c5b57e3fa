#include <lab/grading/collector.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t most_listed = 200;

// A decision names a student by their key, or by their id if no other has it.
std::string key_of(const std::string& name, const Download& download) {
    Lines keys;
    Lines with_id;
    for (const Submission& submission : download.submissions) {
        if (submission.student.key == name) return name;
        keys.push_back(submission.student.key);
        if (submission.student.id == name) with_id.push_back(keys.back());
    }
    if (with_id.size() == 1) return with_id[0];
    throw BadInput(
        fmt::format("a decision names '{}', who is not in the download{}", name,
                    did_you_mean(name, keys, "; use the name of their folder in the results")));
}

// The place of the attempt that a decision names.
std::size_t attempt_named(const Decision& decision, const Lines& attempts) {
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        if (decision.attempt == std::to_string(i + 1) || decision.attempt == attempts[i]) return i;
    }
    throw BadInput(fmt::format("{} has no attempt '{}'; theirs count from 1 to {}",
                               decision.student, decision.attempt, attempts.size()));
}

// The names that its files include, and that none of them has.
std::set<std::string> headers_lacking(const Contents& attempt) {
    std::set<std::string> names;
    for (const SourceFile& file : attempt.sources) {
        if (file.origin != Origin::student) continue;
        for (const std::string& name : local_includes(file.bytes)) names.insert(base_name(name));
    }
    for (const SourceFile& file : attempt.sources) names.erase(base_name(file.path));
    return names;
}

// The latest copy of each, among the attempts up to the one that counts.
std::vector<SourceFile> copies_of(std::set<std::string> names, const Opened& opened) {
    std::vector<SourceFile> copies;
    for (std::size_t i = opened.counted + 1; i-- > 0 && !names.empty();) {
        for (const SourceFile& file : opened.attempts[i].sources) {
            if (is_header_name(file.path) && names.erase(base_name(file.path)) > 0)
                copies.push_back(file);
        }
    }
    return copies;
}

// Some students send a header once, and then only the file that they changed.
void lend_headers(Opened& opened) {
    constexpr int deepest_include = 8;
    for (Contents& attempt : opened.attempts) {
        for (int depth = 0; depth < deepest_include; ++depth) {
            const std::vector<SourceFile> lent = copies_of(headers_lacking(attempt), opened);
            if (lent.empty()) break;
            attempt.sources.insert(attempt.sources.end(), lent.begin(), lent.end());
        }
    }
}

void note_earlier_headers(Opened& opened) {
    constexpr const char* remedy =
        " is not in the attempt that counts; combine_attempts would lend it.";
    Contents& attempt = opened.attempts[opened.counted];
    for (const SourceFile& header : copies_of(headers_lacking(attempt), opened))
        attempt.refusals.push_back({header.path, header.path + remedy, false});
}

Mark mark_for(const std::string& exercise, const Choice& choice) {
    Status status = Status::missing;
    if (!choice.candidates.empty()) status = Status::ambiguous;
    if (choice.may_be_unread) status = Status::unreadable;
    if (choice.answer) status = Status::graded;
    return {exercise, status, choice.file, choice.candidates, choice.notes};
}

StudentResult describe(const Student& student, const Opened& opened) {
    StudentResult result{student, {}, opened.notes};
    for (const Contents& contents : opened.attempts) {
        for (const Refusal& refusal : contents.refusals) result.notes.push_back(refusal.message);
        for (const SourceFile& file : contents.sources) result.files.push_back(file.path);
        result.files.insert(result.files.end(), contents.other_files.begin(),
                            contents.other_files.end());
    }
    result.notes.resize(std::min(result.notes.size(), most_listed));
    result.files.resize(std::min(result.files.size(), most_listed));
    return result;
}

// A file of any attempt, with that attempt's contents. Only a decision can name one that is not
// there.
std::pair<const Contents*, const SourceFile*> file_at(const std::string& path,
                                                      const std::string& key,
                                                      const std::vector<Inventory>& attempts) {
    constexpr std::size_t most_offered = 10;
    Lines known;
    for (const Inventory& attempt : attempts) {
        for (const auto* files : {&attempt.contents.sources, &attempt.contents.texts}) {
            const auto found = std::ranges::find(*files, path, &SourceFile::path);
            if (found != files->end()) return {&attempt.contents, &*found};
        }
        for (const Candidate& one : attempt.files) {
            if (one.is_code && known.size() < most_offered) known.push_back(one.file->path);
        }
    }
    throw BadInput(fmt::format("in the decision for {}, there is no source file '{}' among: {}",
                               key, path, fmt::join(known, ", ")));
}

void keep(const Answer& answer, const fs::path& file) {
    for (const auto& [name, bytes] : answer.headers) {
        write_draft_file(file.parent_path() / name, bytes);
    }
    write_draft_file(file, answer.source);
}

}  // namespace

Collector::Collector(const Course& course, const Assignment& assignment, const Download& download,
                     fs::path scratch)
    : sought_(sought_in(course)),
      own_files_(course),
      decisions_(assignment.decisions),
      combines_attempts_(assignment.combines_attempts),
      scratch_(std::move(scratch)) {
    std::set<std::pair<std::string, std::string>> decided;
    for (Decision& decision : decisions_) {
        decision.student = key_of(decision.student, download);
        if (!decision.exercise.empty()) decision.exercise = course.find(decision.exercise).name;
        if (!decided.insert({decision.student, decision.exercise}).second) {
            throw BadInput("two decisions settle the same thing for " + decision.student);
        }
        if (!decision.submission.empty() && !fs::exists(decision.submission)) {
            throw BadInput(fmt::format("the submission {} for {} does not exist",
                                       decision.submission.string(), decision.student));
        }
    }
}

Opened Collector::open(const Submission& submission) const {
    const Decision* decision = decision_on(submission.student.key, "");
    const Lines& times = submission.attempts;
    Opened opened;
    if (decision != nullptr && !decision->submission.empty()) {
        opened.attempts = {unpack({item_at(fs::canonical(decision->submission))}, scratch_)};
        opened.notes = {"The instructor put other files in place of this submission."};
    } else if (decision == nullptr && !submission.is_in_order) {
        opened.attempts = {unpack(submission.items, scratch_)};
        opened.notes = {
            fmt::format("The order of these attempts is not known, so all were searched: {}.",
                        fmt::join(times, "; "))};
    } else {
        std::vector<std::vector<Item>> items(times.size());
        for (const Item& item : submission.items) items[item.attempt].push_back(item);
        for (const std::vector<Item>& attempt : items)
            opened.attempts.push_back(unpack(attempt, scratch_));
        opened.counted = decision != nullptr ? attempt_named(*decision, times) : times.size() - 1;
        if (!times[0].empty()) {
            opened.notes = {
                fmt::format("Attempt {} of {} counts, as {}: {}.", opened.counted + 1, times.size(),
                            decision != nullptr ? "the instructor decided" : "the latest",
                            times[opened.counted])};
        }
    }
    for (Contents& contents : opened.attempts) {
        opened.had_output |= drop_output(contents);
        own_files_.mark(contents);
    }
    if (opened.attempts.size() == 1) return opened;
    if (combines_attempts_) {
        lend_headers(opened);
    } else if (decision == nullptr) {
        note_earlier_headers(opened);
    }
    return opened;
}

std::vector<Inventory> Collector::inventories(const Opened& opened) const {
    std::vector<Inventory> attempts;
    attempts.reserve(opened.attempts.size());
    for (const Contents& contents : opened.attempts) attempts.emplace_back(contents, sought_);
    return attempts;
}

bool Collector::holds_replacement(const Submission& submission) const {
    const fs::path& place = submission.items.front().place;
    if (submission.student.lms != "none" || place.empty()) return false;
    const bool is_decided_on =
        std::ranges::count(decisions_, submission.student.key, &Decision::student) > 0;
    return !is_decided_on && std::ranges::any_of(decisions_, [&](const Decision& decision) {
        return !decision.submission.empty() &&
               (fs::canonical(decision.submission) / "")
                   .string()
                   .starts_with((fs::weakly_canonical(place) / "").string());
    });
}

StudentResult Collector::collect(const Submission& submission,
                                 const std::vector<GradedExercise>& exercises,
                                 const fs::path& draft) const {
    const std::string& key = submission.student.key;
    const Opened opened = open(submission);
    const std::vector<Inventory> attempts = inventories(opened);
    StudentResult result = describe(submission.student, opened);
    for (const GradedExercise& exercise : exercises) {
        Choice choice = choice_for(attempts, opened.counted, key, exercise.name);
        const bool is_decided =
            decision_on(key, exercise.name) != nullptr || decision_on(key, "") != nullptr;
        if (choice.is_missing() && !submission.doubt.empty() && !is_decided) {
            choice = {.may_be_unread = true, .notes = {submission.doubt}};
        }
        if (choice.answer) keep(*choice.answer, kept_source(draft, key, exercise));
        for (std::size_t i = 0; i < choice.candidates.size(); ++i) {
            write_draft_file(kept_candidate(draft, key, exercise.name, i),
                             file_at(choice.candidates[i], key, attempts).second->bytes);
        }
        result.marks.push_back(mark_for(exercise.name, choice));
    }
    return result;
}

// With no exercise, the decision on the submission as a whole.
const Decision* Collector::decision_on(const std::string& key, const std::string& exercise) const {
    for (const Decision& decision : decisions_) {
        if (decision.student == key && decision.exercise == exercise) return &decision;
    }
    return nullptr;
}

Choice Collector::choice_for(const std::vector<Inventory>& attempts, std::size_t counted,
                             const std::string& key, const std::string& exercise) const {
    if (const Decision* decision = decision_on(key, exercise)) {
        if (decision->file == "none") return {.notes = {"The instructor counted it as missing."}};
        const auto [contents, file] = file_at(decision->file, key, attempts);
        return choose_named(*contents, *file);
    }
    const Sought& sought = *std::ranges::find(sought_, exercise, &Sought::exercise);
    Choice choice = choose(attempts[counted], sought);
    if (!choice.is_missing() || (decision_on(key, "") != nullptr && !combines_attempts_))
        return choice;
    // Some students send only what they changed, or one file at a time.
    for (std::size_t i = counted; i-- > 0;) {
        Choice earlier = choose(attempts[i], sought);
        if (earlier.is_missing()) continue;
        if (earlier.answer && !combines_attempts_) earlier = {.candidates = {earlier.file}};
        earlier.notes.push_back(fmt::format("Attempt {} has no {}, but attempt {} has.",
                                            counted + 1, sought.file_name, i + 1));
        return earlier;
    }
    return choice;
}

}  // namespace randlab::lab
