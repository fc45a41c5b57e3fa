/// @file
/// Reads a versioned TOML file. Every function throws BadInput, naming the line and the cause.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <lab/support/files.hpp>

namespace randlab::lab {

/// A value in a file. Only toml_file.cpp sees the library's own, whose header is slow to compile.
struct Toml {
    /// Its type.
    enum class Kind { other, flag, whole_number, number, text, list, table };

    Kind kind = Kind::other;    ///< Its type.
    int line = 1;               ///< Where it is.
    std::string key{};          ///< Its name in its table.
    std::string text{};         ///< A text, or the digits of a whole number.
    double number = 0;          ///< A number, or 1 for `true`.
    std::vector<Toml> items{};  ///< Those of a list in order, or of a table by key.

    /// Throws BadInput with this value's line.
    [[noreturn]] void refuse(const std::string& reason) const;
    /// A number from 0 to a million. `what` names it in an error: "points".
    double amount(const char* what) const;

    /// Refuses any other key, since a misspelt one would change grades in silence.
    void allow_only(const std::vector<std::string>& known) const;
    /// The value of a key; null if it is not there.
    const Toml* find(const char* name) const;
    /// The value of a key that must be there.
    const Toml& at(const char* name) const;
    /// A string; empty if the key is not there.
    std::string text_at(const char* name) const;
    /// `true` or `false`; `usual` if the key is not there.
    bool flag_at(const char* name, bool usual) const;
    /// A list of strings that must be there and not be empty.
    std::vector<std::string> texts_at(const char* name) const;
    /// The `[[name]]` tables, if any.
    std::vector<Toml> tables_at(const char* name) const;

private:
    bool is_list_of(Kind wanted) const;
};

/// Gives `read` the top table of a file in any usual encoding, whose `format` must be from 1 to
/// `newest_format`. The file's name is put before any BadInput that `read` throws.
void read_toml(const fs::path& file, int newest_format,
               const std::function<void(const Toml&)>& read);

}  // namespace randlab::lab
