#include <judge/checks.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <set>
#include <utility>

#include "../helpers/inputs.hpp"
#include "../helpers/subsets.hpp"

using namespace randlab::judge;

std::vector<int> reservoir_sample(int k, const std::function<std::optional<int>()>& next,
                                  randlab::Random& random);

namespace {

// Samples from a stream of these items, and calls `at_each` before it hands one over.
Subject sample_of(int k, const std::vector<int>& stream,
                  const std::function<void(std::size_t position)>& at_each = {}) {
    return {describe("k, stream", k, stream), [=](randlab::Random& random) {
                std::size_t position = 0;
                const auto next = [&]() -> std::optional<int> {
                    if (position == stream.size()) return std::nullopt;
                    if (at_each) at_each(position);
                    return stream[position++];
                };
                std::vector<int> sample = reservoir_sample(k, next, random);
                std::sort(sample.begin(), sample.end());
                return sample;
            }};
}

Rule taken_from(std::vector<int> stream, int k) {
    std::sort(stream.begin(), stream.end());
    const std::size_t size = std::min<std::size_t>(k, stream.size());
    return [=](const Outcome& sample) -> std::string {
        if (sample.size() != size) return "Its length should be " + show(size) + ".";
        if (std::includes(stream.begin(), stream.end(), sample.begin(), sample.end())) return "";
        return "It holds a value more often than the stream did.";
    };
}

}  // namespace

TEST_CASE("returns k of the items") {
    randlab::Random random = new_random();
    for (const int k : spread(1, 100)) {
        for (const int length : std::set{0, 1, k - 1, k, k + 1, 2 * k + 1, 300}) {
            const std::vector<int> stream = any_ints(length, random);
            REQUIRE(always(sample_of(k, stream), taken_from(stream, k), 6));
        }
    }
}

TEST_CASE("every sample is equally likely") {
    for (int n = 2; n <= 6; ++n) {
        for (int k = 1; k < n; ++k) {
            REQUIRE(has_law(sample_of(k, randlab::one_to(n)), uniform_over(all_subsets(n, k)),
                            n == 3 ? 1 : 0.1));
        }
    }
    // Items that are alike are still separate items, and the order of the stream must not matter.
    const std::vector<int> stream{7, 0, 7, INT_MIN, -1};
    std::vector<Outcome> samples = all_subsets(5, 2);
    for (Outcome& sample : samples) {
        for (int& place : sample) place = stream[place - 1];
        std::sort(sample.begin(), sample.end());
    }
    REQUIRE(has_law(sample_of(2, stream), uniform_over(samples), 0.1));
    for (const auto& [n, k] :
         {std::pair{40, 5}, {101, 100}, {257, 1}, {300, 100}, {2003, 20}, {8191, 1}}) {
        REQUIRE(is_uniform_subset(sample_of(k, randlab::one_to(n)), n, k, n == 40 ? 1 : 0.2));
    }
}

TEST_CASE("does not store the stream") {
    constexpr int n = 200'000;
    constexpr int k = 100;
    constexpr std::size_t kilobyte = 1024;
    std::size_t at_first = 0;
    std::size_t most = 0;
    const auto measure = [&](std::size_t position) {
        if (position % 10'000 != 0) return;
        most = std::max(most, memory_in_use());
    };
    const Subject sampling = sample_of(k, randlab::one_to(n), measure);
    const Subject measured{sampling.input, [&](randlab::Random& random) {
                               at_first = most = memory_in_use();
                               return sampling.function(random);
                           }};
    const Rule is_frugal = [&](const Outcome& sample) -> std::string {
        if (most - at_first > 64 * kilobyte) {
            return "It held " + show((most - at_first) / kilobyte) +
                   " KB while it read the stream. The limit is 64 KB.";
        }
        return subset_of(n, k)(sample);
    };
    REQUIRE(always(measured, is_frugal, 1));
    REQUIRE(is_uniform_subset(sample_of(k, randlab::one_to(n)), n, k, 0.008));
}
