/// @file
/// A first look through the whole class, before anything is judged: who is a student, and which
/// exercises were set. Every shard looks at all of it, so that all come to the same view.
#pragma once

#include <lab/grading/collector.hpp>

namespace randlab::lab {

/// Takes out of the download whatever turns out to be no student, and says what is left. If
/// `exercises` is empty, fills it with those that the class handed in. Throws BadInput if the class
/// does not agree on them.
void survey(const Course& course, const Collector& collector, Download& download,
            std::vector<AssignedExercise>& exercises);

}  // namespace randlab::lab
