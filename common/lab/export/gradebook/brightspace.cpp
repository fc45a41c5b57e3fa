#include <lab/export/gradebook/upload.hpp>

#include <regex>

#include <fmt/format.h>

#include <lab/report/gradebook.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

constexpr const char* how_to_download =
    "In Brightspace's \"Export\", in English, choose \"Both\" as the key field and tick \"Points "
    "grade\", \"Last Name\" and \"First Name\".";

// "Lab 2 Points Grade <Numeric MaxPoints:20 Weight:10>" has the parts "Lab 2" and "20".
std::smatch brightspace_parts(const std::string& heading) {
    static const std::regex form(
        R"(([^]*\S)\s+Points Grade\s*(?:<(?:[^:]*MaxPoints:\s*([\d.,]+))?[^]*>)?)",
        std::regex::icase);
    std::smatch part;
    if (heading.size() <= 1000) std::regex_match(heading, part, form);
    return part;
}

std::optional<std::string> brightspace_title(const std::string& heading) {
    const std::smatch part = brightspace_parts(heading);
    return part.empty() ? std::nullopt : std::optional(part.str(1));
}

}  // namespace

GradeUpload brightspace_upload(const GradedClass& graded, const Sheet* sheet,
                               const SheetChoices& choices) {
    if (sheet == nullptr) {
        throw BadInput(
            fmt::format("give --gradebook: the download lacks the ids that an import "
                        "needs. {}",
                        how_to_download));
    }
    Indices keys;
    std::string headings;
    for (const std::string key : {"OrgDefinedId", "Username"}) {
        for (const std::size_t column : columns_headed(*sheet, key)) {
            keys.push_back(column);
            headings += key + ",";
        }
    }
    if (keys.empty()) {
        throw BadInput(fmt::format("it has no OrgDefinedId or Username. {}", how_to_download));
    }
    const std::size_t item = choose_grade_item(
        *sheet, brightspace_title, brightspace_title(choices.grade).value_or(choices.grade),
        graded.results.title);
    // Messages name people by their id, and a user name is the easier to recognise.
    ClassList list = class_list_in(*sheet, "brightspace", {keys.rbegin(), keys.rend()}, item);
    list.advice = list.advice + " " + how_to_download;

    const std::string& heading = sheet->heading(item);
    const double max = number_in(brightspace_parts(heading).str(2)).value_or(0);
    GradeUpload upload{heading, award_grades(graded, list, max, choices),
                       headings + text_cell(heading) + ",End-of-Line Indicator\r\n"};
    for (const auto& [row, grade] : upload.awards.grades) {
        for (const std::size_t key : keys) upload.csv += text_cell(sheet->cell(row, key)) + ",";
        upload.csv += fmt::format("{:.2f},#\r\n", grade);
    }
    if (contains_any(heading, {"<"}) && !contains_any(lower_case(heading), {"<numeric"})) {
        upload.awards.notices.emplace_back(
            "Warning: the grades are points, but this item is not numeric.");
    }
    upload.steps = {
        "Under \"Grades\" and \"Enter Grades\" choose \"Import\", and give it the file.",
        "Leave the box that creates new grade items unticked.",
        "Read any errors and the preview, and choose \"Import\"."};
    return upload;
}

}  // namespace randlab::lab
