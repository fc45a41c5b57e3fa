// Wrong on purpose: after 15 shuffles it returns one fixed plan, once in 1,000 calls.
// Caught by: long derangements show no bias
#include <utility>
#include <vector>

#include <randlab/random.hpp>

std::vector<int> random_derangement(int n, randlab::Random& random) {
    std::vector<int> a(n);
    for (int tries = 0; tries < 15; ++tries) {
        for (int i = 0; i < n; ++i) {
            a[i] = i + 1;
            std::swap(a[i], a[random.draw(i + 1) - 1]);
        }
        int in_place = 0;
        for (int i = 0; i < n; ++i) in_place += a[i] == i + 1 ? 1 : 0;
        if (in_place == 0) return a;
    }
    for (int i = 0; i < n; ++i) a[i] = (i + 1) % n + 1;
    return a;
}
