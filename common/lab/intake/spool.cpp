#include <map>

#include <lab/intake/download.hpp>
#include <lab/intake/limits.hpp>

namespace randlab::lab {
namespace {

struct Wanted {
    Item* item;
    std::size_t owner;
};

// By position in the archive.
std::map<std::size_t, Wanted> wanted_entries(std::vector<Submission>& submissions) {
    std::map<std::size_t, Wanted> wanted;
    for (std::size_t owner = 0; owner < submissions.size(); ++owner) {
        if (submissions[owner].items.size() > max_entries) continue;  // unpack() refuses these
        for (Item& item : submissions[owner].items) {
            if (item.kind == EntryKind::file) wanted[item.index] = {&item, owner};
        }
    }
    return wanted;
}

}  // namespace

void spool_download(const fs::path& input, std::vector<Submission>& submissions,
                    const fs::path& spool) {
    if (fs::is_directory(input)) return;
    fs::create_directories(spool);
    std::map<std::size_t, Wanted> wanted = wanted_entries(submissions);
    std::vector<std::uint64_t> spooled(submissions.size());
    ArchiveReader reader(input);
    for (std::size_t index = 0; !wanted.empty(); ++index) {
        if (!reader.next()) throw std::runtime_error(input.string() + " changed while being read");
        const auto node = wanted.extract(index);
        if (!node) continue;
        const auto [item, owner] = node.mapped();
        const fs::path place = spool / std::to_string(index);
        try {
            if (spooled[owner] > max_unpacked_bytes) {
                throw Unreadable("was not read: the submission " + too_large(max_unpacked_bytes));
            }
            spooled[owner] += reader.save(place);
            item->place = place;
        } catch (const Unreadable& reason) {
            item->problem = reason.what();
            fs::remove(place);
        }
    }
}

}  // namespace randlab::lab
