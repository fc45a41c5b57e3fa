#include <judge/checks.hpp>

#include <algorithm>
#include <array>
#include <utility>

#include <chapters/06_is_s_permutation/groups.hpp>
#include <chapters/10_any_size/any_size.hpp>

#include "../helpers/inputs.hpp"

using namespace randlab::judge;

std::string find_conflict(const std::vector<int>& grid, int n);

using randlab::Matrix;

namespace {

void expect_right_answer(const Matrix& matrix, int n) {
    const std::array<std::string, 3> kinds{"row ", "column ", "block "};
    const int side = n * n;
    const std::vector<std::vector<int>> groups = groups_of(matrix, n);
    std::string name;
    std::string why;
    for (int k = 0; k < 3 * side && why.empty(); ++k) {
        why = permutation_fault(groups[k], side);
        if (!why.empty()) name = kinds[k / side] + show(k % side + 1);
    }
    const Rows grid{matrix.cells(), side};
    REQUIRE(returns(CALL(find_conflict, grid, n), name, why));
}

// Every row is right, and the first column holds these values.
Matrix with_first_column(const std::vector<int>& values, Matrix grid) {
    for (int i = 0; i < grid.rows(); ++i)
        std::swap(grid(i, 0), *std::ranges::find(grid.row(i), values[i]));
    return grid;
}

// Every row and column is right, and the first block's digits have the sum of a right block, and
// perhaps its xor or its squares too.
void try_blocks_that_add_up(int n, randlab::Random& random) {
    const int side = n * n;
    const Matrix sudoku = sudoku_by_matchings(n, random);
    for (int trial = 0; trial < (n == 3 ? 10'000 : 300); ++trial) {
        const std::vector<int> rows = random_permutation(side, random);
        const std::vector<int> columns = random_permutation(side, random);
        int sum = 0;
        int squares = 0;
        int bits = 0;
        for (int k = 1; k <= side; ++k) {
            const int digit = sudoku(rows[(k - 1) / n] - 1, columns[(k - 1) % n] - 1);
            sum += digit - k;
            squares += digit * digit - k * k;
            bits ^= digit ^ k;
        }
        if (sum != 0 || (trial > 300 && squares != 0 && bits != 0)) continue;
        Matrix grid(side, side);
        for (int k = 0; k < side * side; ++k) {
            grid(k / side, k % side) = sudoku(rows[k / side] - 1, columns[k % side] - 1);
        }
        expect_right_answer(grid, n);
    }
}

// Puts each of the rows in turn into a Sudoku, at a random place.
void try_rows(const std::vector<std::vector<int>>& rows, int n, randlab::Random& random) {
    const Matrix sudoku = sudoku_by_matchings(n, random);
    expect_right_answer(sudoku, n);
    for (const std::vector<int>& row : rows) {
        Matrix grid = sudoku;
        std::ranges::copy(row, grid.row(random.draw(n * n) - 1).begin());
        expect_right_answer(grid, n);
        // With a second fault, perhaps of another kind, the earlier row must still be named.
        grid(random.draw(n * n) - 1, 0) = random.draw(n * n);
        expect_right_answer(grid, n);
    }
}

}  // namespace

// Sudokus are mixed into every check, so that no constant answer earns anything.
TEST_CASE("names the first row at fault") {
    randlab::Random random = new_random();
    for (int n = 1; n <= 5; ++n) {
        try_rows(near_permutations(n * n, random), n, random);
        for (int trial = 0; trial < 30; ++trial) {
            Matrix grid = sudoku_by_matchings(n, random);
            expect_right_answer(grid, n);
            for (int change = 0; change < 2; ++change) {
                const int cell = random.draw(n * n * n * n) - 1;
                grid(cell / (n * n), cell % (n * n)) = random.draw(n * n);
                expect_right_answer(grid, n);
            }
        }
    }
}

TEST_CASE("names a column or a block") {
    randlab::Random random = new_random();
    for (int n = 2; n <= 5; ++n) {
        for (const std::vector<int>& column : near_permutations(n * n, random)) {
            expect_right_answer(with_first_column(column, sudoku_by_matchings(n, random)), n);
        }
        try_blocks_that_add_up(n, random);
        for (int trial = 0; trial < 40; ++trial) {
            const Matrix sudoku = sudoku_by_matchings(n, random);
            const int a = random.draw(n * n) - 1;
            const int b = random.draw(n * n) - 1;
            const int row = random.draw(n * n) - 1;
            Matrix cells_moved = sudoku;
            std::swap(cells_moved(row, a), cells_moved(row, b));
            Matrix rows_moved = sudoku;
            Matrix columns_moved = sudoku;
            for (int k = 0; k < n * n; ++k) {
                std::swap(rows_moved(a, k), rows_moved(b, k));
                std::swap(columns_moved(k, a), columns_moved(k, b));
            }
            for (const Matrix& grid : {cells_moved, rows_moved, columns_moved})
                expect_right_answer(grid, n);
        }
    }
}

TEST_CASE("copes with any int") {
    randlab::Random random = new_random();
    for (int n = 1; n <= 5; ++n) {
        for (int trial = 0; trial < 4; ++trial)
            try_rows(stray_permutations(n * n, random), n, random);
    }
    // A table kept from a larger size must not spoil a smaller one.
    try_rows(near_permutations(4, random), 2, random);
}
