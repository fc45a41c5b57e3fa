/// @file
/// How much one student may hand in. solutions/README.md states the same figures.
#pragma once

#include <cstddef>
#include <cstdint>

namespace randlab::lab {

constexpr std::uint64_t mebibyte = 1 << 20;                 ///< 1,048,576 bytes.
constexpr std::uint64_t max_source_bytes = mebibyte;        ///< One source file, with its headers.
constexpr std::uint64_t max_sources_bytes = 32 * mebibyte;  ///< All of a student's source files.
constexpr std::uint64_t max_unpacked_bytes = 256 * mebibyte;  ///< All that their archives hold.
constexpr std::size_t max_entries = 20'000;                   ///< A student's files and folders.
constexpr int max_nesting = 5;                                ///< Archives in archives.
constexpr std::size_t max_path_bytes = 1024;                  ///< A longer one loses its middle.
constexpr std::size_t max_class_entries = 250'000;  ///< The entries of the whole download.

}  // namespace randlab::lab
