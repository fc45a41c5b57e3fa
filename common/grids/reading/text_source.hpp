/// @file
/// The first stage of reading: from bytes to text, a piece at a time.
#pragma once

#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include "input_error.hpp"

namespace randlab::randsudoku {

/// The longest line, in bytes. A 1024x1024 grid on one line takes about a quarter of it.
constexpr std::size_t longest_line = 16'000'000;

/// A stream's text, with no byte-order mark, with UTF-16 and UTF-32 turned into UTF-8, and with
/// every line end as LF. Throws InputError for what is not text.
class TextSource {
public:
    /// Reads the first piece of the stream, which must outlive this object.
    explicit TextSource(std::istream& input);

    /// Takes the rest of the line with an LF, as valid UTF-8; nothing at the end of the stream.
    /// A long line comes in parts, since JSON may have the whole of a large file on one.
    std::optional<std::string> next_part();
    /// The line that the next byte is on.
    LineNumber line() const { return line_; }

private:
    std::string_view peek();
    std::string read_piece();
    void decode(std::string bytes);

    std::istream& input_;
    std::string wide_encoding_;  // Empty unless the file is UTF-16 or UTF-32.
    std::string held_back_;      // Half of a UTF-16 character, whose other half is yet to come.
    bool after_return_ = false;  // The last piece ended in CR, so an LF may belong to it.
    std::string text_;
    std::size_t taken_ = 0;
    LineNumber line_ = 1;
};

}  // namespace randlab::randsudoku
