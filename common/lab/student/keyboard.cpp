#include <lab/student/keyboard.hpp>

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <csignal>
#include <initializer_list>

#include <lab/student/actions.hpp>

namespace randlab::lab {
namespace {

termios usual_mode;
bool can_mark_pastes = false;

// Asks the terminal to send pasted text as one escape sequence, or to stop doing so.
void mark_pastes(bool wanted) {
    if (!can_mark_pastes) return;
    const std::string_view request = wanted ? "\x1B[?2004h" : "\x1B[?2004l";
    can_mark_pastes = write(STDOUT_FILENO, request.data(), request.size()) > 0;
}

void pass_single_keys(int /*signal*/ = 0) {
    termios mode = usual_mode;
    mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    mode.c_cc[VMIN] = 1;
    tcsetattr(STDIN_FILENO, TCSANOW, &mode);
    mark_pastes(true);
}

void restore_terminal() {
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_mode);
    mark_pastes(false);
}

void restore_and_end(int signal) {
    restore_terminal();
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

}  // namespace

Keyboard::Keyboard(const std::string& commands)
    : is_terminal_(tcgetattr(STDIN_FILENO, &usual_mode) == 0),
      filter_(is_terminal_ ? commands : "") {
    if (!is_terminal_) return;
    can_mark_pastes = on_capable_terminal();
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE})
        std::signal(signal, restore_and_end);
    std::signal(SIGCONT, pass_single_keys);  // after Ctrl-Z, the shell has reset the terminal
    pass_single_keys();
}

Keyboard::~Keyboard() {
    if (is_terminal_) restore_terminal();
}

std::optional<char> Keyboard::wait_for_key(int milliseconds) {
    constexpr char control_d = 4;
    if (pressed_.empty()) {
        pollfd input{is_open_ ? STDIN_FILENO : -1, POLLIN, 0};
        if (poll(&input, 1, milliseconds) <= 0) {
            filter_.note_silence(milliseconds);
            return std::nullopt;
        }
        char bytes[4096];
        const ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
        is_open_ = count > 0;
        if (!is_open_) return is_terminal_ ? std::optional('q') : std::nullopt;
        pressed_ = filter_.keys_in({bytes, static_cast<std::size_t>(count)});
        if (pressed_.empty()) return std::nullopt;
    }
    const char key = pressed_[0];
    pressed_.erase(0, 1);
    return key == control_d ? 'q' : key;
}

}  // namespace randlab::lab
