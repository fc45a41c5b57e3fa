/// @file
/// The grids and files that the tests of reading start from.
#pragma once

#include "samples.hpp"

namespace randlab::randsudoku::samples {

inline const Matrix four = rotations(2), nine = rotations(3), other = rotations(3, 4),
                    big = rotations(4);
inline const Matrix puzzle = puzzle_of(nine);
inline const std::string line = laid_out(nine, "@"), other_line = laid_out(other, "@");
inline const std::string compact = laid_out(nine, "@@@@@@@@@\n");
inline const std::string sheet = laid_out(nine, "@,@,@,@,@,@,@,@,@\n");

}  // namespace randlab::randsudoku::samples
