/// @file
/// The one way in which the command reads its environment. The README lists the variables.
#pragma once

#include <cstdlib>
#include <string>

namespace randlab::lab {

/// The variable's value, or `usual` if it is empty or not set.
inline std::string environment(const char* name, const std::string& usual = "") {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0' ? value : usual;
}

}  // namespace randlab::lab
