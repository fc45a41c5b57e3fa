#include <lab/authoring/authoring.hpp>

#include <algorithm>
#include <atomic>
#include <iostream>
#include <set>

#include <fmt/format.h>

#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>
#include <lab/support/workers.hpp>

namespace randlab::lab {
namespace {

constexpr std::string_view caught_by = "// Caught by: ";

// Gathers the faults of one exercise.
class Review {
public:
    Review(const Examiner& examiner, const Exercise& exercise, Seed seed)
        : examiner_(examiner), exercise_(exercise), seed_(seed) {}

    void review(const fs::path& solutions) {
        review_task();
        review_starter();
        for (const fs::path& file : list_folder(solutions)) {
            if (file.extension() == ".cpp") review_solution(file);
        }
        require(fs::exists(solutions / "reference.cpp"),
                "there is no reference.cpp in " + solutions.string());
        require(right_answers_.size() >= 2,
                "it needs a right_*.cpp that differs from the reference");
        require(wrong_answers_ >= 3, "it needs at least three wrong_*.cpp");
        for (const Check& check : exercise_.checks) {
            require(tripped_.contains(check.name),
                    "no wrong answer is caught by '" + check.name + "'");
        }
    }

    void require(bool condition, const std::string& fault) {
        if (!condition) faults_ += indent(fault, "      ");
    }

    bool is_sound() const { return faults_.empty(); }

    std::string report() const {
        if (!is_sound()) return fmt::format("FAIL  {}\n{}", exercise_.name, faults_);
        return fmt::format(
            "PASS  {}: the starter fails, {} right answers pass, {} wrong ones are caught\n",
            exercise_.name, right_answers_.size(), wrong_answers_);
    }

private:
    Verdict judge(const fs::path& file) const {
        return examiner_.examine(exercise_, read_answer(file), seed_);
    }

    std::string task_text() const { return read_text(exercise_.folder / "README.md"); }

    void review_task() {
        const std::string task = task_text();
        for (const Check& check : exercise_.checks) {
            require(contains_any(task, {check.name}),
                    "README.md does not state the check '" + check.name + "'");
        }
        for (const std::string& signature : exercise_.signatures) {
            require(contains_any(without_spaces(task), {without_spaces(signature)}),
                    "README.md does not state " + signature);
        }
        require(exercise_.hints.size() >= 2, "it needs at least two hints");
        require(exercise_.minutes > 0, "it needs an estimate in minutes");
    }

    void review_starter() {
        const Verdict verdict = judge(exercise_.folder / exercise_.file_name());
        require(verdict.compiled(), "the starter does not compile:\n" + verdict.compiler_messages);
        require(!verdict.passed(), "the starter passes");
    }

    void review_solution(const fs::path& file) {
        const std::string name = file.filename().string();
        if (name.starts_with("wrong_")) return review_wrong_answer(file);
        if (name != "reference.cpp" && !name.starts_with("right_")) {
            return require(false,
                           name + " should be named reference.cpp, right_*.cpp or wrong_*.cpp");
        }
        const Verdict verdict = judge(file);
        right_answers_.insert(verdict.file_hash);
        require(verdict.passed(),
                name + " should pass:\n" + indent(verdict_text(verdict, ""), "  "));
        if (name != "reference.cpp" || !verdict.passed()) return;
        for (const std::string& fault : drift_between(task_text(), verdict)) require(false, fault);
    }

    void review_wrong_answer(const fs::path& file) {
        ++wrong_answers_;
        const std::string name = file.filename().string();
        const Verdict verdict = judge(file);
        bool is_tied = false;
        for (const std::string& line : split_lines(read_text(file))) {
            if (!line.starts_with(caught_by)) continue;
            is_tied = true;
            const std::string check = line.substr(caught_by.size());
            tripped_.insert(check);
            const auto found =
                std::find_if(verdict.checks.begin(), verdict.checks.end(),
                             [&](const CheckVerdict& each) { return each.check.name == check; });
            if (found == verdict.checks.end())
                return require(false, fmt::format("{} names no check: '{}'", name, check));
            require(!found->passed(), fmt::format("{} is not caught by '{}'", name, check));
            require(found->result != Result::compile_error,
                    name + " does not compile:\n" + verdict.compiler_messages);
        }
        require(is_tied, fmt::format("{} needs a line '{}NAME OF A CHECK'", name, caught_by));
    }

    const Examiner& examiner_;
    const Exercise& exercise_;
    Seed seed_;
    std::set<std::string> right_answers_;
    int wrong_answers_ = 0;
    std::set<std::string> tripped_;
    std::string faults_;
};

}  // namespace

bool verify(const Course& course, const std::vector<Exercise>& exercises, Seed seed) {
    const Examiner examiner(course);
    std::atomic<std::size_t> sound = 0;
    work_through(exercises.size(), usable_cores(), "Verifying", [&](std::size_t i) {
        Review review(examiner, exercises[i], seed);
        try {
            review.review(course.solutions_of(exercises[i]));
        } catch (const BadInput& error) {
            review.require(false, error.what());
        }
        if (review.is_sound()) ++sound;
        std::cout << review.report() << std::flush;
    });
    std::cout << fmt::format("{} of {} exercises are sound.\n", sound.load(), exercises.size());
    return sound == exercises.size();
}

}  // namespace randlab::lab
