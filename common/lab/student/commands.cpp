// The command line of the student's commands.
#include <unistd.h>

#include <iostream>
#include <memory>

#include <nlohmann/json.hpp>

#include <lab/command_line.hpp>
#include <lab/student/actions.hpp>
#include <lab/student/naming.hpp>
#include <lab/student/strays.hpp>

namespace randlab::lab {
namespace {

// Everything that any of these subcommands can be given.
struct Request {
    std::string exercise;
    std::string path;
    std::string seed = to_string(standard_seed);
    bool json = false;

    const Exercise& exercise_in(const Workspace& workspace) const {
        return exercise.empty() ? workspace.current() : workspace.course().find(exercise);
    }
};

// Each returns whether the answer is yes.
using Action = bool (*)(const Course&, const Request&);

bool report(const Verdict& verdict, const Request& request, const std::string& file = "") {
    if (request.json) {
        std::cout << nlohmann::json(verdict).dump(2) << '\n';
    } else {
        print_verdict(verdict, file);
    }
    return verdict.passed();
}

// `named` is the exercise as the student gave it, if they did.
bool check_file(const Course& course, const Request& request, const fs::path& file,
                const std::string& named) {
    const Seed seed = typed_seed(request.seed);
    const Exercise* wanted = named.empty() ? nullptr : &course.find(named);
    const Answer answer = read_work(file);
    const Exercise& exercise = exercise_to_judge(course, file, answer.source, wanted);
    if (request.path.empty()) {
        print_note(file.string() + " is judged, but it is not a workspace's own " +
                   exercise.file_name() + ", so your progress and 'pack' leave it out.");
    } else if (const auto other = file_named_by(course, named);
               other && fs::is_regular_file(named) && !is_same_file(*other, file)) {
        print_note(file.string() + " is judged, and not " + named + ".");
    }
    return report(check_at_once(Examiner(course), exercise, answer, seed), request, file);
}

bool check(const Course& course, const Request& request) {
    if (!request.path.empty()) return check_file(course, request, request.path, request.exercise);
    const std::optional<fs::path> file = file_named_by(course, request.exercise);
    if (file && !is_in_a_workspace(course, *file)) return check_file(course, request, *file, "");

    const Seed seed = typed_seed(request.seed);
    const Workspace workspace = workspace_for(course, request.exercise);
    const Exercise& exercise = request.exercise_in(workspace);
    if (!file) print_strays(workspace, find_strays(workspace, &exercise), "is not judged");
    if (!request.json) print_heading(workspace, exercise);
    return report(check_in_workspace(workspace, Examiner(course), exercise,
                                     read_work(workspace.file(exercise)), seed),
                  request);
}

bool start(const Course& course, const Request& request) {
    const std::optional<Workspace> found = Workspace::find(course);
    const Workspace workspace = found ? *found : Workspace(course, Workspace::usual_place());
    if (isatty(STDIN_FILENO) == 1 && isatty(STDOUT_FILENO) == 1) {
        watch(workspace, workspace.current());
    } else {
        check(course, request);
        std::cerr << "In a terminal, this goes on to check each file as you save it.\n";
    }
    return true;
}

bool init(const Course& course, const Request& request) {
    const Workspace workspace(course, request.path);
    std::cout << "Your workspace is " << workspace.folder().string() << ". Next:\n  cd "
              << shell_quote(request.path) << "\n  " << command_name() << " watch\n";
    return true;
}

bool list(const Course& course, const Request& /*request*/) {
    const std::optional<Workspace> workspace = Workspace::find(course);
    print_list(course, workspace);
    if (workspace) {
        mention_if_elsewhere(*workspace);
        print_strays(*workspace, find_strays(*workspace), "is not counted");
    }
    return true;
}

bool task(const Course& course, const Request& request) {
    print_task(request.exercise.empty() ? workspace_for(course, "").current()
                                        : course.find(request.exercise));
    return true;
}

bool watch_files(const Course& course, const Request& request) {
    refuse_outside_file(course, request.exercise);
    const Workspace workspace = workspace_for(course, request.exercise);
    watch(workspace, request.exercise_in(workspace));
    return true;
}

bool hint(const Course& course, const Request& request) {
    const Workspace workspace = workspace_for(course, request.exercise);
    print_next_hint(workspace, request.exercise_in(workspace));
    return true;
}

bool reset(const Course& course, const Request& request) {
    refuse_outside_file(course, request.exercise);
    const Workspace workspace = workspace_for(course, request.exercise);
    const Exercise& exercise = course.find(request.exercise);
    print_strays(workspace, find_strays(workspace, &exercise), "is not reset");
    const std::optional<fs::path> backup = workspace.reset(exercise);
    std::cout << workspace.file(exercise).string() << " is the starter again."
              << (backup ? " Your version is kept in " + backup->string() : "") << '\n';
    return true;
}

bool solution(const Course& course, const Request& request) {
    return print_solution(workspace_for(course, request.exercise), course.find(request.exercise));
}

bool pack_files(const Course& course, const Request& request) {
    const Workspace workspace = workspace_for(course, "");
    pack(workspace,
         request.path.empty() ? workspace.folder() / "submission.zip" : fs::path(request.path));
    return true;
}

}  // namespace

void add_student_commands(CLI::App& app, int& status) {
    const auto request = std::make_shared<Request>();
    const auto add = [&](const char* name, const char* help, Action action) {
        return app.add_subcommand(name, help)
            ->group("For students")
            ->callback([&status, request, action] {
                status = action(load_course(), *request) ? exit_success : exit_answer_no;
            });
    };
    const auto with_exercise = [&](CLI::App* command, bool required = false) {
        command
            ->add_option("EXERCISE", request->exercise,
                         required ? "Its name" : "Its name; by default the one you are on")
            ->required(required);
        return command;
    };

    add("start", "Open your workspace, making one if need be, and watch it", start);
    add("init", "Make a workspace, or add new exercises to one", init)
        ->add_option("DIR", request->path, "Its folder")
        ->required();
    add("list", "Show the exercises and your progress", list);
    with_exercise(add("task", "Show what an exercise asks for", task));
    CLI::App* checking = with_exercise(add("check", "Judge one file", check));
    checking->get_option("EXERCISE")
        ->description("Its name, or a file; by default the one you are on");
    checking->add_option("--file", request->path, "Judge this file; it needs no workspace")
        ->check([](const std::string& name) { return name.empty() ? "the name is empty" : ""; });
    checking->add_option("--seed", request->seed, "The seed of the checks")->capture_default_str();
    checking->add_flag("--json", request->json, "Print the verdict as JSON");
    with_exercise(add("watch", "Judge each file as you save it", watch_files));
    with_exercise(add("hint", "Show one more hint", hint));
    with_exercise(add("reset", "Put the starter back, keeping a backup", reset), true);
    with_exercise(add("solution", "Show the reference answer, once you have passed", solution),
                  true);
    add("pack", "Make the file to hand in", pack_files)
        ->add_option("-o,--out", request->path, "By default submission.zip in the workspace");
    app.add_subcommand("doctor", "Find out what is missing on this machine")
        ->group("For students")
        ->callback([&status] { status = doctor() ? exit_success : exit_answer_no; });
}

}  // namespace randlab::lab
