/// @file
/// Cuts named declarations out of C++ that clang-format has laid out.
#pragma once

#include <string>
#include <vector>

#include <book/helpers.hpp>

namespace randlab::book {

/// The top-level functions, types and constants called `names`, in that order, each with the
/// comment above it and with all its overloads. A TEST_CASE goes by its title. With no names, the
/// whole source. Throws BadInput if a name is not there.
Lines listing(const std::string& source, const std::vector<std::string>& names);

}  // namespace randlab::book
