#include <lab/intake/leftovers.hpp>

#include <algorithm>

#include <fmt/format.h>

#include <lab/intake/names.hpp>

namespace randlab::lab {
namespace {

// Without the tags of a web page or a Word document, which may fall in the middle of a name, and
// without the backslashes that RTF, Markdown and LaTeX put before signs.
std::string bare_words(const std::string& text) {
    const bool has_tags = trimmed(text).starts_with('<');
    std::string words;
    bool in_tag = false;
    for (const char c : text) {
        in_tag = has_tags && (c == '<' || in_tag);
        if (!in_tag && c != '\\' && c != ' ') words += c;
        if (c == '>') in_tag = false;
    }
    return words;
}

// Whether it is more than a few plain words.
bool may_be_work(const Candidate& one, const Inventory& inventory) {
    const std::string& path = one.file->path;
    if (is_spare_copy(path) || trimmed(one.text).empty()) return false;
    if (one.is_code && !is_prose_name(path)) return true;
    if (!document_kind(one.file->bytes).empty() && !trimmed(one.text).starts_with('<')) return true;
    // A copy of the course or a workspace comes with settings and guides.
    return !inventory.has_course_files && contains_any(one.text, {"://", "return"});
}

// Code that is neither an answer, a header in use nor a program to try one with has no other
// purpose.
bool is_stray_code(const Candidate& one, const Inventory& inventory) {
    const auto is_defined = [&](const Sought& any) { return one.defined.contains(any.function); };
    return one.named == nullptr && !one.defined.empty() && !one.defined.contains("main") &&
           !(is_header_name(one.file->path) && inventory.uses_own_headers) &&
           std::ranges::none_of(inventory.course, is_defined);
}

// A name may mention two exercises, but one exercise's name may also be part of another's.
bool is_named_for(const std::string& path, const Sought& sought, const Inventory& inventory) {
    const Sought* named = named_exercise(path, inventory.course);
    if (named == nullptr || named == &sought) return named != nullptr;
    return contains_any(replace_all(squeezed(bare_name(path)), named->stem(), "/"),
                        {sought.stem()});
}

// Code is often handed in as a screenshot or a scan, under whatever name the camera gave it.
bool may_show_code(const std::string& path, const Inventory& inventory) {
    return is_opaque_name(path) && !is_spare_copy(path) &&
           named_exercise(path, inventory.course) == nullptr &&
           !contains_any(squeezed(base_name(path)), {"report", "writeup", "readme", "cover"});
}

// linearShuffle, for linear_shuffle. In another exercise's own file that would be a helper.
bool misspells_function(const Candidate& one, const Sought& sought) {
    return one.named == nullptr && std::ranges::any_of(one.defined, [&](const std::string& name) {
               return squeezed(name) == squeezed(sought.function) ||
                      squeezed(name) == sought.stem();
           });
}

std::string doubt_about(const Candidate& one, const Inventory& inventory, const Sought& sought,
                        bool has_no_answers) {
    const std::string& path = one.file->path;
    if (one.starter_of != nullptr || one.file->origin != Origin::student) return "";
    // A C++ file that only calls the function is no answer, but other text cannot be parsed.
    if ((!one.is_code || is_prose_name(path)) &&
        contains_any(bare_words(one.text), {sought.function + "("})) {
        return fmt::format("has {} in it, but is not a C++ source file", sought.function);
    }
    if (is_opaque_name(path)) return "";  // it is named among the files that cannot be read
    // In the LMS's own form, a link is likely to lead to the student's work.
    const bool is_unexplained =
        has_no_answers || is_stray_code(one, inventory) || is_typed_in(path);
    if (!is_named_for(path, sought, inventory) && !misspells_function(one, sought) &&
        !(is_unexplained && may_be_work(one, inventory))) {
        return "";
    }
    if (one.is_code) return "may be meant as the answer, but does not define " + sought.function;
    return "may be meant as the answer, but is not a C++ source file";
}

}  // namespace

Lines unread_rivals(const Inventory& inventory, const Sought& sought) {
    Lines sentences;
    for (const Refusal& refusal : inventory.contents.refusals) {
        if (is_archive_name(refusal.path) ||
            named_exercise(refusal.path, inventory.course) == &sought) {
            sentences.push_back(refusal.message);
        }
    }
    return sentences;
}

Lines leftovers(const Inventory& inventory, const Sought& sought, bool has_no_answers,
                const std::function<bool(const Candidate&)>& is_found) {
    const Contents& contents = inventory.contents;
    Lines sentences;
    for (const Refusal& refusal : contents.refusals) {
        const Sought* named = named_exercise(refusal.path, inventory.course);
        if (refusal.may_hold_anything || named == &sought ||
            (named == nullptr && (has_no_answers || is_source_name(refusal.path)))) {
            sentences.push_back(refusal.message);
        }
    }
    std::set<std::string> read;
    for (const SourceFile& file : contents.texts) read.insert(file.path);
    for (const std::string& path : contents.other_files) {
        if (read.contains(path) && !is_opaque_name(path)) continue;
        const bool is_plain = path == ".git" ? contents.sources.empty() : !is_spare_copy(path);
        if ((has_no_answers && is_plain) || may_show_code(path, inventory) ||
            is_named_for(path, sought, inventory)) {
            sentences.push_back(path + " may hold the answer, but cannot be read as C++.");
        }
    }
    for (const Candidate& one : inventory.files) {
        if (is_found(one)) continue;
        const std::string doubt = doubt_about(one, inventory, sought, has_no_answers);
        if (!doubt.empty()) sentences.push_back(fmt::format("{} {}.", one.file->path, doubt));
    }
    return sentences;
}

}  // namespace randlab::lab
