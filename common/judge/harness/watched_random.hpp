/// @file
/// Read as part of `<randlab/random.hpp>` in the student's file.
#pragma once

#include <randlab/engine.hpp>

extern "C" void randlab_outside_randomness(const char* source);

namespace randlab {
/// Stands in for Engine. The judge dictates the draws of the Random that it passes in, so only a
/// Random of the student's own reaches its engine.
struct WatchedEngine : Engine {
    using Engine::Engine;
    std::uint64_t next() {
        randlab_outside_randomness("a second randlab::Random");
        return Engine::next();
    }
};
}  // namespace randlab
