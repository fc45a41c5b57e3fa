#include <lab/grading/collector.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t most_listed = 200;

void require_student(const std::string& key, const Download& download) {
    std::vector<std::string> keys;
    for (const Submission& submission : download.submissions) {
        if (submission.student.key == key) return;
        keys.push_back(submission.student.key);
    }
    throw BadInput(
        fmt::format("a decision names '{}', who is not in the download{}", key,
                    did_you_mean(key, keys, "; use the name of their folder in the results")));
}

Mark mark_for(const std::string& exercise, const Choice& choice) {
    Status status = Status::missing;
    if (choice.answer) status = Status::graded;
    if (!choice.candidates.empty()) status = Status::ambiguous;
    if (choice.may_be_unread) status = Status::unreadable;
    return {exercise, status, choice.file, choice.candidates, choice.notes};
}

StudentResult describe(const Student& student, const Contents& contents) {
    StudentResult result{student};
    for (const Refusal& refusal : contents.refusals) result.notes.push_back(refusal.message);
    for (const SourceFile& file : contents.sources) result.files.push_back(file.path);
    result.files.insert(result.files.end(), contents.other_files.begin(),
                        contents.other_files.end());
    result.notes.resize(std::min(result.notes.size(), most_listed));
    result.files.resize(std::min(result.files.size(), most_listed));
    return result;
}

const std::string& bytes_of(const std::string& path, const Contents& contents) {
    return std::find_if(contents.sources.begin(), contents.sources.end(),
                        [&](const SourceFile& file) { return file.path == path; })
        ->bytes;
}

void keep(const Answer& answer, const fs::path& file) {
    for (const auto& [name, bytes] : answer.headers) {
        write_draft_file(file.parent_path() / name, bytes);
    }
    write_draft_file(file, answer.source);
}

}  // namespace

Collector::Collector(const Course& course, std::vector<Decision> decisions,
                     const Download& download, const Output& output)
    : decisions_(std::move(decisions)), output_(output) {
    for (const Exercise& exercise : course.exercises) sought_.push_back(sought_for(exercise));
    std::set<std::pair<std::string, std::string>> decided;
    for (Decision& decision : decisions_) {
        require_student(decision.student, download);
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

std::vector<AssignedExercise> Collector::attempted_exercises(const Download& download) const {
    std::set<std::string> names;
    work_through(download.submissions.size(), 1, "Looking for exercises", [&](std::size_t i) {
        const Contents contents = contents_of(download.submissions[i]);
        for (const Sought& sought : sought_) {
            if (names.contains(sought.exercise)) continue;
            const Choice choice =
                choice_for(contents, download.submissions[i].student.key, sought.exercise);
            if (choice.answer || !choice.candidates.empty()) names.insert(sought.exercise);
        }
    });
    std::vector<AssignedExercise> exercises;
    for (const Sought& sought : sought_) {
        if (names.empty() || names.contains(sought.exercise))
            exercises.push_back({sought.exercise});
    }
    return exercises;
}

StudentResult Collector::collect(const Submission& submission, const Results& results) const {
    const std::string& key = submission.student.key;
    const Contents contents = contents_of(submission);
    StudentResult result = describe(submission.student, contents);
    for (const Decision& decision : decisions_) {
        if (decision.student != key || decision.submission.empty()) continue;
        result.notes.emplace_back("The instructor put other files in place of this submission.");
    }
    for (const GradedExercise& exercise : results.exercises) {
        const Choice choice = choice_for(contents, key, exercise.name);
        if (choice.answer) keep(*choice.answer, kept_source(output_.draft(), key, exercise));
        for (std::size_t i = 0; i < choice.candidates.size(); ++i) {
            write_draft_file(kept_candidate(output_.draft(), key, exercise.name, i),
                             bytes_of(choice.candidates[i], contents));
        }
        result.marks.push_back(mark_for(exercise.name, choice));
    }
    return result;
}

Contents Collector::contents_of(const Submission& submission) const {
    for (const Decision& decision : decisions_) {
        if (decision.student != submission.student.key || decision.submission.empty()) continue;
        return unpack({item_at(fs::canonical(decision.submission))}, output_.scratch());
    }
    return unpack(submission.items, output_.scratch());
}

Choice Collector::choice_for(const Contents& contents, const std::string& key,
                             const std::string& exercise) const {
    for (const Decision& decision : decisions_) {
        if (decision.student != key || decision.exercise != exercise) continue;
        if (decision.file == "none") return {.notes = {"The instructor counted it as missing."}};
        try {
            return choose_named(contents, decision.file);
        } catch (const BadInput& error) {
            throw BadInput(fmt::format("in the decision for {}, {}", key, error.what()));
        }
    }
    const auto sought = std::find_if(sought_.begin(), sought_.end(),
                                     [&](const Sought& one) { return one.exercise == exercise; });
    return choose(contents, *sought, sought_);
}

}  // namespace randlab::lab
