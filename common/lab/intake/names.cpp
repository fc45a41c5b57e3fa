#include <lab/intake/names.hpp>

#include <algorithm>
#include <initializer_list>
#include <regex>

#include <randlab/encoding.hpp>

namespace randlab::lab {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

std::string ending(std::string_view path) {
    const std::string name = base_name(path);
    const std::size_t dot = name.rfind('.');
    return dot == std::string::npos || dot == 0 ? "" : lower_case(name.substr(dot + 1));
}

}  // namespace

std::string decode_name(std::string_view bytes) {
    std::string name(bytes);
    const bool is_ascii = std::all_of(name.begin(), name.end(), [](char c) { return c >> 7 == 0; });
    if (!is_ascii && repair_utf8(bytes) != bytes) {
        name = convert_encoding(bytes, "CP437", "UTF-8").value();
    }
    for (char& c : name) {
        if (c == '\\') c = '/';  // Windows PowerShell separates folders so
        if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') c = '?';
    }
    return name;
}

std::vector<std::string> path_parts(std::string_view path) {
    std::vector<std::string> parts;
    while (!path.empty()) {
        const std::string_view part = path.substr(0, path.find('/'));
        if (!part.empty() && part != ".") parts.emplace_back(part);
        path.remove_prefix(std::min(part.size() + 1, path.size()));
    }
    return parts;
}

std::string base_name(std::string_view path) {
    const std::vector<std::string> parts = path_parts(path);
    return parts.empty() ? "" : parts.back();
}

bool leaves_folder(std::string_view path) {
    const std::vector<std::string> parts = path_parts(path);
    return path.starts_with('/') || std::find(parts.begin(), parts.end(), "..") != parts.end();
}

bool is_metadata(std::string_view path) {
    return std::ranges::any_of(path_parts(lower_case(path)), [](const std::string& part) {
        return part.starts_with("._") ||
               is_one_of(part,
                         {"__macosx", ".ds_store", "thumbs.db", "desktop.ini", "cmakefiles", ".git",
                          ".hg", ".svn", ".vs", ".idea", ".cache", ".venv", ".randlab"});
    });
}

bool is_spare_copy(std::string_view path) {
    return path.starts_with('.') || contains_any(path, {"/."}) || path.ends_with('~') ||
           path.ends_with('#') || is_one_of(ending(path), {"bak", "old", "orig", "save"});
}

bool is_archive_name(std::string_view path) {
    return is_one_of(ending(path),
                     {"zip", "tar", "gz", "tgz", "bz2", "tbz2", "xz", "txz", "zst", "7z", "rar"}) ||
           is_rare_archive_name(path);
}

bool is_rare_archive_name(std::string_view path) {
    return is_one_of(ending(path), {"arj", "cab", "cpio", "dmg", "iso", "lz", "lz4", "lzh", "lzma",
                                    "sit", "sitx", "z", "z01", "001", "bundle"});
}

bool is_prose_name(std::string_view path) {
    return ending(path) == "txt" && !contains_any(lower_case(base_name(path)), {".cpp"});
}

bool is_opaque_name(std::string_view path) {
    return is_one_of(ending(path),
                     {"pdf", "png", "jpg", "jpeg", "heic", "gif", "webp", "bmp", "tif", "tiff",
                      "doc", "pages", "eml", "msg", "mp4", "mov", "py", "java"});
}

bool is_typed_in(std::string_view path) {
    return is_one_of(base_name(path), {"onlinetext.html", "text.html", "link.html", "receipt"});
}

bool is_source_name(std::string_view path) {
    return is_header_name(path) || is_one_of(ending(path), {"cpp", "cc", "cxx", "c++", "c", "txt"});
}

bool is_header_name(std::string_view path) {
    return is_one_of(ending(path), {"h", "hpp", "hh", "hxx", "inc", "ipp", "tpp"});
}

std::string bare_name(std::string_view path) {
    std::string name = base_name(path);
    while (is_source_name(name) || is_archive_name(name)) name.erase(name.rfind('.'));
    return name;
}

std::string without_copy_marks(const std::string& name) {
    static const std::regex marks(
        R"(^copy of |(-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|-\d+| \d+|[ _]?\(\d+\)|( -)? copy| )+$)",
        std::regex::icase);
    return std::regex_replace(name, marks, "");
}

}  // namespace randlab::lab
