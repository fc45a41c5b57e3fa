/// @file
/// The instructor's assignment file: which exercises, for what points, under which seed.
/// solutions/README.md documents its format.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <lab/course/course.hpp>
#include <randlab/seed.hpp>

namespace randlab::lab {

/// One `[[exercise]]` table.
struct AssignedExercise {
    std::string name;                         ///< As the instructor wrote it; see Course::find().
    std::optional<double> points{};           ///< If given, its checks are scaled to add up to it.
    std::map<std::string, double> weights{};  ///< New points for single checks, before scaling.
    fs::path private_checks{};                ///< For add_private_checks(); absolute, or empty.
};

/// One `[[decision]]` table: the instructor settles what the grader would not guess.
struct Decision {
    std::string student;     ///< The student's key.
    std::string exercise{};  ///< With `file`.
    std::string file{};      ///< The file to grade for it, or "none" to score it as missing.
    fs::path submission{};   ///< Or else: what to read in place of all that they handed in.
    std::string attempt{};   ///< Or else: the attempt that counts, by its number or its time.
};

/// What a class is asked to do.
struct Assignment {
    std::string title{};                        ///< May be empty.
    std::optional<Seed> private_seed{};         ///< Never shown to students; see seed_for().
    std::vector<AssignedExercise> exercises{};  ///< In the order of the gradebook's columns.
    std::vector<Decision> decisions{};          ///< About single students.
    bool combines_attempts = false;  ///< What the latest attempt lacks comes from an earlier one.
};

/// Reads an assignment file. Paths in it are relative to the file. Throws BadInput.
Assignment load_assignment(const fs::path& file);

/// The assignment's exercises, with its private checks added and its points on every check.
/// Throws BadInput for an unknown or repeated exercise, or an unknown check.
std::vector<Exercise> assigned_exercises(const Assignment& assignment, const Course& course);

/// The seed to judge one file with: the standard one, or else a hash of the private seed and
/// `file_hash`. A student may be told it, since it gives away neither the private seed nor the
/// seed of any other file.
Seed seed_for(const Assignment& assignment, const std::string& file_hash);

}  // namespace randlab::lab
