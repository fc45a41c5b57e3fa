/// @file
/// Picks each student's files out of their submission, following the instructor's decisions.
#pragma once

#include <string>
#include <vector>

#include <lab/grading/assignment.hpp>
#include <lab/intake/choice.hpp>
#include <lab/intake/download.hpp>
#include <lab/intake/own_files.hpp>
#include <lab/report/results.hpp>

namespace randlab::lab {

/// A submission, opened.
struct Opened {
    std::vector<Contents> attempts;  ///< Oldest first.
    std::size_t counted = 0;         ///< The one that counts.
    Lines notes{};                   ///< Sentences that say so.
    bool had_output = false;         ///< Something that a tool wrote was taken out.
};

/// Reads submissions, one at a time.
class Collector {
public:
    /// Throws BadInput if a decision names a student who is not in the download.
    Collector(const Course& course, const Assignment& assignment, const Download& download,
              fs::path scratch);

    /// Whether it is no student's, but where the instructor keeps a decision's `submission`.
    bool holds_replacement(const Submission& submission) const;

    /// Reads each attempt, or whatever the instructor put in their place.
    Opened open(const Submission& submission) const;

    /// Each attempt, ready to be searched. They refer to `opened` and to this object.
    std::vector<Inventory> inventories(const Opened& opened) const;

    /// The student's result without verdicts or scores. The chosen files are copied to `draft`.
    StudentResult collect(const Submission& submission,
                          const std::vector<GradedExercise>& exercises,
                          const fs::path& draft) const;

private:
    const Decision* decision_on(const std::string& key, const std::string& exercise) const;
    Choice choice_for(const std::vector<Inventory>& attempts, std::size_t counted,
                      const std::string& key, const std::string& exercise) const;

    std::vector<Sought> sought_;
    OwnFiles own_files_;
    std::vector<Decision> decisions_;
    bool combines_attempts_;
    fs::path scratch_;
};

}  // namespace randlab::lab
