#include <lab/authoring/authoring.hpp>

#include <algorithm>
#include <iostream>
#include <map>

#include <fmt/format.h>

#include <lab/checking/tokens.hpp>
#include <lab/support/text.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

enum class Fate { refused, caught, survived };

struct Mutant {
    const Exercise* exercise;
    Answer answer;
    std::string description;
    Fate fate = Fate::refused;
};

// The slip that a person would make at this token; nothing if there is none.
std::string slip_at(const Token& token, bool has_spaces_round_it) {
    static const std::map<std::string_view, std::string> slips{
        {"<", "<="},  {"<=", "<"},     {">", ">="},       {">=", ">"},       {"==", "!="},
        {"!=", "=="}, {"&&", "||"},    {"||", "&&"},      {"+", "-"},        {"-", "+"},
        {"*", "+"},   {"/", "%"},      {"%", "/"},        {"+=", "="},       {"-=", "+="},
        {"1", "0"},   {"while", "if"}, {"true", "false"}, {"false", "true"}, {"continue", "break"}};
    const bool is_small_number =
        token.text.size() < 4 && token.text.find_first_not_of("0123456789") == std::string::npos;
    // Without spaces, a sign is likelier part of a type than an operator.
    if (token.text.empty() || token.in_directive ||
        (!token.is_word() && !is_small_number && !has_spaces_round_it)) {
        return "";
    }
    if (const auto slip = slips.find(token.text); slip != slips.end()) return slip->second;
    return is_small_number ? std::to_string(std::stoi(std::string(token.text)) + 1) : "";
}

void add_mutants(std::vector<Mutant>& mutants, const Exercise& exercise, const fs::path& file) {
    const Answer original = read_answer(file);
    const std::string source = '\n' + source_text(original.source);
    for (const Token& token : tokens_of(source)) {
        if (token.text.empty()) break;
        const auto start = static_cast<std::size_t>(token.text.data() - source.data());
        const char after = source[start + token.text.size()];
        const std::string slip =
            slip_at(token, source[start - 1] == ' ' && (after == ' ' || after == '\n'));
        if (slip.empty()) continue;
        const std::string changed = std::string(source).replace(start, token.text.size(), slip);
        const std::string line = split_lines(changed).at(token.line - 1);
        mutants.push_back({&exercise,
                           {changed, original.headers},
                           fmt::format("{}/{}:{}: '{}' for '{}' in: {}\n", exercise.name,
                                       file.filename().string(), token.line - 1, slip, token.text,
                                       line.substr(line.find_first_not_of(' ')))});
    }
}

Fate fate_of(const Mutant& mutant, const Examiner& examiner, Seed seed) {
    Fate fate = Fate::refused;
    examiner.experiment(*mutant.exercise, mutant.answer, [&](const RunCheck& run) {
        const bool passes = std::ranges::all_of(mutant.exercise->checks, [&](const Check& check) {
            return run(check, seed, 0).passed();
        });
        fate = passes ? Fate::survived : Fate::caught;
    });
    return fate;
}

}  // namespace

void list_surviving_mutants(const Course& course, const std::vector<Exercise>& exercises,
                            Seed seed) {
    std::vector<Mutant> mutants;
    for (const Exercise& exercise : exercises) {
        for (const fs::path& file : list_folder(course.solutions_of(exercise))) {
            const std::string name = file.filename().string();
            if (name == "reference.cpp" || (name.starts_with("right_") && name.ends_with(".cpp"))) {
                add_mutants(mutants, exercise, file);
            }
        }
    }
    const Examiner examiner(course);
    work_through(mutants.size(), usable_cores(), "Judging mutants", [&](std::size_t i) {
        mutants[i].fate = fate_of(mutants[i], examiner, seed);
        if (mutants[i].fate == Fate::survived) std::cout << mutants[i].description << std::flush;
    });
    const auto count = [&](Fate fate) { return std::ranges::count(mutants, fate, &Mutant::fate); };
    std::cout << fmt::format("Of {} mutants, {} do not compile, {} are caught and {} still pass.\n",
                             mutants.size(), count(Fate::refused), count(Fate::caught),
                             count(Fate::survived));
}

}  // namespace randlab::lab
