/// @file
/// The one source of randomness for taught code and student code.
#pragma once

#include <cstdint>
#include <cstdio>

#include <randlab/engine.hpp>
#include <randlab/seed.hpp>

/// The algorithms of the book, and the small tools that they share.
namespace randlab {

/// Dictates the draws of a Random. This is how the judge follows every way that they can fall.
class DrawSource {
public:
    virtual ~DrawSource() = default;
    /// The value, from 1 to n, that the next draw is to have.
    virtual int choose(int n) = 0;
};

/// Draws whole numbers. One seed gives one sequence on every compiler and standard library.
class Random {
public:
    /// Draws from a seed. Each stream of a seed is a separate sequence, for parallel work.
    explicit Random(Seed seed, std::uint64_t stream = 0) : engine_(seed, stream) {}

    /// Draws whatever `source` dictates. The source must outlive this object.
    explicit Random(DrawSource& source) : engine_(Seed{}), source_(&source) {}

    /// A copy would repeat the original's draws, so pass a Random by reference.
    Random(const Random&) = delete;
    Random& operator=(const Random&) = delete;

    /// Returns each of 1..n with equal probability. Throws std::invalid_argument if n < 1.
    int draw(int n) {
        if (n < 1) refuse(n);
        ++draws_;
        if (source_ != nullptr) return source_->choose(n);
        return static_cast<int>(below(static_cast<std::uint32_t>(n))) + 1;
    }

    /// How many draws have been made.
    std::uint64_t draws() const { return draws_; }

private:
    [[noreturn]] static void refuse(int n) {
        char message[80];
        std::snprintf(message, sizeof message, "random.draw(n) needs n of at least 1, but n is %d",
                      n);
#ifdef RANDLAB_WITHOUT_STRING  // see seed.hpp
        std::__throw_invalid_argument(message);
#else
        throw std::invalid_argument(message);
#endif
    }

    // Chapter 2's cure for modulo bias, in Lemire's form, which seldom divides: scale 32 bits to
    // 0..n-1, and draw again on the 2^32 mod n values that cannot be shared out evenly.
    std::uint32_t below(std::uint32_t n) {
        for (;;) {
            const std::uint64_t scaled = (engine_.next() >> 32) * n;
            const auto fraction = static_cast<std::uint32_t>(scaled);
            if (fraction >= n || fraction >= (0U - n) % n) {
                return static_cast<std::uint32_t>(scaled >> 32);
            }
        }
    }

    Engine engine_;
    DrawSource* source_ = nullptr;
    std::uint64_t draws_ = 0;
};

}  // namespace randlab
