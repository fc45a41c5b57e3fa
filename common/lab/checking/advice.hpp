/// @file
/// Hints for habits that work on a student's own machine and not here.
#pragma once

#include <string>
#include <vector>

namespace randlab::lab {

/// Hints that name lines of the source, or that explain the compiler's errors. They cost no points.
std::vector<std::string> advise(const std::string& source, const std::string& compiler_messages);

/// Those among them that name what was pasted with the code, outside its comments and strings.
std::vector<std::string> advice_on_pasting(const std::string& source);

/// "total (line 5), seen (line 6)": the variables that seem to be declared with no value.
std::string variables_never_set(const std::string& source);

}  // namespace randlab::lab
