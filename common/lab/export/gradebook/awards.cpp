#include <lab/export/gradebook/awards.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include <lab/export/gradebook/join.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

double full_marks(double in_gradebook, double typed, Lines& notices) {
    if (typed == 0 && in_gradebook < 0.01) {
        throw BadInput(
            "cannot tell what full marks are worth in the gradebook. Give --max-grade, or a "
            "--gradebook or --worksheet in which the column is worth more than 0 points. (A column "
            "that is graded in words must be changed to points.)");
    }
    if (typed > 0 && in_gradebook > 0 && rounded_points(typed) != rounded_points(in_gradebook)) {
        notices.push_back(fmt::format(
            "Warning: --max-grade {0} disagrees with the gradebook, whose maximum is {1}. The "
            "grades are out of {0}, so set the maximum to that before you upload, or export again "
            "without --max-grade.",
            points_text(typed), points_text(in_gradebook)));
    }
    return typed > 0 ? typed : in_gradebook;
}

}  // namespace

std::optional<double> scaled_total(const StudentResult& result, double max) {
    const std::optional<double> total = result.total();
    if (!total) return std::nullopt;
    if (result.max() == 0) throw BadInput("the assignment has no points to make a grade from");
    // Moodle drops a grade that rounding has lifted above the maximum.
    const double highest = std::floor(max * 100 + 1e-6) / 100;
    return std::min(rounded_points(*total * max / result.max()), highest);
}

Awards award_grades(const GradedClass& graded, const ClassList& list, double max,
                    const SheetChoices& choices) {
    Awards awards;
    awards.notices = list.warnings;
    awards.max = full_marks(max, choices.max_grade, awards.notices);
    const std::vector<JoinedRows> joined =
        join_class(graded.students, list, choices.matches, awards.notices);
    for (std::size_t i = 0; i < joined.size(); ++i) {
        const StudentResult& result = graded.students[i];
        const auto leave_out = [&](const std::string& why) {
            awards.left_out.push_back(result.student.key + " " + why);
        };
        const std::optional<double> grade = scaled_total(result, awards.max);
        awards.rows.push_back(joined[i].rows);
        if (joined[i].rows.empty()) {
            leave_out(joined[i].doubt);
        } else if (!grade) {
            leave_out(fmt::format("has no total yet ({})", to_string(result.status())));
        }
        for (const std::size_t row : joined[i].rows) {
            const std::string& before = list.people[row].grade;
            if (lower_case(before) == "ex" && grade) {
                leave_out("is excused in the gradebook, which a grade would undo");
            } else if (list.people[row].is_locked && grade) {
                leave_out("has a grade that is locked or overridden in the gradebook");
            } else if (grade) {
                awards.grades[row] = *grade;
                if (before.find_first_of("0123456789") != std::string::npos) ++awards.replaced;
            }
        }
    }
    return awards;
}

}  // namespace randlab::lab
