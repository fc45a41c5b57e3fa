/// @file
/// Choices of k values from 1..n, each written in increasing order.
#pragma once

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "results.hpp"

namespace randlab::judge {

/// The Rule that an outcome is k different values from 1..n, smallest first.
inline Rule subset_of(int n, int k) {
    return [=](const Outcome& values) -> std::string {
        if (std::ssize(values) != k) {
            return "Its length is " + show(values.size()) + " and should be " + show(k) + ".";
        }
        int before = 0;
        for (const int value : values) {
            if (value < 1 || value > n) return show(value) + " is not in 1.." + show(n) + ".";
            if (value == before) return show(value) + " is there twice.";
            if (value < before) return show(value) + " should come before " + show(before) + ".";
            before = value;
        }
        return "";
    };
}

/// Every such choice, for a small n.
inline std::vector<Outcome> all_subsets(int n, int k) {
    const Rule fault = subset_of(n, k);
    std::vector<Outcome> subsets = all_tuples(k, n);
    std::erase_if(subsets, [&](const Outcome& values) { return !fault(values).empty(); });
    return subsets;
}

/// The logarithms of the numbers of ways to choose 0, 1, ... k things from n.
inline std::vector<double> log_choices(int n, int k) {
    std::vector<double> logs(k + 1, -HUGE_VAL);
    logs[0] = 0;
    for (int j = 1; j <= k && j <= n; ++j) logs[j] = logs[j - 1] + std::log((n - j + 1.0) / j);
    return logs;
}

/// The chance that j of k things, chosen from `marked` and `others`, are marked.
inline std::vector<double> chances_of_marked(int k, int marked, int others) {
    const std::vector<double> of_marked = log_choices(marked, k);
    const std::vector<double> of_others = log_choices(others, k);
    const double all = log_choices(marked + others, k).back();
    std::vector<double> chances(k + 1);
    for (int j = 0; j <= k; ++j) chances[j] = std::exp(of_marked[j] + of_others[k - j] - all);
    return in_proportion(chances);
}

/// How many of the k values are among the `marked` values of 1..n that pass the test.
template <class Test>
Feature number_marked(const std::string& name, int n, int k, int marked, Test is_marked) {
    return {"the number of " + name, chances_of_marked(k, marked, n - marked),
            [=](const Outcome& values) {
                return static_cast<int>(std::count_if(values.begin(), values.end(), is_marked));
            }};
}

/// How often one value follows straight after another, which tells whether they clump.
inline Feature number_of_neighbours(int n, int k) {
    const std::vector<double> chances = chances_of_marked(k, k - 1, n - k + 1);
    return {"the number of pairs that differ by 1", chances, [](const Outcome& values) {
                int pairs = 0;
                for (int i = 1; i < std::ssize(values); ++i) {
                    if (values[i] == values[i - 1] + 1) ++pairs;
                }
                return pairs;
            }};
}

/// Holds if the subject shows no bias as a choice of k values, where k is at least 1.
inline Finding is_uniform_subset(const Subject& subject, int n, int k, double effort = 1) {
    const auto up_to = [&](int top) {
        return number_marked("values up to " + show(top), n, k, top,
                             [top](int value) { return value <= top; });
    };
    const std::vector<Feature> features{
        up_to(n / 2),
        up_to(n / 10),
        up_to(1),
        up_to(k),
        up_to(n - 1),
        number_marked("even values", n, k, n / 2, [](int value) { return value % 2 == 0; }),
        number_of_neighbours(n, k)};
    return has_features(subject, subset_of(n, k), features, one_in_exp(log_choices(n, k).back()),
                        effort);
}

}  // namespace randlab::judge
