/// @file
/// The compiler, and everything that can be compiled before a student saves a file.
#pragma once

#include <string>
#include <vector>

#include <lab/checking/compiler.hpp>
#include <lab/checking/sandbox.hpp>
#include <lab/course/course.hpp>

namespace randlab::lab {

/// An exercise's checks, compiled and linked. The program loads `./answer.so` when it starts.
struct ChecksProgram {
    fs::path file;                   ///< The program.
    std::vector<std::string> cases;  ///< Its doctest cases, in the order that it numbers them.
    std::string hash{};              ///< See Examiner::checks_hash().
};

/// How to compile a student's file.
struct Recipe {
    /// Headers to read first, each as `<name>`. They are compiled once, which saves time.
    std::vector<std::string> headers{};
    /// Whether what is never set starts as 0, rather than as a conspicuous value.
    bool zeroed = false;
    /// Whether `<randlab/random.hpp>` comes without `<string>`, and all that needs it.
    bool without_string = false;
};

/// The headers that most files need, as a Recipe names them.
constexpr const char* usual_headers = "judge/harness/usual_headers.hpp";

/// Runs the compiler and the checks, in a sandbox if asked, and keeps the cache.
class Toolchain {
public:
    /// Throws ToolFailure if the compiler or the judge's libraries are missing.
    Toolchain(const Course& course, Isolation isolation, std::vector<fs::path> hidden);

    /// The compiler's name and version.
    const std::string& version() const { return compiler_.version(); }

    /// See Examiner::checks_hash().
    std::string checks_hash(const Exercise& exercise) const;

    /// The exercise's checks, from the cache if they are there. Throws BadInput if they are faulty.
    ChecksProgram checks_program(const Exercise& exercise) const;

    /// The folder that holds all that a student's file is compiled and linked with.
    fs::path kit() const;

    /// Makes `answer.so` from `unit.cpp` and `exports.map` in the folder.
    Run compile_answer(const fs::path& folder, const Recipe& recipe) const;

    /// Runs a checks program on the `answer.so` in the folder. See `judge/harness/runner.cpp`.
    Run run_checks(const ChecksProgram& program, const std::vector<std::string>& arguments,
                   const fs::path& folder, const std::string& token = "",
                   bool zeroed = false) const;

    /// Runs a command on something that a student's code has produced.
    Run run_confined(const Command& command, View view) const;

private:
    std::vector<std::string> answer_flags(bool zeroed = false) const;
    fs::path precompiled(const std::string& name, const std::string& text,
                         const Lines& flags) const;
    void build_kit(const fs::path& folder) const;
    std::string compile_checks(const Exercise& exercise, std::size_t index,
                               const fs::path& folder) const;
    void build_checks(const Exercise& exercise, const fs::path& folder) const;

    fs::path root_;
    fs::path libraries_;
    Isolation isolation_;
    View usual_view_;
    Compiler compiler_;
    fs::path cache_;
};

/// Whether the checks died as AddressSanitizer does when the program is loaded where it cannot
/// work.
bool sanitizer_did_not_start(const Run& run);

}  // namespace randlab::lab
