// Blackboard names a file COLUMN_USER_attempt_TIME_NAME, and each attempt has a receipt.
#include <regex>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/intake/layouts.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

// The longest start, up to an underscore, that every COLUMN_USER shares.
std::string shared_column(const std::vector<Label*>& labels) {
    std::string shared = labels.front()->owner.id;
    for (const Label* one : labels) {
        while (!one->owner.id.starts_with(shared)) shared.pop_back();
    }
    return shared.substr(0, shared.rfind('_') + 1);
}

// A receipt starts "Name: Student One (sone)", in any language.
bool read_receipt(const std::string& receipt, Student& student) {
    static const std::regex form(R"([^:]*: *(.+) \(([^()]+)\))");
    const std::string text = trimmed(source_text(receipt));
    const std::string line = trimmed(printable(text.substr(0, text.find('\n')).substr(0, 300)));
    std::smatch part;
    if (!std::regex_match(line, part, form) || !student.id.ends_with("_" + part.str(2))) {
        return false;
    }
    student.name = part[1];
    student.id = part[2];
    return true;
}

}  // namespace

std::optional<Label> blackboard_label(const std::string& entry) {
    // Any word will do for "attempt", which is translated.
    static const std::regex form(R"((.+?_.+?)_[^_\d]+_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt))");
    std::smatch part;
    if (!std::regex_match(entry, part, form)) return std::nullopt;
    Label result =
        label("", part[1], "blackboard", "files", part[3].matched ? part.str(3) : "receipt");
    result.attempt = result.time = part[2];
    return result;
}

bool is_receipt(const std::string& entry) {
    if (!entry.ends_with(".txt")) return false;
    const std::optional<Label> read = blackboard_label(entry);
    return read && read->file_name == "receipt";
}

std::string name_blackboard_users(const std::vector<Label*>& labels,
                                  const std::map<std::string, std::string>& receipts) {
    if (labels.empty()) return "";
    // Both a title and a user name may have underscores, so one name alone cannot be parted.
    std::string column = shared_column(labels);
    std::set<std::string> columns;
    std::vector<Student*> without_receipt;
    for (Label* one : labels) {
        const std::string whole = one->owner.id;
        if (receipts.contains(whole) && read_receipt(receipts.at(whole), one->owner)) {
            column = whole.substr(0, whole.size() - one->owner.id.size());
            columns.insert(column);
        } else {
            without_receipt.push_back(&one->owner);
        }
    }
    for (Student* student : without_receipt) {
        const bool fits = !column.empty() && student->id.starts_with(column);
        const std::size_t length = fits ? column.size() : student->id.rfind('_') + 1;
        columns.insert(student->id.substr(0, length));
        student->name = student->id.erase(0, length);
    }
    if (columns.size() > 1) {
        throw BadInput(
            fmt::format("these are Blackboard's files for several columns ({}...); put "
                        "each column's in a folder of its own, and grade that",
                        fmt::join(columns, "..., ")));
    }
    return without_receipt.size() == labels.size() ? *columns.begin() : "";
}

}  // namespace randlab::lab
