/// @file
/// What is in the book, and in what order.
#pragma once

#include <set>
#include <string>
#include <vector>

#include <book/helpers.hpp>

namespace randlab::book {

/// A page of the book, other than those that Doxygen makes from the headers' comments.
struct Page {
    fs::path source;   ///< The file that it comes from, relative to the project's root.
    std::string name;  ///< It is written to NAME.html.
    std::string part;  ///< Its part of the contents; empty if only links lead to it.
    std::string html;  ///< Its text, which starts with its title.

    /// Its title, as HTML.
    std::string title() const;
    /// Its file in the book.
    std::string file() const { return name + ".html"; }
};

/// A folder of headers, which has a page of the API reference.
struct Module {
    fs::path folder;    ///< Relative to the project's root.
    std::string name;   ///< Doxygen's name for it.
    std::string title;  ///< As plain text.

    /// Its file in the book.
    std::string file() const { return "group__" + name + ".html"; }
};

/// Everything that is to be printed.
struct Book {
    fs::path root;                ///< The project.
    std::vector<Page> pages;      ///< In reading order.
    std::vector<Module> modules;  ///< In reading order.
    std::set<fs::path> pictures;  ///< Those that the pages show.
};

/// Reads the chapters, the guides, the exercises and whatever they link to. Throws BadInput.
Book gather(const fs::path& root);

/// The page that is made from `source`: Markdown, or any other text as a listing.
Page read_page(const fs::path& root, const fs::path& source, const std::string& part);

/// Points the links of `book.pages[index]` into the book, and adds the pages and pictures that
/// they lead to. A link to what the book leaves out becomes plain text.
void bind_links(Book& book, std::size_t index);

}  // namespace randlab::book
