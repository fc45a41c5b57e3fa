#include <lab/checking/sandbox.hpp>

#include <unistd.h>

#include <algorithm>
#include <set>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

void append(Lines& words, const Lines& more) {
    words.insert(words.end(), more.begin(), more.end());
}

bool is_within(const fs::path& path, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first ==
           folder.end();
}

// Shows one of the system's folders, without whatever is private inside it. The empty
// folders laid over those are added to `covers`.
void show_system(Lines& words, const fs::path& path, const View& view, Lines& covers) {
    if (fs::is_symlink(path) && fs::is_directory(path) && path.parent_path() == "/") {
        return append(words, {"--symlink", fs::read_symlink(path), path});
    }
    append(words, {"--ro-bind-try", path, path});
    std::set<fs::path> outermost_first;
    for (const fs::path& hidden : view.hidden)
        outermost_first.insert(fs::weakly_canonical(fs::absolute(hidden)));
    for (const fs::path& real : outermost_first) {
        const auto is_over_it = [&](const fs::path& cover) { return is_within(real, cover); };
        if (!is_within(real, path) || !fs::exists(real) ||
            std::any_of(covers.begin(), covers.end(), is_over_it))
            continue;
        if (fs::is_directory(real)) {
            append(words, {"--tmpfs", real});
            covers.push_back(real);
        } else {
            append(words, {"--ro-bind", "/dev/null", real});
        }
    }
}

}  // namespace

Command sandboxed(Command command, const View& view) {
    Lines words{"bwrap",         "--unshare-all", "--die-with-parent",
                "--new-session", "--cap-drop",    "ALL"};
    Lines covers;
    for (const char* path : {"/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64",
                             "/etc/alternatives", "/etc/ld.so.cache"}) {
        show_system(words, path, view, covers);
    }
    for (const fs::path& path : view.system) show_system(words, path, view, covers);
    append(words, {"--proc", "/proc", "--dev", "/dev"});
    for (const fs::path& path : view.readable) append(words, {"--ro-bind", path, path});
    // Not a name that real paths start with, or it would cover a cache that lies below it.
    const std::string own_folder = "/.randlab-sandbox";
    append(words, {view.may_write ? "--bind" : "--ro-bind", fs::absolute(command.folder),
                   own_folder, "--chdir", own_folder});
    // These live in memory, so writing to them would be a way round the memory limit.
    append(covers, {"/proc", "/dev", "/"});
    for (const std::string& folder : covers) append(words, {"--remount-ro", folder});
    if (!command.may_start_processes) {
        command.applies_filter_itself = true;
        append(words, {"--seccomp", std::to_string(filter_descriptor)});
    }
    words.emplace_back("--");
    append(words, command.words);
    command.words = words;
    return command;
}

Command unprivileged(Command command, const View& view) {
    const uid_t owner = view.may_write ? nobody : 0;
    std::vector<fs::path> paths = list_folder(command.folder);
    paths.push_back(command.folder);
    for (const fs::path& path : paths) {
        if (geteuid() != 0 || lchown(path.c_str(), owner, nobody) != 0) {
            throw ToolFailure("only root can run students' code as another user");
        }
    }
    fs::permissions(command.folder, fs::perms{0755});
    command.as_nobody = true;
    return command;
}

std::optional<std::string> sandbox_obstacle() {
    if (!find_program("bwrap")) {
        return "bubblewrap is not installed. On Debian or Ubuntu: sudo apt-get install bubblewrap";
    }
    const ScratchFolder folder;
    const Run probe = run(sandboxed(
        {.words = {"/bin/true"}, .folder = folder.path(), .may_start_processes = false}, {}));
    if (probe.succeeded()) return std::nullopt;
    const std::string profile = "abi <abi/4.0>,\ninclude <tunables/global>\nprofile bwrap " +
                                fs::canonical(*find_program("bwrap")).string() +
                                " flags=(unconfined) {\n  userns,\n}";
    const std::string on_ubuntu =
        "Ubuntu 24.04 allows them only to programs whose AppArmor profile says so. This gives "
        "bubblewrap one, and leaves the rule in force for programs that it does not start:\n" +
        indent(
            "echo " + shell_quote(profile) +
                " | sudo tee /etc/apparmor.d/bwrap\nsudo apparmor_parser -r /etc/apparmor.d/bwrap",
            "  ");
    const char* in_docker =
        "Docker forbids them by default. These options of 'docker run' allow them, but loosen the "
        "container's own isolation:\n  --security-opt seccomp=unconfined --security-opt "
        "apparmor=unconfined \\\n  --security-opt systempaths=unconfined\n";
    // AppArmor lets the namespace be made and then refuses its use. Docker refuses sooner.
    const bool is_apparmor = contains_any(probe.output, {"uid map", "RTM_NEWADDR"});
    return "bubblewrap cannot start here:\n" + indent(printable(probe.output), "  ") +
           "It needs user namespaces.\n" + (is_apparmor ? "" : in_docker) + on_ubuntu;
}

}  // namespace randlab::lab
