#include <lab/support/pasted.hpp>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace randlab::lab {
namespace {

// A kind of thing that does not belong in code.
struct Intruder {
    std::string name;
    std::string remedy;
    bool is_visible = true;
};

// Where the first of a kind is, and the lines that have any.
struct Sighting {
    Intruder intruder;
    std::string place;
    std::vector<int> lines;
};

bool continues_a_character(char byte) {
    return (byte & 0xC0) == 0x80;
}

std::string_view first_character(std::string_view text) {
    std::size_t length = 1;
    while (length < text.size() && continues_a_character(text[length])) ++length;
    return text.substr(0, length);
}

// Letters such as é are not among these, since a name may have them.
std::optional<Intruder> odd_character(std::string_view character) {
    if (character == "\x1B") return Intruder{"a terminal's colour code", "delete it", false};
    if (character.size() == 1) return std::nullopt;
    static const std::pair<std::string_view, Intruder> listed[] = {
        {"\u00A0\u2007\u202F", {"a non-breaking space", "retype it as a plain space", false}},
        {"\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200A\u205F\u3000",
         {"an unusual space", "retype it as a plain space", false}},
        {"\uFEFF", {"an invisible byte-order mark (BOM)", "delete it", false}},
        {"\u00AD", {"an invisible soft hyphen", "delete it", false}},
        {"\u0085\u2028\u2029", {"an invisible line separator", "retype it with Enter", false}},
        {"“”„‟″«»‘’‚‛′´", {"a curly quote", "retype it as \" or '"}},
        {"‐‑‒–—―", {"a typeset dash", "retype it as - or --"}},
        {"−", {"a typeset minus sign", "retype it as -"}},
        {"≤⩽≥⩾≠", {"a mathematical comparison", "retype it as <=, >= or !="}},
        {"×∗·⋅÷∕⁄", {"a mathematical sign", "retype it as * or /"}},
        {"\u037E", {"a Greek question mark", "retype it as a semicolon"}},
        {"ﬀﬁﬂﬃﬄﬅﬆ", {"a ligature", "retype it as separate letters"}}};
    for (const auto& [characters, intruder] : listed) {
        if (contains_any(characters, {character})) return intruder;
    }
    // UTF-8 sorts as the characters' numbers do.
    const auto within = [&](std::string_view first, std::string_view last) {
        return first <= character && character <= last;
    };
    if (within("\u200B", "\u200F") || within("\u202A", "\u202E") || within("\u2060", "\u206F")) {
        return Intruder{"an invisible zero-width character", "delete it", false};
    }
    if (within("\uFF01", "\uFF65") || within("\u3001", "\u3011")) {
        return Intruder{"a fullwidth character", "retype it with an English keyboard layout"};
    }
    if (within("\u00A1", "\u00B1") || within("\u02C6", "\u02DC") || within("\u2010", "\u2BFF") ||
        within("\uFFFC", "\uFFFD") || within("\U0001D400", "\U0001FAFF")) {
        return Intruder{"a typeset symbol", "retype it with plain keys, or delete it"};
    }
    return std::nullopt;
}

// Empty unless the text starts with a name, in any alphabet.
std::string_view first_word(std::string_view text) {
    std::size_t end = 0;
    while (end < text.size()) {
        const std::string_view next = first_character(text.substr(end));
        const bool is_sign = std::isalnum(static_cast<unsigned char>(next[0])) == 0 && next != "_";
        if (next.size() == 1 ? is_sign : odd_character(next).has_value()) break;
        end += next.size();
    }
    return text.substr(0, end);
}

// The first letter that only looks Latin, in a word that was surely meant to be: one that has
// Latin letters too, or whose Latin twin the code uses.
std::string_view false_letter(std::string_view word, const std::set<std::string>& words) {
    constexpr std::string_view foreign = "аеорсухіјѕԁАВЕКМНОРСТХІЈЅοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
    constexpr std::string_view latin = "aeopcyxijsdABEKMHOPCTXIJSoABEZHIKMNOPTYX";
    std::string twin;
    std::string_view first;
    bool is_mixed = false;
    for (std::string_view letter; !word.empty(); word.remove_prefix(letter.size())) {
        letter = first_character(word);
        const std::size_t at = letter.size() == 1 ? 0 : foreign.find(letter);
        if (at == std::string_view::npos) return "";
        twin += letter.size() == 1 ? letter[0] : latin[at / 2];
        is_mixed = is_mixed || std::isalpha(static_cast<unsigned char>(letter[0])) != 0;
        if (first.empty() && letter.size() > 1) first = letter;
    }
    return is_mixed || words.contains(twin) ? first : "";
}

// Empty unless the text starts with one.
std::string_view first_entity(std::string_view text) {
    for (const std::string_view name : {"&lt;", "&gt;", "&amp;", "&quot;", "&apos;", "&nbsp;"}) {
        if (text.starts_with(name)) return name;
    }
    return text.starts_with("&#") ? text.substr(0, 2 + first_word(text.substr(2)).size()) : "";
}

// The first of three lines that start with numbers in a row, as no table's rows do; 0 if none.
int first_numbered_line(const Lines& lines) {
    int first = 0;
    int count = 0;
    long last = 0;
    for (std::size_t i = 0; i < lines.size() && count < 3; ++i) {
        char* end = nullptr;
        const long number = std::strtol(lines[i].c_str(), &end, 10);
        if (number <= 0 || trimmed(end).find_first_of(",+-*/") == 0) continue;
        count = count > 0 && number - 1 == last ? count + 1 : 1;
        if (count == 1) first = static_cast<int>(i) + 1;
        last = number;
    }
    return count == 3 ? first : 0;
}

// Calls `see(intruder, text, column)` for each in the line.
void look_through(std::string_view line, const std::set<std::string>& words, const auto& see) {
    if (trimmed(line).starts_with("```") || trimmed(line).starts_with("~~~")) {
        return see({"a Markdown fence", "delete it, and any prose round the code"},
                   trimmed(line).substr(0, 3), 0);
    }
    const std::string bare = without_spaces(std::string(line));
    if (bare.ends_with("Copycode") || bare.ends_with("CopyEdit")) {
        return see({"the label of a chat's button", "delete it"}, trimmed(line), 0);
    }
    if (bare.starts_with(">#include") || bare.starts_with("+#include")) {
        see({"the mark of a quotation or a diff", "delete it from every line"}, bare.substr(0, 1),
            0);
    }
    if (contains_any(line, {"\\_"})) see({"a Markdown escape", "delete the backslash"}, "\\_", 0);
    bool is_quoted = false;  // what stands between curly quotes was meant as a string
    for (std::size_t column = 1; !line.empty();) {
        const std::string_view word = first_word(line);
        const std::string_view piece = word.empty() ? first_character(line) : word;
        const std::string_view outside = is_quoted ? " " : line;
        if (const std::string_view entity = first_entity(outside); !entity.empty()) {
            see({"an HTML entity", "retype it as the sign that it stands for"}, entity, column);
        } else if (const std::string_view letter = false_letter(first_word(outside), words);
                   !letter.empty()) {
            see({"a Cyrillic or Greek letter that looks like a Latin one", "retype the word"},
                fmt::format("{} in {}", letter, word.substr(0, 60)), column);
        } else if (const std::optional<Intruder> odd = odd_character(first_character(outside))) {
            see(*odd, piece, column);
        }
        if (piece == "“" || piece == "”" || piece == "„") is_quoted = !is_quoted;
        column += piece.size() - std::ranges::count_if(piece, continues_a_character);
        line.remove_prefix(piece.size());
    }
}

std::string sentence_on(const Sighting& sighting) {
    constexpr std::size_t most_lines = 8;
    const std::vector<int>& lines = sighting.lines;
    const std::string first =
        fmt::format("line {} has {} ({}), probably pasted; {}.", lines[0], sighting.intruder.name,
                    printable(sighting.place), sighting.intruder.remedy);
    const auto shown = static_cast<std::ptrdiff_t>(std::min(lines.size(), most_lines));
    return lines.size() == 1
               ? first
               : fmt::format("{} So {} {}{}.", first, shown == 2 ? "does line" : "do lines",
                             fmt::join(lines.begin() + 1, lines.begin() + shown, ", "),
                             lines.size() > most_lines ? " and more" : "");
}

}  // namespace

