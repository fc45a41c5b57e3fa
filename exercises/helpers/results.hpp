/// @file
/// Rules, laws and features that the checks of several exercises share.
#pragma once

#include <cstddef>
#include <functional>
#include <numeric>
#include <string>
#include <vector>

#include <judge/law.hpp>
#include <judge/tally.hpp>

namespace randlab::judge {

/// The Rule that a single number is from `low` to `high`.
inline Rule between(int low, int high) {
    return [=](const Outcome& result) -> std::string {
        if (low <= result[0] && result[0] <= high) return "";
        return "That is not from " + show(low) + " to " + show(high) + ".";
    };
}

/// The law under which each number from `low` to `high` is equally likely.
inline Law uniform_between(int low, int high) {
    std::vector<Outcome> outcomes(high - low + 1);
    for (int i = 0; i <= high - low; ++i) outcomes[i] = {low + i};
    return uniform_over(outcomes);
}

/// Every list of `length` values from 1..n, in dictionary order.
inline std::vector<Outcome> all_tuples(int length, int n) {
    if (length == 0) return {Outcome{}};
    std::vector<Outcome> tuples;
    for (const Outcome& start : all_tuples(length - 1, n)) {
        for (int value = 1; value <= n; ++value) tuples.emplace_back(start).push_back(value);
    }
    return tuples;
}

/// Every list of up to `longest` weights from 0 to 3 that are not all 0.
inline std::vector<std::vector<int>> short_lists(int longest) {
    std::vector<std::vector<int>> lists;
    for (int length = 1; length <= longest; ++length) {
        for (std::vector<int> weights : all_tuples(length, 4)) {
            for (int& weight : weights) --weight;
            if (weights != std::vector<int>(length)) lists.push_back(weights);
        }
    }
    return lists;
}

/// Chances in proportion to these weights.
inline std::vector<double> in_proportion(std::vector<double> weights) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (double& weight : weights) weight /= total;
    return weights;
}

/// Features of a single number that is uniform in 1..n: its size, and its remainders.
inline std::vector<Feature> features_up_to(int n) {
    const auto tenth = [n](int value) { return static_cast<int>((value - 1LL) * 10 / n); };
    std::vector<double> tenths(10);
    for (int k = 0; k < 10; ++k) {
        const long long count = ((k + 1LL) * n + 9) / 10 - (1LL * k * n + 9) / 10;
        tenths[k] = static_cast<double>(count);
    }
    std::vector<Feature> features{{"the tenth of 1..n (0 to 9) that held the result",
                                   in_proportion(tenths),
                                   [=](const Outcome& result) { return tenth(result[0]); }}};
    for (const int divisor : {7, 10, 12}) {
        std::vector<double> counts(divisor);
        for (int rest = 0; rest < divisor; ++rest) {
            const int count = n / divisor + (rest > 0 && rest <= n % divisor ? 1 : 0);
            counts[rest] = count;
        }
        features.push_back({"result % " + show(divisor), in_proportion(counts),
                            [=](const Outcome& result) { return result[0] % divisor; }});
    }
    return features;
}

/// A Feature whose chances are those that it has when all of `outcomes` are equally likely.
inline Feature feature_among(const std::vector<Outcome>& outcomes, const std::string& name,
                             const std::function<int(const Outcome&)>& value) {
    std::vector<double> counts;
    for (const Outcome& outcome : outcomes) {
        const std::size_t category = value(outcome);
        if (category >= counts.size()) counts.resize(category + 1);
        ++counts[category];
    }
    return {name, in_proportion(counts), value};
}

}  // namespace randlab::judge
