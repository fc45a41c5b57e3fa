/// @file
/// The book's programs use the randlab command's helpers for files, text and errors.
#pragma once

#include <lab/support/errors.hpp>
#include <lab/support/files.hpp>
#include <lab/support/text.hpp>
#include <randlab/exit_status.hpp>

namespace randlab::book {
using namespace lab;
}
