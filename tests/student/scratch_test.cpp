// What a killed run leaves behind is cleared, and nothing else is.
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <ostream>

#include <doctest/doctest.h>

#include <lab/support/files.hpp>
#include <lab/support/process.hpp>

using namespace randlab::lab;

namespace {

// The parent must be empty.
fs::path left_by_a_killed_run(const fs::path& parent) {
    const pid_t child = fork();
    if (child == 0) {
        const ScratchFolder folder(parent);
        write_draft_file(folder.path() / "student/answer.cpp", "work");
        std::raise(SIGKILL);
    }
    waitpid(child, nullptr, 0);
    return list_folder(parent).at(0);
}

}  // namespace

TEST_CASE("the next scratch folder clears that of a killed run, and not one in use") {
    const ScratchFolder parent;
    const fs::path left = left_by_a_killed_run(parent.path());
    const ScratchFolder first(parent.path());
    const ScratchFolder second(parent.path());
    CHECK_FALSE(fs::exists(left));
    CHECK(list_folder(parent.path()).size() == 2);
    CHECK(fs::is_empty(first.path()));
}

TEST_CASE("similar names and links are left alone") {
    const ScratchFolder parent;
    const fs::path left = left_by_a_killed_run(parent.path());
    const fs::path kept = left.string() + ".copy";
    fs::rename(left, kept);
    fs::create_directory_symlink(kept, left);
    for (const char* name : {"randlab-work", "randlab-course", "randlab-scratch-backup"}) {
        fs::create_directory(parent.path() / name);
    }
    ScratchFolder::clear_abandoned(parent.path());
    CHECK(list_folder(parent.path()).size() == 5);
    CHECK(read_file(kept / "student/answer.cpp") == "work");
}

TEST_CASE("root clears what it lent to nobody, but not another user's folder" *
          doctest::skip(geteuid() != 0)) {
    const ScratchFolder parent;
    const fs::path left = left_by_a_killed_run(parent.path());
    for (const unsigned owner : {1000U, nobody}) {
        if (chown(left.c_str(), owner, owner) != 0) return;  // a container with a single user
        ScratchFolder::clear_abandoned(parent.path());
        CHECK(fs::exists(left) == (owner != nobody));
    }
}
