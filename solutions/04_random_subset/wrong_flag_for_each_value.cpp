// Wrong on purpose: keeps a flag for each of 1..n, so its cost depends on n.
// Caught by: n may be huge
#include <algorithm>
#include <vector>

#include <randlab/random.hpp>

std::vector<int> random_subset(int n, int k, randlab::Random& random) {
    std::vector<bool> used(n + 1);
    std::vector<int> values;
    while (std::ssize(values) < k) {
        const int value = random.draw(n);
        if (!used[value]) values.push_back(value);
        used[value] = true;
    }
    std::sort(values.begin(), values.end());
    return values;
}
