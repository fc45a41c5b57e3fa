#include <lab/intake/download.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include <fmt/format.h>

#include <lab/intake/layouts.hpp>
#include <lab/intake/level.hpp>
#include <lab/intake/names.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

using Labels = std::map<std::string, Label>;  // by entry

Labels read_as(const Lms& lms, const Level& level, const DownloadOptions& options) {
    const bool is_canvas = lms.read == canvas_label;
    Labels labels;
    std::map<std::string, int> uses;
    for (const auto& [name, top] : level) {
        // Canvas makes no folders, but one of its archives may have been unpacked where it lies.
        if (is_canvas && top.is_folder && !level.contains(name + ".zip")) continue;
        const std::optional<Label> read = lms.read(name);
        if (!read) continue;
        labels[name] = *read;
        if (!top.is_folder && !read->attachment.empty())
            ++uses[read->owner.id + "_" + read->attachment];
    }
    // Canvas gives no two files one number, so lab_1_2_A.zip and lab_1_2_B.zip are not from Canvas.
    std::erase_if(labels, [&](const auto& entry) {
        return options.layout.empty() &&
               uses[entry.second.owner.id + "_" + entry.second.attachment] > 1;
    });
    return labels;
}

// The end of a name is the student's own, and may look like another system's. So where two
// systems can read a name, it goes to the one that can read more of the class.
Labels lms_labels(const Level& level, const DownloadOptions& options) {
    std::vector<Labels> readings;
    for (const Lms& lms : every_lms) {
        if (options.layout.empty() || options.layout == lms.name)
            readings.push_back(read_as(lms, level, options));
    }
    std::ranges::stable_sort(readings, std::greater{}, &Labels::size);
    Labels labels;
    for (Labels& reading : readings) labels.merge(reading);
    return labels;
}

// lab_2_1001_A.zip and lab_2_1002_B.zip are one student to Canvas, and two to a person.
void require_one_reading(const Labels& labels) {
    std::map<std::string, const Labels::value_type*> first_with_id;
    std::string doubt;
    for (const Labels::value_type& entry : labels) {
        const Label& one = entry.second;
        if (one.owner.lms != "canvas") continue;
        const auto& [first_name, first] =
            *first_with_id.emplace(one.owner.id, &entry).first->second;
        const bool are_alike = one.file_name == first.file_name ||
                               (is_archive_name(one.file_name) && is_archive_name(first.file_name));
        if (one.attachment != first.attachment &&
            (are_alike || one.owner.name != first.owner.name)) {
            doubt = fmt::format("'{}' and '{}'", first_name, entry.first);
        }
    }
    // Where there are several ids, the names are surely Canvas's.
    if (doubt.empty() || first_with_id.size() > 1) return;
    throw BadInput(doubt +
                   " could be one student's files from Canvas, or two students' own names. " +
                   "Give --layout canvas for the first reading, or --plain-names for the second");
}

// A receipt names each file of its attempt as the download does, and downloads do lose files.
bool lists_more_files(const std::string& receipt_name, const Level& level) {
    const std::string start = receipt_name.substr(0, receipt_name.rfind('.')) + "_";
    std::ptrdiff_t present = 0;
    for (auto top = level.lower_bound(start); top != level.end() && top->first.starts_with(start);
         ++top)
        ++present;
    const Lines lines = split_lines(source_text(level.at(receipt_name).items[0].receipt));
    return std::ranges::count_if(lines, [&](auto& line) { return contains_any(line, {start}); }) >
           present;
}

void read_receipts(Labels& labels, const Level& level, Download& download) {
    std::vector<Label*> from_blackboard;
    std::map<std::string, std::string> receipts;
    for (auto& [name, one] : labels) {
        if (one.owner.lms != "blackboard") continue;
        from_blackboard.push_back(&one);
        if (!is_receipt(name)) continue;
        receipts[one.owner.id] = level.at(name).items[0].receipt;
        if (lists_more_files(name, level))
            one.doubt = name + " lists a file that the download lacks.";
    }
    if (const std::string start = name_blackboard_users(from_blackboard, receipts);
        !start.empty()) {
        download.remarks.push_back("No receipt gives a user name, so those are taken to follow '" +
                                   start + "'.");
    }
}

// Beside one_linear_shuffle.cpp, one_helpers.h is that student's helpers.h.
std::optional<Label> loose_companion(const std::string& name, const Labels& labels) {
    std::optional<Label> found;
    for (const auto& [entry, one] : labels) {
        const std::string& owner = one.owner.name;
        if (one.owner.layout == "loose" &&
            (name.starts_with(owner + "_") || name.starts_with(owner + "-")) &&
            (!found || owner.size() > found->owner.name.size())) {
            found = Label{one.owner, name.substr(owner.size() + 1)};
        }
    }
    return found;
}

