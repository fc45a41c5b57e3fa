/// @file
/// The folder that holds a student's own work, apart from the course's files.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include <lab/course/course.hpp>

namespace randlab::lab {

/// How far a student has got with one exercise.
struct Standing {
    std::string checked_hash;  ///< Of the file when it was last checked; empty if it never was.
    double score = 0;          ///< What it scored then.
    bool passed = false;       ///< Whether it passed then.
    bool ever_passed = false;  ///< Once true, the solution may be seen.
    int hints_shown = 0;       ///< How many hints have been asked for.
};

/// The contents of `.randlab/progress.json`.
struct Progress {
    std::string current;                          ///< The exercise last worked on.
    std::map<std::string, Standing> exercises;    ///< By name, even ones the course has dropped.
    std::map<std::string, std::string> starters;  ///< By name, the hash of each as it was copied.
};

/// A folder with a file for each exercise. Nothing here ever overwrites one but reset().
class Workspace {
public:
    /// Makes the folder a workspace if it is not one, and adds whatever it lacks.
    Workspace(const Course& course, const fs::path& folder);

    /// Whether the folder is one.
    static bool is_at(const fs::path& folder);
    /// The workspace around the working folder, or else the one at usual_place(), if any.
    static std::optional<Workspace> find(const Course& course);
    /// `$RANDLAB_WORKSPACE`, or else `randlab-work` in the home folder.
    static fs::path usual_place();

    /// The course that it follows.
    const Course& course() const { return *course_; }
    /// Where it is.
    const fs::path& folder() const { return folder_; }
    /// The student's file for an exercise.
    fs::path file(const Exercise& exercise) const { return folder_ / exercise.file_name(); }
    /// Whether that file differs from the starter in more than its encoding.
    bool is_edited(const Exercise& exercise) const;
    /// Whether the course's starter is known to have changed since it was copied here.
    bool starter_has_changed(const Exercise& exercise) const;

    /// Reads the progress. Throws BadInput if it is damaged or from a newer randlab.
    Progress progress() const;
    /// Changes the progress, safely even while another randlab is watching the same workspace.
    void update(const std::function<void(Progress&)>& change) const;

    /// The exercise last worked on, or if that has passed, the next that has not.
    const Exercise& current() const;
    /// The first exercise after this one, going round, that has not passed; null if all have.
    const Exercise* next_after(const Exercise& exercise) const;

    /// Puts the starter back. Returns where the student's version was kept, if it differed.
    std::optional<fs::path> reset(const Exercise& exercise) const;

private:
    void set_up_editors() const;

    const Course* course_;
    fs::path folder_;
};

}  // namespace randlab::lab
