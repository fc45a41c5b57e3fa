/// @file
/// Data in brackets, turned into the lines that the Assembler takes, however it is laid out.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "assembler.hpp"

namespace randlab::randsudoku {

/// Where nested or unfinished brackets start in a line, or npos. `[5 3 4]` is left as a line,
/// but `[np.int64(5), ...]` is not.
std::size_t start_of_literal(std::string_view text);

/// Reads JSON, and the lists and dictionaries of Python, NumPy, JavaScript and C, which a JSON
/// parser would refuse. Each innermost list, and each long string, is a line.
class LiteralReader {
public:
    /// Is given each string that is a document in itself.
    using DocumentHandler = std::function<void(const std::string&)>;

    /// The assembler must outlive this object.
    LiteralReader(Assembler& assembler, DocumentHandler handle)
        : assembler_(assembler), handle_document_(std::move(handle)) {}

    /// Whether a bracket has been opened and not yet closed.
    bool is_open() const { return !nesting_.empty(); }
    /// Whether a key has been read.
    bool has_keys() const { return !key_.empty(); }
    /// Reads up to the bracket that closes the first, and returns the rest. Throws InputError.
    std::string_view read(std::string_view text, LineNumber line);

private:
    void take_quoted(char c, char next);
    void take_unquoted(char c);
    void take_key();
    void end_value();
    void take_member(const std::string& text);
    void open(char bracket);
    void close();
    void end_list(bool is_whole);

    Assembler& assembler_;
    DocumentHandler handle_document_;
    LineNumber line_ = 0;
    std::string nesting_;  // A letter for each open bracket: see literals.cpp.
    bool just_opened_ = false;

    std::string value_;  // It may yet turn out to be a key.
    bool is_string_ = false;
    bool is_complete_ = false;
    char quote_ = 0;  // What will end the string that is open.
    bool after_backslash_ = false;

    std::string key_;
    bool after_key_ = false;
    std::string list_;
    std::size_t items_ = 0;
    LineNumber list_line_ = 0;

    bool is_ours_ = false;
    std::string version_;
};

}  // namespace randlab::randsudoku
