#include <lab/authoring/authoring.hpp>

#include <algorithm>
#include <regex>

#include <fmt/format.h>

#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

std::string inputs_tried(const CheckVerdict& verdict) {
    const std::string marker = "Tried: ";
    const std::size_t start = verdict.message.rfind(marker);
    if (start == std::string::npos) return "";
    const std::string rest = verdict.message.substr(start + marker.size());
    return rest.substr(0, rest.rfind('.'));
}

}  // namespace

std::vector<std::string> drift_between(const std::string& task, const Verdict& verdict) {
    if (!contains_any(task, {"| Tried on |"})) return {};
    const std::vector<std::string> lines = split_lines(task);
    std::vector<std::string> faults;
    std::string all_tried;
    for (const CheckVerdict& check : verdict.checks) {
        const std::string tried = inputs_tried(check);
        all_tried.append("; ") += tried;
        const auto is_its_row = [&](const std::string& line) {
            return line.starts_with("| " + check.check.name + " |") &&
                   without_spaces(line).ends_with(without_spaces("|" + tried + "|"));
        };
        if (std::ranges::none_of(lines, is_its_row)) {
            faults.push_back(
                fmt::format("the row of '{}' should end | {} |", check.check.name, tried));
        }
    }
    const std::regex promise(
        R"(`(\w+)(?:\.size\(\))?`\s+is\s+from\s+(\d(?:,?\d)*)\s+to\s+(\d(?:,?\d)*))");
    for (std::sregex_iterator found(task.begin(), task.end(), promise), end; found != end;
         ++found) {
        for (const std::string& value : {found->str(2), found->str(3)}) {
            const std::regex tried(fmt::format(
                R"(; (every )?{}(\.size\(\))?( [^;(]*)? {}(, | |;|$))", found->str(1), value));
            if (!std::regex_search(all_tried, tried)) {
                faults.push_back(fmt::format("the task promises {} = {}, which no check tries",
                                             found->str(1), value));
            }
        }
    }
    return faults;
}

}  // namespace randlab::lab
