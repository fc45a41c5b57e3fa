// The exports that send grades back.
#include <lab/export/jobs.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/export/moodle/moodle.hpp>
#include <lab/support/errors.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t largest_gradebook = std::size_t{32} << 20;

// Any complaint names the file.
void with_gradebook(const ExportRequest& request, Sheet::Use use,
                    const std::function<void(Sheet&)>& work) {
    const std::string bytes = read_file(request.gradebook, largest_gradebook);
    try {
        Sheet sheet(bytes, request.separator, request.encoding, use);
        work(sheet);
    } catch (const BadInput& error) {
        throw BadInput(request.gradebook + ": " + error.what());
    }
}

void report_awards(const GradedClass& graded, const Awards& awards, const ExportRequest& request) {
    fmt::print("Wrote {}. Grades: {}.", request.out, awards.grades.size());
    if (!request.gradebook.empty()) fmt::print(" Of those, graded before: {}.", awards.replaced);
    fmt::print("\nFull marks: {} points here are {} there.\n",
               points_text(graded.students.front().max()), points_text(awards.max));
    fmt::print(stderr, "{}", printable(join_lines(awards.notices)));
}

int finish_upload(const Lines& left_out, const Lines& steps) {
    report_left_out(left_out);
    print_steps("To upload", steps);
    return left_out.empty() ? exit_success : exit_answer_no;
}

void describe(const Sheet& sheet, const Columns& columns, double max) {
    std::string text = fmt::format(
        "Identifiers: {}\nGrades: {}, out of {}\nComments: {}\n", column_text(sheet, columns.id),
        column_text(sheet, columns.grade), points_text(max),
        columns.comments ? column_text(sheet, *columns.comments) : "none");
    if (columns.group) text += "Groups: " + column_text(sheet, *columns.group) + "\n";
    fmt::print(stderr, "{}", printable(text));
}

Lines worksheet_steps(const Sheet& sheet, const Lines& zeros, const std::string& file) {
    Lines steps;
    if (sheet.has_title()) steps = {"Delete what is above the headings, or Moodle will refuse it."};
    if (!columns_headed(sheet, "Grade").empty() &&
        columns_headed(sheet, "Last modified (grade)").empty()) {
        steps.emplace_back(
            "Put back the column \"Last modified (grade)\", or Moodle will refuse it.");
    }
    steps.push_back(fmt::format(
        "In the language of the download, give {} to \"Upload grading worksheet\", with the "
        "encoding {} and the separator {}.",
        file, sheet.encoding(),
        sheet.separator() == '\t' ? "tab" : fmt::format("'{}'", sheet.separator())));
    steps.emplace_back(
        "For a regrade, tick \"Allow updating records that have been modified more recently\". "
        "Without it Moodle skips rows that have changed since the download, and outside English "
        "everyone who was graded before.");
    if (zeros.empty()) return steps;
    steps.push_back(fmt::format(
        "Recent versions of Moodle drop a grade of 0, and keep any earlier grade. If the preview "
        "lacks these, enter their 0 by hand with \"Quick grading\": {}.",
        fmt::join(zeros, ", ")));
    return steps;
}

std::string feedback_step(const MoodleUpload& upload, const std::string& file) {
    std::string step = fmt::format(
        "Last, give {} to \"Upload multiple feedback files in a zip\". Before you confirm, see "
        "that each file is listed for the right student or group.",
        file);
    if (upload.shared_numbers.empty()) return step;
    return fmt::format(
        "{} An older Moodle would take these groups' numbers for other students': {}.", step,
        fmt::join(upload.shared_numbers, ", "));
}

}  // namespace

int export_moodle(const ExportRequest& request) {
    const bool fills = !request.gradebook.empty();
    if (fills == request.out.empty() || (!fills && request.feedback.empty())) {
        throw BadInput("give --worksheet and --out for the grades, --feedback for the zip, or all");
    }
    if (fills) require_room_for_file(request.out, {request.gradebook, request.feedback});
    if (!request.feedback.empty()) require_room_for_file(request.feedback, {request.gradebook});
    const GradedClass graded = read_class(request.results);
    MoodleUpload upload;
    Lines steps;
    if (fills) {
        with_gradebook(request, Sheet::Use::to_fill, [&](Sheet& sheet) {
            const Columns columns = find_columns(sheet, request.choices);
            upload = fill_worksheet(graded, sheet, columns, request.choices);
            describe(sheet, columns, upload.awards.max);
            write_file(request.out, sheet.bytes());
            steps = worksheet_steps(sheet, upload.zeros, request.out);
        });
        report_awards(graded, upload.awards, request);
    } else {
        upload = feedback_alone(graded);
    }
    if (request.feedback.empty()) return finish_upload(upload.awards.left_out, steps);
    write_file(request.feedback, make_zip(upload.feedback));
    fmt::print("Wrote {}. Files of feedback: {}.\n", request.feedback, upload.feedback.size());
    steps.push_back(feedback_step(upload, request.feedback));
    return finish_upload(upload.awards.left_out + upload.no_feedback, steps);
}

int export_grades(const ExportRequest& request, MakeUpload* make) {
    require_room_for_file(request.out, {request.gradebook});
    const GradedClass graded = read_class(request.results);
    GradeUpload upload;
    if (request.gradebook.empty()) {
        upload = make(graded, nullptr, request.choices);
    } else {
        with_gradebook(request, Sheet::Use::to_read, [&](const Sheet& sheet) {
            if (request.encoding.empty() && !sheet.encoding().starts_with("UTF")) {
                fmt::print(stderr, "The gradebook was read as {}; if it is not, add --encoding.\n",
                           sheet.encoding());
            }
            upload = make(graded, &sheet, request.choices);
        });
    }
    write_file(request.out, upload.csv);
    fmt::print("Column: {}\n", printable(upload.heading));
    report_awards(graded, upload.awards, request);
    return finish_upload(upload.awards.left_out, upload.steps);
}

}  // namespace randlab::lab
