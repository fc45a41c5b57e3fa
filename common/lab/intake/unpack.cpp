#include <lab/intake/unpack.hpp>

#include <algorithm>
#include <fstream>
#include <functional>
#include <map>
#include <tuple>
#include <utility>

#include <randlab/encoding.hpp>

#include <lab/intake/limits.hpp>
#include <lab/intake/names.hpp>

namespace randlab::lab {
namespace {

// The submission as a whole is past a limit, so that reading stops.
struct PastLimit : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The whole file if it could be a source file, and otherwise one byte more than that allows.
std::string read_start(const fs::path& place) {
    std::ifstream in(place, std::ios::binary);
    std::error_code failed;
    const std::uintmax_t size = fs::file_size(place, failed);
    if (!in || failed) throw Unreadable("cannot be opened");
    std::string bytes(std::min(size, max_source_bytes + 1), '\0');
    if (!in.read(bytes.data(), std::ssize(bytes))) throw Unreadable("cannot be read");
    return bytes;
}

// Both ends stay, since the file's name is at one and its archive's at the other.
std::string shortened(const std::string& path) {
    constexpr std::size_t each_end = max_path_bytes / 4;
    if (path.size() <= max_path_bytes) return path;
    return repair_utf8(path.substr(0, each_end) + "[...]" + path.substr(path.size() - each_end));
}

// A link without a dot in its name may stand for a folder.
bool may_hold_files(const std::string& path, EntryKind kind) {
    return kind == EntryKind::folder || is_archive_name(path) ||
           (kind == EntryKind::link && base_name(path).find('.') == std::string::npos);
}

class Unpacker {
public:
    explicit Unpacker(fs::path scratch) : scratch_(std::move(scratch)) {}

    Contents contents;

    void add_item(const Item& item) {
        count_entry();
        if (passes_over(item.path)) return;
        attempt(item.path, item.kind, [&](const std::string& path) {
            if (!item.problem.empty()) throw Unreadable(item.problem);
            if (item.kind == EntryKind::file) return add_file(path, item.place, 0);
            if (!item.place.empty()) add_folder(item);
        });
    }

    void count_entry(std::size_t count = 1) {
        entries_ += count;
        if (entries_ > max_entries) {
            throw PastLimit("has more than the limit of " + std::to_string(max_entries) +
                            " files and folders");
        }
    }

private:
    // A repository is not read, but may be all that was handed in.
    bool passes_over(const std::string& path) {
        if (contains_any("/" + path + "/", {"/.git/"}) && !std::exchange(has_git_, true)) {
            contents.other_files.emplace_back(".git");
        }
        return is_metadata(path);
    }

    // Runs `add` unless the entry is refused, and keeps a fault in it from spreading further.
    void attempt(const std::string& whole_path, EntryKind kind,
                 const std::function<void(const std::string&)>& add) {
        const std::string path = shortened(whole_path);
        try {
            if (leaves_folder(path)) throw Unreadable("was refused: its path leaves the folder");
            if (kind == EntryKind::link) throw Unreadable("was refused: it is a link, not a file");
            add(path);
        } catch (const Unreadable& reason) {
            contents.refusals.push_back(
                {path, (path.empty() ? "The submission" : path) + " " + reason.what() + ".",
                 may_hold_files(path, kind)});
        }
    }

    void add_folder(const Item& folder) {
        for (Item& item : folder_items(folder.place, max_entries)) {
            item.path = joined(folder.path, item.path);
            add_item(item);
        }
    }

    // `depth` archives lie round it.
    void add_file(const std::string& path, const fs::path& place, int depth) {
        const std::string bytes = read_start(place);
        const bool is_document = contains_any(document_kind(bytes), {"document"});
        if (is_source_name(path) && (is_document || !starts_as_archive(bytes))) {
            return add_source(path, bytes);
        }
        if (is_archive_name(path)) return add_archive(path, place, depth + 1);
        contents.other_files.push_back(path);
        // A Word document is a zip, in which its text can be searched.
        if (starts_as_archive(bytes)) return add_archive(path, place, depth + 1);
        if (bytes.size() <= max_source_bytes && text_bytes_ < max_sources_bytes &&
            source_text(bytes.substr(0, 512)).find('\0') == std::string::npos) {
            text_bytes_ += bytes.size();
            contents.texts.push_back({path, bytes});
        }
    }

