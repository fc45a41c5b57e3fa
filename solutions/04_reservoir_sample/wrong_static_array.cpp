// Wrong on purpose: stores the whole stream in an array that is not on the heap.
// Caught by: does not store the stream
#include <algorithm>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include <randlab/random.hpp>

std::vector<int> reservoir_sample(int k, const std::function<std::optional<int>()>& next,
                                  randlab::Random& random) {
    static int items[200'000];
    int count = 0;
    while (const std::optional<int> item = next()) items[count++] = *item;
    k = std::min(k, count);
    for (int i = 0; i < k; ++i) std::swap(items[i], items[i + random.draw(count - i) - 1]);
    return {items, items + k};
}
