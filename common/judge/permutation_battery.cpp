#include <judge/permutation_battery.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace randlab::judge {
namespace {

constexpr int octiles = 8;

// The values 1..n in runs of nearly equal length.
struct Bins {
    std::int64_t n;
    std::int64_t count;

    std::size_t of(int value) const { return (value - 1) * count / n; }
    std::int64_t first(std::size_t bin) const {
        return (static_cast<std::int64_t>(bin) * n + count - 1) / count + 1;
    }
    std::int64_t last(std::size_t bin) const { return first(bin + 1) - 1; }

    std::string words(std::size_t bin, int offset) const {
        if (first(bin) == last(bin)) return show(first(bin) + offset);
        return "from " + show(first(bin) + offset) + " to " + show(last(bin) + offset);
    }
    std::vector<double> chances() const {
        std::vector<double> chances(count);
        for (std::size_t bin = 0; bin < chances.size(); ++bin) {
            chances[bin] = static_cast<double>(last(bin) - first(bin) + 1) / static_cast<double>(n);
        }
        return chances;
    }
};

// For each place, how many later values are smaller (the Lehmer code). In a uniform permutation
// these ranks are independent and uniform, so one run yields n observations.
void rank_among_later(const Outcome& values, std::vector<int>& ranks,
                      std::vector<int>& fenwick_tree) {
    const int n = static_cast<int>(values.size());
    ranks.assign(n, 0);
    fenwick_tree.assign(n + 1, 0);
    for (int i = n - 1; i >= 0; --i) {
        for (int v = values[i] - 1; v > 0; v -= v & -v) ranks[i] += fenwick_tree[v];
        for (int v = values[i]; v <= n; v += v & -v) ++fenwick_tree[v];
    }
}

int count_cycles(const Outcome& values, std::vector<int>& visited) {
    visited.assign(values.size(), 0);
    int cycles = 0;
    for (std::size_t start = 0; start < values.size(); ++start) {
        if (visited[start] == 0) ++cycles;
        for (std::size_t i = start; visited[i] == 0; i = values[i] - 1) visited[i] = 1;
    }
    return cycles;
}

// The chances of 0, 1, ... cycles; the last is that of `most` or more. Building a permutation
// value by value, the k-th value starts a cycle of its own with chance 1/k.
std::vector<double> chances_of_cycles(int n, int most) {
    std::vector<double> chances(most + 1);
    chances[0] = 1;
    for (int k = 1; k <= n; ++k) {
        for (int cycles = most - 1; cycles >= 0; --cycles) {
            const double moved = chances[cycles] / k;
            chances[cycles + 1] += moved;
            chances[cycles] -= moved;
        }
    }
    return chances;
}

// The chances of 0, 1, ... values in their own places, by inclusion and exclusion; the last is
// that of `most` or more.
std::vector<double> chances_of_fixed_points(int n, int most) {
    std::vector<double> chances(most + 1);
    chances[most] = 1;
    double over_factorial = 1;
    for (int fixed = 0; fixed < most; over_factorial /= ++fixed) {
        double term = over_factorial;
        for (int j = 0; j <= n - fixed; term /= -++j) chances[fixed] += term;
        chances[most] -= chances[fixed];
    }
    return chances;
}

std::string count_words(std::size_t count, std::size_t most) {
    return show(count) + (count == most ? " or more" : "");
}

}  // namespace

// One permutation, with what several tallies need from it worked out once.
struct PermutationBattery::Sample {
    const Outcome& values;
    int cycles;
    std::vector<int>& rank_octiles;
};

PermutationBattery::PermutationBattery(int n) : n_(n) {
    constexpr int finest = 256;
    for (const int place : {0, n - 1}) add_value_at(place, std::min(n, finest));
    for (const int value : {1, n}) add_place_of(value);
    add_cycles();
    add_neighbours();
    for (int place = 1; place < n - 1; place += 1 + n / finest) {
        add_value_at(place, std::min(n, 16));
    }
    const Bins parts{n, std::min(n, octiles)};
    for (std::size_t part = 0; part < static_cast<std::size_t>(parts.count); ++part) {
        add_ranks(static_cast<int>(parts.first(part)) - 1, static_cast<int>(parts.last(part)) - 1);
    }
    add_rank_pairs();
}

