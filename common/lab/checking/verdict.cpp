#include <lab/checking/verdict.hpp>

#include <algorithm>
#include <array>

#include <nlohmann/json.hpp>

#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

constexpr int verdict_format = 1;

// In the order of the enumerations.
constexpr std::array result_names{
    "passed",     "wrong_answer",       "compile_error",  "crash",
    "exception",  "endless_loop",       "endless_output", "runaway_memory",
    "early_exit", "outside_randomness", "too_slow"};
constexpr std::array basis_names{"proof", "statistics", "steps", "examples"};

template <class Enum, class Names>
Enum named(const std::string& name, const Names& names) {
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) throw BadInput("'" + name + "' is not a word that a verdict uses");
    return static_cast<Enum>(found - names.begin());
}

}  // namespace

bool Verdict::passed() const {
    return std::all_of(checks.begin(), checks.end(),
                       [](const auto& check) { return check.passed(); });
}

bool Verdict::compiled() const {
    return std::ranges::count(checks, Result::compile_error, &CheckVerdict::result) == 0;
}

bool Verdict::misses_the_point() const {
    return std::any_of(checks.begin(), checks.end(),
                       [](const auto& each) { return each.check.is_essential && !each.passed(); });
}

double Verdict::score() const {
    double sum = 0;
    for (const CheckVerdict& verdict : checks) sum += verdict.passed() ? verdict.check.points : 0;
    return misses_the_point() ? std::min(sum, max_score() / 2) : sum;
}

double Verdict::max_score() const {
    double sum = 0;
    for (const CheckVerdict& verdict : checks) sum += verdict.check.points;
    return sum;
}

std::string to_string(Result result) {
    return result_names.at(static_cast<std::size_t>(result));
}

std::string to_string(Basis basis) {
    return basis_names.at(static_cast<std::size_t>(basis));
}

void to_json(nlohmann::json& json, const Check& check) {
    json = {{"name", check.name},
            {"points", check.points},
            {"private", check.is_private},
            {"essential", check.is_essential}};
}

void from_json(const nlohmann::json& json, Check& check) {
    check = {json.at("name"), json.at("points"), json.at("private"),
             json.value("essential", false)};
}

void to_json(nlohmann::json& json, const Verdict& verdict) {
    json = {{"format", verdict_format},
            {"exercise", verdict.exercise},
            {"seed", verdict.seed},
            {"compiler", verdict.compiler},
            {"file_hash", verdict.file_hash},
            {"checks_hash", verdict.checks_hash},
            {"compiler_messages", verdict.compiler_messages},
            {"advice", verdict.advice},
            {"review", verdict.review},
            {"passed", verdict.passed()},
            {"score", verdict.score()},
            {"max_score", verdict.max_score()},
            {"checks", nlohmann::json::array()}};
    for (const CheckVerdict& each : verdict.checks) {
        json["checks"].push_back(each.check);
        json["checks"].back().update({{"passed", each.passed()},
                                      {"result", to_string(each.result)},
                                      {"basis", to_string(each.basis)},
                                      {"message", each.message},
                                      {"line", each.line},
                                      {"output", each.output}});
    }
}

void from_json(const nlohmann::json& json, Verdict& verdict) {
    if (json.at("format") > verdict_format) {
        throw BadInput("a verdict has format " + json.at("format").dump() +
                       ", which needs a newer randlab");
    }
    verdict = {json.at("exercise"),  json.at("seed"),        json.at("compiler"),
               json.at("file_hash"), json.at("checks_hash"), json.at("compiler_messages"),
               json.at("advice")};
    // A verdict that was stored without `review` and `essential` keeps the score that it had.
    verdict.review = json.value("review", verdict.review);
    for (const nlohmann::json& each : json.at("checks")) {
        verdict.checks.push_back({each.get<Check>(), named<Result>(each.at("result"), result_names),
                                  named<Basis>(each.at("basis"), basis_names), each.at("message"),
                                  each.at("line"), each.at("output")});
    }
}

}  // namespace randlab::lab
