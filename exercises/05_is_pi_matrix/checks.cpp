#include <judge/checks.hpp>

#include <algorithm>
#include <set>

#include "../helpers/inputs.hpp"
#include "../helpers/layers.hpp"
#include "../helpers/results.hpp"

using namespace randlab::judge;

bool is_pi_matrix(const std::vector<int>& a, int n);

namespace {

void expect_right_answer(const std::vector<int>& cells, int n) {
    const Rows a{cells, n};
    const std::string fault = pi_matrix_fault(cells, n);
    REQUIRE(returns(CALL(is_pi_matrix, a, n), fault.empty(), fault));
}

// Puts each of the rows in turn into a Pi matrix, as its row i.
void try_as_row(int i, const std::vector<std::vector<int>>& rows, int n, randlab::Random& random) {
    std::vector<int> cells = random_pi_matrix(n, random).cells();
    expect_right_answer(cells, n);
    for (const std::vector<int>& row : rows) {
        std::copy(row.begin(), row.end(), cells.begin() + i * n);
        expect_right_answer(cells, n);
        if (i > 0) continue;
        std::vector<int> alike;  // the same fault in every row
        for (int k = 0; k < 2 * n; ++k) alike.insert(alike.end(), row.begin(), row.end());
        expect_right_answer(alike, n);
    }
}

}  // namespace

TEST_CASE("accepts every Pi matrix") {
    for (const int n : {1, 2}) {
        for (const randlab::Matrix& pi : randlab::all_pi_matrices(n))
            expect_right_answer(pi.cells(), n);
    }
    randlab::Random random = new_random();
    for (int n = 3; n <= 30; ++n) {
        std::vector<int> cells = random_pi_matrix(n, random).cells();
        expect_right_answer(cells, n);
        for (int k = n; k < 2 * n * n; ++k) cells[k] = cells[k - n];  // every row alike
        expect_right_answer(cells, n);
    }
}

// Pi matrices are mixed in here and below, so that always saying no earns nothing.
TEST_CASE("finds a repeat in any row") {
    for (const int n : {1, 2}) {
        for (const std::vector<int>& cells : all_tuples(2 * n * n, n))
            expect_right_answer(cells, n);
    }
    randlab::Random random = new_random();
    for (int n = 3; n <= 30; ++n) {
        for (int i = 0; i < 2 * n; ++i) {
            std::vector<std::vector<int>> rows =
                n <= 4 ? all_tuples(n, n) : near_permutations(n, random);
            if (n > 9 && i != n) rows = {rows[i % rows.size()]};
            if (n <= 9 || n == 30 || i % n == 0 || i == 2 * n - 1) try_as_row(i, rows, n, random);
        }
        // Two rows trade a value, so the whole matrix still has each value 2n times.
        randlab::Matrix pi = random_pi_matrix(n, random);
        std::swap(pi(0, 0), pi(1, pi(0, 0) == pi(1, 0) ? 1 : 0));
        expect_right_answer(pi.cells(), n);
    }
}

TEST_CASE("rejects stray values and wrong lengths") {
    randlab::Random random = new_random();
    for (const int n : {1, 2, 3, 4, 5, 8, 17, 30}) {
        for (int i = 0; i < 2 * n; ++i) {
            if (n <= 5 || i == 2 * n - 1) try_as_row(i, stray_permutations(n, random), n, random);
        }
        const std::vector<int> pi = random_pi_matrix(n, random).cells();
        const int right = 2 * n * n;
        for (const int length : std::set{0, 1, n, n * n, right - n, right - 1, right + 1,
                                         right + n - 1, right + n, right + 2 * n, 2 * right}) {
            std::vector<int> resized(length);
            for (int k = 0; k < length; ++k) resized[k] = pi[k % pi.size()];
            expect_right_answer(resized, n);
        }
    }
}
