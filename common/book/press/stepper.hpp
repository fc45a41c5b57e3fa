/// @file
/// A chapter's recorded run, to step through.
#pragma once

#include <book/press/book.hpp>

namespace randlab::book {

/// Runs the `pictures.cpp` of a chapter, such as "08". Throws ToolFailure.
void draw_pictures(const std::string& chapter, const fs::path& folder);

/// Puts the chapter's `steps/` where its page says `<!-- stepper -->`, and in the folder `site`.
/// All the steps are in the page: a script shows one at a time, and print shows them all.
void add_stepper(Book& book, const fs::path& site);

}  // namespace randlab::book
