#include <book/refresh/transcript.hpp>

#include <sys/wait.h>

#include <chrono>
#include <cstdio>
#include <regex>
#include <set>

namespace randlab::book {
namespace {

constexpr std::size_t output_limit = 100'000;
constexpr int build_seconds = 1800;

struct Run {
    std::string output;
    int status = 0;
};

Run run_bash(const std::string& script, int seconds) {
    // timeout ends the whole process group, so nothing outlives the limit.
    const std::string line = "exec timeout --signal=KILL " + std::to_string(seconds) + " bash -c " +
                             shell_quote(script) + " </dev/null 2>&1";
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(seconds);
    FILE* pipe = popen(line.c_str(), "r");
    if (pipe == nullptr) throw std::runtime_error("cannot start bash");
    Run run;
    run.output.resize(output_limit + 1);
    run.output.resize(std::fread(run.output.data(), 1, run.output.size(), pipe));
    const int status = pclose(pipe);
    run.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    if (run.output.size() > output_limit) {
        throw BadInput("a command printed more than " + std::to_string(output_limit) + " bytes");
    }
    if (std::chrono::steady_clock::now() >= deadline) {
        throw BadInput("a command was stopped after " + std::to_string(seconds) + " seconds");
    }
    return run;
}

// Builds the programs that a command uses, so that no build notice or build time is part of it.
void build_beforehand(const std::string& command) {
    static const std::regex program(
        R"(chapters/run( +[0-9]\w*)?|exercises/run|\brandsudoku\b|\brandlab(?= ))");
    static std::set<std::string> built;
    for (std::sregex_iterator use(command.begin(), command.end(), program), end; use != end;
         ++use) {
        std::string entry = use->str();
        if (entry == "randsudoku") entry = "chapters/run 13";
        if (entry == "randlab") entry = "exercises/run";
        if (!built.insert(entry).second) continue;
        const Run run = run_bash(entry + " --help", build_seconds);
        if (run.status == 3) throw std::runtime_error(entry + " cannot build:\n" + run.output);
    }
}

// The commands, each with its prompt. A line that ends in \ or | goes on in the next.
std::vector<std::string> commands_of(const Lines& old) {
    std::vector<std::string> commands;
    bool goes_on = false;
    for (const std::string& line : old) {
        if (goes_on) {
            commands.back() += '\n' + line;
        } else if (line.starts_with("$ ")) {
            commands.push_back(line);
        } else {
            continue;
        }
        goes_on = line.ends_with('\\') || line.ends_with('|');
    }
    return commands;
}

}  // namespace

Lines transcript(const Lines& old, int seconds) {
    const std::vector<std::string> commands = commands_of(old);
    if (commands.empty()) throw BadInput("this console block has no '$ command' line");
    Lines fresh;
    Run run;
    for (const std::string& command : commands) {
        build_beforehand(command);
        // The last status is handed on, so that `echo $?` works as it does in a terminal.
        run = run_bash("(exit " + std::to_string(run.status) + "); " + command.substr(2), seconds);
        for (const std::string& line : split_lines(command)) fresh.push_back(line);
        const std::string root = fs::current_path().string() + '/';
        for (std::string line : split_lines(replace_all(run.output, root, ""))) {
            if (line.starts_with("$ ") || trimmed(line).starts_with("```")) {
                throw BadInput("this line of output would be read back as markup: " + line);
            }
            line.erase(line.find_last_not_of(' ') + 1);
            fresh.push_back(line);
        }
    }
    return fresh;
}

std::string with_numbers_masked(const Lines& lines) {
    static const std::regex measurement(
        R"([-+]?\d[\d,.]*(e[-+]?\d+)?)"
        R"(( ?(ns|us|µs|ms|s|min|h|(second|minute|hour|day|year)s?)\b)?)");
    static const std::regex padding(" +");
    const std::string masked = std::regex_replace(join_lines(lines), measurement, " # ");
    return std::regex_replace(masked, padding, " ");
}

}  // namespace randlab::book
