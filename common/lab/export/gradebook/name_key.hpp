/// @file
/// People's names, compared however a system has spelt them.
#pragma once

#include <string>

namespace randlab::lab {

/// The letters and digits in lower case and without accents: "O'Tést, One" gives "otestone".
std::wstring name_key(const std::string& name);

}  // namespace randlab::lab
