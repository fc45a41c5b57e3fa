#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <system_error>
#include <utility>

#include <randlab/arguments.hpp>

namespace randlab::randsudoku {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t buffer_size = 1 << 16;

std::atomic<const char*> unfinished_file = nullptr;

void remove_unfinished_file(int signal) {
    if (const char* path = unfinished_file) unlink(path);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void tidy_up_on_signals() {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        // Under nohup a signal is ignored, and must stay so.
        if (std::signal(signal, remove_unfinished_file) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

[[noreturn]] void refuse(const std::string& path) {
    throw UsageError("cannot write to '" + path + "': " + std::strerror(errno));
}

bool is_standard_output(const struct stat& file) {
    struct stat out {};
    return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file.st_dev &&
           out.st_ino == file.st_ino;
}

// Renaming onto a symbolic link would replace the link rather than the file that it names.
fs::path following_links(fs::path path) {
    while (fs::is_symlink(path)) path = path.parent_path() / fs::read_symlink(path);
    return path;
}

mode_t usual_permissions() {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

}  // namespace

Output::Output(const std::string& path) {
    // These would end the program without a word. Ignored, they become errors from write().
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    if (path == "-") return;

    name_ = "'" + path + "'";
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (!exists && (errno != ENOENT || path.empty())) refuse(path);
    if (exists && is_standard_output(old)) return;
    if (exists && !S_ISREG(old.st_mode)) {
        // A device or a named pipe is written to, never replaced.
        file_ = open(path.c_str(), O_WRONLY);
        if (file_ < 0) refuse(path);
        return;
    }
    if (exists && access(path.c_str(), W_OK) != 0) refuse(path);
    open_beside(path);
    // Some file systems have no permissions to set, which is no reason to stop.
    fchmod(file_, exists ? old.st_mode & 0777 : usual_permissions());
}

void Output::open_beside(const std::string& path) {
    const fs::path destination = following_links(path);
    destination_ = destination;
    temporary_ = destination.parent_path() / ".randsudoku-XXXXXX";
    tidy_up_on_signals();
    file_ = mkstemp(temporary_.data());
    if (file_ < 0) refuse(path);
    unfinished_file = temporary_.c_str();
}

Output::~Output() {
    if (!destination_.empty()) {
        unlink(temporary_.c_str());
        unfinished_file = nullptr;
    } else {
        try {
            flush();
        } catch (const std::exception&) {
            // Only a command that is already failing leaves text here, and its error matters more.
        }
    }
    if (file_ >= 0 && file_ != STDOUT_FILENO) close(file_);
}

void Output::write(std::string_view text) {
    if (buffer_.size() + text.size() >= buffer_size) flush();
    if (text.size() >= buffer_size) return send(text);
    buffer_ += text;
}

void Output::finish() {
    try {
        flush();
    } catch (const PipeClosed&) {
        return;  // The command's verdict still stands.
    }
    if (destination_.empty()) return;
    // A full disk may come to light only now.
    if (fsync(file_) != 0 && errno != EINVAL) fail();
    if (close(std::exchange(file_, -1)) != 0) fail();
    if (rename(temporary_.c_str(), destination_.c_str()) != 0) fail();
    unfinished_file = nullptr;
    destination_.clear();
}

void Output::flush() {
    send(std::exchange(buffer_, ""));
}

/// The system may take only part of the text, or none of it.
void Output::send(std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = ::write(file_, text.data(), text.size());
        if (written >= 0) {
            text.remove_prefix(written);
        } else if (errno == EPIPE) {
            throw PipeClosed();
        } else if (errno != EINTR) {
            fail();
        }
    }
}

void Output::fail() const {
    throw std::system_error(errno, std::generic_category(), "could not write to " + name_);
}

}  // namespace randlab::randsudoku