void PermutationBattery::observe(const Outcome& permutation) {
    rank_among_later(permutation, ranks_, scratch_);
    const Sample sample{permutation, count_cycles(permutation, scratch_), ranks_};
    // A rank is one of `left` values. Spreading it evenly over its own 1/left of the scale makes
    // every octile exactly as likely, whatever `left` is.
    for (int i = 0; i < n_; ++i) {
        const int left = n_ - i;
        int& rank = sample.rank_octiles[i];
        rank = (rank * octiles + jitter_.draw(octiles) - 1) / left;
    }
    for (std::size_t i = 0; i < tallies_.size(); ++i) counters_[i](sample, tallies_[i]);
}

void PermutationBattery::add(Tally tally, Counter counter) {
    tallies_.push_back(std::move(tally));
    counters_.push_back(std::move(counter));
}

void PermutationBattery::add_value_at(int place, int bins) {
    const Bins values{n_, bins};
    const auto event = [=](std::size_t bin) {
        return "the value at index " + show(place) + " was " + values.words(bin, 0);
    };
    add({event, values.chances()}, [=](const Sample& sample, Tally& tally) {
        ++tally.counts[values.of(sample.values[place])];
    });
}

void PermutationBattery::add_place_of(int value) {
    const Bins places{n_, std::min(n_, 256)};
    const auto event = [=](std::size_t bin) {
        return "the index of the value " + show(value) + " was " + places.words(bin, -1);
    };
    add({event, places.chances()}, [=](const Sample& sample, Tally& tally) {
        const auto found = std::find(sample.values.begin(), sample.values.end(), value);
        ++tally.counts[places.of(static_cast<int>(found - sample.values.begin()) + 1)];
    });
}

void PermutationBattery::add_cycles() {
    constexpr int most_fixed = 4;
    const auto fixed_event = [](std::size_t fixed) {
        return "the number of values left in their own places was " +
               count_words(fixed, most_fixed);
    };
    add({fixed_event, chances_of_fixed_points(n_, most_fixed)},
        [](const Sample& sample, Tally& tally) {
            int fixed = 0;
            for (int i = 0; i < std::ssize(sample.values); ++i)
                fixed += sample.values[i] == i + 1 ? 1 : 0;
            ++tally.counts[std::min(fixed, int{most_fixed})];
        });

    const auto parity_event = [](std::size_t odd) {
        return std::string("it took an ") + (odd == 1 ? "odd" : "even") +
               " number of swaps to sort the result";
    };
    add({parity_event, {0.5, 0.5}},
        [n = n_](const Sample& sample, Tally& tally) { ++tally.counts[(n - sample.cycles) % 2]; });

    const int most_cycles = std::min(n_, 20);
    const auto cycle_event = [=](std::size_t cycles) {
        return "the number of cycles was " + count_words(cycles, most_cycles);
    };
    add({cycle_event, chances_of_cycles(n_, most_cycles)}, [=](const Sample& sample, Tally& tally) {
        ++tally.counts[std::min(sample.cycles, most_cycles)];
    });
}

// Pairs that share no place are in order independently of one another.
void PermutationBattery::add_neighbours() {
    const auto event = [](std::size_t rises) {
        return std::string("the second of two neighbours was the ") +
               (rises == 1 ? "larger" : "smaller");
    };
    add({event, {0.5, 0.5}, "pairs"}, [](const Sample& sample, Tally& tally) {
        for (std::size_t i = 1; i < sample.values.size(); i += 2) {
            ++tally.counts[sample.values[i - 1] < sample.values[i] ? 1 : 0];
        }
    });
}

void PermutationBattery::add_ranks(int first, int last) {
    const auto event = [=](std::size_t octile) {
        return "at indexes " + show(first) + " to " + show(last) + " the value lay in eighth " +
               show(octile + 1) + " (from the smallest) of the values not yet placed";
    };
    add({event, equal_chances(0, octiles - 1), "cases"}, [=](const Sample& sample, Tally& tally) {
        for (int i = first; i <= last; ++i) ++tally.counts[sample.rank_octiles[i]];
    });
}

void PermutationBattery::add_rank_pairs() {
    const auto event = [](std::size_t pair) {
        return "two neighbours lay in eighths " + show(pair / octiles + 1) + " and " +
               show(pair % octiles + 1) + " (from the smallest) of the values not yet placed";
    };
    add({event, equal_chances(0, octiles * octiles - 1), "pairs"},
        [](const Sample& sample, Tally& tally) {
            for (std::size_t i = 1; i < sample.values.size(); i += 2) {
                ++tally.counts[sample.rank_octiles[i - 1] * octiles + sample.rank_octiles[i]];
            }
        });
}

}  // namespace randlab::judge
