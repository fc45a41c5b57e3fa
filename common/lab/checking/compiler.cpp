#include <lab/checking/compiler.hpp>

#include <fmt/format.h>

#include <lab/support/environment.hpp>
#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

fs::path locate_compiler() {
    const std::string name = environment("RANDLAB_CXX", "g++");
    const auto found = find_program(name);
    if (!found) throw ToolFailure(name + " is not installed; 'randlab doctor' says how to get it");
    // A g++ that is ccache in disguise could not reach its cache from inside a sandbox.
    const fs::path real = fs::canonical(*found);
    return real.filename() == "ccache" ? fs::canonical("/usr/bin" / found->filename()) : real;
}

}  // namespace

Compiler::Compiler() : program_(locate_compiler()), version_(printable(ask("--version"))) {}

Command Compiler::command(const Lines& arguments, const fs::path& folder) const {
    // Temporary files go with the rest of the work, and __TIME__ is always the same. Taking memory
    // in large pieces saves a twentieth of a short compile.
    Command command{
        .words = Lines{program_} + arguments,
        .folder = folder,
        .environment = {"TMPDIR=.", "SOURCE_DATE_EPOCH=0",
                        "GLIBC_TUNABLES=glibc.malloc.top_pad=8388608:glibc.malloc.hugetlb=1"}};
    if (const std::string libraries = environment("LD_LIBRARY_PATH"); !libraries.empty()) {
        command.environment.push_back("LD_LIBRARY_PATH=" + libraries);
    }
    return command;
}

Lines Compiler::runtime_flags() const {
    // The older kind of path is also used for what the libraries themselves need.
    Lines flags{"-Wl,--disable-new-dtags"};
    for (const char* library : {"libstdc++.so", "libasan.so", "libubsan.so"}) {
        flags.insert(flags.end(), {"-Xlinker", "-rpath=" + folder_of(library).string()});
    }
    return flags;
}

std::vector<fs::path> Compiler::own_folders() const {
    // Its own files are in PREFIX/lib/gcc/MACHINE/VERSION.
    const fs::path prefix = fs::weakly_canonical(folder_of("libgcc.a") / "../../../..");
    std::vector<fs::path> folders{program_};
    for (const std::string& part :
         Lines{"bin", "include", "lib", "lib64", "libexec", ask("-dumpmachine")}) {
        folders.push_back(prefix / part);
    }
    for (const std::string& folder :
         split_lines(replace_all(environment("LD_LIBRARY_PATH"), ":", "\n"))) {
        if (folder.starts_with('/')) folders.emplace_back(folder);
    }
    std::erase_if(folders, [](const fs::path& folder) {
        return !fs::exists(folder) || fs::canonical(folder).string().starts_with("/usr/");
    });
    return folders;
}

std::string Compiler::ask(const std::string& question) const {
    const Run asked = run(command({question}, "/"));
    require_success(asked, "run " + program_.string());
    return asked.output.substr(0, asked.output.find('\n'));
}

fs::path Compiler::folder_of(const std::string& library) const {
    return fs::weakly_canonical("/" / fs::path(ask("-print-file-name=" + library))).parent_path();
}

void require_success(const Run& run, const std::string& job) {
    if (run.succeeded()) return;
    throw ToolFailure(fmt::format("cannot {}; 'randlab doctor' may say why\n{}", job,
                                  printable(run.output.substr(0, 3000))));
}

}  // namespace randlab::lab
