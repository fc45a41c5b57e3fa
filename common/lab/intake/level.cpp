#include <lab/intake/level.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include <lab/intake/layouts.hpp>
#include <lab/intake/limits.hpp>
#include <lab/intake/names.hpp>
#include <lab/intake/own_files.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

Level group_by_first_part(std::vector<Item> items) {
    Level level;
    for (Item& item : items) {
        const std::size_t slash = item.path.find('/');
        const std::string name = item.path.substr(0, slash);
        if (name.empty() || is_metadata(name)) continue;
        Top& top = level[name];
        // A link without a file's ending may well stand for a student's folder.
        top.is_folder |= slash != std::string::npos || item.kind == EntryKind::folder ||
                         (item.kind == EntryKind::link && bare_name(name) == name);
        item.path.erase(0, slash == std::string::npos ? slash : slash + 1);
        top.items.push_back(std::move(item));
    }
    return level;
}

Level level_on_disk(const fs::path& folder, const DownloadOptions& options) {
    std::vector<Item> items = folder_items(folder, max_class_entries);
    std::erase_if(items, [&](const Item& item) {
        std::error_code absent;
        return item.kind == EntryKind::folder && fs::equivalent(item.place, options.skip, absent);
    });
    for (Item& item : items) {
        if (item.kind == EntryKind::file && is_receipt(item.path))
            item.receipt = read_file(item.place);
    }
    return group_by_first_part(std::move(items));
}

// The path without empty parts and `.`, and only as far as any metadata in it: a student whose
// folder holds nothing but .DS_Store is still a student.
Item archive_item(const ArchiveEntry& entry, std::size_t index) {
    Item item{.path = "", .kind = entry.kind, .place = {}, .index = index, .problem = ""};
    for (const std::string& part : path_parts(entry.path)) {
        item.path = joined(item.path, part);
        if (is_metadata(part)) {
            item.kind = EntryKind::folder;
            break;
        }
    }
    return item;
}

Level level_in_archive(const fs::path& file, std::vector<std::string>& notices) {
    ArchiveReader reader(file);
    std::vector<Item> items;
    for (std::size_t index = 0; const auto entry = reader.next(); ++index) {
        if (index == max_class_entries) {
            throw Unreadable("has more than the limit of " + std::to_string(max_class_entries) +
                             " entries; unpack it and grade the folder");
        }
        Item item = archive_item(*entry, index);
        const std::string first_part = item.path.substr(0, item.path.find('/'));
        if (entry->path.starts_with('/') || first_part == "..") {
            notices.push_back(entry->path + " was refused: no folder could hold that path.");
        } else if (items.empty() || item.kind != EntryKind::folder ||
                   item.path != items.back().path) {
            if (item.kind == EntryKind::file && item.path.size() <= max_path_bytes &&
                is_receipt(base_name(item.path)))
                item.receipt = reader.read();
            items.push_back(std::move(item));
        }
    }
    return group_by_first_part(std::move(items));
}

// A student may keep the results of their own trial beside their work, so those alone do not tell.
bool is_output_alone(const Top& top) {
    const fs::path& place = top.items[0].place;
    std::set<std::string> names;
    std::error_code unreadable;
    for (const Item& item : top.items) names.insert(item.path.substr(0, item.path.find('/')));
    for (const auto& entry : fs::directory_iterator(place, unreadable))
        names.insert(entry.path().filename().string());
    const auto is_code = [](const std::string& name) { return name.ends_with(".cpp"); };
    return names.contains(export_mark) ||
           (is_own_output([&](const std::string& name) { return names.contains(name); }) &&
            std::ranges::none_of(names, is_code));
}

// Takes out the folders that randlab wrote, and names too long for any folder or pattern.
void drop_strangers(Level& level, Download& download) {
    std::erase_if(level, [&](const auto& entry) {
        const auto& [name, top] = entry;
        if (name.size() > max_path_bytes) {
            download.notices.push_back(name + " was refused: no folder could hold that path.");
            return true;
        }
        if (!top.is_folder || lms_label(name, true) || !is_output_alone(top)) return false;
        download.remarks.push_back(name + " was written by randlab, so it is no student.");
        return true;
    });
}

// How many of a folder's entries are named as students might be, and how many as a student names
// the parts of their work.
struct Census {
    bool has_lms_name = false;
    std::set<std::string> owners{};
    std::size_t parts = 0;
};

