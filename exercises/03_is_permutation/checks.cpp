#include <judge/checks.hpp>

#include <algorithm>

#include "../helpers/inputs.hpp"

using namespace randlab::judge;

bool is_permutation_of_Zn(const std::vector<int>& a);

namespace {

void expect_right_answer(const std::vector<int>& a) {
    const std::string fault = permutation_fault(a, static_cast<int>(a.size()));
    REQUIRE(returns(CALL(is_permutation_of_Zn, a), fault.empty(), fault));
}

// Counts through the lists of n values from 1..n like an odometer; false after the last.
bool advance(std::vector<int>& a) {
    for (auto value = a.rbegin(); value != a.rend(); ++value) {
        if (++*value <= std::ssize(a)) return true;
        *value = 1;
    }
    return false;
}

// Quadratic code has time only for the first of the longest lists.
void expect_right_answers(const std::vector<std::vector<int>>& lists) {
    for (const std::vector<int>& a : lists) {
        if (a == lists.front() || has_time()) expect_right_answer(a);
    }
}

}  // namespace

TEST_CASE("accepts every permutation") {
    for (int n = 0; n <= 6; ++n) {
        for (const std::vector<int>& a : all_permutations(n)) expect_right_answer(a);
    }
    randlab::Random random = new_random();
    for (const int n : spread(7, 2000)) {
        const std::vector<int> rising = randlab::one_to(n);
        expect_right_answers({shuffled(rising, random), rising, {rising.rbegin(), rising.rend()}});
    }
}

// Permutations are mixed in here and below, so that always saying no earns nothing.
TEST_CASE("rejects repeated values") {
    for (int n = 1; n <= 6; ++n) {
        std::vector<int> a(n, 1);
        do {
            expect_right_answer(a);
        } while (advance(a));
    }
    randlab::Random random = new_random();
    for (const int n : spread(7, 2000)) {
        std::vector<std::vector<int>> lists = near_permutations(n, random);
        for (const auto& [to, from] : {std::pair{0, 1}, {0, n - 1}, {n - 1, n - 2}}) {
            std::vector<int>& a = lists.emplace_back(randlab::random_permutation(n, random));
            a[to] = a[from];
        }
        // A count that is kept in a byte comes round to 1 again.
        std::fill_n(lists.emplace_back(randlab::one_to(n)).begin(), std::min(n, 257), 1);
        expect_right_answers(lists);
    }
}

TEST_CASE("rejects values outside 1..n") {
    randlab::Random random = new_random();
    for (const int n : spread(1, 2000)) {
        expect_right_answer(randlab::one_to(n));
        if (n <= 300 || n == 2000) expect_right_answers(stray_permutations(n, random));
    }
}
