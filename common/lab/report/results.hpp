/// @file
/// The results of grading a class, and the folder that holds them:
///
///     results.json                  Results
///     grades.csv, report.html       made from the JSON files
///     students/KEY/result.json      StudentResult
///     students/KEY/feedback.txt     feedback_text()
///     students/KEY/NN_name/         the graded file, as name.cpp, and the headers it includes
///     students/KEY/candidates/      the files among which the instructor must choose
///     verdicts/                     every verdict so far, so that none is worked out twice
///
/// Nothing in them depends on the time, on paths or on the order of the work. Students are read
/// one at a time, so that a large class needs no more memory than a small one.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <lab/checking/verdict.hpp>
#include <lab/intake/student.hpp>

namespace randlab::lab {

/// What became of an exercise. A student's status is the last of these that they have.
enum class Status {
    graded,      ///< A file was judged.
    missing,     ///< No file was handed in, which scores 0.
    ambiguous,   ///< Several files could be meant. No score.
    unreadable,  ///< The file may be in something damaged or past a limit. No score.
    error,       ///< The tool failed. No score.
};

/// The name used in JSON and CSV.
std::string to_string(Status status);

/// One student's result for one exercise.
struct Mark {
    std::string exercise;                   ///< Its name.
    Status status = Status::missing;        ///< What became of it.
    std::string file{};                     ///< The file chosen, by its path in the submission.
    std::vector<std::string> candidates{};  ///< If ambiguous, the files that could be meant.
    std::vector<std::string> notes{};       ///< Sentences on the choice, fit for the student.
    std::optional<Verdict> verdict{};       ///< If graded; with the assignment's points. It holds
                                            ///< private checks' evidence: see for_student().
    std::optional<double> score{};          ///< To two decimals; only if graded or missing.
    double max = 0;                         ///< The exercise's points.
};

/// One student's results.
struct StudentResult {
    Student student;                   ///< Who, and under what names in the download.
    std::vector<Mark> marks{};         ///< One for each of Results::exercises, in that order.
    std::vector<std::string> notes{};  ///< What in the submission was not read, and why.
    std::vector<std::string> files{};  ///< What it holds; only the first 200 of very many.

    /// The gravest status among the marks.
    Status status() const;
    /// The sum of the scores; nothing unless every exercise has one.
    std::optional<double> total() const;
    /// The points to be had.
    double max() const;
};

/// An exercise as it was set.
struct GradedExercise {
    std::string name;           ///< "04_linear_shuffle".
    std::string title;          ///< For people.
    std::string file_name;      ///< "linear_shuffle.cpp".
    std::string checks_hash;    ///< Examiner::checks_hash().
    double points = 0;          ///< To two decimals.
    std::vector<Check> checks;  ///< With the assignment's points.
};

/// What holds for the whole class. For the instructor's eyes only, since it has the seed.
struct Results {
    std::string title;                      ///< The assignment's; may be empty.
    std::string seed;                       ///< In decimal.
    bool seed_is_private = false;           ///< If so, each verdict's seed comes from seed_for().
    std::string compiler;                   ///< Its name and version.
    std::string isolation;                  ///< "bubblewrap" or "none".
    std::vector<GradedExercise> exercises;  ///< In the order of the columns.
    std::vector<std::string> students;      ///< Their keys, sorted.
    std::vector<std::string> notices;       ///< On what in the download is not graded.
    std::string class_hash;                 ///< Of the whole class's names; equal in all shards.
    std::string decisions_hash;             ///< Of the assignment's decisions.
    int shard = 1;                          ///< Which part of the class this is, from 1.
    int shards = 1;                         ///< Out of how many; 1 for a whole class.
};

/// While a folder of this name is in the results, they are half replaced and must not be read.
constexpr const char* arriving_folder = ".arriving";

/// Reads `results.json`. Throws BadInput if the folder has none, or a damaged or newer one.
Results read_results(const fs::path& folder);

/// Reads one student's `result.json`. Throws BadInput.
StudentResult read_student(const fs::path& folder, const std::string& key);

/// The student's own folder in the results.
fs::path student_folder(const fs::path& folder, const std::string& key);

/// The kept copy of the file that was chosen for an exercise. Its headers lie beside it.
fs::path kept_source(const fs::path& folder, const std::string& key,
                     const GradedExercise& exercise);

/// The kept copy of one of an ambiguous mark's candidates, counting from 0.
fs::path kept_candidate(const fs::path& folder, const std::string& key, const std::string& exercise,
                        std::size_t index);

/// The text of `results.json`.
std::string json_text(const Results& results);

/// The text of `result.json`.
std::string json_text(const StudentResult& result);

/// Points to two decimals, as every score is.
double rounded_points(double points);

}  // namespace randlab::lab
