// Wrong on purpose: works out the value after the last, which overflows at the largest int.
// Caught by: stays within the range
#include <functional>

int random_in_range(int low, int high, const std::function<int()>& random_byte) {
    const int end = high + 1;
    const int size = end - low;
    int byte = random_byte();
    while (byte >= 256 - 256 % size) byte = random_byte();
    return low + byte % size;
}
