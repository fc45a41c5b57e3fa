#include "spaces.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "../sizes.hpp"
#include "symbols.hpp"

namespace randlab::randsudoku {
namespace {

constexpr std::string_view givens_and_spaces = " 123456789";

bool has_only(std::string_view text, std::string_view characters) {
    return text.find_first_not_of(characters) == std::string_view::npos;
}

// So many evenly spaced cells, with a dot for each that is missing; nothing if they are not so.
std::optional<std::string> cells_by_place(std::string_view block, std::size_t cells) {
    const std::size_t pitch = (block.size() + 1) / cells;
    if (block.size() < cells || (pitch == 1 && block.size() > cells)) return std::nullopt;
    std::string marked;
    for (std::size_t start = 0; start < cells * pitch; start += pitch) {
        const std::string_view slot = block.substr(start, pitch);
        const bool runs_on = pitch > 1 && start > 0 && block[start - 1] != ' ' && slot[0] != ' ';
        const std::size_t last = slot.find_last_not_of(' ');
        const bool is_off_pitch = last < pitch && (cells - 1) * pitch + last >= block.size();
        if (runs_on || is_off_pitch || !symbol_of(trimmed(slot))) return std::nullopt;
        marked += last < pitch ? std::string(trimmed(slot)) + ' ' : ". ";
    }
    if (!trimmed(block.substr(std::min(cells * pitch, block.size()))).empty()) return std::nullopt;
    return marked;
}

std::optional<std::string> blocks_by_place(const std::vector<std::string>& blocks) {
    std::string all;
    for (const std::string& block : blocks) all += block;
    if (blocks.size() < 4 && count_characters(all, is_letter) > 0) return std::nullopt;
    // Two blocks with a 5 in them are not square, and must not pass for a 4x4 grid's.
    const bool is_oblong = blocks.size() == 2 && blocks[0].size() >= 7 && has_any(all, "56789");
    std::string marked = " ";
    for (const std::string& block : blocks) {
        const auto cells = cells_by_place(block, is_oblong ? blocks[0].size() / 2 : blocks.size());
        if (!cells || block.size() != blocks[0].size()) return std::nullopt;
        marked += *cells;
    }
    return marked;
}

// A table's cell without the marks of bold or italic type round it.
std::string in_plain_type(const std::string& cell) {
    const std::string_view text = trimmed(cell);
    const std::size_t marks = text.find_first_not_of("*_");
    if (marks == 0 || marks > 3 || !text.ends_with(text.substr(0, marks))) return cell;
    return std::string(text.substr(marks, text.size() - 2 * marks));
}

// A bar after every cell, as in Markdown, makes the fields of a spreadsheet.
std::optional<std::string> as_fields(std::vector<std::string> cells) {
    for (std::string& cell : cells) {
        const bool is_block_of_16 = cells.size() == 4 && trimmed(cell).size() == 4;  // "*5A*"
        if (!is_block_of_16 && !has_any(trimmed(cell), " ")) cell = in_plain_type(cell);
    }
    const auto is_wide = [](const std::string& cell) { return cell.size() >= 7; };
    if (cells.size() < 4 || (cells.size() < 9 && is_wide(cells[0]))) return std::nullopt;
    if (!is_row_size(cells.size())) std::erase(cells, "");  // double bars between blocks
    std::string fields;
    for (const std::string& cell : cells) {
        if (has_any(trimmed(cell), " ")) return std::nullopt;
        fields += cell + '\t';
    }
    return fields.substr(0, fields.size() - 1);
}

std::optional<std::string> between_bars(std::string_view text) {
    std::vector<std::string> parts(1);
    for (const char c : text) {
        if (c == '|') {
            parts.emplace_back();
        } else {
            parts.back() += c;
        }
    }
    const std::string before = parts.front(), after = parts.back();
    if (parts.size() == 3 ||
        (parts.size() == 4 && (!trimmed(after).empty() || parts[1].size() >= 12))) {
        // With no frame, only the inner blocks show the width.
        const std::size_t width = parts[1].size();
        parts.front() = (std::string(width, ' ') + before).substr(before.size());
        parts.back().resize(width, ' ');
        const bool fit =
            trimmed(parts.front()) == trimmed(before) && trimmed(parts.back()) == trimmed(after);
        return fit ? blocks_by_place(parts) : std::nullopt;
    }
    const bool is_wiki_row = parts.size() == 18 && parts[2].empty() && !after.empty();  // | 4 || 5
    if (parts.size() == 9 || is_wiki_row) return as_fields(parts);
    const std::vector<std::string> inner(parts.begin() + 1, parts.end() - 1);
    // LaTeX's sudoku package ends each row with a full stop.
    if (trimmed(before).empty() && has_only(after, " .")) {
        if (auto fields = as_fields(inner)) return fields;
    }
    const auto marked = blocks_by_place(inner);
    return marked ? std::optional(before + *marked + after) : std::nullopt;
}

// A padded row of a 4x4 grid can be as wide as a row of nine.
bool is_row_with_spaces(std::string_view text) {
    const bool is_4x4 = count_characters(text, is_digit) == 4 && has_only(text, " 1234");
    return (text.size() == 9 || text.size() == 17 || text.size() == 18) && !is_4x4 &&
           has_only(text, givens_and_spaces);
}

}  // namespace

std::string with_blanks_marked(std::string_view text) {
    std::string marked(text);
    if (text.find(' ') == std::string_view::npos && !text.starts_with('|')) return marked;
    const auto bars = std::count(text.begin(), text.end(), '|');
    if (bars == 2 && count_characters(text, is_digit) == 9) return marked;  // The usual full row.
    if (bars >= 2 && !has_any(text, "\t,;")) return between_bars(text).value_or(marked);
    if (is_row_with_spaces(text)) return cells_by_place(text, 9).value_or(marked);
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_not_of(givens_and_spaces, start), text.size());
        const std::string_view run = text.substr(start, end - start);
        const bool is_cut_by_zero = (start > 0 && text[start - 1] == '0') || marked[end] == '0';
        if (run.size() == 81 && count_characters(run, is_digit) > 9 && !has_only(run, " 1234") &&
            !is_cut_by_zero) {
            std::replace(&marked[start], &marked[end], ' ', '.');
        }
    }
    return marked;
}

bool has_lost_blanks(std::string_view text) {
    return text.size() >= 60 && text.size() <= 90 && has_only(text, givens_and_spaces) &&
           count_characters(text, is_digit) >= 17 && trimmed(text).find("  ") < text.size();
}

std::string string_with_blanks(std::string text) {
    if (trimmed(text).empty() && text.size() < 4) return ".";
    const bool is_4x4 = (text.size() == 4 || text.size() == 16) && has_only(text, " 1234");
    if (is_4x4 || (text.size() == 9 && has_only(text, givens_and_spaces))) {
        std::replace(text.begin(), text.end(), ' ', '.');
    }
    return text;
}

}  // namespace randlab::randsudoku
