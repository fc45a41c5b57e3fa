/// @file
/// Looks at what cannot be judged, so that nothing which might be the answer is called missing.
#pragma once

#include <functional>

#include <lab/intake/inventory.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {

/// A sentence for each archive that was not read, and each such file named for the exercise.
/// Either could hold a better answer than one that was found.
Lines unread_rivals(const Inventory& inventory, const Sought& sought);

/// A sentence for each thing that might be the answer, other than the files that `is_found`. If no
/// other exercise was answered (`has_no_answers`), that is nearly anything but a few plain words.
Lines leftovers(const Inventory& inventory, const Sought& sought, bool has_no_answers,
                const std::function<bool(const Candidate&)>& is_found);

}  // namespace randlab::lab
