/// @file
/// The second stage of reading: takes off what chats, papers, pages and programs put round a grid.
#pragma once

#include <string>
#include <string_view>

#include "assembler.hpp"
#include "literals.hpp"

namespace randlab::randsudoku {

/// Gives the Assembler the lines that the grids would have had in a plain file.
class Unwrapper {
public:
    /// The assembler must outlive this object. `depth` counts the strings that the text is inside.
    explicit Unwrapper(Assembler& assembler, int depth = 0);

    /// Takes a line with its LF, or the next part of a long one. Throws InputError.
    void add(std::string_view part, LineNumber number);
    /// Says that the text has ended. Throws InputError.
    void finish();
    /// Whether the text has had keys and values in brackets.
    bool has_keys() const { return literal_.has_keys(); }

private:
    void add_literals(std::string_view text);
    void add_line(std::string_view text);
    void add_rows(std::string_view rows);
    void add_document(const std::string& text);

    Assembler& assembler_;
    int depth_;
    LiteralReader literal_;
    LineNumber number_ = 0;
    std::string line_;  // The parts so far.
    std::string table_row_;
    bool in_table_row_ = false;
};

}  // namespace randlab::randsudoku
