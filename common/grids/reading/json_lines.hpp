/// @file
/// JSON, turned into the lines that the Assembler takes, however it is laid out.
#pragma once

#include <string_view>

#include "assembler.hpp"
#include "text_source.hpp"

namespace randlab::randsudoku {

/// Whether a file that starts so is JSON. Nested lists that are not, such as NumPy's, are text.
bool starts_as_json(std::string_view start);

/// Reads JSON values to the end of the source. Each innermost list, and each string, is a line.
/// Throws InputError.
void read_json_lines(TextSource& source, Assembler& assembler);

}  // namespace randlab::randsudoku
