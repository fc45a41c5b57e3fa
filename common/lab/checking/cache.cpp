#include <lab/checking/cache.hpp>

#include <unistd.h>

#include <chrono>

#include <lab/support/environment.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

fs::path folder_from(const char* variable) {
    const std::string value = environment(variable);
    return value.empty() ? fs::path() : fs::absolute(value);
}

bool can_write_in(const fs::path& folder) {
    std::error_code ignored;
    fs::create_directories(folder, ignored);
    return access(folder.c_str(), W_OK) == 0;
}

}  // namespace

fs::path cache_folder() {
    if (fs::path chosen = folder_from("RANDLAB_CACHE"); !chosen.empty()) return chosen;
    for (const auto& [variable, below] :
         {std::pair{"XDG_CACHE_HOME", "randlab"}, {"HOME", ".cache/randlab"}}) {
        const fs::path base = folder_from(variable);
        if (!base.empty() && can_write_in(base / below)) return base / below;
    }
    // An account with no home, as services have, gets a cache that lasts for this run.
    static const ScratchFolder for_this_run;
    return for_this_run.path();
}

void make_once(const fs::path& folder, const std::function<void(const fs::path&)>& fill) {
    if (fs::exists(folder)) return;
    const FileLock lock(folder.string() + ".lock");
    if (fs::exists(folder)) return;
    const ScratchFolder draft(folder.parent_path());
    fill(draft.path());
    fs::permissions(draft.path(), fs::perms{0755});
    std::error_code error;
    fs::rename(draft.path(), folder, error);
    if (!fs::exists(folder))
        throw ToolFailure("cannot make " + folder.string() + ": " + error.message());
}

void keep_fresh(const fs::path& part) {
    const auto now = fs::file_time_type::clock::now();
    std::error_code ignored;
    fs::last_write_time(part, now, ignored);
    ScratchFolder::clear_abandoned(part);
    for (const fs::path& other : list_folder(part.parent_path())) {
        const auto used = fs::last_write_time(other, ignored);
        if (!ignored && used < now - std::chrono::days(30)) fs::remove_all(other, ignored);
    }
}

}  // namespace randlab::lab
