#include <lab/support/workers.hpp>

#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <thread>
#include <vector>

#include <fmt/format.h>

namespace randlab::lab {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

std::string time_left(std::size_t done, std::size_t count, Clock::duration spent) {
    // The first and the last few say little about the time.
    constexpr std::size_t few = 5;
    if (done < few || count - done < few) return "";
    const auto seconds = spent / 1s * static_cast<long>(count - done) / static_cast<long>(done);
    return seconds < 90 ? fmt::format(", about {} s left", seconds)
                        : fmt::format(", about {} min left", (seconds + 30) / 60);
}

// A terminal gets one line that is rewritten; a log gets a line now and then.
void show_progress(const std::vector<std::future<void>>& workers,
                   const std::atomic<std::size_t>& done, std::size_t count,
                   const std::string& activity) {
    const bool is_terminal = isatty(STDERR_FILENO) != 0;
    const Clock::time_point start = Clock::now();
    for (const std::future<void>& future : workers) {
        while (future.wait_for(is_terminal ? 1s : 5s) == std::future_status::timeout) {
            const std::size_t now_done = done;
            fmt::print(stderr, "{}: {} of {}{}{}", activity, now_done, count,
                       time_left(now_done, count, Clock::now() - start),
                       is_terminal ? "\33[K\r" : "\n");
        }
    }
    if (is_terminal) fmt::print(stderr, "\33[K");
}

}  // namespace

int usable_cores() {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void work_through(std::size_t count, int jobs, const std::string& activity,
                  const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    const auto worker = [&] {
        try {
            for (std::size_t i = next++; i < count; i = next++, ++done) work(i);
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> workers(std::min<std::size_t>(jobs, count));
    for (std::future<void>& future : workers) future = std::async(std::launch::async, worker);

    if (!activity.empty()) show_progress(workers, done, count, activity);
    for (std::future<void>& future : workers) future.get();
}

}  // namespace randlab::lab
