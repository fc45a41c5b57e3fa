#include <lab/export/moodle/moodle.hpp>

#include <algorithm>
#include <cstdint>

#include <fmt/format.h>

#include <lab/export/moodle/roster.hpp>
#include <lab/report/feedback.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

// Plain words, so that they can be found again after Moodle has cleaned the HTML round them.
constexpr std::string_view comment_start = "Checked by randlab:";
constexpr std::string_view comment_end = "(End of the automatic feedback.)";

// HTML in ASCII, which fits into a worksheet of any encoding.
std::string html(const std::string& text) {
    const std::string wide = convert_encoding(printable(text), "UTF-8", "UTF-32BE").value();
    std::string escaped;
    for (std::size_t at = 0; at < wide.size(); at += 4) {
        std::uint32_t code = 0;
        for (const char byte : wide.substr(at, 4))
            code = code << 8 | static_cast<std::uint8_t>(byte);
        if (code == '\n') {
            escaped += "<br>";
        } else if (code > '~' || code == '<' || code == '>' || code == '&') {
            escaped += fmt::format("&#{};", code);
        } else {
            escaped += static_cast<char>(code);
        }
    }
    return escaped;
}

std::string summary(const Results& results, const StudentResult& result) {
    std::string text = fmt::format("{} {} of {} points.\n", comment_start,
                                   points_text(result.total().value()), points_text(result.max()));
    for (std::size_t i = 0; i < result.marks.size(); ++i) {
        const Mark& mark = result.marks[i];
        text += fmt::format("{}: {} of {} ({})\n", mark.exercise, points_text(mark.score.value()),
                            points_text(mark.max), mark.verdict ? mark.file : "no file");
        if (!mark.verdict || mark.verdict->passed()) continue;
        for (const CheckVerdict& check : mark.verdict->checks) {
            if (check.passed()) continue;
            text += fmt::format("- failed: {} ({})\n", check.check.name,
                                replace_all(to_string(check.result), "_", " "));
        }
        text += fmt::format("- replay: {}\n",
                            replay_command(*mark.verdict, results.exercises.at(i).file_name));
    }
    return text.append(comment_end);
}

// The instructor's own words stay. Only what an earlier export wrote is replaced.
std::string with_summary(std::string comment, const std::string& summary) {
    const std::size_t start = comment.find(comment_start);
    const std::size_t end = comment.rfind(comment_end);
    if (start < end && end != std::string::npos) {
        return comment.replace(start, end + comment_end.size() - start, summary);
    }
    return comment.empty() ? summary : comment + "<br>" + summary;
}

// Moodle splits this name at underscores, and ignores one that starts with a dot or a tilde.
ZipEntry feedback_file(const GradedClass& graded, const StudentResult& result,
                       const std::string& number) {
    std::string name = result.student.name;
    std::replace_if(
        name.begin(), name.end(), [](char c) { return c == '_' || c == '/' || c == '\\'; }, ' ');
    name.erase(0, name.find_first_not_of(".~ "));
    return {fmt::format("{}_{}_assignsubmission_file_/feedback.txt",
                        name.empty() ? "Participant" : name, number),
            feedback_text(graded.results, result)};
}

void add_feedback(const GradedClass& graded, const StudentResult& result, const std::string& number,
                  MoodleUpload& upload) {
    if (number.empty()) {
        upload.no_feedback.push_back(result.student.key +
                                     " has no number from Moodle to address the feedback file to");
    } else {
        upload.feedback.push_back(feedback_file(graded, result, number));
    }
}

// Where groups hand in, recent Moodle looks a number up among the groups only, so a member's own
// would send the file to another team. The download has the kind of number that its Moodle uses.
std::string number_in_download(const Student& student) {
    return student.lms == "moodle" ? student.id : "";
}

bool is_outsiders_number(const std::string& number, const ClassList& list, const Indices& members) {
    const auto has_it = [&](const Enrolled& person) { return person.id == number; };
    return std::any_of(list.people.begin(), list.people.end(), has_it) &&
           std::none_of(members.begin(), members.end(),
                        [&](std::size_t row) { return has_it(list.people[row]); });
}

}  // namespace

MoodleUpload fill_worksheet(const GradedClass& graded, Sheet& sheet, const Columns& columns,
                            const SheetChoices& choices) {
    const ClassList list = moodle_class_list(graded.students, sheet, columns);
    MoodleUpload upload{award_grades(graded, list, columns.max_grade, choices)};
    for (std::size_t i = 0; i < graded.students.size(); ++i) {
        const StudentResult& result = graded.students[i];
        const Indices& rows = upload.awards.rows[i];
        if (rows.empty()) continue;
        const std::string number =
            columns.group ? number_in_download(result.student) : list.people[rows[0]].id;
        add_feedback(graded, result, number, upload);
        if (is_outsiders_number(number, list, rows)) {
            upload.shared_numbers.push_back(result.student.key);
        }
        if (scaled_total(result, upload.awards.max) == 0)
            upload.zeros.push_back(result.student.key);
        for (const std::size_t row : rows) {
            if (!upload.awards.grades.contains(row)) continue;
            // Moodle reads a decimal point in every language.
            sheet.set(row, columns.grade, fmt::format("{:.2f}", upload.awards.grades[row]));
            if (!columns.comments) continue;
            sheet.set(row, *columns.comments,
                      with_summary(sheet.stored(row, *columns.comments),
                                   html(summary(graded.results, result))));
        }
    }
    return upload;
}

MoodleUpload feedback_alone(const GradedClass& graded) {
    MoodleUpload upload;
    for (const StudentResult& result : graded.students) {
        add_feedback(graded, result, number_in_download(result.student), upload);
    }
    if (!upload.feedback.empty()) return upload;
    throw BadInput(
        "these results are not from Moodle's \"Download all submissions\", whose names "
        "carry the numbers that Moodle needs");
}

}  // namespace randlab::lab
