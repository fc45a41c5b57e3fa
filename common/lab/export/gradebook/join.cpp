#include <lab/export/gradebook/join.hpp>

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <lab/export/gradebook/name_key.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

using RowSet = std::set<std::size_t>;

// "sone Student One" and "sone - Student One" give "Student One". A first name has a capital and
// no digit, so "Other Student One" gives nothing.
std::string after_user_name(const std::string& name) {
    const std::size_t space = name.find(' ');
    if (space == std::string::npos) return "";
    const std::string word = name.substr(0, space);
    const bool is_user_name = name.substr(space).starts_with(" - ") ||
                              word.find_first_of("0123456789") != std::string::npos ||
                              word.find_first_not_of("abcdefghijklmnopqrstuvwxyz._-") == word.npos;
    return is_user_name ? name.substr(space) : "";
}

class PeopleIndex {
public:
    explicit PeopleIndex(const ClassList& list) : list_(list) {
        for (std::size_t row = 0; row < list.people.size(); ++row) {
            const Enrolled& person = list.people[row];
            if (person.id.empty()) continue;
            by_id_[lower_case(person.id)].insert(row);
            for (const std::string& alias : person.aliases)
                by_alias_[lower_case(alias)].insert(row);
            add_names(person, row);
        }
    }

    RowSet known_as(const std::string& id) const {
        return either(look_up(by_id_, lower_case(id)), look_up(by_alias_, lower_case(id)));
    }

    // Everyone whom the student could be.
    RowSet candidates(const Student& student) const {
        if (student.lms == "none") {
            // A folder's number is not a system's own id, except by chance.
            return either(look_up(by_alias_, lower_case(student.name)), called(student.name));
        }
        if (student.lms != list_.lms || student.layout == "anonymous") return {};
        if (student.lms != "brightspace") return look_up(by_id_, lower_case(student.id));
        if (list_.has_user_names) return called(student.name);
        return either(called(student.name), called(after_user_name(student.name)));
    }

private:
    template <typename Key>
    static RowSet look_up(const std::map<Key, RowSet>& index, const Key& key) {
        return index.contains(key) ? index.at(key) : RowSet{};
    }

    static RowSet either(RowSet rows, const RowSet& more) {
        rows.insert(more.begin(), more.end());
        return rows;
    }

    RowSet called(const std::string& name) const { return look_up(by_name_, name_key(name)); }

    void add_names(const Enrolled& person, std::size_t row) {
        // Canvas has "One, Student" in a single cell.
        const std::string whole = person.last_name + (person.first_name.empty() ? "" : ",") +
                                  replace_all(person.first_name, ",", "");
        const std::size_t comma = std::min(whole.rfind(','), whole.size());
        const std::wstring last = name_key(whole.substr(0, comma));
        const std::wstring first = name_key(whole.substr(comma));
        if (last.empty() && first.empty()) return;
        for (const std::string& in_front : Lines{""} + person.aliases) {
            by_name_[name_key(in_front).append(first).append(last)].insert(row);
            by_name_[name_key(in_front).append(last).append(first)].insert(row);
        }
    }

    const ClassList& list_;
    std::map<std::string, RowSet> by_id_, by_alias_;
    std::map<std::wstring, RowSet> by_name_;
};

std::string people_text(const ClassList& list, const RowSet& rows) {
    Lines ids;
    for (const std::size_t row : rows) ids.push_back(list.people[row].id);
    return fmt::format("{}", fmt::join(ids, " or "));
}

std::string match_option(const Student& student) {
    return fmt::format("--match {}=ID", student.key);
}

std::size_t student_matched(const std::vector<StudentResult>& students, const std::string& name) {
    Lines keys;
    Indices with_id;
    for (const StudentResult& result : students) {
        if (result.student.key == name) return keys.size();
        if (result.student.id == name) with_id.push_back(keys.size());
        keys.push_back(result.student.key);
    }
    if (with_id.size() == 1) return with_id[0];
    throw BadInput(
        fmt::format("--match: the results have no student '{}'{}", name, did_you_mean(name, keys)));
}

