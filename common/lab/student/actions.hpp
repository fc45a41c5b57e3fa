/// @file
/// What a student asks for, by a subcommand or by a key in `watch`. Each prints to stdout.
#pragma once

#include <optional>
#include <string>

#include <lab/checking/examiner.hpp>
#include <lab/student/workspace.hpp>

namespace randlab::lab {

/// How the student starts this program: `$RANDLAB_COMMAND`, which `exercises/run` sets, or
/// "randlab".
std::string command_name();

/// Whether stdout is a terminal that can be cleared and coloured.
bool on_capable_terminal();

/// Tells the student something on stderr, apart from the results.
void print_note(const std::string& note, const char* label = "Note");

/// The same as read_answer(), but a document too large to read is named for what it is.
Answer read_work(const fs::path& file);

/// Judges a file for someone who is waiting, with its checks side by side.
Verdict check_at_once(const Examiner& examiner, const Exercise& exercise, const Answer& answer,
                      Seed seed);

/// Judges the student's file for an exercise, and notes the result in the workspace.
Verdict check_in_workspace(const Workspace& workspace, const Examiner& examiner,
                           const Exercise& exercise, const Answer& answer, Seed seed);

/// The exercise's title, and where its task and the student's file are.
void print_heading(const Workspace& workspace, const Exercise& exercise);

/// The verdict, with the command that replays it. `file` is what was given with `--file`.
void print_verdict(const Verdict& verdict, const std::string& file = "");

/// Every exercise, with the student's progress if there is a workspace.
void print_list(const Course& course, const std::optional<Workspace>& workspace);

/// The exercise's README.
void print_task(const Exercise& exercise);

/// The hints seen so far, and one more.
void print_next_hint(const Workspace& workspace, const Exercise& exercise);

/// Prints the reference answer if the student has passed. Returns whether it did.
bool print_solution(const Workspace& workspace, const Exercise& exercise);

/// Writes the edited files into a zip, and says which went in and which did not. Throws BadInput
/// if there are none.
void pack(const Workspace& workspace, const fs::path& archive);

/// Checks whichever file is saved, until the student quits.
void watch(const Workspace& workspace, const Exercise& first);

/// Tries everything that checking needs, and says how to mend what fails. Returns whether all
/// works.
bool doctor();

}  // namespace randlab::lab
