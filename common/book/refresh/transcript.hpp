/// @file
/// Runs the commands of a sample run.
#pragma once

#include <book/helpers.hpp>

namespace randlab::book {

/// Runs each `$ command` line of `old` in the working folder, and returns those lines, each with
/// its output after it. Throws BadInput if one takes more than `seconds` or prints too much.
Lines transcript(const Lines& old, int seconds);

/// The text with each measurement, its unit of time and its padding reduced to one mark.
std::string with_numbers_masked(const Lines& lines);

}  // namespace randlab::book
