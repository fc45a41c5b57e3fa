#include <lab/checking/examiner.hpp>

#include <algorithm>

#include <fmt/format.h>

#include <lab/checking/advice.hpp>
#include <lab/checking/compile.hpp>
#include <lab/checking/sitting.hpp>
#include <lab/checking/tampering.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

// A case missing from either side would go unscored, or be scored without running.
ChecksProgram checks_of(const Exercise& exercise, const Toolchain& toolchain) {
    ChecksProgram program = toolchain.checks_program(exercise);
    for (const Check& check : exercise.checks) {
        if (std::count(program.cases.begin(), program.cases.end(), check.name) != 1) {
            throw BadInput(fmt::format("{} needs exactly one TEST_CASE named '{}'", exercise.name,
                                       check.name));
        }
    }
    for (const std::string& name : program.cases) {
        if (std::none_of(exercise.checks.begin(), exercise.checks.end(),
                         [&](const Check& check) { return check.name == name; })) {
            throw BadInput(
                fmt::format("{} has no [[check]] for its TEST_CASE '{}'", exercise.name, name));
        }
    }
    return program;
}

// Whether the first failure changes when the variables that are never set start as 0.
bool depends_on_what_was_never_set(const Sitting& sitting, const Answer& answer,
                                   const Verdict& verdict, Seed seed) {
    const auto failed =
        std::ranges::find_if(verdict.checks, [](auto& check) { return !check.passed(); });
    if (failed == verdict.checks.end() ||
        (failed->result != Result::wrong_answer && failed->result != Result::crash &&
         failed->result != Result::exception)) {
        return false;
    }
    Sitting zeroed = sitting;
    zeroed.zeroed = true;
    return compile(sitting.toolchain, sitting.exercise, answer, sitting.folder, true).succeeded &&
           zeroed.run_check(failed->check, seed).verdict.message != failed->message;
}

}  // namespace

Seed typed_seed(const std::string& text) try {
    return parse_seed(text);
} catch (const std::invalid_argument& error) {
    throw BadInput(error.what());
}

void Examiner::prepare(const Exercise& exercise) const {
    checks_of(exercise, toolchain_);
}

Verdict Examiner::examine(const Exercise& exercise, const Answer& answer, Seed seed,
                          int jobs) const {
    const ChecksProgram program = checks_of(exercise, toolchain_);
    const ScratchFolder folder;
    const Compiled compiled = compile(toolchain_, exercise, answer, folder.path());
    const std::string source = source_text(answer.source);

    Verdict verdict{exercise.name,
                    to_string(seed),
                    compiler(),
                    answer.hash(),
                    program.hash,
                    compiled.messages,
                    advise(source, compiled.messages)};
    for (const auto& [name, bytes] : answer.headers) {
        if (compiled.succeeded) break;
        for (const std::string& hint : advice_on_pasting(source_text(bytes))) {
            verdict.advice.push_back(fmt::format("In {}, {}", name, hint));
        }
    }
    verdict.review = signs_of_tampering(answer, exercise.file_name(), compiled.raw_output);
    if (compiled.lacks_includes) {
        verdict.advice.emplace_back(
            "The file lacks an #include for something that it uses. The judge lent it the usual "
            "headers, but another compiler may refuse it.");
    }
    const Sitting sitting{toolchain_, exercise, program, source, folder.path()};
    std::vector<Checked> outcomes(exercise.checks.size());
    work_through(outcomes.size(), jobs, "", [&](std::size_t i) {
        const Check& check = exercise.checks[i];
        outcomes[i] = compiled.succeeded ? sitting.run_check(check, seed)
                                         : Checked{{check, Result::compile_error, Basis::proof,
                                                    "The file does not compile.", compiled.line}};
    });
    std::string suspicion;
    for (const Checked& checked : outcomes) {
        verdict.checks.push_back(checked.verdict);
        // Advice names an input, and those of a private check are not for the student.
        if (suspicion.empty() && !checked.verdict.check.is_private) suspicion = checked.advice;
        // A function that the checks cannot see shows only when they start.
        if (compiled.succeeded && checked.verdict.result == Result::compile_error) {
            verdict.compiler_messages = checked.verdict.message;
        }
    }
    if (verdict.passed() && !suspicion.empty()) verdict.advice.push_back(suspicion);
    const std::string never_set = variables_never_set(source);
    if (!never_set.empty() && depends_on_what_was_never_set(sitting, answer, verdict, seed)) {
        verdict.advice.push_back(
            "Your code reads an uninitialised variable: the result changed when the judge made "
            "such variables start as 0, which C++ does not. These are declared with no value: " +
            never_set + ".");
    }
    return verdict;
}

Verdict Examiner::examine_for_grade(const Exercise& exercise, const Answer& answer,
                                    Seed seed) const {
    Verdict verdict = examine(exercise, answer, seed);
    if (!verdict.passed()) require_working(exercise);
    return verdict;
}

void Examiner::require_working(const Exercise& exercise) const {
    const std::lock_guard lock(guard_);
    if (working_.contains(exercise.name)) return;
    // A course without solutions has only a file that stops when it is called, at a known line.
    const fs::path reference = course_.solutions_of(exercise) / "reference.cpp";
    const bool is_right = fs::exists(reference);
    bool works = false;
    std::string evidence = "It does not compile.";
    experiment(exercise, is_right ? read_answer(reference) : stand_in_for(exercise),
               [&](const RunCheck& run_check) {
                   works = std::ranges::any_of(exercise.checks, [&](const Check& check) {
                       const CheckVerdict verdict = run_check(check, standard_seed, 0);
                       evidence = verdict.message;
                       return is_right ? verdict.passed() : verdict.line > 0;
                   });
               });
    if (!works) {
        throw ToolFailure(
            "even a sound file fails on this machine; 'randlab doctor' may say why\n" + evidence);
    }
    working_.insert(exercise.name);
}

void Examiner::experiment(const Exercise& exercise, const Answer& answer,
                          const std::function<void(const RunCheck&)>& use) const {
    const ChecksProgram program = checks_of(exercise, toolchain_);
    const ScratchFolder folder;
    if (!compile(toolchain_, exercise, answer, folder.path()).succeeded) return;
    const std::string source = source_text(answer.source);
    const Sitting sitting{toolchain_, exercise, program, source, folder.path()};
    use([&](const Check& check, Seed seed, double planted_share) {
        return sitting.run_check(check, seed, planted_share).verdict;
    });
}

}  // namespace randlab::lab
