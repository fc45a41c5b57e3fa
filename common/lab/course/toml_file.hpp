/// @file
/// Reads a versioned TOML file. Every function throws BadInput, naming the line and the cause.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <toml++/toml.h>

#include <lab/support/files.hpp>

namespace randlab::lab {

/// Gives `read` the top table of a file in any usual encoding, whose `format` must be from 1 to
/// `newest_format`. The file's name is put before any BadInput that `read` throws.
void read_toml(const fs::path& file, int newest_format,
               const std::function<void(const toml::table&)>& read);

/// Throws BadInput with the node's line.
[[noreturn]] void refuse(const toml::node& node, const std::string& reason);

/// Refuses any other key, since a misspelt one would change grades in silence.
void allow_only(const toml::table& table, const std::vector<std::string>& known);

/// The value of a key that must be there.
const toml::node& required(const toml::table& table, const char* key);

/// A string; empty if the key is not there.
std::string text_at(const toml::table& table, const char* key);

/// `true` or `false`; `usual` if the key is not there.
bool flag_at(const toml::table& table, const char* key, bool usual);

/// A list of strings that must be there and not be empty.
std::vector<std::string> texts_at(const toml::table& table, const char* key);

/// The `[[key]]` tables, if any.
std::vector<const toml::table*> tables_at(const toml::table& table, const char* key);

/// A number from 0 to a million. `what` names it in an error: "points".
double amount_in(const toml::node& node, const char* what);

}  // namespace randlab::lab
