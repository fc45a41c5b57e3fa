#include <lab/intake/archive.hpp>

#include <archive.h>
#include <archive_entry.h>

#include <cerrno>
#include <clocale>
#include <fstream>
#include <system_error>

#include <lab/intake/limits.hpp>
#include <lab/intake/names.hpp>

namespace randlab::lab {
namespace {

constexpr const char* no_archive = "is damaged, cut short or not an archive";

// libarchive converts names to the locale's encoding, and loses accented ones in the "C" locale.
class Utf8Locale {
public:
    Utf8Locale() {
        static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        if (utf8 == nullptr) throw std::runtime_error("reading archives needs the locale C.UTF-8");
        previous_ = uselocale(utf8);
    }
    ~Utf8Locale() { uselocale(previous_); }
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;

private:
    locale_t previous_;
};

EntryKind kind_of(archive_entry* entry) {
    if (archive_entry_filetype(entry) == AE_IFDIR) return EntryKind::folder;
    const bool is_file =
        archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr;
    return is_file ? EntryKind::file : EntryKind::link;
}

}  // namespace

bool starts_as_archive(std::string_view bytes) {
    constexpr std::size_t tar_mark = 257;
    for (const char* mark :
         {"PK\3\4", "\x1F\x8B", "BZh9", "\3757zXZ", "\x28\xB5\x2F\xFD", "7z\xBC\xAF", "Rar!\x1A"}) {
        if (bytes.starts_with(mark)) return true;
    }
    return bytes.size() > tar_mark && bytes.substr(tar_mark).starts_with("ustar");
}

std::string too_large(std::uint64_t limit) {
    return "is larger than the limit of " + std::to_string(limit / mebibyte) + " MiB";
}

ArchiveReader::ArchiveReader(const fs::path& file)
    : reader_(archive_read_new(), archive_read_free) {
    const Utf8Locale locale;
    // Only the seekable zip reader insists on the index at the end. The streaming one would take
    // a download that was cut short for a smaller class.
    for (const auto support :
         {archive_read_support_format_zip_seekable, archive_read_support_format_tar,
          archive_read_support_format_7zip, archive_read_support_format_rar,
          archive_read_support_format_rar5, archive_read_support_format_raw,
          archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
          archive_read_support_filter_xz, archive_read_support_filter_zstd}) {
        support(reader_.get());
    }
    if (archive_read_open_filename(reader_.get(), file.c_str(), 1 << 16) != ARCHIVE_OK) {
        throw Unreadable(no_archive);
    }
}

std::optional<ArchiveEntry> ArchiveReader::next() {
    const Utf8Locale locale;
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(reader_.get(), &entry);
    if (status == ARCHIVE_EOF) return std::nullopt;
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) refuse();
    if (archive_format(reader_.get()) == ARCHIVE_FORMAT_RAW) {
        // Anything at all is "raw", so it counts only if it had to be decompressed.
        if (archive_filter_count(reader_.get()) == 1) throw Unreadable(no_archive);
        return ArchiveEntry{"", EntryKind::file, 0};
    }
    encrypted_ = archive_entry_is_encrypted(entry) != 0;
    const char* name = archive_entry_pathname(entry);
    if (name == nullptr) throw Unreadable("is damaged: the name of an entry cannot be read");
    name_ = decode_name(name);
    return ArchiveEntry{name_, kind_of(entry),
                        static_cast<std::uint64_t>(archive_entry_size(entry))};
}

std::string ArchiveReader::read() {
    if (encrypted_) throw Unreadable("is locked with a password");
    std::string block(std::size_t{1} << 14, '\0');
    const la_ssize_t size = archive_read_data(reader_.get(), block.data(), block.size());
    if (size < 0) refuse();
    block.resize(static_cast<std::size_t>(size));
    return block;
}

std::uint64_t ArchiveReader::save(const fs::path& file) {
    std::ofstream out(file, std::ios::binary);
    std::string block = read();
    const bool is_archive = starts_as_archive(block) || is_archive_name(name_);
    std::uint64_t size = 0;
    for (; !block.empty() && (is_archive || size <= max_source_bytes); block = read()) {
        size += block.size();
        if (size > max_unpacked_bytes) throw Unreadable(too_large(max_unpacked_bytes));
        out << block;
    }
    out.close();
    // Our disk is not the student's fault, so this is no Unreadable.
    if (!out) throw std::system_error(errno, std::generic_category(), "writing " + file.string());
    return size;
}

void ArchiveReader::refuse() const {
    const char* reason = archive_error_string(reader_.get());
    throw Unreadable(reason == nullptr ? "is damaged" : "is damaged (" + decode_name(reason) + ")");
}

}  // namespace randlab::lab
