/// @file
/// What the two programs behind the name `randlab` share. A student needs only the first, which
/// hands the instructor's commands on to the second.
#pragma once

#include <algorithm>
#include <csignal>
#include <functional>
#include <iostream>

#include <CLI/CLI.hpp>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::lab {

/// Adds subcommands or their options. The one that runs leaves its exit status in `status`.
using AddCommands = void(CLI::App& app, int& status);

AddCommands add_student_commands;   ///< From start to doctor.
AddCommands add_authoring_options;  ///< For verify.
AddCommands add_grading_options;    ///< For grade, merge, rescore and replay.
AddCommands add_export_options;     ///< For export, and for what Gradescope's scripts call.

/// Adds the instructor's commands, with no options as yet, and returns them.
inline std::vector<CLI::App*> add_instructor_commands(CLI::App& app) {
    const auto add = [&](const char* name, const char* help,
                         const char* group = "For instructors") {
        return app.add_subcommand(name, help)->group(group);
    };
    return {add("grade", "Grade a whole class"),
            add("merge", "Join the results of a class's shards"),
            add("rescore", "Change the points in results, without judging again"),
            add("replay", "Judge one graded file again, to confirm its verdict"),
            add("export", "Send grades to an LMS, or pack the course"),
            add("verify", "Make sure that starters and wrong answers fail, and right ones pass",
                "For authors of exercises"),
            add("autograde", "", "")};
}

/// Throws BadInput, with a suggestion, unless the word is an option or a command.
inline void require_command(const CLI::App& app, const std::string& word) {
    Lines names;
    for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
    if (word.starts_with('-') || std::ranges::find(names, word) != names.end()) return;
    throw BadInput("there is no command '" + word + "'" +
                   did_you_mean(word, names, "; --help lists them"));
}

/// The whole of a main().
inline int run_command_line(int argc, char** argv, const std::function<AddCommands>& add_commands) {
    // A limit on file size is then an error that we can report, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    // Whoever started us may ignore this signal, which would leave us no exit status to collect.
    std::signal(SIGCHLD, SIG_DFL);
    return exit_status_of([&] {
        CLI::App app(
            "Exercises on randomized algorithms, and a judge that proves answers right or wrong.",
            "randlab");
        app.set_version_flag("--version", "randlab " RANDLAB_VERSION);
        app.require_subcommand(1);
        int status = exit_success;
        add_commands(app, status);
        if (argc == 1) {
            std::cerr << app.help();
            return exit_bad_usage;
        }
        require_command(app, argv[1]);
        try {
            app.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return app.exit(error) == 0 ? exit_success : exit_bad_usage;
        }
        return status;
    });
}

}  // namespace randlab::lab
