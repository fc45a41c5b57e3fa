#include <lab/grading/output.hpp>

#include <fstream>

#include <fmt/format.h>

#include <lab/intake/own_files.hpp>
#include <lab/report/feedback.hpp>
#include <lab/report/gradebook.hpp>
#include <lab/report/page.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

constexpr const char* work_name = ".work";
constexpr const char* published[] = {"students", "grades.csv", "report.html", "results.json"};

// The lock file also marks a folder as ours.
fs::path claim(const fs::path& folder) {
    if (fs::exists(folder) && !fs::is_directory(folder)) {
        throw BadInput(folder.string() + " is not a folder");
    }
    if (fs::exists(folder / "results.json") && !fs::exists(folder / results_mark)) {
        read_results(folder);
    } else if (!fs::exists(folder / results_mark)) {
        for (const char* name : published) {
            if (!fs::exists(folder / name)) continue;
            throw BadInput(
                fmt::format("{} is not from randlab and would be replaced; choose "
                            "another folder for --out",
                            (folder / name).string()));
        }
    }
    return folder / results_mark;
}

// Each step can be repeated, so the next run finishes whatever a kill leaves undone.
void move_in_arrivals(const fs::path& folder) {
    const fs::path arriving = folder / arriving_folder;
    if (!fs::exists(arriving)) return;
    if (fs::exists(arriving / "students") && fs::exists(folder / "students")) {
        fs::rename(folder / "students", arriving / "replaced");
    }
    for (const char* name : published) {
        if (fs::exists(arriving / name)) fs::rename(arriving / name, folder / name);
    }
    fs::remove_all(arriving);
}

}  // namespace

Output::Output(const fs::path& folder) : folder_(folder), lock_(claim(folder)) {
    move_in_arrivals(folder_);
    if (fs::exists(folder_ / "results.json")) earlier_ = read_results(folder_);
    fs::remove_all(folder_ / work_name);
    fs::create_directories(draft() / "students");
    fs::create_directories(scratch());
}

Output::~Output() {
    std::error_code ignored;
    fs::remove_all(folder_ / work_name, ignored);
}

fs::path Output::draft() const {
    return folder_ / work_name / "draft";
}

fs::path Output::scratch() const {
    return folder_ / work_name / "scratch";
}

void Output::save(const StudentResult& result) const {
    write_draft_file(student_folder(draft(), result.student.key) / "result.json",
                     json_text(result));
}

void Output::copy_student(const fs::path& from, const std::string& key) const {
    fs::copy(student_folder(from, key), student_folder(draft(), key), fs::copy_options::recursive);
}

void Output::publish(const Results& results) const {
    std::string gradebook = gradebook_header(results);
    std::ofstream page(draft() / "report.html", std::ios::binary);
    page << page_start(results);
    for (const std::string& key : results.students) {
        const StudentResult result = read_student(draft(), key);
        write_draft_file(student_folder(draft(), key) / "feedback.txt",
                         feedback_text(results, result));
        gradebook += gradebook_row(result);
        page << page_student(results, result, draft());
    }
    page << page_end();
    finish_writing(page, draft() / "report.html");
    write_file(draft() / "grades.csv", gradebook);
    write_file(draft() / "results.json", json_text(results));

    fs::rename(draft(), folder_ / arriving_folder);
    move_in_arrivals(folder_);
}

}  // namespace randlab::lab
