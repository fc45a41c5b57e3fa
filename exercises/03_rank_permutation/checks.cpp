#include <judge/checks.hpp>

#include <climits>

#include <chapters/04_random_permutation/random_permutation.hpp>

using namespace randlab::judge;

long long rank_permutation(const std::vector<int>& a);

namespace {

// Works the other way round: from a rank to the permutation that has it.
std::vector<int> with_rank(long long rank, int n, long long permutations) {
    std::vector<int> unused = randlab::one_to(n);
    std::vector<int> a;
    for (int left = n; left > 0; --left) {
        permutations /= left;
        a.push_back(unused[rank / permutations]);
        std::erase(unused, a.back());
        rank %= permutations;
    }
    return a;
}

}  // namespace

TEST_CASE("ranks every short permutation") {
    for (int n = 1; n <= 6; ++n) {
        long long rank = 0;
        for (const std::vector<int>& a : all_permutations(n)) {
            REQUIRE(returns(CALL(rank_permutation, a), rank++));
        }
    }
}

TEST_CASE("ranks long permutations") {
    randlab::Random random = new_random();
    long long permutations = 720;
    for (int n = 7; n <= 20; ++n) {
        permutations *= n;
        std::vector<long long> ranks{0, 1, permutations - 1};
        for (long long block = permutations, left = n; left > 1; --left) {
            block /= left;  // where one more value stays in its place
            ranks.insert(ranks.end(), {block - 1, block, permutations - block});
        }
        while (ranks.size() < 200) {
            const long long high = random.draw(INT_MAX);
            ranks.push_back((high * INT_MAX + random.draw(INT_MAX)) % permutations);
        }
        for (const long long rank : ranks) {
            const std::vector<int> a = with_rank(rank, n, permutations);
            REQUIRE(returns(CALL(rank_permutation, a), rank));
        }
    }
    // A table kept from a larger size must not spoil a smaller one.
    const std::vector<int> a{3, 1, 2};
    REQUIRE(returns(CALL(rank_permutation, a), 4LL));
}
