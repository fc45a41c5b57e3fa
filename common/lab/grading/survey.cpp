#include <lab/grading/survey.hpp>

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/intake/layouts.hpp>
#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

// How many students it has, if all its source files lie under an LMS's names; else 0.
std::size_t students_within(const Contents& contents) {
    std::set<std::string> owners;
    for (const SourceFile& file : contents.sources) {
        std::optional<Label> read;
        for (const std::string& part : path_parts(file.path)) {
            if (!read) read = lms_label(part, false);
        }
        if (!read) return 0;
        // A student's own lab_1_2_a.cpp and lab_3_4_b.cpp have Canvas's form, but one name.
        owners.insert(read->owner.lms == "canvas" && read->owner.layout == "files"
                          ? read->owner.name
                          : read->owner.id);
    }
    return owners.size();
}

// The instructor's own things: private checks, or notes that lie among an LMS's entries.
bool is_instructors(const Contents& contents, const Download& download) {
    const auto is_prose = [](const SourceFile& file) { return is_prose_name(file.path); };
    const auto is_from_lms = [](const Submission& one) { return one.student.lms != "none"; };
    return std::ranges::count(contents.other_files, "checks.toml") > 0 ||
           (contents.other_files.empty() && contents.refusals.empty() &&
            std::ranges::all_of(contents.sources, is_prose) &&
            std::ranges::any_of(download.submissions, is_from_lms));
}

// A student's clone has a history, even if they did nothing with it.
bool is_the_course(const Submission& submission, const Contents& contents, const Course& course) {
    const Item& first = submission.items.front();
    std::error_code absent;
    if (fs::equivalent(first.place, course.root, absent)) return true;
    const auto holds = [&](const std::string& path) {
        return std::ranges::count(contents.other_files, path) > 0;
    };
    // The handout's zip has a folder of its own name.
    return !holds(".git") && (holds(joined(first.path, "exercises/run")) ||
                              holds(joined(first.path, bare_name(first.path) + "/exercises/run")) ||
                              holds("exercises/run"));
}

// Whether an entry that no LMS named is no student after all. If so, that is said.
bool is_nobodys(const Submission& submission, const Opened& opened, bool has_answers,
                const Course& course, Download& download) {
    if (submission.student.lms != "none") return false;
    const std::string& name = submission.student.entries.front();
    const Contents& contents = opened.attempts.front();
    if (opened.had_output && contents.sources.empty() && contents.other_files.empty() &&
        contents.refusals.empty()) {
        download.remarks.push_back(name + " was written by randlab, so it is no student.");
    } else if (const std::size_t count = students_within(contents); count > 1) {
        if (count >= download.submissions.size() && !download.is_level_given) {
            throw BadInput(fmt::format(
                "{} holds {} students under an LMS's names, so it seems to be the class. Grade it "
                "by "
                "itself, with any latecomers moved into it; or give --depth 0 to leave it out",
                name, count));
        }
        download.notices.push_back(
            name + " holds several students under an LMS's names; grade it by itself.");
    } else if (!has_answers && is_the_course(submission, contents, course)) {
        download.notices.push_back(name + " is the course itself, with no answers in it.");
    } else if (!has_answers && is_instructors(contents, download)) {
        download.notices.push_back(name + " has no answers in it, and is taken for no student.");
    } else {
        return false;
    }
    return true;
}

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

// A folder of sections or of latecomers looks like a student who keeps each answer in a folder.
void remark_on_inner_folders(const Student& student, const Contents& contents,
                             const std::vector<Sought>& course, Download& download) {
    if (student.layout != "folder") return;
    std::set<std::string> folders;
    const Inventory inventory(contents, course);
    for (const Candidate& one : inventory.files) {
        const Lines parts = path_parts(one.file->path);
        if (one.named == nullptr || one.starter_of != nullptr ||
            one.file->origin != Origin::student)
            continue;
        if (parts.size() > 1 && named_exercise(parts[0], course) == nullptr)
            folders.insert(parts[0]);
    }
    if (folders.size() < 2) return;
    download.remarks.push_back(fmt::format(
        "{} is taken for one student; if {} and {} in it are students, move them up beside it.",
        student.entries[0], *folders.begin(), *folders.rbegin()));
}

std::set<std::string> attempted_in(const Opened& opened, const std::vector<Sought>& course) {
    std::set<std::string> names;
    for (const Contents& contents : opened.attempts) {
        const Inventory inventory(contents, course);
        for (const Sought& sought : course) {
            if (is_attempted(inventory, sought)) names.insert(sought.exercise);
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
        const Opened opened = collector.open(submission);
        const std::set<std::string> attempted = attempted_in(opened, collector.sought());
        if (is_nobodys(submission, opened, !attempted.empty(), course, download)) return;
        remark_on_inner_folders(submission.student, opened.attempts[0], collector.sought(),
                                download);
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
