#include <lab/report/gradebook.hpp>

#include <csv.h>

#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

std::string number_cell(const std::optional<double>& points) {
    return points ? points_text(*points) : "";
}

}  // namespace

std::string csv_cell(const std::string& text, const char* special) {
    if (text.find_first_of(special) == std::string::npos) return text;
    std::string cell(csv_write(nullptr, 0, text.data(), text.size()), '\0');
    csv_write(cell.data(), cell.size(), text.data(), text.size());
    return cell;
}

std::string text_cell(std::string text) {
    const std::size_t first = text.find_first_not_of(' ');
    if (first != std::string::npos && text.find_first_of("=+-@\t\r") == first) text.insert(0, "'");
    // Semicolons and tabs too, because some spreadsheets split at them whatever the file's name.
    return csv_cell(text, ",;\t\"\r\n");
}

std::string gradebook_header(const Results& results) {
    std::string line = "student,id,";
    for (const GradedExercise& exercise : results.exercises) line += text_cell(exercise.name) + ",";
    return line + "total,max,status\n";
}

std::string gradebook_row(const StudentResult& result) {
    std::string line = text_cell(result.student.name) + "," + text_cell(result.student.id) + ",";
    for (const Mark& mark : result.marks) line += number_cell(mark.score) + ",";
    return line + number_cell(result.total()) + "," + number_cell(result.max()) + "," +
           to_string(result.status()) + "\n";
}

}  // namespace randlab::lab
