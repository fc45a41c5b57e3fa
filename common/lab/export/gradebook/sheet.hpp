/// @file
/// A CSV file as any system or spreadsheet saves it. Cells can be changed, keeping every other
/// byte.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <randlab/encoding.hpp>

namespace randlab::lab {

/// A table with a row of headings. Rows and columns count from 0; blank rows are not counted.
class Sheet {
public:
    /// What a sheet is opened for.
    enum class Use {
        to_fill,  ///< It goes back to Moodle, so each row needs every cell.
        to_read,  ///< Rows may end early. Colons and bars are part of headings, not separators.
    };

    /// A `separator` of 0 and an empty `code_page` are found from the bytes. Throws BadInput.
    explicit Sheet(const std::string& bytes, char separator = 0, std::string code_page = "",
                   Use use = Use::to_fill);

    /// How many rows there are below the headings.
    std::size_t rows() const { return rows_.size() - 1; }
    /// How many cells each row has.
    std::size_t columns() const { return rows_[0].size(); }
    /// In UTF-8, without spaces round it.
    const std::string& heading(std::size_t column) const { return rows_[0][column].text; }
    /// In UTF-8, without spaces round it.
    const std::string& cell(std::size_t row, std::size_t column) const {
        return rows_[row + 1][column].text;
    }
    /// The cell as the file has it, without its quotes, in an encoding that agrees with ASCII.
    const std::string& stored(std::size_t row, std::size_t column) const {
        return rows_[row + 1][column].value;
    }
    /// The line of the file on which a row starts, from 1.
    std::size_t line(std::size_t row) const { return line_at(rows_[row + 1][0].start); }
    /// Whether anything but line ends stands above the headings.
    bool has_title() const;
    /// As iconv spells it.
    const std::string& encoding() const { return read_as_; }
    /// What stands between the cells.
    char separator() const { return separator_; }

    /// The value is made of ASCII and of what stored() returned, which suits any encoding.
    void set(std::size_t row, std::size_t column, const std::string& value);
    /// The file with those changes.
    std::string bytes() const;

private:
    struct Cell {
        std::size_t start;
        std::size_t end;
        std::string value;
        std::string text{};
        bool is_changed = false;
    };
    using Rows = std::vector<std::vector<Cell>>;

    struct Reading {
        Rows rows;
        std::string fault;
    };

    Reading split(char separator) const;
    Reading read_table(char separator) const;
    void choose_separator(const std::string& candidates);
    std::size_t line_at(std::size_t offset) const;

    Use use_;
    Encoding encoding_;
    std::string read_as_;
    std::string text_;
    char separator_ = 0;
    Rows rows_;
};

}  // namespace randlab::lab
