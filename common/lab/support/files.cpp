#include <lab/support/files.hpp>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdint>
#include <fstream>

#include <fmt/format.h>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

std::string cannot(std::string_view action, const fs::path& file, int error) {
    return fmt::format("cannot {} {}: {}", action, file.string(),
                       std::generic_category().message(error));
}

void make_folder(const fs::path& folder) {
    std::error_code error;
    if (!folder.empty()) fs::create_directories(folder, error);
    if (error) throw ToolFailure(cannot("make the folder", folder, error.value()));
}

bool write_and_sync(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return fdatasync(descriptor) == 0 || errno == EINVAL;
}

void wait_for_lock(int descriptor) {
    while (flock(descriptor, LOCK_EX) != 0 && errno == EINTR) {
    }
}

constexpr std::size_t mark_digits = 16;

// It names the machine and the user, since a lock on a shared disk may not show on other machines.
std::string scratch_prefix() {
    char machine[256] = {};
    gethostname(machine, sizeof machine - 1);
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string>{}(machine));
    return fmt::format("randlab-scratch-{:08x}-{}-", hash, geteuid());
}

int open_folder(const fs::path& folder) {
    return open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
}

// Where there is no sandbox, root lends its folders to the user nobody.
bool is_ours(int folder) {
    constexpr uid_t borrower = 65534;
    struct stat status {};
    return fstat(folder, &status) == 0 &&
           (status.st_uid == geteuid() || (geteuid() == 0 && status.st_uid == borrower));
}

}  // namespace

std::string read_file(const fs::path& file, std::size_t limit) {
    std::error_code ignored;
    if (fs::is_directory(file, ignored)) throw BadInput(cannot("read", file, EISDIR));
    std::ifstream in(file, std::ios::binary);
    if (!in) throw BadInput(cannot("read", file, errno));
    std::string bytes;
    char buffer[1 << 16];
    while (in.read(buffer, sizeof buffer) || in.gcount() > 0) {
        bytes.append(buffer, static_cast<std::size_t>(in.gcount()));
        if (bytes.size() > limit) {
            throw BadInput(
                fmt::format("{} is larger than the limit of {} KB", file.string(), limit >> 10));
        }
    }
    if (in.bad()) throw BadInput(cannot("read", file, errno));
    return bytes;
}

std::string read_text(const fs::path& file) {
    return source_text(read_file(file));
}

void write_file(const fs::path& file, std::string_view bytes) {
    static std::atomic<unsigned long> drafts = 0;
    make_folder(file.parent_path());
    // Shards on several machines may share a folder, so the process id alone could collide.
    fs::path draft;
    int descriptor = -1;
    do {
        draft = file.parent_path() / fmt::format(".randlab-{}-{}", getpid(), drafts++);
        descriptor = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    } while (descriptor < 0 && errno == EEXIST);
    if (descriptor < 0) throw ToolFailure(cannot("write", file, errno));

    int error = write_and_sync(descriptor, bytes) ? 0 : errno;
    if (close(descriptor) != 0 && error == 0) error = errno;
    if (error == 0 && rename(draft.c_str(), file.c_str()) != 0) error = errno;
    if (error != 0) {
        unlink(draft.c_str());
        throw ToolFailure(cannot("write", file, error));
    }
}

void write_draft_file(const fs::path& file, std::string_view bytes) {
    make_folder(file.parent_path());
    std::ofstream out(file, std::ios::binary);
    out << bytes;
    finish_writing(out, file);
}

void finish_writing(std::ofstream& out, const fs::path& file) {
    out.close();
    if (!out) throw ToolFailure(cannot("write", file, errno));
}

std::vector<fs::path> list_folder(const fs::path& folder) {
    if (!fs::is_directory(folder)) return {};
    std::vector<fs::path> entries(fs::directory_iterator(folder), fs::directory_iterator{});
    std::sort(entries.begin(), entries.end());
    return entries;
}

// The lock is on the folder itself. So the folder holds nothing of ours, a new owner or name
// changes nothing, and the kernel lets go of it however the run ends.
ScratchFolder::ScratchFolder(const fs::path& parent) {
    make_folder(parent);
    clear_abandoned(parent);
    // Until it is locked, another run may take it for abandoned.
    do {
        if (lock_ >= 0) close(lock_);
        std::uint64_t mark = 0;
        const bool is_drawn = getentropy(&mark, sizeof mark) == 0;
        path_ =
            fs::absolute(parent) / fmt::format("{}{:0{}x}", scratch_prefix(), mark, mark_digits);
        if (!is_drawn || mkdir(path_.c_str(), 0700) != 0) {
            throw ToolFailure(cannot("make a folder in", parent, errno));
        }
        lock_ = open_folder(path_);
        wait_for_lock(lock_);
    } while (!fs::exists(path_));
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
    close(lock_);
}

void ScratchFolder::clear_abandoned(const fs::path& parent) {
    const std::string prefix = scratch_prefix();
    std::error_code error;
    for (fs::directory_iterator entry(parent, error), end; entry != end; entry.increment(error)) {
        const std::string name = entry->path().filename();
        if (!name.starts_with(prefix) || name.size() != prefix.size() + mark_digits) continue;
        const int folder = open_folder(entry->path());
        if (folder < 0) continue;
        if (is_ours(folder) && flock(folder, LOCK_EX | LOCK_NB) == 0) {
            fs::remove_all(entry->path(), error);
        }
        close(folder);
    }
}

FileLock::FileLock(const fs::path& file) {
    make_folder(file.parent_path());
    descriptor_ = open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor_ < 0) throw ToolFailure(cannot("write", file, errno));
    // Some network file systems have no locks. What we guard is also replaced in one step, so
    // going on without one can only repeat work.
    wait_for_lock(descriptor_);
}

FileLock::~FileLock() {
    flock(descriptor_, LOCK_UN);
    close(descriptor_);
}

}  // namespace randlab::lab
