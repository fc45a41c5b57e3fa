#include <judge/checks.hpp>

#include <climits>
#include <set>

using namespace randlab::judge;

std::vector<int> unrank_pi_matrix(int n, long long index);

namespace {

// The index, written in base n!, has a digit for each row.
void expect_right_matrix(int n, long long index, const std::vector<Outcome>& rows) {
    Rows pi{{}, n};
    for (long long rest = index; std::ssize(pi.cells) < 2 * n * n; rest /= std::ssize(rows)) {
        const Outcome& row = rows[rest % std::ssize(rows)];
        pi.cells.insert(pi.cells.begin(), row.begin(), row.end());
    }
    REQUIRE(returns(CALL(unrank_pi_matrix, n, index), pi));
}

// The first and last indices, those where a digit or a bit turns over, and random ones.
void try_indices(int n) {
    const std::vector<Outcome> rows = all_permutations(n);
    long long count = 1;
    for (int i = 0; i < 2 * n; ++i) count *= std::ssize(rows);
    std::set<long long> indices;
    for (int k = 0; k < 50; ++k) indices.insert({k, count - 1 - k});
    for (const long long base : {2LL, std::max<long long>(2, std::ssize(rows))}) {
        for (long long power = base; power < count; power *= base) {
            for (int k = 1; k < base; ++k)
                indices.insert({k * power - 1, k * power, k * power + 1});
        }
    }
    randlab::Random random = new_random();
    for (int trial = 0; trial < 1000; ++trial) {
        indices.insert((1LL * random.draw(INT_MAX) * INT_MAX + random.draw(INT_MAX)) % count);
    }
    for (const long long index : indices) {
        if (0 <= index && index < count) expect_right_matrix(n, index, rows);
    }
}

}  // namespace

TEST_CASE("right for n up to 2") {
    for (const int n : {1, 2}) try_indices(n);
}

TEST_CASE("right for n = 3") {
    try_indices(3);
}

TEST_CASE("right for n = 4") {
    try_indices(4);
    // A table kept from a larger size must not spoil a smaller one.
    for (const int n : {2, 3}) expect_right_matrix(n, 9, all_permutations(n));
}
