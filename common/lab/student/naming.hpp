/// @file
/// Which file, exercise and workspace a command means. Whatever is not plain is said on stderr.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <lab/student/workspace.hpp>

namespace randlab::lab {

/// Whether both exist and are one file or folder.
bool is_same_file(const fs::path& one, const fs::path& other);

/// The exercise whose name is part of the file's, however it is spelt; null if there is none.
const Exercise* exercise_in_name(const Course& course, const fs::path& file);

/// The exercises that a file may answer, going by its name and the functions that it defines.
std::vector<const Exercise*> exercises_answered(const Course& course, const fs::path& file,
                                                const std::string& bytes);

/// `wanted`, or if that is null, the one exercise that the file may answer. Throws BadInput, with
/// the command to type, if there is not just one.
const Exercise& exercise_to_judge(const Course& course, const fs::path& file,
                                  const std::string& bytes, const Exercise* wanted);

/// Says so if the code defines another exercise's function and not this one's.
void mention_if_misplaced(const Course& course, const Exercise& exercise, const std::string& bytes);

/// The file that a word of the command line names; nothing if it names only an exercise.
std::optional<fs::path> file_named_by(const Course& course, const std::string& word);

/// Whether it is some workspace's own file for an exercise.
bool is_in_a_workspace(const Course& course, const fs::path& file);

/// For a command that works only in a workspace: throws BadInput if the word names another file.
void refuse_outside_file(const Course& course, const std::string& word);

/// The workspace of the file that the word names, or else Workspace::find(). Throws BadInput.
Workspace workspace_for(const Course& course, const std::string& word);

/// Says which workspace is used, unless the student is standing in its own folder.
void mention_if_elsewhere(const Workspace& workspace);

}  // namespace randlab::lab
