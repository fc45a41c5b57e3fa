// Wrong on purpose: adds up in a float, which loses a light weight among heavy ones.
// Caught by: long lists and large weights show no bias
#include <algorithm>
#include <vector>

#include <randlab/random.hpp>

int weighted_choice(const std::vector<int>& weights, randlab::Random& random) {
    std::vector<float> sums(weights.size());
    float sum = 0;
    for (int i = 0; i < std::ssize(weights); ++i) sums[i] = sum += static_cast<float>(weights[i]);
    const auto ticket = static_cast<float>(random.draw(static_cast<int>(sum)));
    return static_cast<int>(std::lower_bound(sums.begin(), sums.end(), ticket) - sums.begin());
}
