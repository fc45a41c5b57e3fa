/// @file
/// Single keys, without waiting for Enter.
#pragma once

#include <optional>
#include <string>

#include <lab/student/key_filter.hpp>

namespace randlab::lab {

/// While one exists, a terminal passes on each key as it is pressed. The terminal is put back
/// afterwards, even after Ctrl-C.
class Keyboard {
public:
    /// `commands` are the keys that mean something, in lower case.
    explicit Keyboard(const std::string& commands);
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;
    ~Keyboard();

    /// The next key that gets through a KeyFilter, if one comes within this time. Ctrl-D, or a
    /// terminal that closes, gives 'q'.
    std::optional<char> wait_for_key(int milliseconds);

private:
    bool is_terminal_;
    bool is_open_ = true;
    KeyFilter filter_;
    std::string pressed_;
};

}  // namespace randlab::lab
