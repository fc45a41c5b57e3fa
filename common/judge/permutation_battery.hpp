/// @file
/// The statistics by which long permutations are judged.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include <judge/tally.hpp>

namespace randlab::judge {

/// Tallies of features whose exact distribution is known for a uniform permutation of 1..n.
class PermutationBattery {
public:
    /// For n of at least 4.
    explicit PermutationBattery(int n);

    /// Counts one permutation of 1..n.
    void observe(const Outcome& permutation);

    /// The counts so far, the easiest to explain first.
    const std::vector<Tally>& tallies() const { return tallies_; }

private:
    struct Sample;
    using Counter = std::function<void(const Sample&, Tally&)>;

    void add(Tally tally, Counter counter);
    void add_value_at(int place, int bins);
    void add_place_of(int value);
    void add_cycles();
    void add_neighbours();
    void add_ranks(int first, int last);
    void add_rank_pairs();

    int n_;
    std::vector<Tally> tallies_;
    std::vector<Counter> counters_;
    std::vector<int> ranks_, scratch_;  // kept, since the sanitizers make allocating slow
    Random jitter_ = new_random();
};

}  // namespace randlab::judge
