#include "unwrapper.hpp"

#include <sstream>
#include <utility>

#include <fmt/format.h>

#include <randlab/encoding.hpp>

#include "asides.hpp"
#include "markup.hpp"
#include "text_source.hpp"

namespace randlab::randsudoku {
namespace {

constexpr int deepest_string = 4;

// Only one space goes with the marks, since any more may be blanks.
std::string_view without_quote_marks(std::string_view text) {
    const std::size_t mark = text.substr(0, text.find_first_not_of("> ")).rfind('>');
    if (mark == std::string_view::npos) return text;
    return text.substr(mark + (text.substr(mark).starts_with("> ") ? 2 : 1));
}

}  // namespace

Unwrapper::Unwrapper(Assembler& assembler, int depth)
    : assembler_(assembler),
      depth_(depth),
      literal_(assembler, [this](const std::string& text) { add_document(text); }) {}

void Unwrapper::add(std::string_view part, LineNumber number) {
    number_ = number;
    const bool is_first_part = line_.empty();
    line_ += with_plain_marks(part);
    if (line_.size() > longest_line + 1) {
        throw InputError(
            number, fmt::format("it is longer than the limit of {} MB", longest_line / 1'000'000));
    }
    const std::string_view text = without_quote_marks(line_);
    const bool is_whole = text.ends_with('\n');
    if (literal_.is_open() ||
        ((is_whole || is_first_part) && start_of_literal(text) < text.size())) {
        add_literals(text);
    } else if (is_whole) {
        add_line(text.substr(0, text.size() - 1));
    } else {
        return;
    }
    line_.clear();
}

void Unwrapper::finish() {
    if (literal_.is_open()) {
        throw InputError(number_,
                         "the JSON or list stops before its end: a bracket or a quotation "
                         "mark is never closed");
    }
    add_rows(table_row_);
}

void Unwrapper::add_literals(std::string_view text) {
    while (!text.empty()) {
        if (!literal_.is_open()) {
            const std::string_view aside = text.substr(0, start_of_literal(text));
            assembler_.add(classify_aside(trimmed(aside), number_));
            text.remove_prefix(aside.size());
        }
        if (!text.empty()) text = literal_.read(text, number_);
    }
}

void Unwrapper::add_line(std::string_view text) {
    if (in_table_row_ || has_tag(text)) {
        table_row_ += without_tags(text, in_table_row_) + ' ';
        if (table_row_.size() > longest_line) throw InputError(number_, "a table's row has no end");
        if (!in_table_row_) add_rows(std::exchange(table_row_, ""));
    } else if (is_latex(text)) {
        add_rows(without_latex(text));
    } else if (is_latex_layout(text)) {
        assembler_.add(passed_over(text, number_));  // Unlike text, it may come between rows.
    } else {
        assembler_.add(classify_line(text, number_));
    }
}

// Markup leaves empty lines behind it, which mean nothing.
void Unwrapper::add_rows(std::string_view rows) {
    std::istringstream lines{std::string(rows)};
    for (std::string row; std::getline(lines, row);) {
        if (row.find_first_not_of(' ') < row.size()) assembler_.add(classify_line(row, number_));
    }
}

// A string may hold a chat's whole message, or more JSON.
void Unwrapper::add_document(const std::string& text) {
    if (depth_ == deepest_string) throw InputError(number_, "strings are nested too deep");
    Unwrapper inner(assembler_, depth_ + 1);
    std::istringstream lines(with_unix_line_ends(text));
    for (std::string line; std::getline(lines, line);) inner.add(line + '\n', number_);
    inner.finish();
    assembler_.add({.number = number_, .kind = LineKind::border});
}

}  // namespace randlab::randsudoku
