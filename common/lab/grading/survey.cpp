#include <lab/grading/survey.hpp>

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/grading/strangers.hpp>
#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

std::string counted(std::size_t count, const char* thing) {
    return fmt::format("{} {}{}", count, thing, count == 1 ? "" : "s");
}

void print_layouts(const Download& download) {
    std::map<std::string, std::pair<std::size_t, std::size_t>> counts;  // students and attempts
    for (const Submission& submission : download.submissions) {
        const Student& student = submission.student;
        std::string layout = student.lms;
        layout[0] = static_cast<char>(layout[0] - 'a' + 'A');
        if (student.lms == "none") {
            layout = student.layout == "loose" ? "loose files"
                                               : "one " + student.layout + " for each student";
        }
        ++counts[layout].first;
        counts[layout].second += submission.attempts.size();
    }
    for (const auto& [layout, count] : counts) {
        fmt::print(stderr, "Layout: {}, with {} and {}.\n", layout, counted(count.first, "student"),
                   counted(count.second, "attempt"));
    }
    for (const std::string& remark : download.remarks)
        fmt::print(stderr, "{}\n", printable(remark));
}

// How many students handed in each exercise, and any at all.
struct Tally {
    std::map<std::string, std::size_t> of_exercise{};
    std::size_t of_any = 0;
};

// The gap between "most" and "a few" is wider than one student, so that nobody can add an exercise
// to the others' maximum or take one away.
std::vector<AssignedExercise> exercises_of_most(const Course& course, const Tally& tally) {
    Lines of_most;
    Lines of_many;
    std::string counts;
    for (const Exercise& exercise : course.exercises) {
        if (!tally.of_exercise.contains(exercise.name)) continue;
        const std::size_t count = tally.of_exercise.at(exercise.name);
        if (3 * count >= 2 * tally.of_any) of_most.push_back(exercise.name);
        if (3 * count > tally.of_any || count > 2 + tally.of_any / 10)
            of_many.push_back(exercise.name);
        counts += fmt::format("\n  {}: {} of {}", exercise.name, count, tally.of_any);
    }
    if (tally.of_any == 0)
        throw BadInput("no answer to any exercise was found; name the exercises with --exercises");
    if (of_most.empty() || of_most != of_many) {
        throw BadInput(fmt::format(
            "the class does not show which exercises were set. So many students handed in each:{}\n"
            "Name those that count, as in --exercises {}",
            counts, fmt::join(of_many.empty() ? Lines{"A", "B"} : of_many, ",")));
    }
    fmt::print(stderr, "No exercises were named, so grading those that most handed in: {}\n",
               fmt::join(of_most, ","));
    std::vector<AssignedExercise> exercises;
    for (const std::string& name : of_most) exercises.push_back({name});
    return exercises;
}

std::set<std::string> attempted_in(const std::vector<Inventory>& attempts) {
    std::set<std::string> names;
    for (const Inventory& attempt : attempts) {
        for (const Sought& sought : attempt.course) {
            if (is_attempted(attempt, sought)) names.insert(sought.exercise);
        }
        // One that cannot be read was handed in all the same.
        const auto add_named = [&](const std::string& path) {
            if (const Sought* named = named_exercise(path, attempt.course))
                names.insert(named->exercise);
        };
        for (const Refusal& refusal : attempt.contents.refusals) add_named(refusal.path);
        for (const std::string& path : attempt.contents.other_files) {
            if (is_opaque_name(path) || path.ends_with(".docx")) add_named(path);
        }
    }
    return names;
}

}  // namespace

void survey(const Course& course, const Collector& collector, Download& download,
            std::vector<AssignedExercise>& exercises) {
    Tally tally;
    std::vector<Submission> students;
    work_through(download.submissions.size(), 1, "Looking through the class", [&](std::size_t i) {
        const Submission& submission = download.submissions[i];
        if (collector.holds_replacement(submission)) {
            download.remarks.push_back(submission.student.entries[0] +
                                       " holds what a decision names, so it is no student.");
            return;
        }
        const Opened opened = collector.open(submission);
        const std::vector<Inventory> attempts = collector.inventories(opened);
        const std::set<std::string> attempted = attempted_in(attempts);
        if (is_nobodys(submission, opened, !attempted.empty(), course, download)) return;
        remark_on_inner_folders(submission.student, attempts[0], download);
        for (const std::string& name : attempted) ++tally.of_exercise[name];
        if (!attempted.empty()) ++tally.of_any;
        students.push_back(submission);
    });
    download.submissions = std::move(students);
    print_layouts(download);
    if (download.submissions.empty()) {
        throw BadInput(fmt::format("there are no students. {}", fmt::join(download.notices, " ")));
    }
    if (exercises.empty()) exercises = exercises_of_most(course, tally);
    for (const AssignedExercise& exercise : exercises)
        tally.of_exercise.erase(course.find(exercise.name).name);
    for (const auto& [name, count] : tally.of_exercise) {
        download.notices.push_back(
            fmt::format("{} is not graded, though {} handed it in; --exercises can add it.", name,
                        counted(count, "student")));
    }
}

}  // namespace randlab::lab
