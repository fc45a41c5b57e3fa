#include "fixtures.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <doctest/doctest.h>

namespace fixtures {
using namespace randlab::lab;

std::string archive_of(const std::vector<File>& files, const std::string& ending) {
    std::string bytes;
    const auto append = [](archive*, void* to, const void* block, std::size_t size) {
        static_cast<std::string*>(to)->append(static_cast<const char*>(block), size);
        return static_cast<la_ssize_t>(size);
    };
    archive* writer = archive_write_new();
    if (ending == ".gz") {
        archive_write_set_format_raw(writer);
        archive_write_add_filter_gzip(writer);
    } else {
        archive_write_set_format_filter_by_ext(writer, ("archive" + ending).c_str());
    }
    if (ending == ".zip") archive_write_zip_set_compression_store(writer);
    archive_write_set_bytes_in_last_block(writer, 1);
    REQUIRE(archive_write_open(writer, &bytes, nullptr, append, nullptr) == ARCHIVE_OK);
    for (const File& item : files) {
        archive_entry* entry = archive_entry_new();
        archive_entry_copy_pathname(entry, item.path.c_str());
        archive_entry_set_mode(entry, (item.path.ends_with('/') ? AE_IFDIR : AE_IFREG) | 0755);
        archive_entry_set_size(entry, static_cast<la_int64_t>(item.bytes.size()));
        if (!item.link_to.empty()) {
            archive_entry_set_filetype(entry, AE_IFLNK);
            archive_entry_set_symlink(entry, item.link_to.c_str());
        }
        archive_write_header(writer, entry);
        archive_write_data(writer, item.bytes.data(), item.bytes.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return bytes;
}

void write_tree(const fs::path& folder, const std::vector<File>& files) {
    for (const File& file : files) {
        fs::create_directories((folder / file.path).parent_path());
        if (!file.link_to.empty()) {
            fs::create_symlink(file.link_to, folder / file.path);
        } else if (!file.path.ends_with('/')) {
            write_draft_file(folder / file.path, file.bytes);
        }
    }
}

std::string Class::text() const {
    std::string text;
    for (std::size_t i = 0; i < contents.size(); ++i) {
        const Student& student = download.submissions[i].student;
        text += student.key + "|" + student.name + "|" + student.id + "|" + student.lms + " " +
                student.layout + (student.late ? " late" : "");
        for (const SourceFile& source : contents[i].sources) text += "|" + source.path;
        for (const Refusal& refusal : contents[i].refusals) text += "|" + refusal.message;
        text += "\n";
    }
    return text;
}

Class read_class(const fs::path& input, const std::string& layout, std::optional<int> depth) {
    const ScratchFolder scratch;
    Class result{
        list_download(input, {{"03_is_permutation", "04_linear_shuffle"}, {}, layout, depth}), {}};
    spool_download(input, result.download.submissions, scratch.path());
    for (const Submission& submission : result.download.submissions) {
        result.contents.push_back(unpack(submission.items, scratch.path()));
    }
    return result;
}

Class read_archive(const std::string& bytes) {
    const ScratchFolder scratch;
    write_draft_file(scratch.path() / "download", bytes);
    return read_class(scratch.path() / "download");
}

std::string class_of(const std::vector<File>& files) {
    const ScratchFolder scratch;
    write_tree(scratch.path(), files);
    std::string text = read_class(scratch.path()).text();
    CHECK(read_archive(archive_of(files)).text() == text);
    return text;
}

}  // namespace fixtures