    void add_source(const std::string& path, const std::string& bytes) {
        // The compiler forgives a stray zero byte, so a file that starts as code does is let
        // through.
        if (const std::string kind = document_kind(bytes);
            !kind.empty() && bytes[0] != '#' && bytes[0] != '/') {
            throw Unreadable("is " + kind + ", not plain text");
        }
        if (bytes.size() > max_source_bytes) throw Unreadable(too_large(max_source_bytes));
        source_bytes_ += bytes.size();
        if (source_bytes_ > max_sources_bytes) {
            throw PastLimit("has source code that " + too_large(max_sources_bytes));
        }
        contents.sources.push_back({path, bytes});
    }

    void add_archive(const std::string& path, const fs::path& place, int depth) {
        if (is_rare_archive_name(path)) throw Unreadable("is packed in a way that is not read");
        if (depth > max_nesting) {
            throw Unreadable("is past the limit of " + std::to_string(max_nesting) +
                             " archives inside one another");
        }
        ArchiveReader reader(place);
        const std::size_t sources_before = contents.sources.size();
        try {
            while (const std::optional<ArchiveEntry> entry = reader.next()) {
                count_entry();
                count_bytes(entry->size);
                add_entry(reader, path, *entry, depth);
            }
        } catch (const Unreadable&) {
            // The part that is lost may hold a later version of a file in the part that was read.
            contents.sources.resize(sources_before);
            throw;
        }
    }

    void add_entry(ArchiveReader& reader, const std::string& archive, const ArchiveEntry& entry,
                   int depth) {
        if (passes_over(entry.path) || entry.kind == EntryKind::folder) return;
        // What a.cpp.gz holds is a.cpp.
        const std::string name =
            entry.path.empty() ? fs::path(archive).stem().string() : entry.path;
        std::string whole_path = archive;
        for (const std::string& part : path_parts(name)) whole_path.append("/").append(part);
        attempt(whole_path, entry.kind, [&](const std::string& path) {
            if (entry.path.starts_with('/')) throw Unreadable("was refused: its path is absolute");
            const fs::path place = scratch_ / ("nested-" + std::to_string(depth));
            const std::uint64_t size = reader.save(place);
            count_bytes(size - std::min(size, entry.size));  // whatever it did not own up to
            add_file(path, place, depth);
        });
    }

    void count_bytes(std::uint64_t size) {
        if (size > max_unpacked_bytes - unpacked_bytes_) {
            throw PastLimit(too_large(max_unpacked_bytes) + " when unpacked");
        }
        unpacked_bytes_ += size;
    }

    fs::path scratch_;
    std::size_t entries_ = 0;
    std::uint64_t source_bytes_ = 0;
    std::uint64_t text_bytes_ = 0;
    std::uint64_t unpacked_bytes_ = 0;
    bool has_git_ = false;
};

// An archive can hold two files of one name, and the instructor must be able to name either.
void sort_and_number_twins(std::vector<SourceFile>& files) {
    std::sort(files.begin(), files.end(), [](const auto& a, const auto& b) {
        return std::tie(a.path, a.bytes) < std::tie(b.path, b.bytes);
    });
    std::map<std::string, int> uses;
    for (SourceFile& file : files) {
        const int use = ++uses[file.path];
        if (use > 1) file.path = joined("(twin " + std::to_string(use) + ")", file.path);
    }
}

}  // namespace

Contents unpack(const std::vector<Item>& items, const fs::path& scratch) {
    Unpacker unpacker(scratch);
    try {
        if (items.size() > max_entries) unpacker.count_entry(items.size());
        for (const Item& item : items) unpacker.add_item(item);
    } catch (const PastLimit& reason) {
        return {{}, {}, {{"", std::string("The submission ") + reason.what() + ".", true}}};
    }
    // Sorted, so that nothing later depends on the order in which the files were packed.
    Contents& contents = unpacker.contents;
    sort_and_number_twins(contents.sources);
    sort_and_number_twins(contents.texts);
    std::sort(contents.other_files.begin(), contents.other_files.end());
    std::stable_sort(contents.refusals.begin(), contents.refusals.end(),
                     [](const auto& a, const auto& b) { return a.path < b.path; });
    return std::move(contents);
}

}  // namespace randlab::lab
