#include <lab/grading/strangers.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <lab/intake/layouts.hpp>
#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>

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

// Private checks, an assignment file, or notes that lie among an LMS's entries.
bool is_instructors(const Contents& contents, const Download& download) {
    const auto is_prose = [](const SourceFile& file) { return is_prose_name(file.path); };
    const auto is_settings = [](const std::string& path) { return path.ends_with(".toml"); };
    const auto is_from_lms = [](const Submission& one) { return one.student.lms != "none"; };
    if (std::ranges::count(contents.other_files, "checks.toml") > 0) return true;
    return contents.refusals.empty() && std::ranges::all_of(contents.sources, is_prose) &&
           std::ranges::all_of(contents.other_files, is_settings) &&
           (!contents.other_files.empty() ||
            std::ranges::any_of(download.submissions, is_from_lms));
}

// Results or exports, which have been taken out, or the zip of feedback for Moodle.
bool is_all_output(const Opened& opened) {
    const Contents& contents = opened.attempts.front();
    const auto is_feedback = [](const SourceFile& file) {
        return file.path.ends_with("_assignsubmission_file_/feedback.txt");
    };
    return (opened.had_output || !contents.sources.empty()) && contents.other_files.empty() &&
           contents.refusals.empty() && std::ranges::all_of(contents.sources, is_feedback);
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

}  // namespace

bool is_nobodys(const Submission& submission, const Opened& opened, bool has_answers,
                const Course& course, Download& download) {
    if (submission.student.lms != "none") return false;
    const std::string& name = submission.student.entries.front();
    const Contents& contents = opened.attempts.front();
    if (is_all_output(opened)) {
        download.remarks.push_back(name + " was written by randlab, so it is no student.");
    } else if (const std::size_t count = students_within(contents); count > 1) {
        if (count >= download.submissions.size() && !download.is_level_given) {
            throw BadInput(fmt::format(
                "{} holds {} students under an LMS's names, so it seems to be the class. Grade it "
                "by itself, with any latecomers moved into it; or give --depth 0 to leave it out",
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

void remark_on_inner_folders(const Student& student, const Inventory& inventory,
                             Download& download) {
    if (student.layout != "folder") return;
    std::set<std::string> folders;
    for (const Candidate& one : inventory.files) {
        const Lines parts = path_parts(one.file->path);
        if (one.named == nullptr || one.starter_of != nullptr ||
            one.file->origin != Origin::student)
            continue;
        if (parts.size() > 1 && named_exercise(parts[0], inventory.course) == nullptr)
            folders.insert(parts[0]);
    }
    if (folders.size() < 2) return;
    download.remarks.push_back(fmt::format(
        "{} is taken for one student; if {} and {} in it are students, move them up beside it.",
        student.entries[0], *folders.begin(), *folders.rbegin()));
}

}  // namespace randlab::lab
