/// @file
/// The page of an exercise.
#pragma once

#include <string>

#include <book/helpers.hpp>
#include <lab/course/exercise.hpp>

namespace randlab::book {

/// The exercise's task, then its starter, its points and its folded hints, all as Markdown.
std::string exercise_markdown(const Exercise& exercise);

}  // namespace randlab::book
