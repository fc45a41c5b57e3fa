#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <lab/grading/jobs.hpp>
#include <lab/report/results.hpp>
#include <lab/support/text.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {
namespace {

void print_why_ungraded(const StudentResult& result) {
    fmt::print("{} ({})\n", result.student.key, to_string(result.status()));
    std::set<std::string> said;
    for (const Mark& mark : result.marks) {
        for (const std::string& note : mark.notes) {
            if (!mark.score && said.insert(note).second) fmt::print("  {}\n", printable(note));
        }
    }
}

void print_for_review(const StudentResult& result) {
    for (const Mark& mark : result.marks) {
        if (!mark.verdict) continue;
        for (const std::string& sign : mark.verdict->review) {
            fmt::print("Review {}: {}\n", result.student.key, printable(sign));
        }
    }
}

}  // namespace

void print_left_out(const std::vector<std::string>& notices) {
    for (const std::string& notice : notices)
        fmt::print(stderr, "Left out: {}\n", printable(notice));
}

int summarise(const fs::path& folder) {
    const Results results = read_results(folder);
    print_left_out(results.notices);
    std::vector<double> totals;
    double max = 0;
    Status gravest = Status::graded;
    for (const std::string& key : results.students) {
        const StudentResult result = read_student(folder, key);
        print_for_review(result);
        max = result.max();
        gravest = std::max(gravest, result.status());
        if (const std::optional<double> total = result.total()) {
            totals.push_back(*total);
        } else {
            print_why_ungraded(result);
        }
    }
    fmt::print("Graded {} of {} students", totals.size(), results.students.size());
    if (results.shards > 1) fmt::print(" in shard {}/{}", results.shard, results.shards);
    if (!totals.empty()) {
        std::sort(totals.begin(), totals.end());
        const double median = (totals[(totals.size() - 1) / 2] + totals[totals.size() / 2]) / 2;
        fmt::print("; the median is {} of {} points", points_text(median), points_text(max));
    }
    fmt::print(". Isolation: {}.\nSee {} and {}.\n", results.isolation,
               (folder / "report.html").string(), (folder / "grades.csv").string());
    if (gravest == Status::error) {
        fmt::print("Grading again will retry the files on which the grader failed.\n");
        return exit_tool_failed;
    }
    if (totals.size() == results.students.size()) return exit_success;
    fmt::print("The students above have no total yet. The report shows how to settle each.\n");
    return exit_answer_no;
}

}  // namespace randlab::lab
