#include <lab/support/process.hpp>

#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <sstream>

#include <lab/support/environment.hpp>
#include <lab/support/spawn.hpp>

namespace randlab::lab {
namespace {

// One pipe from the child, of which only the start and the end are kept.
class Capture {
public:
    Pipe pipe = open_pipe();

    bool is_open() const { return pipe.reader.get() >= 0; }
    std::size_t size() const { return size_; }

    void read_some() {
        char buffer[1 << 16];
        const ssize_t count = TEMP_FAILURE_RETRY(read(pipe.reader.get(), buffer, sizeof buffer));
        if (count <= 0) return pipe.reader.close();
        size_ += static_cast<std::size_t>(count);
        text_.append(buffer, static_cast<std::size_t>(count));
        if (text_.size() > 2 * kept) text_.erase(kept, text_.size() - 2 * kept);
    }

    std::string text() const {
        return size_ == text_.size() ? text_
                                     : text_.substr(0, kept) + "\n[...]\n" + text_.substr(kept);
    }

private:
    static constexpr std::size_t kept = std::size_t{64} << 10;
    std::string text_;
    std::size_t size_ = 0;
};

// Waits a moment for either pipe and reads it. Returns whether there was anything to read.
bool read_available(Capture& output, Capture& report, int milliseconds) {
    pollfd watched[] = {{output.pipe.reader.get(), POLLIN, 0},
                        {report.pipe.reader.get(), POLLIN, 0}};
    if (poll(watched, 2, milliseconds) <= 0) return false;
    if (watched[0].revents != 0) output.read_some();
    if (watched[1].revents != 0) report.read_some();
    return true;
}

// It leaves the child unreaped, so that its id cannot be reused before its group is ended.
bool has_ended(pid_t child) {
    siginfo_t info{};
    return waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

}  // namespace

Run run(const Command& command) {
    using Clock = std::chrono::steady_clock;
    Capture output;
    Capture report;
    const pid_t child = spawn(command, output.pipe.writer, report.pipe.writer);
    output.pipe.writer.close();
    report.pipe.writer.close();

    Run result;
    const auto deadline = Clock::now() + std::chrono::seconds(command.limits.wall_seconds);
    const auto overflowing = [&] { return output.size() + report.size() > command.limits.output; };
    while (!has_ended(child) && !overflowing() && !result.out_of_time) {
        read_available(output, report, output.is_open() || report.is_open() ? 50 : 1);
        result.out_of_time = Clock::now() > deadline;
    }
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    while (!overflowing() && read_available(output, report, 0)) {
    }

    int status = 0;
    TEMP_FAILURE_RETRY(waitpid(child, &status, 0));
    if (WIFEXITED(status)) result.exit_code = WEXITSTATUS(status);
    if (WIFSIGNALED(status)) result.signal = WTERMSIG(status);
    result.too_much_output = overflowing();
    result.output = output.text();
    result.report = report.text();
    return result;
}

std::string search_path() {
    return environment("PATH", "/usr/local/bin:/usr/bin:/bin");
}

std::optional<fs::path> find_program(const std::string& name) {
    const auto runnable = [](const fs::path& file) {
        return access(file.c_str(), X_OK) == 0 && !fs::is_directory(file);
    };
    if (name.find('/') != std::string::npos) {
        return runnable(name) ? std::optional(fs::absolute(name)) : std::nullopt;
    }
    std::istringstream folders(search_path());
    for (std::string folder; std::getline(folders, folder, ':');) {
        if (runnable(fs::path(folder) / name)) return fs::absolute(fs::path(folder) / name);
    }
    return std::nullopt;
}

}  // namespace randlab::lab
