#include <judge/checks.hpp>

#include <algorithm>
#include <climits>

#include <chapters/07_pi_to_s_permutation/bijection.hpp>

#include "../helpers/inputs.hpp"

using namespace randlab::judge;
using randlab::Matrix;

bool is_s_permutation(const std::vector<int>& a, int n);

namespace {

// The right answer comes from the book's own function, which a count of ones mostly spares.
void expect_right_answer(const Matrix& matrix, int n) {
    const Rows a{matrix.cells(), n * n};
    const bool right = std::count(a.cells.begin(), a.cells.end(), 1) == n * n &&
                       randlab::is_s_permutation(matrix, n);
    REQUIRE(returns(CALL(is_s_permutation, a, n), right));
}

// Each change breaks as little as it can, so that no one test makes up for a missing one.
void try_near_misses(const Matrix& layer, int n, randlab::Random& random) {
    const int side = n * n;
    const int i = random.draw(side) - 1;
    const int j = static_cast<int>(std::max_element(layer.row(i).begin(), layer.row(i).end()) -
                                   layer.row(i).begin());
    const int other = random.draw(side) - 1;
    for (const auto& [row, column] : {std::pair{other, j},
                                      {i, other},
                                      {i / n * n + other % n, j},
                                      {i, j / n * n + other % n}}) {
        Matrix changed = layer;
        changed(row, column) = 1;
        expect_right_answer(changed, n);
        changed(i, j) = 0;
        expect_right_answer(changed, n);
    }
    Matrix swapped = layer;
    for (int k = 0; k < side; ++k) std::swap(swapped(i, k), swapped(other, k));
    expect_right_answer(swapped, n);
    swapped = layer;
    for (int k = 0; k < side; ++k) std::swap(swapped(k, i), swapped(k, other));
    expect_right_answer(swapped, n);
}

// A 1 in each row, in these columns, which count from 1; and its mirror image.
void try_ones_in(const std::vector<int>& columns, int n) {
    Matrix matrix(n * n, n * n);
    Matrix mirrored = matrix;
    for (int i = 0; i < n * n; ++i) matrix(i, columns[i] - 1) = mirrored(columns[i] - 1, i) = 1;
    expect_right_answer(matrix, n);
    expect_right_answer(mirrored, n);
}

// The rows and the blocks are right. In one stack the columns are not, though their numbers may
// add up as they should.
void try_wrong_columns(int n, randlab::Random& random) {
    for (int stack = 0; stack < n; ++stack) {
        for (const std::vector<int>& within : near_permutations(n, random)) {
            std::vector<int> columns(n * n);
            for (int i = 0; i < n * n; ++i) {
                columns[i] = i % n * n + (i % n == stack ? within[i / n] : i / n + 1);
            }
            try_ones_in(columns, n);
        }
    }
}

}  // namespace

TEST_CASE("right on every small binary matrix") {
    for (const int n : {1, 2}) {
        const int side = n * n;
        for (int bits = 0; bits < 1 << (side * side); ++bits) {
            Matrix matrix(side, side);
            for (int k = 0; k < side * side; ++k) matrix(k / side, k % side) = bits >> k & 1;
            expect_right_answer(matrix, n);
        }
    }
}

TEST_CASE("right on larger binary matrices") {
    randlab::Random random = new_random();
    for (int n = 3; n <= 6; ++n) {
        for (int trial = 0; trial < 60; ++trial) {
            const Matrix layer = randlab::random_s_permutation(n, random);
            expect_right_answer(layer, n);
            try_near_misses(layer, n, random);
            try_ones_in(randlab::random_permutation(n * n, random), n);
        }
        try_wrong_columns(n, random);
        try_ones_in(randlab::one_to(n * n), n);
        for (const int cell : {0, 1}) {
            expect_right_answer({n * n, n * n, std::vector<int>(n * n * n * n, cell)}, n);
        }
    }
}

TEST_CASE("rejects matrices that are not binary") {
    randlab::Random random = new_random();
    for (int n = 1; n <= 6; ++n) {
        const int side = n * n;
        const Matrix layer = randlab::random_s_permutation(n, random);
        expect_right_answer(layer, n);
        for (int k = 0; k < side * side; ++k) {
            const int cell = layer.cells()[k];
            if (n > 3 && k != side * side - 1 && random.draw(cell == 1 ? n : side * n) > 1)
                continue;
            for (const int stray :
                 {2, -1, cell + 2, cell + 256, cell + 65'536, INT_MAX, INT_MIN + cell}) {
                Matrix matrix = layer;
                matrix(k / side, k % side) = stray;
                expect_right_answer(matrix, n);
            }
        }
        // Within a block, these four changes leave every sum as it was.
        for (int trial = 0; n > 1 && trial < 20; ++trial) {
            Matrix matrix = layer;
            const int i = (random.draw(n) - 1) * n;
            const int j = (random.draw(n) - 1) * n;
            const int change = random.draw(2);
            for (const int k : {0, 1}) {
                matrix(i + k, j + k) += change;
                matrix(i + k, j + 1 - k) -= change;
            }
            expect_right_answer(matrix, n);
        }
    }
    // Every row, column and block adds up to 1, and in the first no running sum passes 1.
    expect_right_answer({4, 4, {-1, 1, 1, 0, 1, 0, 0, 0, 1, 0, -1, 1, 0, 0, 1, 0}}, 2);
    expect_right_answer({4, 4, {2, -1, 0, 0, -1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1}}, 2);
    expect_right_answer({4, 4, std::vector<int>(16, INT_MAX)}, 2);
}
