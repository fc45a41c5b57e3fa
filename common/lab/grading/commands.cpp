// The command lines of grade, merge, rescore and replay.
#include <algorithm>
#include <charconv>
#include <memory>

#include <fmt/format.h>

#include <lab/checking/examiner.hpp>
#include <lab/command_line.hpp>
#include <lab/grading/jobs.hpp>
#include <lab/intake/limits.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

constexpr int most_jobs = 1024;
constexpr int most_shards = 10'000;

// Whatever any of the commands is given.
struct Words {
    std::string input, out, assignment, seed, student, exercise;
    std::string shard = "1/1";
    std::vector<std::string> exercises, shards;
    int jobs = usable_cores();
    DownloadOptions reading;
    bool is_dry_run = false;
    bool no_sandbox = false;
};

// --exercises picks from the assignment file, whose points and private checks still hold.
Assignment assignment_of(const Words& words, const Course& course) {
    Assignment assignment;
    if (!words.assignment.empty()) assignment = load_assignment(words.assignment);
    if (!words.seed.empty()) assignment.private_seed = typed_seed(words.seed);
    if (words.exercises.empty()) return assignment;
    std::vector<AssignedExercise> picked;
    for (const std::string& name : words.exercises) {
        picked.push_back({name});
        for (const AssignedExercise& listed : assignment.exercises) {
            if (course.find(listed.name).name == course.find(name).name) picked.back() = listed;
        }
    }
    assignment.exercises = picked;
    return assignment;
}

Isolation isolation_of(const Words& words) {
    if (words.no_sandbox) {
        fmt::print(stderr, "No sandbox: students' code can read and change whatever you can.\n");
        return Isolation::none;
    }
    if (const std::optional<std::string> obstacle = sandbox_obstacle()) {
        throw ToolFailure(*obstacle + "\nNo student's code was run. On a machine that you can " +
                          "throw away, --no-sandbox runs it without isolation.");
    }
    return Isolation::bubblewrap;
}

// 0 if the text is not a number.
int number_in(std::string_view text) {
    int number = 0;
    const char* end = text.data() + text.size();
    return std::from_chars(text.data(), end, number).ptr == end ? number : 0;
}

int run_grade(const Words& words) {
    const Course course = load_course();
    GradeRequest request{words.input, words.out, assignment_of(words, course)};
    const std::size_t slash = words.shard.find('/');
    request.shard = number_in(words.shard.substr(0, slash));
    request.shards = slash == std::string::npos ? 0 : number_in(words.shard.substr(slash + 1));
    if (request.shard < 1 || request.shard > request.shards || request.shards > most_shards) {
        throw BadInput(fmt::format("--shard takes I/N with 1 <= I <= N <= {}, not '{}'",
                                   most_shards, words.shard));
    }
    request.reading = words.reading;
    if (words.is_dry_run) return dry_run(course, std::move(request));
    if (request.out.empty()) throw BadInput("--out needs the name of a folder for the results");
    request.jobs = words.jobs;
    request.isolation = isolation_of(words);
    return grade(course, std::move(request));
}

CLI::Option* add_assignment(CLI::App& command, Words& words) {
    return command
        .add_option("--assignment", words.assignment,
                    "A TOML file of exercises, points, private checks, a seed and decisions")
        ->type_name("FILE");
}

void add_no_sandbox(CLI::App& command, Words& words) {
    command.add_flag("--no-sandbox", words.no_sandbox, "Run students' code without bubblewrap");
}

CLI::App* add_grade(CLI::App& app, Words& words) {
    CLI::App* command = app.get_subcommand("grade");
    command->add_option("input", words.input, "The LMS download, or a folder of students' folders")
        ->required();
    command->add_option("--out", words.out, "The results folder")->type_name("DIR");
    command->add_flag("--dry-run", words.is_dry_run,
                      "Only show who is there, and which file is whose");
    command->add_option("--exercises", words.exercises, "Default: those that most handed in")
        ->type_name("A,B")
        ->allow_extra_args(false)
        ->delimiter(',');
    add_assignment(*command, words);
    command->add_option("--seed", words.seed, "A private seed")->type_name("S");
    command->add_option("-j,--jobs", words.jobs, "Files judged at once; default: one for each core")
        ->check(CLI::Range(1, most_jobs));
    command->add_option("--shard", words.shard, "Grade part I of N, counting from 1")
        ->type_name("I/N");
    command->add_option("--layout", words.reading.layout, "Read only this system's names")
        ->transform(CLI::IsMember({"moodle", "canvas", "blackboard", "brightspace", "plain"},
                                  CLI::ignore_case));
    command->add_flag_callback(
        "--plain-names", [&words] { words.reading.layout = "plain"; },
        "The same as --layout plain");
    command
        ->add_option_function<int>(
            "--depth", [&words](int depth) { words.reading.depth = depth; },
            "How many folders lie round the class")
        ->check(CLI::Range(0, max_nesting));
    add_no_sandbox(*command, words);
    return command;
}

}  // namespace

void add_grading_options(CLI::App& app, int& status) {
    const auto words = std::make_shared<Words>();
    add_grade(app, *words)->callback([words, &status] { status = run_grade(*words); });

    CLI::App* command = app.get_subcommand("merge");
    command->add_option("shards", words->shards, "Their folders")->type_name("DIR")->required();
    command->add_option("--out", words->out, "The results folder")->type_name("DIR")->required();
    command->callback([words, &status] {
        status = merge({words->shards.begin(), words->shards.end()}, words->out);
    });

    command = app.get_subcommand("rescore");
    command->add_option("results", words->out, "The results folder")->type_name("DIR")->required();
    add_assignment(*command, *words)->required();
    command->callback([words, &status] {
        status = rescore(load_course(), words->out, load_assignment(words->assignment));
    });

    command = app.get_subcommand("replay");
    command->add_option("results", words->out, "The results folder")->type_name("DIR")->required();
    command->add_option("student", words->student, "Their folder's name in students/")->required();
    command->add_option("exercise", words->exercise, "Its name")->required();
    add_assignment(*command, *words);
    add_no_sandbox(*command, *words);
    command->callback([words, &status] {
        const Course course = load_course();
        status = replay(course, words->out, words->student, words->exercise,
                        assignment_of(*words, course), isolation_of(*words));
    });
}

}  // namespace randlab::lab
