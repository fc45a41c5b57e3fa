/// @file
/// Prepares Doxygen's input and runs it.
#pragma once

#include <string>

#include <book/press/book.hpp>

namespace randlab::book {

/// Heads every listing, so that Doxygen can link the names in it; it is cut out afterwards.
constexpr const char* listing_scope = "using namespace randlab; using namespace randlab::judge;\n";

/// A header as Doxygen should read it: its comments are protected from Doxygen's markup, and its
/// names are put in the group `module`. No line moves.
std::string filtered_header(const std::string& header, const std::string& module);

/// Has Doxygen write the pages to `work`/html and the names to `work`/tags.xml. Doxygen sees only
/// copies of what belongs in the book. Throws BadInput with Doxygen's warnings, if it has any.
void run_doxygen(const Book& book, const fs::path& theme, const fs::path& work);

}  // namespace randlab::book