std::string blanked(std::string_view text, bool is_left_open) {
    std::string blank;
    while (!text.empty()) {
        const std::string_view next = first_character(text);
        blank += next == "\n" || (is_left_open && contains_any("“”’", {next})) ? next : " ";
        text.remove_prefix(next.size());
    }
    return blank;
}

Lines signs_of_pasting(std::string_view code) {
    std::set<std::string> words;
    for (std::string_view rest = code; !rest.empty();) {
        const std::string& word = *words.emplace(first_word(rest)).first;
        rest.remove_prefix(word.empty() ? first_character(rest).size() : word.size());
    }
    const Lines lines = split_lines(code);
    std::vector<Sighting> sightings;
    if (const int line = first_numbered_line(lines); line > 0) {
        sightings.push_back({{"a line number", "delete the numbers"}, "as do the next", {line}});
    }
    for (int line = 1; line <= std::ssize(lines); ++line) {
        const auto see = [&](const Intruder& kind, std::string_view text, std::size_t at) {
            const auto known = std::ranges::find_if(
                sightings, [&](const auto& seen) { return seen.intruder.name == kind.name; });
            if (known == sightings.end()) {
                sightings.push_back(
                    {kind,
                     kind.is_visible ? std::string(text) : fmt::format("column {}", at),
                     {line}});
            } else if (known->lines.back() != line) {
                known->lines.push_back(line);
            }
        };
        look_through(lines[line - 1], words, see);
    }
    Lines sentences(sightings.size());
    std::ranges::transform(sightings, sentences.begin(), sentence_on);
    return sentences;
}

}  // namespace randlab::lab
