#include <lab/checking/toolchain.hpp>

#include <cstdlib>
#include <iostream>

#include <fmt/core.h>

#include <lab/checking/cache.hpp>
#include <lab/checking/compile.hpp>
#include <lab/checking/includes.hpp>
#include <lab/checking/records.hpp>
#include <lab/checking/tampering.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/hash.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

using Words = std::vector<std::string>;

constexpr const char* sanitizers = "-fsanitize=address,undefined";

// The sanitizers only stop the program and say why. Finding the line is left to addr2line, which
// reads the student's small file and not the debugging information of every library.
constexpr const char* address_sanitizer_options =
    "ASAN_OPTIONS=symbolize=0:detect_leaks=0:malloc_context_size=0:quarantine_size_mb=2:"
    "handle_abort=1:handle_sigill=1:handle_sigtrap=1:print_legend=0:verify_asan_link_order=0:"
    "max_allocation_size_mb=512:hard_rss_limit_mb=700";
constexpr const char* undefined_sanitizer_options = "UBSAN_OPTIONS=symbolize=0:abort_on_error=1";

Words operator+(Words words, const Words& more) {
    words.insert(words.end(), more.begin(), more.end());
    return words;
}

// Temporary files go with the rest of the work, and __TIME__ is always the same.
Command compiler_command(Words words, const fs::path& folder) {
    return {.words = std::move(words),
            .folder = folder,
            .environment = {"TMPDIR=.", "SOURCE_DATE_EPOCH=0"}};
}

void require_success(const Run& run, const std::string& job) {
    if (run.succeeded()) return;
    throw ToolFailure(fmt::format("cannot {}; 'randlab doctor' may say why\n{}", job,
                                  printable(run.output.substr(0, 3000))));
}

fs::path locate_compiler() {
    const auto found = find_program(compiler_program());
    if (!found)
        throw ToolFailure(compiler_program() +
                          " is not installed; 'randlab doctor' says how to get it");
    return fs::canonical(*found);
}

}  // namespace

std::string compiler_program() {
    const char* chosen = std::getenv("RANDLAB_CXX");
    if (chosen != nullptr && *chosen != '\0') return chosen;
    // A g++ that is ccache in disguise could not reach its cache from inside a sandbox.
    const auto found = find_program("g++");
    return found && fs::canonical(*found).filename() == "ccache" ? "/usr/bin/g++" : "g++";
}

Toolchain::Toolchain(const Course& course, Isolation isolation, std::vector<fs::path> hidden)
    : root_(course.root),
      libraries_(course.libraries),
      isolation_(isolation),
      hidden_(std::move(hidden)),
      compiler_(locate_compiler()) {
    const Run asked = run({.words = {compiler_, "--version"}});
    require_success(asked, "run " + compiler_.string());
    version_ = printable(asked.output.substr(0, asked.output.find('\n')));

    std::vector<std::string> ingredients =
        read_with_includes({root_ / "common" / usual_headers}, {root_ / "common"});
    ingredients.insert(ingredients.end(), {version_, RANDLAB_JUDGE_HASH});
    if (!fs::exists(libraries_ / "librandlab_harness.a")) {
        throw ToolFailure("the judge's libraries are missing from " + libraries_.string());
    }
    cache_ = cache_folder() / "compiled" / sha256_of_all(ingredients).substr(0, 16);
    keep_fresh(cache_);
    hidden_.insert(hidden_.end(), {root_, cache_folder()});
}

std::string Toolchain::checks_hash(const Exercise& exercise) const {
    return sha256_of_all(read_with_includes(exercise.check_files, {root_ / "common", root_}) +
                         exercise.signatures + Words{RANDLAB_JUDGE_HASH});
}

