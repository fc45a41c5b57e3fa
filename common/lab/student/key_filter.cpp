#include <lab/student/key_filter.hpp>

#include <algorithm>

#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

constexpr char escape = '\x1B';
constexpr std::string_view paste_start = "\x1B[200~";
constexpr std::string_view paste_end = "\x1B[201~";

// In milliseconds. The first tells Alt and a letter from Esc and then a letter.
constexpr int patience_after_escape = 250;
constexpr int patience_in_sequence = 900;
constexpr int patience_in_paste = 5000;

// A terminal's answer to a question, which may hold any text.
bool is_reply(std::string_view sequence) {
    return sequence.size() > 1 && contains_any("]P_", {sequence.substr(1, 1)});
}

bool is_whole(std::string_view sequence) {
    if (sequence.size() < 2) return false;
    if (sequence.starts_with(paste_start)) return sequence.ends_with(paste_end);
    if (is_reply(sequence)) return sequence.ends_with('\a') || sequence.ends_with("\x1B\\");
    if (sequence.starts_with("\x1B[M")) return sequence.size() == 6;  // a button and its place
    if (sequence.starts_with("\x1B[[")) return sequence.size() == 4;  // the console's F1 to F5
    if (sequence[1] != '[' && sequence[1] != 'O') return true;        // Alt and a key
    return sequence.size() > 2 && (sequence.back() >= '@' || sequence.back() == '$');
}

}  // namespace

bool KeyFilter::continues_sequence(char byte) const {
    if (sequence_.empty()) return false;
    if (sequence_.starts_with(paste_start)) return silence_ < patience_in_paste;
    if (byte == escape && !is_reply(sequence_)) return false;
    if (sequence_.size() > 1) return silence_ < patience_in_sequence;
    return silence_ < patience_after_escape || byte == '[' || byte == 'O';
}

std::string KeyFilter::keys_in(std::string_view bytes) {
    std::string keys;
    for (const char byte : bytes) {
        if (!continues_sequence(byte)) sequence_.clear();
        if (sequence_.size() < 2) silence_ = 0;
        (sequence_.empty() && byte != escape ? keys : sequence_) += byte;
        if (is_whole(sequence_)) sequence_.clear();
    }
    // Not every terminal marks what is pasted.
    const bool is_text = !commands_.empty() && lower_case(keys).find_first_not_of(
                                                   commands_ + "\n\4") != std::string::npos;
    return is_text ? "" : keys;
}

void KeyFilter::note_silence(int milliseconds) {
    silence_ = std::min(silence_ + milliseconds, patience_in_paste);
}

}  // namespace randlab::lab
