// The command line of `randlab export`.
#include <map>
#include <memory>

#include <lab/command_line.hpp>
#include <lab/export/gradescope/autograde.hpp>
#include <lab/export/jobs.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

CLI::Option* add_text(CLI::App& command, const char* name, const char* type, std::string& value,
                      const char* help) {
    return command.add_option(name, value, help)->type_name(type);
}

void add_results(CLI::App& command, ExportRequest& request) {
    add_text(command, "results", "DIR", request.results, "The results folder")->required();
}

void add_out(CLI::App& command, const char* type, ExportRequest& request) {
    add_text(command, "--out", type, request.out, "What to write")->required();
}

void add_max_grade(CLI::App& command, ExportRequest& request) {
    const auto take = [&request](double max) {
        if (!(max >= 0.01 && max <= 1e6)) throw BadInput("--max-grade is from 0.01 to a million");
        request.choices.max_grade = max;
    };
    command.add_option_function<double>("--max-grade", take, "What full marks are worth");
}

void add_visibility(CLI::App& command, ExportRequest& request) {
    add_text(command, "--private-visibility", "WHEN", request.autograder.private_visibility,
             "When students see how private checks went; the default is the first")
        ->check(CLI::IsMember({"after_published", "after_due_date", "visible", "hidden"}));
}

char separator_named(const std::string& word) {
    const std::map<std::string, char> separators = {
        {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"colon", ':'}, {"bar", '|'}};
    for (const auto& [name, separator] : separators) {
        if (word == name || word == std::string(1, separator)) return separator;
    }
    throw BadInput("--separator is comma, semicolon, tab, colon or bar, not '" + word + "'");
}

void add_gradebook(CLI::App& command, const char* names, ExportRequest& request) {
    add_results(command, request);
    add_text(command, names, "FILE", request.gradebook, "As you downloaded it");
    add_max_grade(command, request);
    command
        .add_option("--match", request.choices.matches,
                    "Gives a student's grade to the row with that id or user name; may be repeated")
        ->type_name("STUDENT=ID")
        ->allow_extra_args(false)
        ->needs(command.get_option("--gradebook"));
    command.add_option_function<std::string>(
        "--separator",
        [&request](const std::string& word) { request.separator = separator_named(word); },
        "comma, semicolon, tab, colon or bar");
    add_text(command, "--encoding", "NAME", request.encoding, "A code page, such as CP1251");
}

void add_id_column(CLI::App& command, ExportRequest& request) {
    add_text(command, "--id-column", "C", request.choices.id, "A heading, or a number from 1");
}

void moodle_options(CLI::App& command, ExportRequest& request) {
    SheetChoices& columns = request.choices;
    add_gradebook(command, "--worksheet,--gradebook", request);
    add_text(command, "--out", "FILE", request.out, "Where to write it, filled in");
    add_text(command, "--feedback", "ZIP", request.feedback, "Where to write the feedback files");
    add_id_column(command, request);
    add_text(command, "--grade-column", "C", columns.grade, "The same");
    add_text(command, "--group-column", "C", columns.group, "The same");
    add_text(command, "--comments-column", "C", columns.comments, "The same, or none");
}

void upload_options(CLI::App& command, ExportRequest& request) {
    add_gradebook(command, "--gradebook,--worksheet", request);
    add_out(command, "FILE", request);
    add_text(command, "--column", "TITLE", request.choices.grade,
             "The assignment in the gradebook; without --gradebook, its whole heading");
}

void upload_by_id_options(CLI::App& command, ExportRequest& request) {
    upload_options(command, request);
    add_id_column(command, request);
}

void junit_options(CLI::App& command, ExportRequest& request) {
    add_results(command, request);
    add_out(command, "FILE", request);
}

void sources_options(CLI::App& command, ExportRequest& request) {
    add_results(command, request);
    add_out(command, "DIR|ZIP", request);
    add_text(command, "--starters", "DIR|ZIP", request.starters, "Where to write the starters too");
}

void handout_options(CLI::App& command, ExportRequest& request) {
    add_out(command, "DIR|ZIP", request);
}

void gradescope_options(CLI::App& command, ExportRequest& request) {
    add_out(command, "ZIP", request);
    add_text(command, "--assignment", "FILE", request.assignment, "As for 'randlab grade'");
    command.add_option("--exercises", request.exercises, "Or these, at their usual points")
        ->type_name("A,B")
        ->delimiter(',');
    add_visibility(command, request);
    command.add_option("--minutes", request.autograder.minutes, "Its timeout; the default is 10")
        ->check(CLI::Range(1, 40));  // Gradescope allows no more
}

template <MakeUpload* Make>
int export_with(const ExportRequest& request) {
    return export_grades(request, Make);
}

struct Kind {
    const char* name;
    const char* help;
    void (*add_options)(CLI::App&, ExportRequest&);
    int (*run)(const ExportRequest&);
};

constexpr Kind kinds[] = {
    {"moodle", "Your grading worksheet filled in, and a feedback zip", moodle_options,
     export_moodle},
    {"canvas", "A file to import into the gradebook", upload_by_id_options,
     export_with<canvas_upload>},
    {"blackboard", "A file to upload to the Grade Center", upload_by_id_options,
     export_with<blackboard_upload>},
    {"brightspace", "A file to import into the grades", upload_options,
     export_with<brightspace_upload>},
    {"junit", "JUnit XML", junit_options, export_junit},
    {"sources", "A folder for each student, for JPlag or MOSS", sources_options, export_sources},
    {"handout", "The course without solutions or private checks", handout_options, export_handout},
    {"gradescope", "An autograder zip", gradescope_options, export_gradescope}};

[[noreturn]] void ask_for_kind(const std::vector<std::string>& typed) {
    std::vector<std::string> names;
    std::string list;
    for (const Kind& kind : kinds) {
        names.emplace_back(kind.name);
        list += (list.empty() ? "" : ", ") + names.back();
    }
    throw BadInput("say what to export: " + list +
                   (typed.empty() ? "" : did_you_mean(typed.front(), names)));
}

// A zip carries the source of the command that its scripts call, so this is free to change.
void add_autograde(CLI::App& app, const std::shared_ptr<ExportRequest>& request) {
    CLI::App& command = *app.get_subcommand("autograde");
    const auto submission = std::make_shared<std::string>();
    add_text(command, "assignment", "FILE", request->assignment, "")->required();
    add_text(command, "submission", "DIR", *submission, "Without it, only prepare");
    add_text(command, "out", "FILE", request->out, "Gradescope's results.json");
    add_visibility(command, *request);
    command.callback([request, submission] {
        const Course course = load_course();
        const Assignment assignment = load_assignment(request->assignment);
        if (submission->empty()) return prepare_autograder(course, assignment);
        write_file(request->out, autograde(course, assignment, *submission,
                                           request->autograder.private_visibility));
    });
}

}  // namespace

void add_export_options(CLI::App& app, int& status) {
    const auto request = std::make_shared<ExportRequest>();
    CLI::App* exports = app.get_subcommand("export");
    exports->require_subcommand(0, 1);
    for (const Kind& kind : kinds) {
        CLI::App* command = exports->add_subcommand(kind.name, kind.help)->group("Subcommands");
        kind.add_options(*command, *request);
        command->callback([request, &kind, &status] { status = kind.run(*request); });
    }
    // Only now, or the kinds would inherit it and take a misspelt option in silence.
    exports->prefix_command();
    exports->callback([exports] {
        if (exports->get_subcommands().empty()) ask_for_kind(exports->remaining());
    });
    add_autograde(app, request);
}

}  // namespace randlab::lab
