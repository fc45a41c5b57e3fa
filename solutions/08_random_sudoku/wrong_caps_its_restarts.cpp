// Wrong on purpose: starts again at most 5,000 times, and then returns what it has.
// Caught by: small grids are valid
#include <vector>

#include <randlab/random.hpp>

std::vector<int> random_sudoku(int n, randlab::Random& random) {
    const int side = n * n;
    std::vector<int> grid;
    for (int tries = 0; tries < 5000 && std::ssize(grid) < side * side; ++tries) {
        grid.clear();
        std::vector<unsigned> used(3 * side);  // the digits in each row, column and block
        for (int cell = 0; cell < side * side; ++cell) {
            unsigned& row = used[cell / side];
            unsigned& column = used[side + cell % side];
            unsigned& block = used[2 * side + cell / side / n * n + cell % side / n];
            int free[9] = {};
            int count = 0;
            for (int digit = 1; digit <= side; ++digit) {
                if (((row | column | block) >> digit & 1U) == 0) free[count++] = digit;
            }
            if (count == 0) break;
            grid.push_back(free[random.draw(count) - 1]);
            for (unsigned* group : {&row, &column, &block}) *group |= 1U << grid.back();
        }
    }
    return grid;
}
