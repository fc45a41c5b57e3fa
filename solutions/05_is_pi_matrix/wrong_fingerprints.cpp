// Wrong on purpose: trusts the sum, the squares and the xor of each row.
// Caught by: finds a repeat in any row
#include <vector>

bool is_pi_matrix(const std::vector<int>& a, int n) {
    if (std::ssize(a) != 2 * n * n) return false;
    for (int i = 0; i < 2 * n; ++i) {
        int sum = 0;
        int squares = 0;
        int bits = 0;
        for (int k = 1; k <= n; ++k) {
            const int value = a[i * n + k - 1];
            if (value < 1 || value > n) return false;
            sum += value - k;
            squares += value * value - k * k;
            bits ^= value ^ k;
        }
        if (sum != 0 || squares != 0 || bits != 0) return false;
    }
    return true;
}
