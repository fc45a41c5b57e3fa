/// @file
/// Read as part of `<vector>` in the student's file. The library of g++ 11 and 12 checks the index
/// of every vector but `std::vector<bool>`, and the sanitizers cannot see a bit past the end.
#pragma once

#include <vector>

#ifdef __cpp_lib_constexpr_vector
#define RANDLAB_INLINE constexpr
#else
#define RANDLAB_INLINE inline
#endif

template <>
RANDLAB_INLINE std::vector<bool>::reference std::vector<bool>::operator[](size_type index) {
    __glibcxx_assert(index < this->size());
    return begin()[static_cast<difference_type>(index)];
}

template <>
RANDLAB_INLINE bool std::vector<bool>::operator[](size_type index) const {
    __glibcxx_assert(index < this->size());
    return begin()[static_cast<difference_type>(index)];
}

#undef RANDLAB_INLINE
