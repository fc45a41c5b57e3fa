#include <lab/intake/layouts.hpp>

#include <map>
#include <regex>

#include <lab/support/files.hpp>
#include <lab/support/hash.hpp>
#include <randlab/encoding.hpp>

#include <lab/intake/names.hpp>

namespace randlab::lab {
namespace {

// What is left of a loose file's name without the exercise: `04_linear_shuffle-NAME` and
// `NAME_LinearShuffle (1)` give NAME.
std::string owner_of_loose_file(const std::string& entry,
                                const std::vector<std::string>& exercise_names) {
    static const std::regex version(R"(([-_ ]*(v\d+|final|fixed|new|copy|\(\d+\))|-\d)+)",
                                    std::regex::icase);
    std::string name = bare_name(entry);
    const std::string lower_name = lower_case(name);
    std::size_t start = 0;
    std::size_t length = 0;
    for (const std::string& exercise : exercise_names) {
        for (const std::string& words : {exercise, exercise.substr(exercise.find('_') + 1)}) {
            for (const char* gap : {"_", "-", " ", ""}) {
                const std::string form = lower_case(replace_all(words, "_", gap));
                const std::size_t at = lower_name.find(form);
                if (at == std::string::npos || form.size() <= length) continue;
                // In s1004_linear_shuffle, the 04 is the student's.
                if (words == exercise && at > 0 && !squeezed(name.substr(at - 1, 1)).empty())
                    continue;
                start = at;
                length = form.size();
            }
        }
    }
    const bool ends_in_version =
        start > 0 && std::regex_match(name.substr(start + length), version);
    name.erase(start, ends_in_version ? std::string::npos : length);
    name.erase(0, name.find_first_not_of("_-. "));
    name.erase(name.find_last_not_of("_-. ") + 1);
    return name.empty() ? "(no name)" : name;
}

// Letters, digits and anything outside ASCII stay; the rest could trouble a shell or Windows.
std::string slug(const std::string& text) {
    constexpr std::size_t longest = 80;
    std::string result;
    for (const char c : repair_utf8(text.substr(0, longest))) {
        if (c >> 7 != 0 || c == '_' || !squeezed({&c, 1}).empty()) {
            result += c;
        } else if (!result.empty() && result.back() != '-') {
            result += '-';
        }
    }
    if (result.ends_with('-')) result.pop_back();
    return result.empty() ? "student" : result;
}

}  // namespace

Label label(const std::string& name, const std::string& id, const char* lms, const char* layout,
            const std::string& file_name) {
    Label result;
    result.owner.name = name;
    result.owner.id = id;
    result.owner.lms = lms;
    result.owner.layout = layout;
    result.file_name = file_name;
    return result;
}

std::optional<Label> moodle_label(const std::string& entry) {
    static const std::regex form(R"((.*?)(?:_(\d+))?_assignsubmission_[a-z0-9]+(?: [^_]*|_(.*))?)");
    std::smatch part;
    if (!std::regex_match(entry, part, form)) return std::nullopt;
    return label(part[1], part[2], "moodle", part.length(3) == 0 ? "folders" : "flat", part[3]);
}

std::optional<Label> canvas_label(const std::string& entry) {
    // After the owner comes an uploaded file with its number, or else a text or link entry.
    const std::string rest = R"(_(?:([1-9]\d*)_(.+)|((?:text|link)\.html)))";
    static const std::regex anonymous(R"((late_)?(anon)_([a-z0-9]+))" + rest, std::regex::icase);
    static const std::regex named(R"((.*?)([_-]late)?_([1-9]\d*))" + rest, std::regex::icase);
    // "group_1" is a name if two numbers follow that are more like Canvas's, and no date.
    static const std::regex numbered(R"((\D+_\d{1,3})()_([1-9]\d{2,})_(?!20\d{6}_)(?=\d{5}))" +
                                     rest.substr(1));
    std::smatch part;
    const bool is_anonymous =
        !lower_case(entry).starts_with("anon_late_") && std::regex_match(entry, part, anonymous);
    if (!is_anonymous && !std::regex_match(entry, part, numbered) &&
        !std::regex_match(entry, part, named))
        return std::nullopt;
    Label result = label(part[is_anonymous ? 2 : 1], part[3], "canvas",
                         is_anonymous ? "anonymous" : "files", part[part[5].matched ? 5 : 6]);
    result.owner.late = part.length(is_anonymous ? 1 : 2) > 0;
    result.attachment = part[4];
    return result;
}

std::optional<Label> lms_label(const std::string& entry, bool is_folder) {
    for (const Lms& lms : every_lms) {
        if (is_folder && lms.read == canvas_label) continue;
        if (std::optional<Label> read = lms.read(entry)) return read;
    }
    return std::nullopt;
}

std::optional<Label> plain_label(const std::string& entry, bool is_folder,
                                 const std::vector<std::string>& exercise_names) {
    if (entry.starts_with('.')) return std::nullopt;
    if (is_folder) return label(entry, entry, "none", "folder", "");
    if (is_archive_name(entry) && !is_source_name(fs::path(entry).stem().string())) {
        return label(bare_name(entry), entry, "none", "archive", entry);
    }
    const std::string owner = owner_of_loose_file(entry, exercise_names);
    const bool names_exercise = owner != bare_name(entry);
    if ((!is_source_name(entry) && !is_archive_name(entry)) ||
        (!names_exercise && (is_header_name(entry) || is_prose_name(entry)))) {
        return std::nullopt;
    }
    Label result = label(owner, owner, "none", "loose", entry);
    if (!names_exercise) {
        result.doubt =
            entry + " is named for no exercise, so other loose files may be this student's too.";
    }
    return result;
}

void assign_keys(const std::vector<Student*>& students) {
    std::map<std::string, int> users;  // in lower case, as Windows and macOS compare folders
    for (Student* student : students) {
        student->key = slug(student->name);
        if (student->lms != "none" && !student->id.empty() && student->id != student->name)
            student->key += "-" + slug(student->id);
        ++users[lower_case(student->key)];
    }
    for (Student* student : students) {
        if (users[lower_case(student->key)] == 1) continue;
        // No slug has a dot, so this cannot make another student's key.
        student->key += "." + sha256(student->entries.front()).substr(0, 8);
    }
}

}  // namespace randlab::lab
