/// @file
/// The inputs at which code that is nearly right goes wrong.
#pragma once

#include <algorithm>
#include <climits>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

#include <chapters/04_random_permutation/random_permutation.hpp>

namespace randlab::judge {

/// The least prime that is at least n, for n of at least 2.
inline std::int64_t prime_from(std::int64_t n) {
    for (std::int64_t divisor = 2; divisor * divisor <= n; ++divisor) {
        if (n % divisor == 0) return prime_from(n + 1);
    }
    return n;
}

/// Sizes from a range too long to try whole, smallest first: both ends, each power of two and of
/// ten with its neighbours, and a prime between each two powers of two.
inline std::vector<int> spread(int low, int high) {
    std::set<std::int64_t> sizes{low, low + 1, high - 1, high};
    for (const int base : {2, 10}) {
        for (std::int64_t power = base; power <= high; power *= base) {
            sizes.insert({power - 1, power, power + 1});
            if (base == 2) sizes.insert(prime_from(power * 3 / 2));
        }
    }
    return {sizes.lower_bound(low), sizes.upper_bound(high)};
}

/// For "any int": a list of small values that repeat, mixed with those that overflow a sum or
/// that code likes to use as a mark.
inline std::vector<int> any_ints(int length, Random& random) {
    const std::vector<int> extremes{INT_MAX, INT_MIN, INT_MAX - 1, 16'777'217, 65'536, -1, 0};
    std::vector<int> values(length);
    for (int& value : values) {
        value = random.draw(2) == 1 ? random.draw(21) - 11
                                    : extremes[random.draw(static_cast<int>(extremes.size())) - 1];
    }
    return values;
}

/// Values outside 1..n to put in the place of `value`. Most look like it to code that drops the
/// sign or the high bits, or takes a remainder.
inline std::vector<int> strays_for(int value, int n) {
    std::vector<int> strays{0, n + 1, -1, -value, value + n, value - n, INT_MAX, INT_MIN};
    for (const int power : {32, 64, 256, 65'536, 1 << 30, INT_MIN}) strays.push_back(value + power);
    std::erase_if(strays, [n](int stray) { return 1 <= stray && stray <= n; });
    return strays;
}

/// The values in a random order.
inline std::vector<int> shuffled(const std::vector<int>& values, Random& random) {
    std::vector<int> result = random_permutation(static_cast<int>(values.size()), random);
    for (int& place : result) place = values[place - 1];
    return result;
}

/// Lists of n values from 1..n, in random order, that are not permutations but come close. Besides
/// those with one repeat, each has some of the sums, the product and the xor of a permutation.
inline std::vector<std::vector<int>> near_permutations(int n, Random& random) {
    using Exchange = std::pair<std::vector<int>, std::vector<int>>;  // values out, and values in
    const std::vector<Exchange> exchanges{
        {{1, 5, 6}, {2, 3, 7}},                      // the sum and the squares
        {{n}, {n - 1}},                              // nothing
        {{1}, {2}},                                  // nothing
        {{1, 3}, {2, 2}},                            // the sum
        {{1, 4}, {2, 2}},                            // the product
        {{2, 5}, {3, 4}},                            // the sum and the xor
        {{2, 3}, {4, 5}},                            // the xor
        {{3, 6, 8}, {4, 4, 9}},                      // the sum and the product
        {{8, 11, 13, 14}, {9, 10, 12, 15}},          // the sum, squares and xor
        {{2, 6, 9, 13}, {3, 4, 11, 12}},             // the sum, squares and cubes
        {{3, 4, 5, 14, 18}, {2, 6, 7, 9, 20}},       // all but the cubes
        {{n - 1, n - 2, n - 6}, {n, n - 4, n - 5}},  // the sum and the squares
        {{random.draw(n)}, {random.draw(n)}}};
    std::vector<std::vector<int>> lists;
    for (const auto& [out, in] : exchanges) {
        const auto fits = [n](int value) { return 1 <= value && value <= n; };
        if (out == in || !std::ranges::all_of(out, fits) || !std::ranges::all_of(in, fits))
            continue;
        std::vector<int> values = one_to(n);
        for (std::size_t i = 0; i < out.size(); ++i) values[out[i] - 1] = in[i];
        lists.push_back(shuffled(values, random));
    }
    return lists;
}

/// Lists of n values, in random order, of which some are outside 1..n. Some keep the right sum.
inline std::vector<std::vector<int>> stray_permutations(int n, Random& random) {
    std::vector<std::vector<int>> lists;
    for (const int place : std::set{0, random.draw(n) - 1, n - 1}) {
        std::vector<int> values = random_permutation(n, random);
        for (const int stray : strays_for(values[place], n)) {
            values[place] = stray;
            lists.push_back(values);
        }
    }
    for (const auto& [first, last] : {std::pair{0, n + 1},
                                      {n + 1, n},
                                      {1, 0},
                                      {1 - n, 2 * n},
                                      {INT_MAX, INT_MAX},
                                      {INT_MIN + 1, INT_MIN + n}}) {
        std::vector<int> values = one_to(n);
        values.back() = last;
        values.front() = n == 1 ? last : first;
        if (values != one_to(n)) lists.push_back(shuffled(values, random));
    }
    return lists;
}

}  // namespace randlab::judge
