#include <judge/cost.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include <randlab/print.hpp>

namespace randlab::judge {
namespace {

// Enough runs that code whose cost varies with its draws is not judged by one unlucky run.
std::uint64_t mean_steps(const Subject& subject) {
    constexpr std::uint64_t least_runs = 12;
    constexpr std::uint64_t most_runs = 200;
    constexpr std::uint64_t enough_steps = 2'000'000;
    Random random = new_random();
    subject.run(random);  // it may build a table once for all
    std::uint64_t steps = 0;
    std::uint64_t runs = 0;
    const std::uint64_t affordable = session().work_left() / 8;
    for (; steps <= affordable && (runs < least_runs || (runs < most_runs && steps < enough_steps));
         ++runs) {
        subject.run(random, steps);
    }
    return std::max<std::uint64_t>(steps / runs, 1);
}

std::string times(double factor) {
    return with_commas(std::llround(factor)) + " times";
}

constexpr const char* hidden_work =
    "Work inside library calls counts too: erase, insert, find and a copy of a vector each take "
    "time in proportion to its length.";

// The steps of a call, measured in separate batches so that luck shows as a spread among them.
using Batches = std::array<double, 4>;

Batches measure(const Subject& subject, int runs) {
    Random random = new_random();
    Batches batches{};
    for (double& mean : batches) {
        std::uint64_t steps = 0;
        for (int run = 0; run < runs; ++run) subject.run(random, steps);
        mean = static_cast<double>(steps) / runs;
    }
    return batches;
}

// Whether, at each of the last `rises` sizes, even the cheapest batch cost `factor` times the
// dearest before it. Luck alone orders four sizes so less than twice in 10^8, with no factor.
bool keeps_rising(const std::vector<Batches>& costs, std::size_t rises, double factor) {
    for (std::size_t i = costs.size() - rises; i < costs.size(); ++i) {
        if (std::ranges::min(costs[i]) <= factor * std::ranges::max(costs[i - 1])) return false;
    }
    return true;
}

double mean_of(const Batches& batches) {
    return std::accumulate(batches.begin(), batches.end(), 0.0) /
           static_cast<double>(batches.size());
}

// What a further element costs at five sizes, each four times the last, up to `largest`. Powers of
// four meet a vector that doubles at the same point each time. Taking the difference between two
// sizes leaves out whatever a call costs at any size.
std::vector<Batches> costs_of_an_element(const std::function<Subject(int n)>& subject_of_size,
                                         int largest, int elements_in_a_batch) {
    std::vector<Batches> costs;
    Batches before{};
    for (int n = largest >> 10; n <= largest; n *= 4) {
        const Batches now = measure(subject_of_size(n), std::max(1, elements_in_a_batch / n));
        Batches& each = costs.emplace_back();
        for (std::size_t i = 0; i < now.size(); ++i) each[i] = (now[i] - before[i]) / (0.75 * n);
        before = now;
    }
    return {costs.begin() + 1, costs.end()};
}

bool is_more_than_linear(const std::vector<Batches>& costs) {
    return keeps_rising(costs, 4, 1.015) || keeps_rising(costs, 3, 1.15);
}

}  // namespace

Finding is_linear(const std::function<Subject(int n)>& subject_of_size) {
    // Quadratic code fails here, before it reaches a size that would keep the student waiting.
    if (Finding rough = grows_like(1, {64, 1024, 16'384}, subject_of_size); !rough) return rough;

    int largest = 65'536;
    std::vector<Batches> costs = costs_of_an_element(subject_of_size, largest, 8192);
    const double dearest = std::max(mean_of(costs[3]), mean_of(costs[4]));
    // A rise that luck has blurred gets a second look, with many more runs of smaller sizes.
    if (!is_more_than_linear(costs) && dearest > 1.25 * mean_of(costs[0]) && dearest > 1) {
        const double affordable = static_cast<double>(session().work_left()) / 48 / dearest;
        largest /= 4;
        costs = costs_of_an_element(subject_of_size, largest,
                                    static_cast<int>(std::min(affordable, 4e5)));
    }
    std::string table;
    for (const Batches& each : costs) table = join(table, ",", show(std::llround(mean_of(each))));
    const std::string text = "As n grew fourfold at a time, from " + with_commas(largest / 256) +
                             " to " + with_commas(largest) + ", a further element cost " + table +
                             " steps.";
    if (!is_more_than_linear(costs)) return session().record({true, Basis::steps, text});
    return session().record(
        {false, Basis::steps,
         text +
             " At linear cost that would level off. Sorting, a std::map, or redrawing until a "
             "value is new costs log n for each element.\n" +
             hidden_work});
}

Finding grows_like(int power, const std::vector<int>& sizes,
                   const std::function<Subject(int n)>& subject_of_size) {
    const std::string order = power == 0 ? "constant" : power == 1 ? "linear" : "n^" + show(power);
    std::uint64_t before = mean_steps(subject_of_size(sizes.at(0)));
    std::string text;
    for (std::size_t i = 1; i < sizes.size(); ++i) {
        const std::uint64_t after = mean_steps(subject_of_size(sizes[i]));
        const double scale = static_cast<double>(sizes[i]) / sizes[i - 1];
        const double growth = static_cast<double>(after) / static_cast<double>(before);
        const double allowed = std::pow(scale, power + 0.5);
        text = "From size " + with_commas(sizes[i - 1]) + " to " + with_commas(sizes[i]) +
               " a call went from " + with_commas(before) + " to " + with_commas(after) +
               " steps, " + times(growth) + " as many.";
        if (growth > allowed) {
            text += " At " + order + " cost that would be about " +
                    (power == 0 ? "the same" : times(std::pow(scale, power)));
            text += "; the limit is " + times(allowed) + ".\n";
            text += hidden_work;
            return session().record({false, Basis::steps, text});
        }
        before = after;
    }
    return session().record({true, Basis::steps, text});
}

}  // namespace randlab::judge
