#include <judge/session.hpp>

#include <cstdlib>

#include <randlab/print.hpp>

namespace randlab::judge {
namespace {

std::string number_text(std::int64_t number) {
    return (number < 0 ? "-" : "") + with_commas(std::abs(number));
}

std::string values_text(const std::string& name, const std::set<int>& values) {
    constexpr std::size_t most_listed = 4;
    const std::int64_t least = *values.begin();
    const std::int64_t most = *values.rbegin();
    const std::string range = name + " from " + number_text(least) + " to " + number_text(most);
    if (values.size() > 2 && std::ssize(values) == most - least + 1) return "every " + range;
    if (values.size() > most_listed) return range + " (" + with_commas(values.size()) + " values)";
    std::string text = name + " =";
    for (const int value : values) text.append(value == least ? " " : ", ") += number_text(value);
    return text;
}

}  // namespace

void Session::spend(std::uint64_t steps) {
    ++calls_;
    work_ += steps;
    if (work_ <= work_limit || !on_too_slow) return;
    on_too_slow("This check makes many calls, which may take " + with_commas(work_limit) +
                " steps in all. Yours used that up in " + with_commas(calls_) + " calls, at " +
                with_commas(work_ / calls_) + " steps each on average.");
}

std::string Session::inputs_tried() const {
    std::string text;
    for (const auto& [name, values] : inputs_) {
        text.append(text.empty() ? "" : "; ") += values_text(name, values);
    }
    return text;
}

double Session::next_threshold() {
    const auto k = static_cast<double>(++tests_);
    return false_failure_budget_of_a_check / (k * (k + 1));
}

Finding Session::record(Finding finding, std::uint64_t calls) {
    failure_.reset();
    if (finding.holds) {
        Evidence& evidence = evidence_[finding.basis];
        evidence.count += calls;
        evidence.latest = finding.text;
    } else {
        failure_ = finding;
    }
    return finding;
}

Finding Session::summary() const {
    Finding all{.basis = Basis::examples};
    for (const auto& [basis, evidence] : evidence_) {
        if (basis == Basis::examples) {
            all.text += evidence.count == 1
                            ? "Right in the one call tried."
                            : "Right in all " + with_commas(evidence.count) + " calls tried.";
        } else if (evidence.count == 1) {
            all.text += evidence.latest;
        } else {
            all.text += evidence.latest + " Likewise for " + with_commas(evidence.count - 1) +
                        (evidence.count == 2 ? " earlier case." : " earlier cases.");
        }
        all.text += '\n';
    }
    // A few examples beside a sample do not make it any less a matter of statistics.
    for (const Basis basis : {Basis::proof, Basis::examples, Basis::steps, Basis::statistics}) {
        if (evidence_.contains(basis)) all.basis = basis;
    }
    if (!inputs_.empty()) all.text += "Tried: " + inputs_tried() + ".\n";
    return all;
}

Session& session() {
    static Session running;
    return running;
}

}  // namespace randlab::judge
