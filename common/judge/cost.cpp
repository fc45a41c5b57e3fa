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

Batches measure(const Subject& subject, int n) {
    const int runs = std::max(1, 8192 / n);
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

}  // namespace

Finding is_linear(const std::function<Subject(int n)>& subject_of_size) {
    // Quadratic code fails here, before it reaches a size that would keep the student waiting.
    if (Finding rough = grows_like(1, {64, 1024, 16'384}, subject_of_size); !rough) return rough;

    // Powers of four meet a vector that doubles at the same point each time. Taking the difference
    // between two sizes leaves out whatever a call costs at any size.
    std::vector<Batches> of_an_element;
    std::string table;
    Batches before = measure(subject_of_size(64), 64);
    for (int n = 256; n <= 65'536; n *= 4) {
        const Batches now = measure(subject_of_size(n), n);
        Batches& each = of_an_element.emplace_back();
        for (std::size_t i = 0; i < now.size(); ++i) each[i] = (now[i] - before[i]) / (0.75 * n);
        const double mean = std::accumulate(each.begin(), each.end(), 0.0) / std::size(now);
        table = join(table, ",", with_commas(std::llround(mean)));
        before = now;
    }
    const std::string text =
        "Up to n = 256, and then at each fourfold size, a further element cost " + table +
        " steps.";
    if (!keeps_rising(of_an_element, 4, 1.015) && !keeps_rising(of_an_element, 3, 1.15)) {
        return session().record({true, Basis::steps, text});
    }
    return session().record(
        {false, Basis::steps,
         text +
             " At linear cost that would level off. Sorting, a std::map or a std::set costs "
             "log n for each element.\n" +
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
