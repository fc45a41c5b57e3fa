/// @file
/// Read as part of `<random>` in the student's file. It makes each engine report its use during a
/// call, which names the line, yet leaves engines that only the file's own main() uses alone.
#pragma once

#include <random>

#include <randlab/engine.hpp>

extern "C" void randlab_outside_randomness(const char* source);

// Never a constant: a distribution may draw until it likes the value.
#define RANDLAB_WATCH_ENGINE(engine, name)                \
    template <>                                           \
    inline engine::result_type engine::operator()() {     \
        randlab_outside_randomness(name);                 \
        static randlab::Engine stand_in(0);               \
        return min() + stand_in.next() % (max() - min()); \
    }

// The library's other engines are all built on these.
RANDLAB_WATCH_ENGINE(std::mt19937, "std::mt19937")
RANDLAB_WATCH_ENGINE(std::mt19937_64, "std::mt19937_64")
RANDLAB_WATCH_ENGINE(std::minstd_rand0, "an engine from <random>")
RANDLAB_WATCH_ENGINE(std::minstd_rand, "std::minstd_rand")
RANDLAB_WATCH_ENGINE(std::ranlux24_base, "std::ranlux24")
RANDLAB_WATCH_ENGINE(std::ranlux48_base, "std::ranlux48")
#undef RANDLAB_WATCH_ENGINE

namespace std {
/// Stands in for std::random_device.
struct randlab_watched_device : random_device {
    using random_device::random_device;
    result_type operator()() {
        randlab_outside_randomness("std::random_device");
        return random_device::operator()();
    }
};
}  // namespace std
#define random_device randlab_watched_device
