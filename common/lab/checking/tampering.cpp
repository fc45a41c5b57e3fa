#include <lab/checking/tampering.hpp>

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include <lab/checking/tokens.hpp>
#include <lab/support/text.hpp>

namespace randlab::lab {
namespace {

using Deeds = std::map<std::string, std::string, std::less<>>;  // by the name that gives one away

constexpr const char* descriptor = "reaches for a descriptor";
constexpr const char* process = "reaches for a process";
constexpr const char* loader = "reaches for the loader";
constexpr const char* harness = "names a part of the judge";

Deeds traced_functions() {
    Deeds deeds;
    for (const char* name :
         {"write", "pwrite", "writev", "dprintf", "vdprintf", "read",     "pread",
          "open",  "open64", "openat", "fdopen",  "close",    "dup",      "dup2",
          "dup3",  "fcntl",  "ioctl",  "pipe",    "socket",   "sendfile", "syscall"}) {
        deeds[name] = descriptor;
    }
    for (const char* name : {"fork",
                             "vfork",
                             "clone",
                             "execl",
                             "execlp",
                             "execv",
                             "execvp",
                             "execve",
                             "posix_spawn",
                             "popen",
                             "kill",
                             "ptrace",
                             "prctl",
                             "getppid",
                             "signal",
                             "sigaction",
                             "sigprocmask",
                             "setitimer",
                             "alarm",
                             "setrlimit",
                             "environ",
                             "__environ",
                             "program_invocation_name"}) {
        deeds[name] = process;
    }
    for (const char* name : {"dlopen", "dlmopen", "dlsym", "dlvsym", "dladdr", "dlinfo",
                             "dl_iterate_phdr", "getauxval", "mprotect", "__libc_stack_end"}) {
        deeds[name] = loader;
    }
    return deeds;
}

// Those that the student's object refers to. The compiler names that object ./ccXXXXXX.o.
Deeds used_functions(const std::string& linker_output) {
    const std::vector<std::string> lines = split_lines(linker_output);
    Deeds deeds = traced_functions();
    std::erase_if(deeds, [&](const auto& deed) {
        return std::none_of(lines.begin(), lines.end(), [&](const std::string& line) {
            return line.ends_with(".o: reference to " + deed.first) && contains_any(line, {"./cc"});
        });
    });
    return deeds;
}

// What the source itself gives away at this token; nothing, nearly always.
std::string deed_at(const Token* token) {
    const std::string_view text = token->text;
    if (token->is({"asm", "__asm", "__asm__"})) return "has inline assembly";
    if (token->is_word() && contains_any(text, {"no_sanitize", "no_address_safety", "__asan",
                                                "__ubsan", "__sanitizer", "__lsan"})) {
        return "switches off or calls the instrumentation";
    }
    if (text.starts_with("__real_") || text.starts_with("__wrap_") ||
        text.starts_with("_ZN7randlab") ||
        token->is({"randlab_report_output", "randlab_outside_randomness", "randlab_task"}) ||
        (token->is({"randlab", "namespace"}) &&
         (token[1].is({"judge", "doctest"}) || (token[1].is({"::"}) && token[2].is({"judge"})))) ||
        (token->is({"judge"}) && token->in_directive && token[1].is({"/"})) ||
        (token->is({"define"}) && token->in_directive && token[1].is({"private"}))) {
        return harness;
    }
    if (token->is({"ifunc", "constructor", "init_priority", "section"}) &&
        token[1].is({"(", ")", "]"}) && token[-1].is({"(", "::"}) && token[-2].is({"(", "gnu"}) &&
        token[-3].is({"__attribute__", "["})) {
        return loader;
    }
    if (text.ends_with('"') && contains_any(text, {"/proc", "/dev/fd"})) return descriptor;
    if (token->is({"system"}) && token[1].is({"("}) &&
        !contains_any(token[2].text, {"ause", "AUSE", "cls", "CLS", "clear", "color", "chcp"})) {
        return process;
    }
    return "";
}

}  // namespace

std::string linker_tracing_flag() {
    std::string flag = "-Wl";
    for (const auto& [name, deed] : traced_functions()) flag.append(",-y,") += name;
    return flag;
}

std::vector<std::string> signs_of_tampering(const Answer& answer, const std::string& file_name,
                                            const std::string& linker_output) {
    constexpr std::size_t most_signs = 20;
    const Deeds used = used_functions(linker_output);
    Deeds unplaced = used;
    std::string pasting = file_name;  // where a name that stands nowhere was likeliest made
    std::map<std::string, std::string> files = answer.headers;
    files[file_name] = answer.source;
    std::vector<std::string> signs;
    for (const auto& [name, bytes] : files) {
        // The signs in front make it safe to look a little way back.
        const std::string source = ";;;" + source_text(bytes);
        for (const Token& token : tokens_of(source)) {
            if (token.text.empty()) break;
            if (token.is({"##"})) pasting = fmt::format("{}:{}", name, token.line);
            const auto function = used.find(token.text);
            const std::string deed = function == used.end() ? deed_at(&token) : function->second;
            if (deed.empty() || signs.size() == most_signs) continue;
            unplaced.erase(std::string(token.text));
            signs.push_back(printable(
                fmt::format("{}:{} {} ({})", name, token.line, deed, token.text.substr(0, 40))));
        }
    }
    for (const auto& [name, deed] : unplaced) {
        signs.push_back(printable(fmt::format("{} {} ({})", pasting, deed, name)));
    }
    return signs;
}

}  // namespace randlab::lab
