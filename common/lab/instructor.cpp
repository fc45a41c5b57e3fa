// The program to which randlab hands the instructor's commands.
#include <lab/command_line.hpp>

int main(int argc, char** argv) {
    using namespace randlab::lab;
    return run_command_line(argc, argv, [](CLI::App& app, int& status) {
        add_instructor_commands(app);
        add_authoring_options(app, status);
        add_grading_options(app, status);
        add_export_options(app, status);
    });
}
