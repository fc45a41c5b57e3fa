#include <lab/support/zip.hpp>

#include <sys/stat.h>

#include <minizip/zip.h>

#include <lab/support/errors.hpp>
#include <lab/support/files.hpp>

namespace randlab::lab {
namespace {

bool add_to_zip(zipFile zip, const ZipEntry& entry) {
    constexpr uLong made_on_unix = 3 << 8 | 20;  // by version 2.0 of the format
    constexpr uLong name_is_utf8 = 1 << 11;
    zip_fileinfo info{};
    info.tmz_date = {
        .tm_sec = 0, .tm_min = 0, .tm_hour = 12, .tm_mday = 1, .tm_mon = 0, .tm_year = 2024};
    info.external_fa = uLong{S_IFREG | (entry.is_executable ? 0755U : 0644U)} << 16;
    return zipOpenNewFileInZip4(zip, entry.name.c_str(), &info, nullptr, 0, nullptr, 0, nullptr,
                                Z_DEFLATED, Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, DEF_MEM_LEVEL,
                                Z_DEFAULT_STRATEGY, nullptr, 0, made_on_unix,
                                name_is_utf8) == ZIP_OK &&
           zipWriteInFileInZip(zip, entry.bytes.data(),
                               static_cast<unsigned>(entry.bytes.size())) == ZIP_OK &&
           zipCloseFileInZip(zip) == ZIP_OK;
}

}  // namespace

std::string make_zip(const std::vector<ZipEntry>& entries) {
    const ScratchFolder scratch;
    const fs::path file = scratch.path() / "draft.zip";
    zipFile zip = zipOpen64(file.c_str(), APPEND_STATUS_CREATE);
    bool is_whole = zip != nullptr;
    for (const ZipEntry& entry : entries) is_whole = is_whole && add_to_zip(zip, entry);
    if (zipClose(zip, nullptr) != ZIP_OK || !is_whole) {
        throw ToolFailure("cannot make a zip file in " + scratch.path().parent_path().string());
    }
    return read_file(file, SIZE_MAX);
}

}  // namespace randlab::lab