// The row that the instructor has given to each of some students.
std::map<std::size_t, std::size_t> matched_rows(const std::vector<StudentResult>& students,
                                                const PeopleIndex& index, const Lines& matches) {
    std::map<std::size_t, std::size_t> row_of;
    RowSet taken;
    for (const std::string& match : matches) {
        const std::size_t sign = match.find('=');
        if (sign == std::string::npos) throw BadInput("--match is STUDENT=ID, not '" + match + "'");
        const std::string id = match.substr(sign + (match[sign + 1] == '#' ? 2 : 1));
        const RowSet rows = index.known_as(id);
        if (rows.size() != 1) {
            throw BadInput(fmt::format("--match: {} has the id or user name '{}'",
                                       rows.empty() ? "no row" : "more than one row", id));
        }
        const std::size_t student = student_matched(students, match.substr(0, sign));
        if (!row_of.emplace(student, *rows.begin()).second || !taken.insert(*rows.begin()).second) {
            throw BadInput("--match " + match + " repeats the student or the row of another");
        }
    }
    return row_of;
}

// A row that two submissions lay claim to goes to neither, unless the instructor has chosen.
void withdraw_rivals(const std::vector<StudentResult>& students, const ClassList& list,
                     const std::map<std::size_t, std::size_t>& matched,
                     std::vector<JoinedRows>& joined) {
    std::map<std::size_t, Indices> claimants;
    for (std::size_t i = 0; i < joined.size(); ++i) {
        for (const std::size_t row : joined[i].rows) claimants[row].push_back(i);
    }
    for (const auto& [row, rivals] : claimants) {
        for (const std::size_t i : rivals) {
            if (rivals.size() == 1 || matched.contains(i)) continue;
            const Student& rival = students[rivals[i == rivals[0] ? 1 : 0]].student;
            joined[i] = {
                {},
                fmt::format("fits the row of {}, but so does {}; settle it with {}",
                            list.people[row].id, rival.key, match_option(students[i].student))};
        }
    }
}

[[noreturn]] void refuse_strangers(const std::vector<StudentResult>& students,
                                   const ClassList& list) {
    if (students.empty()) throw BadInput("the results have no students");
    const Student& first = students[0].student;
    const bool is_other_system = first.lms != list.lms && first.lms != "none";
    throw BadInput(fmt::format(
        "none of the students in the results, such as {}, has a row in it. {}", first.key,
        is_other_system ? "They are from a download for 'export " + first.lms + "'."
                        : list.advice));
}

}  // namespace

std::vector<JoinedRows> join_class(const std::vector<StudentResult>& students,
                                   const ClassList& list, const Lines& matches, Lines& notices) {
    const PeopleIndex index(list);
    const std::map<std::size_t, std::size_t> matched = matched_rows(students, index, matches);
    std::vector<JoinedRows> joined(students.size(), {{}, list.absent});
    bool knows_anyone = false;
    for (std::size_t i = 0; i < students.size(); ++i) {
        const Student& student = students[i].student;
        if (matched.contains(i)) {
            joined[i].rows = {matched.at(i)};
        } else if (student.lms == list.lms && list.rows_of_own) {
            joined[i].rows = list.rows_of_own(student);
        } else if (const RowSet rows = index.candidates(student); rows.size() > 1) {
            joined[i].doubt = fmt::format("could be {}; say which with {}", people_text(list, rows),
                                          match_option(student));
            knows_anyone = true;
        } else if (!rows.empty()) {
            joined[i].rows = {*rows.begin()};
        }
        knows_anyone = knows_anyone || !joined[i].rows.empty();
    }
    if (!knows_anyone) refuse_strangers(students, list);
    withdraw_rivals(students, list, matched, joined);
    std::size_t by_name = 0;
    for (std::size_t i = 0; i < students.size(); ++i) {
        const bool lacks_id = students[i].student.lms != list.lms || list.lms == "brightspace";
        if (lacks_id && !matched.contains(i)) by_name += joined[i].rows.size();
    }
    if (by_name > 0) notices.push_back(fmt::format("Found by name or user name: {}.", by_name));
    return joined;
}

}  // namespace randlab::lab