Words Toolchain::answer_flags(bool zeroed) const {
    Words flags{compiler_, "-std=c++20", "-O1", "-pipe", "-fPIC", "-ffunction-sections", sanitizers,
                "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS",
                // Line numbers and no more. Without the second flag, an empty loop has none;
                // without the third, addr2line puts a file's first function in the wrong file.
                "-g1", "-gstatement-frontiers", "-gdwarf-4",
                // Steps are counted at each block of code, and in the plain library functions.
                "-fsanitize-coverage=trace-pc", "-U_FORTIFY_SOURCE", "-Wall", "-Wextra",
                "-Wno-sign-compare", "-Wno-unused-parameter", "-fmax-errors=3"};
    // A variable that is never set then holds the same conspicuous value in every run.
    if (version_.find(") 11.") == std::string::npos) {
        flags.emplace_back(zeroed ? "-ftrivial-auto-var-init=zero"
                                  : "-ftrivial-auto-var-init=pattern");
    }
    return flags;
}

void Toolchain::build_kit(const fs::path& folder) const {
    fs::create_directories(folder / "judge");
    fs::copy(root_ / "common/randlab", folder / "randlab");
    fs::copy(root_ / "common/judge/harness", folder / "judge/harness");
    // Each watch comes with the header that it watches, so no name is declared unasked.
    write_file(folder / "random",
               "#include_next <random>\n#include <judge/harness/watched_engines.hpp>\n");
    write_file(folder / "vector",
               "#include_next <vector>\n#include <judge/harness/checked_flags.hpp>\n");
    write_file(folder / "randlab/random.hpp",
               "#include <judge/harness/watched_random.hpp>\n#define Engine WatchedEngine\n" +
                   read_file(root_ / "common/randlab/random.hpp") + "#undef Engine\n");
    // As one object with its own names made local, so that an answer cannot reach its counters.
    for (const Words& words :
         {Words{"ld", "-r", "--whole-archive", libraries_ / "librandlab_harness.a", "-o",
                "harness.o"},
          Words{"objcopy", "--wildcard", "--localize-symbol=_ZN7randlab5judge7harness*",
                "harness.o"}}) {
        require_success(run(compiler_command(words, folder)), "prepare the harness");
    }
}

fs::path Toolchain::precompiled(const Words& headers) const {
    const fs::path parts = kit();
    fs::path folder = cache_ / ("headers-" + sha256_of_all(headers).substr(0, 16));
    make_once(folder, [&](const fs::path& draft) {
        std::cerr << "Preparing the compiler. This happens once.\n";
        std::string text;
        for (const std::string& header : headers) text += fmt::format("#include <{}>\n", header);
        write_file(draft / "first.hpp", text);
        const Words job{"-I", parts, "first.hpp", "-o", "first.hpp.gch"};
        require_success(run(compiler_command(answer_flags() + job, draft)), "precompile headers");
    });
    return folder;
}

fs::path Toolchain::kit() const {
    fs::path folder = cache_ / "kit";
    make_once(folder, [&](const fs::path& draft) { build_kit(draft); });
    return folder;
}

Run Toolchain::compile_answer(const fs::path& folder, const Recipe& recipe) const {
    const fs::path parts = kit();
    View view{.readable = {parts}, .may_write = true};
    Words flags = answer_flags(recipe.zeroed);
    if (!recipe.headers.empty()) {
        view.readable.push_back(precompiled(recipe.headers));
        flags = flags + Words{"-include", view.readable.back() / "first.hpp"};
    }
    Command command = compiler_command(
        flags + Words{"-I", parts, "unit.cpp", parts / "harness.o", "-shared", "-o", "answer.so",
                      linker_tracing_flag(), "@" + (parts / "judge/harness/wrapped.txt").string(),
                      // Whatever only the file's own main() needs is dropped, and the rest must be
                      // defined.
                      "-Wl,--gc-sections,-z,defs,-u,randlab_report_output",
                      "-Wl,--version-script=exports.map,-soname,./answer.so"},
        folder);
    command.limits = {.cpu_seconds = 30,
                      .wall_seconds = 300,
                      .address_space = std::uint64_t{2} << 30,
                      .file_size = std::uint64_t{64} << 20};
    return run_confined(command, view);
}

