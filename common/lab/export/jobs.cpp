#include <lab/export/jobs.hpp>

#include <set>

#include <fmt/format.h>

#include <lab/export/formats.hpp>
#include <lab/export/handout.hpp>
#include <lab/intake/own_files.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {
namespace {

// If the folder is left among the submissions, `grade` must not take it for a student.
void write_marked(const fs::path& out, Files files) {
    if (!is_zip(out)) files.push_back({export_mark, ""});
    write_files(out, files);
}

}  // namespace

void report_left_out(const Lines& sentences) {
    for (const std::string& sentence : sentences) {
        fmt::print(stderr, "Left out: {}\n", printable(sentence));
    }
}

void print_steps(const char* purpose, const Lines& steps) {
    fmt::print("\n{}:\n", purpose);
    for (std::size_t i = 0; i < steps.size(); ++i)
        fmt::print("{}. {}\n", i + 1, printable(steps[i]));
}

int export_junit(const ExportRequest& request) {
    require_room_for_file(request.out);
    const GradedClass graded = read_class(request.results);
    write_file(request.out, junit_xml(graded));
    fmt::print("Wrote {}. Students: {}.\n", request.out, graded.students.size());
    print_steps("To show it", {"Name the file under artifacts:reports:junit for GitLab, or in the "
                               "junit step for Jenkins."});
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
    write_marked(request.out, files);
    if (!request.starters.empty()) write_marked(request.starters, starters);

    std::set<fs::path> owners;
    for (const ZipEntry& file : files) owners.insert(*fs::path(file.name).begin());
    fmt::print("Wrote {}. Students: {}. Files: {}.\n", request.out, owners.size(), files.size());
    for (const std::string& key : graded.results.students) {
        if (!owners.contains(key)) report_left_out({key + " has no graded file"});
    }
    const std::string base =
        request.starters.empty() ? "" : " -bc " + shell_quote(request.starters);
    const bool is_packed = is_zip(request.out) || is_zip(request.starters);
    print_steps("To compare them",
                {is_packed ? "Unpack each zip into a folder, and give JPlag or MOSS the folders."
                           : "java -jar jplag.jar -l cpp" + base + " " + shell_quote(request.out)});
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
    fmt::print("Wrote {}.\n", request.out);
    print_steps(
        "To upload",
        {fmt::format("In the assignment's settings, set the autograder's points to {}. Gradescope "
                     "does not scale scores; for another maximum, give the exercises points in an "
                     "assignment file.",
                     points_text(points)),
         fmt::format("There too, choose a timeout of {} minutes and at least 2 GB of memory.",
                     request.autograder.minutes),
         "Under \"Configure Autograder\" choose Ubuntu 22.04 or later, and give it the zip."});
    return exit_success;
}

}  // namespace randlab::lab
