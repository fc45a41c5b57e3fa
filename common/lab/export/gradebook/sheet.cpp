#include <lab/export/gradebook/sheet.hpp>

#include <algorithm>

#include <csv.h>
#include <fmt/format.h>

#include <lab/report/gradebook.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

// Every system's sheet has three headings, and a title has fewer.
constexpr std::ptrdiff_t fewest_headings = 3;
constexpr std::size_t most_columns = 1000;
constexpr std::size_t most_cells = 2'000'000;

// Every other encoding agrees with ASCII on separators, quotes and line ends, so it is never
// converted, and it does not matter whether we guess its code page rightly.
bool is_wide(const Encoding& encoding) {
    return encoding.name.starts_with("UTF-16") || encoding.name.starts_with("UTF-32");
}

std::string narrow_text(const std::string& bytes, const Encoding& encoding) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw BadInput("this is a zip or a spreadsheet's own format; save it as CSV");
    }
    std::string text = bytes.substr(encoding.byte_order_mark.size());
    if (!is_wide(encoding)) return text;
    const std::optional<std::string> converted = convert_encoding(text, encoding.name, "UTF-8");
    if (!converted) throw BadInput("it looks like " + encoding.name + ", but is damaged");
    return *converted;
}

std::string readable(const std::string& value, const std::string& code_page) {
    const auto is_ascii = [](char c) { return c >> 7 == 0; };
    std::string text = value;
    if (!std::all_of(value.begin(), value.end(), is_ascii)) {
        text = convert_encoding(value, code_page, "UTF-8").value_or(repair_utf8(value));
        text = replace_all(text, "\u00A0", " ");
    }
    return trimmed(text);
}

}  // namespace

Sheet::Sheet(const std::string& bytes, char separator, std::string code_page, Use use)
    : use_(use), encoding_(detect_encoding(bytes)), text_(narrow_text(bytes, encoding_)) {
    if (code_page.empty()) code_page = encoding_.name;
    if (is_wide(encoding_) || !encoding_.byte_order_mark.empty()) code_page = "UTF-8";
    try {
        convert_encoding("", code_page, "UTF-8");
    } catch (const std::invalid_argument&) {
        throw BadInput("there is no encoding '" + code_page + "'; 'iconv -l' lists them");
    }
    read_as_ = is_wide(encoding_) ? encoding_.name : code_page;
    const char* const usual = use == Use::to_fill ? ",;\t:|" : ",;\t";
    choose_separator(separator == 0 ? usual : std::string(1, separator));
    for (std::vector<Cell>& row : rows_) {
        for (Cell& cell : row) cell.text = readable(cell.value, code_page);
    }
}

// libcsv does not say where a cell was, so it is given a byte at a time and we keep count.
Sheet::Reading Sheet::split(char separator) const {
    struct Progress {
        Rows rows{{}};
        std::size_t start = 0, at = 0, cells = 0;
    } progress;
    const auto end_cell = [](void* bytes, std::size_t size, void* data) {
        auto& now = *static_cast<Progress*>(data);
        now.rows.back().push_back({now.start, now.at, {static_cast<const char*>(bytes), size}});
        now.start = now.at + 1;
        ++now.cells;
    };
    const auto end_row = [](int /*line_end*/, void* data) {
        auto& now = *static_cast<Progress*>(data);
        if (!now.rows.back().empty()) now.rows.emplace_back();
        now.start = now.at + 1;
    };
    csv_parser parser{};
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL | CSV_APPEND_NULL);
    const std::unique_ptr<csv_parser, void (*)(csv_parser*)> owner(&parser, csv_free);
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_blk_size(&parser, text_.size() + 2);
    while (progress.at < text_.size() &&
           csv_parse(&parser, &text_[progress.at], 1, end_cell, end_row, &progress) == 1) {
        ++progress.at;
        if (progress.rows.back().size() > most_columns || progress.cells > most_cells) {
            return {{},
                    fmt::format("it is past the limit of {} columns or {} cells", most_columns,
                                most_cells)};
        }
    }
    if (progress.at == text_.size() && csv_fini(&parser, end_cell, end_row, &progress) == 0) {
        return {std::move(progress.rows), ""};
    }
    progress.rows.pop_back();
    return {std::move(progress.rows),
            fmt::format("line {} has a stray or unclosed quotation mark", line_at(progress.start))};
}

Sheet::Reading Sheet::read_table(char separator) const {
    Reading all = split(separator);
    Reading table{{}, all.fault};
    for (std::vector<Cell>& row : all.rows) {
        const auto filled = std::count_if(row.begin(), row.end(),
                                          [](const Cell& cell) { return !cell.value.empty(); });
        if (filled < (table.rows.empty() ? fewest_headings : 1)) continue;
        if (use_ == Use::to_read && !table.rows.empty() && std::ssize(row) >= fewest_headings) {
            row.resize(std::max(row.size(), table.rows[0].size()));
        }
        if (!table.rows.empty() && row.size() != table.rows[0].size()) {
            table.fault = fmt::format("line {} has {} cells, but the headings on line {} have {}",
                                      line_at(row[0].start), row.size(),
                                      line_at(table.rows[0][0].start), table.rows[0].size());
            break;
        }
        table.rows.push_back(std::move(row));
    }
    if (table.fault.empty() && table.rows.size() < 2) {
        table.fault = "it needs a row of at least three headings, and students below that";
    }
    return table;
}

// The headings decide. Cells further down may hold dates and code, which any separator splits.
void Sheet::choose_separator(const std::string& candidates) {
    const auto merit = [&](const Reading& reading) {
        if (reading.rows.empty()) return std::pair<std::ptrdiff_t, std::size_t>(PTRDIFF_MIN, 0);
        const auto line = static_cast<std::ptrdiff_t>(line_at(reading.rows[0][0].start));
        return std::pair(-line, reading.rows[0].size());
    };
    std::optional<Reading> best;
    for (const char separator : candidates) {
        Reading reading = read_table(separator);
        if (best && best->fault.empty() && reading.fault.empty() &&
            merit(reading).first == merit(*best).first) {
            throw BadInput(
                fmt::format("both '{}' and '{}' could separate its cells; say which with "
                            "--separator",
                            separator_, separator));
        }
        if (!best || merit(reading) > merit(*best)) {
            best = std::move(reading);
            separator_ = separator;
        }
    }
    if (!best->fault.empty()) throw BadInput(best->fault);
    rows_ = std::move(best->rows);
}

std::size_t Sheet::line_at(std::size_t offset) const {
    const std::string before = with_unix_line_ends(std::string_view(text_).substr(0, offset));
    return 1 + std::count(before.begin(), before.end(), '\n');
}

bool Sheet::has_title() const {
    return text_.find_first_not_of("\r\n") < rows_[0][0].start;
}

void Sheet::set(std::size_t row, std::size_t column, const std::string& value) {
    Cell& cell = rows_[row + 1][column];
    cell.is_changed = cell.is_changed || cell.value != value;
    cell.value = value;
}

std::string Sheet::bytes() const {
    std::string text;
    std::size_t copied = 0;
    for (const std::vector<Cell>& row : rows_) {
        for (const Cell& cell : row) {
            if (!cell.is_changed) continue;
            text +=
                text_.substr(copied, cell.start - copied) + csv_cell(cell.value, ",;:|\t\"\r\n ");
            copied = cell.end;
        }
    }
    text += text_.substr(copied);
    if (is_wide(encoding_)) text = convert_encoding(text, "UTF-8", encoding_.name).value();
    return encoding_.byte_order_mark + text;
}

}  // namespace randlab::lab
