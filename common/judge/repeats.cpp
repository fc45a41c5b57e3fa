#include <judge/repeats.hpp>

#include <algorithm>
#include <cmath>

#include <randlab/print.hpp>

namespace randlab::judge {
namespace {

// Chernoff's bound on an outcome coming `count` times or more, divided by its chance. The chances
// add up to 1, so that shares one threshold among all the outcomes there are, seen or not.
double log_p_value(double count, double runs, double log_chance) {
    const double log_mean = std::log(runs) + log_chance;
    if (count < std::exp(log_mean) + 1 || count < 2) return 0;
    return count - std::exp(log_mean) + count * (log_mean - std::log(count)) - log_chance;
}

}  // namespace

std::size_t Repeats::Hash::operator()(const Outcome& outcome) const {
    std::size_t hash = 0;
    for (const int value : outcome) hash = hash * 1'000'003 + static_cast<unsigned>(value);
    return hash;
}

void Repeats::see(const Outcome& outcome) {
    if (!log_chance_) return;
    ++counts_[outcome];
    ++runs_;
}

std::string Repeats::excess(const Subject& subject) const {
    if (!log_chance_) return "";
    const double log_threshold = std::log(session().next_threshold());
    std::pair<std::uint64_t, Outcome> worst;
    for (const auto& [outcome, count] : counts_) {
        if (log_p_value(static_cast<double>(count), static_cast<double>(runs_),
                        log_chance_(outcome)) <= log_threshold) {
            worst = std::max(worst, {count, outcome});
        }
    }
    if (worst.first == 0) return "";
    return "this one result came " + with_commas(worst.first) + " times in " + with_commas(runs_) +
           " runs:\n  " + subject.line(worst.second) + "\nIts probability should be no more than " +
           one_in_text(log_chance_(worst.second)) + ".";
}

Outcome Plant::operator()(Outcome outcome) {
    constexpr int scale = 1'000'000'000;
    if (session().planted_share == 0) return outcome;
    if (!first_) first_ = outcome;
    return random_.draw(scale) <= session().planted_share * scale ? *first_ : outcome;
}

std::string one_in_text(double log_chance) {
    const double digits = -log_chance / std::log(10);
    if (digits < 12) return "1 in " + with_commas(std::llround(std::exp(-log_chance)));
    return "about 1 in 10^" + show(std::llround(digits));
}

}  // namespace randlab::judge
