#include <lab/intake/item.hpp>

#include <algorithm>

#include <lab/intake/names.hpp>

namespace randlab::lab {

Item item_at(const fs::path& place) {
    Item item;
    item.path = decode_name(place.filename().string());
    item.place = place;
    const fs::file_status status = fs::symlink_status(place);
    if (!fs::is_regular_file(status)) {
        item.kind = fs::is_directory(status) ? EntryKind::folder : EntryKind::link;
    }
    return item;
}

std::vector<Item> folder_items(const fs::path& folder, std::size_t limit) {
    std::vector<Item> items;
    try {
        for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
            if (items.size() == limit) {
                throw Unreadable("has more than the limit of " + std::to_string(limit) +
                                 " entries");
            }
            items.push_back(item_at(entry.path()));
        }
    } catch (const fs::filesystem_error& error) {
        throw Unreadable("cannot be read (" + error.code().message() + ")");
    }
    std::sort(items.begin(), items.end(),
              [](const Item& a, const Item& b) { return a.path < b.path; });
    return items;
}

std::string joined(const std::string& folder, const std::string& name) {
    return folder.empty() || name.empty() ? folder + name : folder + "/" + name;
}

}  // namespace randlab::lab
