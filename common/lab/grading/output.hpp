/// @file
/// Replaces the results in a folder all together, or not at all.
#pragma once

#include <optional>

#include <lab/report/results.hpp>

namespace randlab::lab {

/// A results folder, open for writing. New results grow in a draft folder inside it, so a kill or
/// a full disk leaves the earlier ones whole.
class Output {
public:
    /// Waits for any other run on the folder, then finishes or clears what a killed run left.
    /// Throws BadInput if publishing would replace files that are not results.
    explicit Output(const fs::path& folder);
    Output(const Output&) = delete;
    Output& operator=(const Output&) = delete;
    ~Output();

    /// The folder itself.
    const fs::path& folder() const { return folder_; }
    /// The results that it held when it was opened.
    const std::optional<Results>& earlier() const { return earlier_; }
    /// Laid out like a results folder.
    fs::path draft() const;
    /// For files that are not kept.
    fs::path scratch() const;

    /// Writes the student's `result.json` in the draft.
    void save(const StudentResult& result) const;
    /// Copies a student's folder from other results into the draft.
    void copy_student(const fs::path& from, const std::string& key) const;
    /// Makes the feedback, the gradebook and the report from the saved students, and puts the
    /// draft in place of the earlier results.
    void publish(const Results& results) const;

private:
    fs::path folder_;
    FileLock lock_;
    std::optional<Results> earlier_;
};

}  // namespace randlab::lab
