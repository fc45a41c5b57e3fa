// Wrong on purpose: orders the values by random keys, which is fair but costs n log n.
// Caught by: the cost is linear
#include <map>
#include <vector>

#include <randlab/random.hpp>

std::vector<int> linear_shuffle(int n, randlab::Random& random) {
    std::map<int, int> by_key;
    for (int value = 1; value <= n;) {
        if (by_key.emplace(random.draw(1'000'000'000), value).second) ++value;
    }
    std::vector<int> values;
    values.reserve(n);
    for (const auto& [key, value] : by_key) values.push_back(value);
    return values;
}
