// Polls the files' contents. Notifications and time stamps miss saves on network drives, under WSL
// and in editors that save by renaming.
#include <cctype>
#include <iostream>
#include <utility>

#include <fmt/format.h>

#include <lab/student/actions.hpp>
#include <lab/student/keyboard.hpp>
#include <lab/student/naming.hpp>
#include <lab/student/strays.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

constexpr int poll_milliseconds = 15;
// The current file is the likeliest to be saved. The others are read only at every so many polls.
constexpr unsigned polls_in_a_round = 10;
constexpr unsigned polls_between_searches = 100;

class Watcher {
public:
    Watcher(const Workspace& workspace, const Exercise& first)
        : workspace_(workspace), examiner_(workspace.course()), current_(&first) {
        for (const Exercise& exercise : workspace.course().exercises)
            seen_[&exercise] = fingerprint(exercise);
    }

    void run() {
        Keyboard keyboard("thrnlsq");
        check();
        for (unsigned poll = 0;; ++poll) {
            if (const std::optional<char> key = keyboard.wait_for_key(poll_milliseconds)) {
                if (std::tolower(static_cast<unsigned char>(*key)) == 'q') return;
                obey(*key);
            } else if (const Exercise* saved = find_saved(poll % polls_in_a_round == 0)) {
                current_ = saved;
                check();
            } else if (poll % polls_between_searches == 0) {
                mention_saved_strays();
            }
        }
    }

private:
    // Empty while the file is missing or empty, as it may be in the middle of a save.
    std::string fingerprint(const Exercise& exercise) const {
        try {
            const Answer answer = read_answer(workspace_.file(exercise));
            return answer.source.empty() ? "" : answer.hash();
        } catch (const BadInput& error) {
            return fs::exists(workspace_.file(exercise)) ? error.what() : "";
        }
    }

    const Exercise* find_saved(bool among_all) const {
        for (const auto& [exercise, seen] : seen_) {
            if (!among_all && exercise != current_) continue;
            const std::string now = fingerprint(*exercise);
            if (!now.empty() && now != seen) return exercise;
        }
        return nullptr;
    }

    // Or a student who saves the wrong copy would wait in vain.
    void mention_saved_strays() {
        std::vector<Stray> saved = find_strays(workspace_);
        std::erase_if(saved, [&](const Stray& stray) {
            return std::exchange(strays_seen_[stray.file], stray.saved) == stray.saved;
        });
        print_strays(workspace_, saved, "is not watched");
    }

    // The fingerprint is taken before the file is judged, so a save meanwhile is judged next.
    void check() {
        seen_[current_] = fingerprint(*current_);
        std::cout << (on_capable_terminal() ? "\x1B[H\x1B[2J" : "\n");
        print_heading(workspace_, *current_);
        std::cout << std::flush;
        try {
            const Verdict verdict =
                check_in_workspace(workspace_, examiner_, *current_,
                                   read_work(workspace_.file(*current_)), standard_seed);
            print_verdict(verdict);
            std::cout << (verdict.passed() ? next_step()
                                           : "Edit " + current_->file_name() + " and save it.")
                      << '\n';
        } catch (const std::exception& error) {
            std::cerr << "error: " << error.what() << '\n';
        }
        const std::vector<Stray> strays = find_strays(workspace_, current_);
        for (const Stray& stray : strays) strays_seen_[stray.file] = stray.saved;
        mention_if_elsewhere(workspace_);
        print_strays(workspace_, strays, "is not watched");
        print_keys();
    }

    std::string next_step() const {
        const Exercise* next = workspace_.next_after(*current_);
        return next == nullptr ? "Passed, and so has every other exercise. Well done."
                               : "Passed. Press n for " + next->name + ".";
    }

    void obey(char key) {
        switch (std::tolower(static_cast<unsigned char>(key))) {
            case 'n':
                if (const Exercise* next = workspace_.next_after(*current_)) current_ = next;
                return check();
            case 'r':
                return check();
            case 't':
                print_task(*current_);
                break;
            case 'h':
                print_next_hint(workspace_, *current_);
                break;
            case 'l':
                print_list(workspace_.course(), workspace_);
                break;
            case 's':
                print_solution(workspace_, *current_);
                break;
            default:
                return;
        }
        print_keys();
    }

    static void print_keys() {
        std::cout << "\nKeys: t task, h hint, r run again, n next, l list, s solution, q quit\n"
                  << std::endl;
    }

    const Workspace& workspace_;
    const Examiner examiner_;
    const Exercise* current_;
    std::map<const Exercise*, std::string> seen_;
    std::map<fs::path, fs::file_time_type> strays_seen_;
};

}  // namespace

void watch(const Workspace& workspace, const Exercise& first) {
    Watcher(workspace, first).run();
}

}  // namespace randlab::lab
