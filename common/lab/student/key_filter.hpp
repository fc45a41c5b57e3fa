/// @file
/// Tells a key that was pressed by itself from the other bytes that a terminal sends.
#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace randlab::lab {

/// Drops escape sequences, even ones that come in pieces. Their letters are not keys: F2 is
/// `ESC O Q`, and Home is `ESC [ H`.
class KeyFilter {
public:
    /// Bytes that come together are dropped as pasted text unless all are among `commands`, as
    /// keys typed ahead are. With no commands, nothing is dropped for that.
    explicit KeyFilter(std::string commands) : commands_(std::move(commands)) {}

    /// The keys among bytes that came together.
    std::string keys_in(std::string_view bytes);
    /// Notes a wait in which nothing came. In the end, an unfinished sequence is given up.
    void note_silence(int milliseconds);

private:
    bool continues_sequence(char byte) const;

    std::string commands_;
    std::string sequence_;
    int silence_ = 0;
};

}  // namespace randlab::lab
