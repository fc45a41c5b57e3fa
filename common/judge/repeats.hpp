/// @file
/// Finds a result that comes too often, among far too many results to list.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

#include <judge/subject.hpp>

namespace randlab::judge {

/// Counts whole outcomes. A fallback or a short cycle shows here long before any feature moves.
class Repeats {
public:
    /// More outcomes than this are not worth their memory.
    static constexpr std::uint64_t most_kept = 20'000;

    /// Without `log_chance` it counts nothing and finds nothing.
    explicit Repeats(LogChance log_chance) : log_chance_(std::move(log_chance)) {}

    /// Counts the outcome of one independent run.
    void see(const Outcome& outcome);

    /// Says which outcome came too often, if any did. Takes one share of the check's budget.
    std::string excess(const Subject& subject) const;

private:
    struct Hash {
        std::size_t operator()(const Outcome& outcome) const;
    };

    LogChance log_chance_;
    std::unordered_map<Outcome, std::uint64_t, Hash> counts_;
    std::uint64_t runs_ = 0;
};

/// Plants a bias in a sample, to measure what the statistics catch: see Session::planted_share.
class Plant {
public:
    /// The outcome or, that share of the time, the first that it was given.
    Outcome operator()(Outcome outcome);

private:
    std::optional<Outcome> first_;
    Random random_{session().seed(), UINT64_MAX - ++made_};
    static inline std::uint64_t made_ = 0;  // so that each has a stream which no run has
};

/// "1 in 720", or "1 in 10^374", for the natural logarithm of a probability.
std::string one_in_text(double log_chance);

}  // namespace randlab::judge
