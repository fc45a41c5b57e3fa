// The randlab command: the student's commands, and the way to the instructor's.
#include <unistd.h>

#include <lab/command_line.hpp>
#include <lab/course/course.hpp>

namespace randlab::lab {
namespace {

// A build folder gets the instructor's program on first use, from a script that then runs it.
[[noreturn]] void hand_over(char** argv) {
    fs::path program = own_prefix() / "libexec/randlab-instructor";
    if (!fs::exists(program) && fs::exists(own_prefix() / "CMakeCache.txt")) {
        const fs::path script =
            fs::canonical(own_prefix() / "share/randlab/exercises") / "../common/lab/run";
        Lines words{"bash", script.lexically_normal()};
        std::vector<char*> arguments{words[0].data(), words[1].data()};
        while (arguments.back() != nullptr) arguments.push_back(*++argv);
        execvp("bash", arguments.data());
    }
    execv(program.c_str(), argv);
    throw ToolFailure("cannot start " + program.string() + ", which has this command");
}

}  // namespace
}  // namespace randlab::lab

int main(int argc, char** argv) {
    using namespace randlab::lab;
    std::error_code no_such_folder;
    ScratchFolder::clear_abandoned(fs::temp_directory_path(no_such_folder));
    return run_command_line(argc, argv, [argv](CLI::App& app, int& status) {
        add_student_commands(app, status);
        for (CLI::App* command : add_instructor_commands(app)) {
            command->preparse_callback([argv](std::size_t) { hand_over(argv); });
        }
    });
}
