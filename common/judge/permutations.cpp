#include <judge/permutations.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

#include <judge/law.hpp>
#include <judge/permutation_battery.hpp>

namespace randlab::judge {
namespace {

Finding sample_permutations(const Subject& subject, int n, double effort) {
    Pilot trial = pilot(subject);
    if (!trial.replays) return fail_for_not_replaying(subject);
    trial.steps_per_run += 40 * static_cast<std::uint64_t>(n);  // the battery's own work
    // A long permutation holds many observations, so a few of them tell as much.
    const std::uint64_t least = at_effort(effort, std::min(100'000 / n, 1000)) + 4;
    const std::uint64_t runs =
        trial.runs_within(at_effort(effort, 30'000'000), least, at_effort(effort, 20'000));

    PermutationBattery battery(n);
    const Survey survey{permutation_of(n), one_in_exp(std::lgamma(n + 1)), battery.tallies(),
                        [&](const Outcome& outcome) { battery.observe(outcome); }};
    return sample(subject, trial, survey, runs);
}

}  // namespace

std::vector<Outcome> all_permutations(int n) {
    Outcome values(n);
    std::iota(values.begin(), values.end(), 1);
    std::vector<Outcome> all;
    do {
        all.push_back(values);
    } while (std::next_permutation(values.begin(), values.end()));
    return all;
}

std::string permutation_fault(const Outcome& values, int n) {
    if (std::ssize(values) != n) {
        return "Its length is " + show(values.size()) + " and should be " + show(n) + ".";
    }
    thread_local std::vector<char> seen;  // kept, since the sanitizers make allocating slow
    seen.assign(n + 1, 0);
    for (const int value : values) {
        if (value < 1 || value > n) return show(value) + " is not in 1.." + show(n) + ".";
        if (seen[value] != 0) return show(value) + " is there twice.";
        seen[value] = 1;
    }
    return "";
}

Rule permutation_of(int n) {
    return [n](const Outcome& values) { return permutation_fault(values, n); };
}

Finding is_uniform_permutation(const Subject& subject, int n, double effort) {
    constexpr int largest_listed = 6;
    if (n > largest_listed) return sample_permutations(subject, n, effort);
    return has_law(subject, uniform_over(all_permutations(n)), effort);
}

}  // namespace randlab::judge
