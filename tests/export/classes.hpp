// Results made by hand, for an assignment of one exercise that is worth 30 points.
#pragma once

#include <lab/export/destination.hpp>

namespace randlab::lab {

inline const Check open_check{"sorts <int> & más", 10};
inline const Check private_check{"the hidden case", 20, true};

// A score of 10 passes the open check, 20 the private one, and 30 both. With none it is ambiguous.
inline StudentResult scored(const std::string& name, const std::string& id,
                            std::optional<double> score, const char* lms = "moodle") {
    Mark mark{.exercise = "01_sort", .status = Status::ambiguous, .score = score, .max = 30};
    if (score) {
        const auto result = [](bool passed) { return passed ? Result::passed : Result::crash; };
        mark.status = Status::graded;
        mark.file = "sort.cpp";
        mark.verdict = Verdict{"01_sort", "1", "g++", "hash", "hash"};
        mark.verdict->checks = {
            {open_check, result(*score == 10 || *score == 30), Basis::proof, "vector<int> ]]> \1"},
            {private_check, result(*score >= 20), Basis::proof, "SECRET INPUT"}};
    }
    return {{name + "-" + id, name, id, lms, "folders", false, {"Lab 2_" + id + "_attempt"}},
            {mark}};
}

inline GradedClass class_of(std::vector<StudentResult> students) {
    GradedClass graded{"", {}, std::move(students)};
    graded.results.exercises = {
        {"01_sort", "Sort", "sort.cpp", "", 30, {open_check, private_check}}};
    return graded;
}

inline bool has(const std::string& text, const char* part) {
    return text.find(part) != std::string::npos;
}

}  // namespace randlab::lab
