/// @file
/// Grids as a picture, laid out on sheets of paper.
#pragma once

#include <cstdint>
#include <string>

#include <randlab/matrix.hpp>

#include "formats.hpp"

namespace randlab::randsudoku {

/// The start of the picture, with its size in millimetres and the paper that it needs.
std::string svg_opening(const Document& document);

/// Draws the grid in its place.
void append_svg(std::string& text, const Document& document, const Matrix& grid,
                std::uint64_t index);

}  // namespace randlab::randsudoku
