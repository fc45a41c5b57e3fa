/// @file
/// Reads zip, tar, 7z and RAR archives, an entry at a time, through libarchive.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include <lab/support/files.hpp>

struct archive;

namespace randlab::lab {

/// What was handed in is damaged or past a limit. The message says which, after the file's name.
struct Unreadable : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// What an entry of an archive or a folder is.
enum class EntryKind {
    file,    ///< An ordinary file.
    folder,  ///< A folder.
    link     ///< A link, a device or a pipe, none of which is ever opened.
};

/// One entry of an archive.
struct ArchiveEntry {
    std::string path;    ///< In UTF-8, and never used on disk. A bare `.gz` has none.
    EntryKind kind;      ///< What it is.
    std::uint64_t size;  ///< Unpacked, as the archive claims.
};

/// An open archive. Every function throws Unreadable when the archive is at fault.
class ArchiveReader {
public:
    /// Opens the file, whatever its name ends in.
    explicit ArchiveReader(const fs::path& file);

    /// Moves to the next entry; nothing at the end.
    std::optional<ArchiveEntry> next();

    /// The next few kilobytes of this entry; empty at its end.
    std::string read();

    /// Writes this entry to a file, and returns how many bytes that took. Unless it is an archive,
    /// it is cut short once it is too large for a source file.
    std::uint64_t save(const fs::path& file);

private:
    [[noreturn]] void refuse() const;

    std::unique_ptr<archive, int (*)(archive*)> reader_;
    std::string name_;
    bool encrypted_ = false;
};

/// Whether a file that starts with these bytes is an archive or compressed, whatever its name.
bool starts_as_archive(std::string_view bytes);

/// What to say of a file with more than `limit` bytes.
std::string too_large(std::uint64_t limit);

}  // namespace randlab::lab
