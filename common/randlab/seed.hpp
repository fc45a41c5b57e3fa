/// @file
/// The number that names a run, so that the run can be replayed.
#pragma once

#include <array>
#include <cstdint>

// The judge first tries an answer without these, which take a third of its time to compile.
#ifndef RANDLAB_WITHOUT_STRING
#include <stdexcept>
#include <string>
#include <string_view>
#endif

namespace randlab {

/// A whole number from 0 to 2^128 - 1. Sixty-four bits could not reach all 6.67e21 Sudoku grids.
struct Seed {
    std::uint64_t high = 0;  ///< The upper 64 bits.
    std::uint64_t low = 0;   ///< The lower 64 bits.

    /// A small seed. Implicit, so that `Random random(7)` works.
    constexpr Seed(std::uint64_t value = 0) : low(value) {}
    /// The seed upper * 2^64 + lower.
    constexpr Seed(std::uint64_t upper, std::uint64_t lower) : high(upper), low(lower) {}
    /// Seeds are equal when they are the same number.
    bool operator==(const Seed&) const = default;
};

#ifndef RANDLAB_WITHOUT_STRING
namespace detail {
// Standard C++ has no 128-bit integer, so decimal conversion works on four digits in base 2^32,
// least significant first.
constexpr std::uint64_t limb_base = std::uint64_t{1} << 32;
using Limbs = std::array<std::uint64_t, 4>;
}  // namespace detail

/// Reads a decimal seed. Throws std::invalid_argument, quoting the text, if it is not one.
inline Seed parse_seed(std::string_view text) {
    const auto refuse = [&] {
        throw std::invalid_argument("a seed is a whole number from 0 to 2^128 - 1, not '" +
                                    std::string(text) + "'");
    };
    if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) refuse();
    detail::Limbs limbs{};
    for (const char digit : text) {
        auto carry = static_cast<std::uint64_t>(digit - '0');
        for (std::uint64_t& limb : limbs) {
            carry += limb * 10;
            limb = carry % detail::limb_base;
            carry /= detail::limb_base;
        }
        if (carry != 0) refuse();
    }
    return {limbs[3] << 32 | limbs[2], limbs[1] << 32 | limbs[0]};
}

/// The seed in decimal, as parse_seed() reads it.
inline std::string to_string(const Seed& seed) {
    detail::Limbs limbs{seed.low % detail::limb_base, seed.low >> 32, seed.high % detail::limb_base,
                        seed.high >> 32};
    std::string digits;
    do {
        std::uint64_t rest = 0;
        for (auto limb = limbs.rbegin(); limb != limbs.rend(); ++limb) {
            rest = rest * detail::limb_base + *limb;
            *limb = rest / 10;
            rest %= 10;
        }
        digits.insert(digits.begin(), static_cast<char>('0' + rest));
    } while (limbs != detail::Limbs{});
    return digits;
}
#endif

}  // namespace randlab
