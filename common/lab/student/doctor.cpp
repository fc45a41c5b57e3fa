#include <functional>
#include <iostream>

#include <fmt/format.h>

#include <lab/checking/cache.hpp>
#include <lab/checking/compiler.hpp>
#include <lab/student/actions.hpp>
#include <lab/support/errors.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

// A trial returns what it found, or throws what is wrong.
bool examine(const char* subject, const std::string& remedy,
             const std::function<std::string()>& trial) {
    try {
        std::cout << fmt::format("ok       {}: {}\n", subject, trial()) << std::flush;
        return true;
    } catch (const std::exception& error) {
        std::cout << fmt::format("PROBLEM  {}\n", subject) << indent(error.what(), "         ")
                  << indent(remedy, "         ") << std::flush;
        return false;
    }
}

std::string install(const char* package) {
    return fmt::format("On Debian or Ubuntu: sudo apt-get install {}", package);
}

std::string locate(const std::string& program) {
    const auto found = find_program(program);
    if (!found) throw ToolFailure(program + " is not on PATH.");
    return found->string();
}

std::string compile_probe(const std::string& source, const char* success) {
    const ScratchFolder folder;
    write_file(folder.path() / "probe.cpp", source + "\nint main() {}\n");
    const Compiler compiler;
    const Lines job{"-std=c++20", "-fsanitize=address,undefined", "probe.cpp", "-o", "probe"};
    for (const Command& command : {compiler.command(compiler.runtime_flags() + job, folder.path()),
                                   Command{.words = {folder.path() / "probe"},
                                   .environment = {"ASAN_OPTIONS=detect_leaks=0"}}}) {
        const Run probe = run(command);
        if (!probe.succeeded()) throw ToolFailure(printable(probe.output.substr(0, 600)));
    }
    return success;
}

std::string try_cache() {
    const ScratchFolder probe(cache_folder());
    constexpr std::uintmax_t needed = std::uintmax_t{300} << 20;
    if (fs::space(cache_folder()).available < needed)
        throw ToolFailure(cache_folder().string() + " has under 300 MB free.");
    return cache_folder().string();
}

std::string try_course() {
    const Course course = load_course();
    const Exercise& first = course.exercises.at(0);
    const Verdict verdict = Examiner(course).examine(
        first, read_answer(first.folder / first.file_name()), standard_seed);
    if (!verdict.compiled()) throw ToolFailure(verdict.compiler_messages);
    return fmt::format("{} exercises in {}; the first compiles and is judged",
                       course.exercises.size(), course.root.string());
}

std::string try_workspace() {
    const Course course = load_course();
    const std::optional<Workspace> workspace = Workspace::find(course);
    return workspace ? workspace->folder().string()
                     : "none yet; '" + command_name() + " start' makes one";
}

}  // namespace

bool doctor() {
    const std::string new_enough =
        "#if defined(__clang__) || __GNUC__ < 11\n#error this is not g++ 11 or later\n#endif";
    bool well =
        examine("compiler", install("g++"), [] { return Compiler().program().string(); }) &&
        examine("sanitizers",
                "RANDLAB_CXX can name another g++. 'ulimit -v' must be unlimited, and the "
                "temporary\nfolder (TMPDIR) must allow programs to run.",
                [&] {
                    return compile_probe(new_enough, "a C++20 program builds and runs with them");
                }) &&
        examine("doctest", install("doctest-dev"), [] {
            return compile_probe("#define DOCTEST_CONFIG_DISABLE\n#include <doctest/doctest.h>",
                                 "found");
        });
    well = examine("addr2line", install("binutils"), [] { return locate("addr2line"); }) && well;
    well = examine("cache", "RANDLAB_CACHE can name another folder.", try_cache) && well;
    well = well && examine("course", "", try_course) && examine("workspace", "", try_workspace);

    if (const std::optional<std::string> obstacle = sandbox_obstacle()) {
        std::cout << "note     isolation, which only grading needs\n"
                  << indent(wrap(*obstacle, 70), "         ");
    } else {
        std::cout << "ok       isolation, which only grading needs: bubblewrap starts\n";
    }
    return well;
}

}  // namespace randlab::lab
