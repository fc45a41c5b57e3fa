/// @file
/// What a PDF, a web page, a chat or a word processor does to code that is copied from it.
#pragma once

#include <string>
#include <string_view>

#include <lab/support/text.hpp>

namespace randlab::lab {

/// Spaces in place of a comment or a string, so that lines and columns stay as they are. Of a
/// string that is never closed, a curly quote stays too: it was meant to close it.
std::string blanked(std::string_view text, bool is_left_open = false);

/// A sentence for each kind of pasted thing, which starts "line 4 has". The code must be valid
/// UTF-8, with its comments and strings blanked().
Lines signs_of_pasting(std::string_view code);

}  // namespace randlab::lab
