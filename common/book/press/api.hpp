/// @file
/// The names of the API reference, and where Doxygen has put them.
#pragma once

#include <string>
#include <vector>

#include <book/helpers.hpp>

namespace randlab::book {

/// A documented name.
struct ApiName {
    std::string name;       ///< Such as "random_permutation" or "Random::draw".
    std::string arguments;  ///< With their brackets; empty unless it is a function.
    std::string module;     ///< The title of its part of the reference.
    std::string url;        ///< Its place in the book.
};

/// Reads Doxygen's tag file.
std::vector<ApiName> read_api(const fs::path& tag_file);

/// The types whose pages in the folder `site` have no description. Doxygen does not warn of one
/// that has no members, such as an exception.
Lines undocumented_types(const std::vector<ApiName>& api, const fs::path& site);

/// Links inline code that is a name of the API, or a call of one, to its documentation.
std::string with_api_links(const std::string& html, const std::vector<ApiName>& api);

}  // namespace randlab::book
