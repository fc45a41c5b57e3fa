#include <lab/authoring/authoring.hpp>

#include <array>
#include <iostream>
#include <optional>

#include <fmt/format.h>

#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

constexpr std::array shares{0.5,   0.2,   0.1,   0.05,   0.02,   0.01,
                            0.005, 0.002, 0.001, 0.0005, 0.0002, 0.0001};

bool is_caught_nine_times_in_ten(const RunCheck& run, const Check& check, double share) {
    int misses = 0;
    for (std::uint64_t seed = 1; seed <= 10 && misses < 2; ++seed) {
        misses += run(check, seed, share).passed() ? 1 : 0;
    }
    return misses < 2;
}

// One seed finds the neighbourhood, and ten settle it.
std::optional<double> least_share_caught(const RunCheck& run, const Check& check) {
    std::size_t caught = 0;
    while (caught < shares.size() && !run(check, standard_seed, shares[caught]).passed()) ++caught;
    while (caught > 0 && !is_caught_nine_times_in_ten(run, check, shares[caught - 1])) --caught;
    return caught > 0 ? std::optional(shares[caught - 1]) : std::nullopt;
}

}  // namespace

void measure_power(const Course& course, const std::vector<Exercise>& exercises) {
    const Examiner examiner(course);
    std::vector<std::string> rows(exercises.size());
    work_through(exercises.size(), usable_cores(), "Measuring", [&](std::size_t i) {
        const Exercise& exercise = exercises[i];
        const Answer reference = read_answer(course.solutions_of(exercise) / "reference.cpp");
        examiner.experiment(exercise, reference, [&](const RunCheck& run) {
            for (const Check& check : exercise.checks) {
                if (const std::optional<double> share = least_share_caught(run, check)) {
                    rows[i] += fmt::format("| `{}` | {} | {:g}% |\n", exercise.name, check.name,
                                           100 * *share);
                }
            }
        });
    });
    std::cout << "| Exercise | Check | Share caught |\n|---|---|--:|\n";
    for (const std::string& row : rows) std::cout << row;
}

}  // namespace randlab::lab