Labels labels_of(const Level& level, const DownloadOptions& options, Download& download) {
    Labels labels = lms_labels(level, options);
    if (options.layout.empty()) require_one_reading(labels);
    read_receipts(labels, level, download);
    for (const auto& [name, top] : level) {
        std::optional<Label> read = plain_label(name, top.is_folder, options.exercise_names);
        if (!read) continue;
        if (options.layout.empty() && read->owner.layout == "loose" && canvas_label(name))
            read->doubt = name + " is nearly named as Canvas would, so whose it is is a guess.";
        labels.emplace(name, *read);
    }
    for (const auto& [name, top] : level) {
        if (labels.contains(name)) continue;
        if (const std::optional<Label> read = loose_companion(name, labels)) {
            labels[name] = *read;
        } else {
            download.notices.push_back(name + " is no student's folder, archive or source file.");
        }
    }
    return labels;
}

Submission submission_of(const Labels& labels, Level& level) {
    Submission submission{labels.begin()->second.owner, {}};
    // By time, or else as spelt.
    const auto when = [](const Label& one) { return one.time.empty() ? one.attempt : one.time; };
    std::map<std::string, std::string> attempts;
    for (const auto& [name, one] : labels) attempts[when(one)] = one.attempt;
    for (const auto& [time, spelt] : attempts) submission.attempts.push_back(spelt);
    for (const auto& [name, one] : labels) {
        submission.student.late |= one.owner.late;
        submission.student.entries.push_back(name);
        if (!one.doubt.empty()) submission.doubt = one.doubt;
        submission.is_in_order &= attempts.size() == 1 || !one.time.empty();
        const auto attempt =
            static_cast<std::size_t>(std::distance(attempts.begin(), attempts.find(when(one))));
        const std::string folder =
            attempts.size() > 1 ? fmt::format("attempt {}", attempt + 1) : "";
        for (Item& item : level.at(name).items) {
            item.path = joined(folder, joined(one.file_name, item.path));
            item.attempt = attempt;
            submission.items.push_back(std::move(item));
        }
    }
    return submission;
}

void divide(Level level, const DownloadOptions& options, Download& download) {
    std::map<std::tuple<std::string, std::string, std::string>, Labels> by_owner;
    for (const auto& [name, one] : labels_of(level, options, download)) {
        const Student& owner = one.owner;
        // Between attempts a student's name may change, but not their id. Nor do people keep to
        // one spelling's capitals when they name several files.
        const bool is_loose = owner.layout == "loose";
        by_owner[{owner.lms == "none" ? owner.layout : owner.lms,
                  one.attempt.empty() && !is_loose ? owner.name : "",
                  is_loose ? lower_case(owner.id) : owner.id}][name] = one;
    }
    for (const auto& [owner, labels] : by_owner) {
        download.submissions.push_back(submission_of(labels, level));
    }
}

// Only an LMS can say that "one.zip" and "one (2).zip" are from the same person.
void remark_on_namesakes(Download& download) {
    std::multimap<std::string, const Student*> by_name;
    for (const Submission& one : download.submissions)
        by_name.emplace(replace_all(replace_all(lower_case(one.student.name), "-", " "), "_", " "),
                        &one.student);
    for (const auto& [name, student] : by_name) {
        for (std::size_t end = 1; student->lms == "none" && end <= name.size(); ++end) {
            if (end < name.size() && !contains_any(" (.", {name.substr(end, 1)})) continue;
            const auto other = by_name.lower_bound(name.substr(0, end));
            if (other->first != name.substr(0, end) || other->second == student) continue;
            download.remarks.push_back(fmt::format(
                "{} and {} are taken for two students; if they are one, put both in one folder.",
                other->second->entries[0], student->entries[0]));
        }
    }
}

}  // namespace

Download list_download(const fs::path& input, const DownloadOptions& options) {
    Download download;
    download.is_level_given = options.depth.has_value();
    try {
        if (!fs::exists(input)) throw Unreadable("does not exist");
        divide(level_of_students(input, options, download), options, download);
        if (download.submissions.empty()) {
            throw Unreadable("holds no student's folder, archive or source file");
        }
    } catch (const Unreadable& reason) {
        throw BadInput(input.string() + " " + reason.what());
    }
    std::vector<Student*> students;
    students.reserve(download.submissions.size());
    for (Submission& submission : download.submissions) students.push_back(&submission.student);
    assign_keys(students);
    std::sort(download.submissions.begin(), download.submissions.end(),
              [](const auto& a, const auto& b) { return a.student.key < b.student.key; });
    remark_on_namesakes(download);
    return download;
}

}  // namespace randlab::lab
