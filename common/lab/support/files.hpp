/// @file
/// Reading and writing whole files, so that no failure leaves half of one.
#pragma once

#include <cstddef>
#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

namespace randlab::lab {

namespace fs = std::filesystem;

/// The bytes of a file. Throws BadInput if it cannot be read or is larger than `limit`.
std::string read_file(const fs::path& file, std::size_t limit = std::size_t{256} << 20);

/// The same as source_text() gives them.
std::string read_text(const fs::path& file);

/// Replaces the file in one step, making its folder if need be. A kill or a full disk leaves the
/// old file whole; a kill may also leave a hidden file named `.randlab-*`. Throws ToolFailure.
void write_file(const fs::path& file, std::string_view bytes);

/// Writes a file of a draft or scratch folder. It does not wait for the disk, which for many small
/// files would take longer than all else. Throws ToolFailure.
void write_draft_file(const fs::path& file, std::string_view bytes);

/// Closes a stream. Throws ToolFailure if any write to it failed.
void finish_writing(std::ofstream& out, const fs::path& file);

/// What a folder holds, in order of name; nothing if there is no such folder.
std::vector<fs::path> list_folder(const fs::path& folder);

/// A private folder that is removed with the object, or if the run is killed, by a later one.
class ScratchFolder {
public:
    /// Makes it inside `parent`, which it first clears of abandoned ones. Throws ToolFailure.
    explicit ScratchFolder(const fs::path& parent = fs::temp_directory_path());
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    /// Where it is.
    const fs::path& path() const { return path_; }

    /// Removes those in `parent` that this user made on this machine, in runs that have ended.
    static void clear_abandoned(const fs::path& parent);

private:
    fs::path path_;
    int lock_ = -1;
};

/// Holds a lock on a file, against other threads and other processes, waiting for it if need be.
class FileLock {
public:
    /// Makes the file if it is not there. Throws ToolFailure.
    explicit FileLock(const fs::path& file);
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

private:
    int descriptor_;
};

}  // namespace randlab::lab
