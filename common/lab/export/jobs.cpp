#include <lab/export/jobs.hpp>

#include <set>

#include <fmt/format.h>

#include <lab/export/formats.hpp>
#include <lab/export/handout.hpp>
#include <lab/export/moodle/moodle.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {
namespace {

constexpr std::size_t largest_worksheet = std::size_t{32} << 20;

int report_left_out(const std::vector<std::string>& sentences) {
    for (const std::string& sentence : sentences) {
        fmt::print(stderr, "Left out: {}\n", printable(sentence));
    }
    return sentences.empty() ? exit_success : exit_answer_no;
}

void describe(const Sheet& sheet, const Columns& columns) {
    std::string text = fmt::format(
        "Identifiers: {}\nGrades: {}, out of {}\nComments: {}\n", column_text(sheet, columns.id),
        column_text(sheet, columns.grade), points_text(columns.max_grade),
        columns.comments ? column_text(sheet, *columns.comments) : "none");
    if (columns.group) text += "Groups: " + column_text(sheet, *columns.group) + "\n";
    if (sheet.has_title()) text += "Delete what is above the headings, or Moodle will refuse it.\n";
    fmt::print(stderr, "{}", printable(text));
}

MoodleUpload write_worksheet(const GradedClass& graded, const ExportRequest& request) {
    const std::string bytes = read_file(request.worksheet, largest_worksheet);
    try {
        Sheet sheet(bytes, request.separator, request.encoding);
        const Columns columns = find_columns(sheet, request.columns);
        MoodleUpload upload = fill_worksheet(graded, sheet, columns);
        describe(sheet, columns);
        write_file(request.out, sheet.bytes());
        fmt::print("Wrote {}. Rows: {}. Given a grade: {}. Of those, graded before: {}.\n",
                   request.out, sheet.rows(), upload.grades, upload.replaced);
        return upload;
    } catch (const BadInput& error) {
        throw BadInput(request.worksheet + ": " + error.what());
    }
}

}  // namespace

int export_moodle(const ExportRequest& request) {
    const bool fills = !request.worksheet.empty();
    if (fills == request.out.empty() || (!fills && request.feedback.empty())) {
        throw BadInput("give --worksheet and --out for the grades, --feedback for the zip, or all");
    }
    if (fills) require_room_for_file(request.out, {request.worksheet, request.feedback});
    if (!request.feedback.empty()) require_room_for_file(request.feedback, {request.worksheet});
    const GradedClass graded = read_class(request.results);
    require_moodle(graded);
    const MoodleUpload upload = fills ? write_worksheet(graded, request) : feedback_alone(graded);
    if (!request.feedback.empty()) {
        write_file(request.feedback, make_zip(upload.feedback));
        fmt::print("Wrote {}. Files of feedback: {}.\n", request.feedback, upload.feedback.size());
    }
    if (!fills) fmt::print(stderr, "If groups handed in, add --worksheet, or it may go astray.\n");
    return report_left_out(upload.left_out);
}

int export_canvas(const ExportRequest& request) {
    require_room_for_file(request.out);
    const GradedClass graded = read_class(request.results);
    const CanvasImport file =
        canvas_import(graded, request.columns.grade, request.columns.max_grade);
    write_file(request.out, file.csv);
    fmt::print("Wrote {}. Grades: {}.\n", request.out,
               graded.students.size() - file.left_out.size());
    return report_left_out(file.left_out);
}

int export_junit(const ExportRequest& request) {
    require_room_for_file(request.out);
    const GradedClass graded = read_class(request.results);
    write_file(request.out, junit_xml(graded));
    fmt::print("Wrote {}. Students: {}.\n", request.out, graded.students.size());
    return exit_success;
}

int export_sources(const ExportRequest& request) {
    require_room_for_files(request.out);
    const GradedClass graded = read_class(request.results);
    Files starters;
    if (!request.starters.empty()) {
        require_room_for_files(request.starters);
        starters = starter_sources(graded, load_course());
    }
    const Files files = student_sources(graded);
    write_files(request.out, files);
    if (!request.starters.empty()) write_files(request.starters, starters);

    std::set<fs::path> owners;
    for (const ZipEntry& file : files) owners.insert(*fs::path(file.name).begin());
    fmt::print("Wrote {}. Students: {}. Files: {}.\n", request.out, owners.size(), files.size());
    for (const std::string& key : graded.results.students) {
        if (!owners.contains(key)) report_left_out({key + " has no graded file"});
    }
    return exit_success;
}

int export_handout(const ExportRequest& request) {
    Handout handout = make_handout(load_course());
    // A zip unpacks into a folder of its own name, as people expect.
    if (const fs::path out = request.out; is_zip(out)) {
        for (ZipEntry& file : handout.files) file.name = (out.stem() / file.name).string();
    }
    write_files(request.out, handout.files);
    report_left_out(handout.left_out);
    fmt::print("Wrote {}. Files: {}.\n", request.out, handout.files.size());
    return exit_success;
}

int export_gradescope(const ExportRequest& request) {
    if (request.assignment.empty() == request.exercises.empty()) {
        throw BadInput("give either --assignment or --exercises");
    }
    require_room_for_file(request.out, {request.assignment});
    const Course course = load_course();
    Assignment assignment;
    if (!request.assignment.empty()) assignment = load_assignment(request.assignment);
    for (const std::string& name : request.exercises) assignment.exercises.push_back({name});
    if (assignment.exercises.empty()) throw BadInput(request.assignment + " lists no [[exercise]]");
    double points = 0;
    for (const Exercise& exercise : assigned_exercises(assignment, course)) {
        points += rounded_points(exercise.points());
    }
    write_file(request.out, make_zip(autograder_files(course, assignment, request.autograder)));
    fmt::print("Wrote {}. Set the autograder's points to {}.\n", request.out, points_text(points));
    return exit_success;
}

}  // namespace randlab::lab