Census census_of(const Level& level, const DownloadOptions& options) {
    std::set<std::string> parts = {"src",       "source",    "include",      "build",
                                   "exercises", "chapters",  "common",       "solutions",
                                   "tests",     "workspace", "randlab-work", "old",
                                   "new",       "backup",    "backups",      "final"};
    for (const std::string& exercise : options.exercise_names) {
        parts.insert({exercise, exercise.substr(exercise.find('_') + 1)});
    }
    Census census;
    for (const auto& [name, top] : level) {
        census.has_lms_name |= options.layout != "plain" && lms_label(name, top.is_folder);
        const std::optional<Label> read = plain_label(name, top.is_folder, options.exercise_names);
        if (!read) continue;
        if (parts.contains(lower_case(bare_name(name)))) {
            ++census.parts;
        } else if (read->owner.layout != "loose" || read->owner.name != bare_name(name)) {
            // main.cpp names nobody, but NAME_linear_shuffle.cpp does.
            census.owners.insert(read->owner.name);
        }
    }
    return census;
}

// Whether the entries of the folder `name`, which is `depth` deep, are students.
bool is_a_class(const Census& census, const std::string& name, int depth, const fs::path& input) {
    constexpr std::size_t surely_a_class = 4;
    // Zipping a folder wraps it, so an archive's one folder is seldom a student. On disk it may
    // well be one, who has a few folders of their own.
    const bool is_zipped = !fs::is_directory(input);
    const bool is_wrapper = lower_case(name) == "submissions" ||
                            (is_zipped && name == bare_name(input.filename().string()));
    const std::size_t owners = census.owners.size();
    if (census.has_lms_name) return true;
    if (owners < 2) return is_wrapper && owners > census.parts;
    if (owners > census.parts && (is_wrapper || is_zipped || owners >= surely_a_class)) return true;
    throw BadInput(fmt::format(
        "'{}' could be one student's work, or a class in which '{}' and '{}' are students. Give "
        "--depth {} for the first reading, or --depth {} for the second",
        name, *census.owners.begin(), *census.owners.rbegin(), depth - 1, depth));
}

// The one folder that could hold the class, if nothing beside it could be a student's.
const Level::value_type* only_folder(const Level& level) {
    const Level::value_type* only = nullptr;
    for (const Level::value_type& entry : level) {
        const auto& [name, top] = entry;
        if (lms_label(name, top.is_folder)) return nullptr;
        if (!plain_label(name, top.is_folder, {})) continue;
        if (only != nullptr || !top.is_folder || top.items[0].kind == EntryKind::link)
            return nullptr;
        only = &entry;
    }
    return only;
}

}  // namespace

Level level_of_students(const fs::path& input, const DownloadOptions& options, Download& download) {
    Level outer = fs::is_directory(input) ? level_on_disk(input, options)
                                          : level_in_archive(input, download.notices);
    if (outer.contains("students") && outer.contains("results.json") &&
        outer.contains("grades.csv"))
        throw Unreadable("holds the results of grading; give the download that they came from");
    drop_strangers(outer, download);
    Level level = outer;
    Download within = download;
    std::string path;
    for (int depth = 1; depth <= options.depth.value_or(max_nesting); ++depth) {
        const Level::value_type* only = only_folder(level);
        if (only == nullptr) break;
        const auto [name, top] = *only;
        for (const auto& beside : level) {
            if (beside.first == name) continue;
            within.notices.push_back(joined(path, beside.first) +
                                     " lies outside the class's folder.");
        }
        path = joined(path, name);
        const fs::path& place = top.items[0].place;
        level = place.empty() ? group_by_first_part(top.items) : level_on_disk(place, options);
        drop_strangers(level, within);
        if (options.depth ? depth == options.depth
                          : is_a_class(census_of(level, options), name, depth, input)) {
            download = within;
            download.remarks.push_back("The students are in the folder " + path + ".");
            return level;
        }
    }
    if (options.depth > 0)
        throw Unreadable("does not have so many single folders round its class as --depth says");
    if (path.find('/') != std::string::npos && !options.depth) {
        download.remarks.push_back(
            path_parts(path)[0] +
            " is taken for a student; if it is the class's folder, give --depth 1.");
    }
    return outer;
}

}  // namespace randlab::lab