void Toolchain::build_checks(const Exercise& exercise, const fs::path& folder) const {
    std::cerr << "Compiling the checks of " + exercise.name + ". This happens once.\n";
    // The checks are linked against stand-ins, and meet the student's functions when they start.
    Answer stand_ins{
        "#include <vector>\n#include <randlab/random.hpp>\n#include <functional>\n"
        "#include <optional>\n"};
    for (const std::string& signature : exercise.signatures)
        stand_ins.source += signature + " { __builtin_trap(); }\n";
    const Compiled stand_in = compile(*this, exercise, stand_ins, folder);
    if (!stand_in.succeeded) {
        throw BadInput(fmt::format("the signatures of {} do not compile:\n{}", exercise.name,
                                   stand_in.messages));
    }

    Words objects;
    for (const fs::path& source : exercise.check_files) {
        const std::string name = fmt::format("checks{}", objects.size());
        write_file(folder / (name + ".cpp"),
                   fmt::format("#line 1 \"{}/checks.cpp\"\n{}", exercise.name,
                               source_text(read_file(source))));
        const Run compiled = run(compiler_command(
            {compiler_, "-std=c++20", "-O1", "-pipe", "-fPIC", "-fmax-errors=3", "-c",
             name + ".cpp", "-iquote", source.parent_path(), "-I", root_ / "common", "-I", root_},
            folder));
        fs::remove(folder / (name + ".cpp"));
        if (!compiled.succeeded() && !is_machine_fault(compiled) &&
            compiled.output.find("doctest.h: No such") == std::string::npos) {
            throw BadInput(fmt::format("{} does not compile:\n{}", source.string(),
                                       printable(compiled.output)));
        }
        require_success(compiled, "compile " + source.string());
        objects.push_back(name + ".o");
    }
    const Words libraries{"-L", libraries_, "-lrandlab_runner", "-lrandlab_judge",
                          "-lrandlab_statistics"};
    require_success(
        run(compiler_command(Words{compiler_, sanitizers, "-s", "-Wl,-z,now", "-o", "checks"} +
                                 objects + libraries + Words{"answer.so"},
                             folder)),
        "link the checks of " + exercise.name);

    const Run listed = run_checks({folder / "checks", {}}, {}, folder);
    require_success(listed, "start the checks of " + exercise.name);
    write_file(folder / "cases", listed.report);
}

ChecksProgram Toolchain::checks_program(const Exercise& exercise) const {
    const fs::path folder = cache_ / (exercise.name + "-" + checks_hash(exercise).substr(0, 16));
    make_once(folder, [&](const fs::path& draft) { build_checks(exercise, draft); });
    return {folder / "checks", Records(read_file(folder / "cases")).all("case")};
}

Run Toolchain::run_checks(const ChecksProgram& program, const Words& arguments,
                          const fs::path& folder, const std::string& token, bool zeroed) const {
    const std::string options =
        std::string(address_sanitizer_options) + (zeroed ? ":malloc_fill_byte=0" : "");
    return run_confined({.words = Words{program.file} + arguments,
                         .folder = folder,
                         .environment = {options, undefined_sanitizer_options},
                         .limits = {.file_size = std::uint64_t{1} << 20},
                         .may_start_processes = false,
                         .input = token},
                        {.readable = {program.file}});
}

Run Toolchain::run_confined(const Command& command, View view) const {
    if (isolation_ == Isolation::none) return run(command);
    if (isolation_ == Isolation::other_user) return run(unprivileged(command, view));
    view.hidden = hidden_;
    // A compiler installed outside /usr brings its own headers and libraries.
    const fs::path prefix = compiler_.parent_path().parent_path();
    if (!compiler_.string().starts_with("/usr/") && fs::exists(prefix / "libexec/gcc")) {
        for (const char* part : {"bin", "include", "lib", "lib64", "libexec"}) {
            if (fs::exists(prefix / part)) view.readable.push_back(prefix / part);
        }
    }
    return run(sandboxed(command, view));
}

}  // namespace randlab::lab
