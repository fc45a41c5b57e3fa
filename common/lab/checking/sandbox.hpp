/// @file
/// Runs a command under bubblewrap.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <lab/support/process.hpp>

namespace randlab::lab {

/// Whether students' code is compiled and run in a sandbox. The limits hold either way.
enum class Isolation {
    none,
    bubblewrap,
    other_user,  ///< For root in a container that has no user namespaces; see unprivileged().
};

/// What a sandboxed command sees, besides the system's programs, libraries and headers.
struct View {
    std::vector<fs::path> readable{};  ///< Each appears at its own path.
    std::vector<fs::path> hidden{};    ///< Covered up even if inside the system's folders.
    std::vector<fs::path> system{};    ///< More of the system's folders.
    bool may_write = false;            ///< To its working folder.
};

/// The command, wrapped so that it has no network and sees only `view` and its own processes.
Command sandboxed(Command command, const View& view);

/// The command, to be run as a user who can reach only what everyone can, and its own folder.
/// Unlike a sandbox, this hides nothing and leaves the network open. Throws ToolFailure.
Command unprivileged(Command command, const View& view);

/// Why bubblewrap cannot start on this machine, and what may help; nothing if it can.
std::optional<std::string> sandbox_obstacle();

}  // namespace randlab::lab
