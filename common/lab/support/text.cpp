#include <lab/support/text.hpp>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include <randlab/encoding.hpp>

namespace randlab::lab {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (lower(letter) == lower(b[j - 1]) ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.back();
}

}  // namespace

std::string source_text(std::string_view bytes) {
    std::string text = with_unix_line_ends(decode_text(bytes));
    if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of some Windows tools
    return text;
}

std::string document_kind(std::string_view bytes) {
    const std::pair<std::string_view, const char*> openings[] = {
        {"GIF89a", "a picture"},
        {"%PDF-", "a PDF file"},
        {"\xD0\xCF\x11\xE0", "a Word document"},
        {"\x89PNG", "a picture"},
        {"\xFF\xD8\xFF", "a picture"},
        {"\177ELF", "a compiled program"},
        {"MZ\x90", "a compiled program"},
        {"\xCF\xFA\xED\xFE", "a compiled program"}};
    for (const auto& [opening, kind] : openings) {
        if (bytes.starts_with(opening)) return kind;
    }
    if (bytes.starts_with("PK\3\4")) {
        if (contains_any(bytes, {"word/document"})) return "a Word document";
        return contains_any(bytes, {"opendocument", "Document.iwa"}) ? "a word processor's document"
                                                                     : "a zip archive";
    }
    const std::string start = lower_case(without_spaces(source_text(bytes.substr(0, 512))));
    const std::pair<std::string_view, const char*> markups[] = {
        {"{\\rtf", "an RTF document"},
        {"<!doctypehtml", "a web page"},
        {"<html", "a web page"},
        {"<meta", "a web page"},
        {"<!--savedfrom", "a web page"},
        {"<?xml", "an XML document"},
        {"{\"cells\":", "a Jupyter notebook"},
        {"{\"nbformat\":", "a Jupyter notebook"}};
    for (const auto& [opening, kind] : markups) {
        if (start.starts_with(opening)) return kind;
    }
    return start.find('\0') == std::string::npos ? "" : "a binary file";
}

std::string advice_on_document(std::string_view bytes) {
    const std::string kind = document_kind(bytes);
    if (kind.empty()) return "";
    const char* remedy =
        contains_any(kind, {"program", "archive", "binary"})
            ? "Use the file that you typed in, as your editor saved it."
            : "Renaming does not convert it. Copy the text into a code editor and save it from "
              "there, or choose Plain Text: in Word under Save As, in TextEdit under Format.";
    return fmt::format("this is {}{} {}", kind, not_plain_text, remedy);
}

Lines split_lines(std::string_view text) {
    Lines lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        lines.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

std::string join_lines(const Lines& lines) {
    std::string text;
    for (const std::string& line : lines) text.append(line) += '\n';
    return text;
}

std::string trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos) return "";
    return std::string(text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1));
}

std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

std::string squeezed(std::string_view text) {
    std::string result = lower_case(text);
    std::erase_if(result, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
    return result;
}

std::string escaped(std::string text) {
    text = replace_all(replace_all(std::move(text), "&", "&amp;"), "\"", "&quot;");
    return replace_all(replace_all(std::move(text), "<", "&lt;"), ">", "&gt;");
}

bool contains_any(std::string_view text, std::initializer_list<std::string_view> parts) {
    return std::any_of(parts.begin(), parts.end(), [&](std::string_view part) {
        return text.find(part) != std::string_view::npos;
    });
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos;
         at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

std::string without_spaces(std::string text) {
    std::erase_if(text, [](unsigned char c) { return std::isspace(c) != 0; });
    return text;
}

std::string indent(std::string_view text, std::string_view prefix) {
    std::string result;
    for (const std::string& line : split_lines(text)) {
        result += fmt::format("{}{}\n", line.empty() ? "" : prefix, line);
    }
    return result;
}

std::string wrap(std::string_view text, std::size_t width) {
    std::string result;
    for (std::string line : split_lines(text)) {
        while (line.size() > width && line.front() != ' ') {
            const std::size_t space = line.rfind(' ', width);
            if (space == std::string::npos) break;
            result += line.substr(0, space) + '\n';
            line.erase(0, line.find_first_not_of(' ', space));
        }
        result += line + '\n';
    }
    return result;
}

std::string printable(std::string_view bytes) {
    const std::string text = with_unix_line_ends(repair_utf8(bytes));
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        // U+0080 to U+009F are control characters too, and terminals obey some of them.
        const bool wide_control = byte == 0xC2 && static_cast<unsigned char>(text[i + 1]) < 0xA0;
        const bool control = (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F;
        result += control || wide_control ? '?' : text[i];
        if (wide_control) ++i;
    }
    return result;
}

std::string shell_quote(std::string_view word) {
    const bool safe = !word.empty() && std::all_of(word.begin(), word.end(), [](unsigned char c) {
        return std::isalnum(c) != 0 ||
               std::string_view("_-./,:+").find(static_cast<char>(c)) != std::string_view::npos;
    });
    return safe ? std::string(word)
                : fmt::format("'{}'", replace_all(std::string(word), "'", "'\\''"));
}

std::string closest(std::string_view typed, const std::vector<std::string>& candidates) {
    std::string best;
    std::size_t least = std::max<std::size_t>(2, typed.size() / 3) + 1;
    for (const std::string& candidate : candidates) {
        const std::size_t distance = edit_distance(typed, candidate);
        if (distance < least) {
            least = distance;
            best = candidate;
        }
    }
    return best;
}

std::string did_you_mean(std::string_view typed, const Lines& candidates,
                         const std::string& otherwise) {
    const std::string meant = closest(typed, candidates);
    return meant.empty() ? otherwise : "; did you mean '" + meant + "'?";
}

std::string suggestion(std::string_view typed, const Lines& candidates) {
    const std::string meant = closest(typed, candidates);
    return meant.empty() ? "" : " (did you mean '" + meant + "'?)";
}

std::string points_text(double points) {
    return fmt::format("{}", std::round(points * 100) / 100);
}

}  // namespace randlab::lab
