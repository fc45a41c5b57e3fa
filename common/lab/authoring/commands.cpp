// The command line of `randlab verify`.
#include <memory>

#include <lab/authoring/authoring.hpp>
#include <lab/command_line.hpp>

namespace randlab::lab {
namespace {

struct VerifyRequest {
    std::string exercise;
    std::string seed = to_string(standard_seed);
    bool mutate = false;
    bool power = false;
};

int run_verify(const VerifyRequest& request) {
    const Course course = load_course();
    const std::vector<Exercise> exercises =
        request.exercise.empty() ? course.exercises : std::vector{course.find(request.exercise)};
    const Seed seed = typed_seed(request.seed);
    if (!verify(course, exercises, seed)) return exit_answer_no;
    if (request.mutate) list_surviving_mutants(course, exercises, seed);
    if (request.power) measure_power(course, exercises);
    return exit_success;
}

}  // namespace

void add_authoring_options(CLI::App& app, int& status) {
    const auto request = std::make_shared<VerifyRequest>();
    CLI::App* command = app.get_subcommand("verify");
    command->add_option("EXERCISE", request->exercise, "Its name; by default all");
    command->add_option("--seed", request->seed, "The seed of the checks")->capture_default_str();
    command->add_flag(
        "--mutate", request->mutate,
        "Then make small changes to each right answer, and list those that still pass");
    command->add_flag("--power", request->power,
                      "Then measure how slight a bias each check's statistics catch");
    command->callback([request, &status] { status = run_verify(*request); });
}

}  // namespace randlab::lab
