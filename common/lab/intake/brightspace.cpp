// Brightspace names an attempt "10001-5500 - Student One - Oct 5, 2026 203 PM".
#include <regex>

#include <fmt/format.h>

#include <lab/intake/layouts.hpp>
#include <lab/intake/names.hpp>

namespace randlab::lab {
namespace {

// "202610051403" for "Oct 5, 2026 203 PM", "5 October 2026 14:03" or "2026-10-05 1403".
std::string sortable_time(const std::string& spelt) {
    static const std::regex form(
        R"((?:([a-z]{3})[a-z.]* (\d\d?),? (\d{4})|(\d\d?)\.? ([a-z]{3})[a-z.]*,? (\d{4})|)"
        R"((\d{4})-(\d\d)-(\d\d)),? (\d\d?)[:._h]?(\d\d)(\D*))");
    const std::string text = lower_case(spelt);
    std::smatch part;
    if (!std::regex_match(text, part, form)) return "";
    const std::string months = "jan feb mar apr may jun jul aug sep oct nov dec";
    const std::size_t month = months.find(part.str(1) + part.str(5));
    const std::string half = squeezed(part.str(12));
    if (month == std::string::npos || (part.length(12) > 0 && half != "am" && half != "pm")) {
        return "";
    }
    int hour = std::stoi(part[10]);
    if (!half.empty()) hour = hour % 12 + (half == "pm" ? 12 : 0);
    // Of the groups for one thing, all but one are empty.
    return fmt::format("{}{:0>2}{:0>2}{:02}{}", part.str(3) + part.str(6) + part.str(7),
                       part[8].matched ? part.str(8) : std::to_string(month / 4 + 1),
                       part.str(2) + part.str(4) + part.str(9), hour, part.str(11));
}

}  // namespace

std::optional<Label> brightspace_label(const std::string& entry) {
    // A name may have dashes too, so the time is known by its year, in whatever language.
    static const std::regex form(
        R"((\d+-\d+) - (.+?) ?- ((?:[^-]*\b20\d\d\b|20\d\d-\d\d-\d\d|\d\d?-\d\d?-20\d\d)[^-]*\d[^-]*?))"
        R"((?: - (.+))?)");
    std::smatch part;
    if (!std::regex_match(entry, part, form)) return std::nullopt;
    Label result =
        label(part[2], part[1], "brightspace", part[4].matched ? "flat" : "folders", part[4]);
    result.attempt = part[3];
    result.time = sortable_time(result.attempt);
    return result;
}

}  // namespace randlab::lab
