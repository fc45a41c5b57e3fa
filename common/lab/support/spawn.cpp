#include <lab/support/spawn.hpp>

#include <fcntl.h>
#include <grp.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <memory>
#include <mutex>

#include <fmt/format.h>

#include <lab/support/errors.hpp>

namespace randlab::lab {
namespace {

// Ours are kept above the numbers that the child's descriptors are moved to.
constexpr int first_free_descriptor = filter_descriptor + 1;

[[noreturn]] void fail(const std::string& action, int error = errno) {
    throw ToolFailure(fmt::format("cannot {}: {}", action, std::generic_category().message(error)));
}

// A descriptor from which to read a seccomp program that lets a process start threads but no other
// process. RLIMIT_NPROC will not do: it counts all of a user's, and spares root.
int open_process_filter() {
    static std::mutex libseccomp_globals;
    const std::lock_guard lock(libseccomp_globals);
    const std::unique_ptr<void, void (*)(void*)> owner(seccomp_init(SCMP_ACT_ALLOW),
                                                       seccomp_release);
    void* filter = owner.get();
    const auto refuse = SCMP_ACT_ERRNO(EAGAIN);
    const scmp_arg_cmp not_a_thread{0, SCMP_CMP_MASKED_EQ, CLONE_THREAD, 0};
    const int descriptor = memfd_create("filter", MFD_CLOEXEC);
    // A filter cannot read clone3's flags. Told that it does not exist, the C library uses clone.
    if (filter == nullptr || descriptor < 0 ||
        seccomp_rule_add(filter, refuse, SCMP_SYS(fork), 0) != 0 ||
        seccomp_rule_add(filter, refuse, SCMP_SYS(vfork), 0) != 0 ||
        seccomp_rule_add_array(filter, refuse, SCMP_SYS(clone), 1, &not_a_thread) != 0 ||
        seccomp_rule_add(filter, SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(clone3), 0) != 0 ||
        seccomp_export_bpf(filter, descriptor) != 0 || lseek(descriptor, 0, SEEK_SET) != 0) {
        if (descriptor >= 0) close(descriptor);
        throw ToolFailure("cannot build the filter that limits processes");
    }
    return descriptor;
}

std::vector<char*> as_c_array(std::vector<std::string>& words) {
    std::vector<char*> pointers(words.size() + 1);
    std::transform(words.begin(), words.end(), pointers.begin(),
                   [](auto& word) { return word.data(); });
    return pointers;
}

// The functions from here to set_up_child() run between fork and exec, so they must not allocate.

void lower_limit(int resource, rlim_t soft, rlim_t hard) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit = {std::min(soft, limit.rlim_max), std::min(hard, limit.rlim_max)};
    setrlimit(resource, &limit);
}

void apply_limits(const Limits& limits) {
    constexpr rlim_t usual_stack = rlim_t{8} << 20;
    const auto cpu = static_cast<rlim_t>(limits.cpu_seconds);
    lower_limit(RLIMIT_CPU, cpu, cpu + 2);
    lower_limit(RLIMIT_FSIZE, limits.file_size, limits.file_size);
    lower_limit(RLIMIT_CORE, 0, 0);
    lower_limit(RLIMIT_NOFILE, 256, 256);
    // The same for everyone, so that deep recursion fares alike on every machine.
    lower_limit(RLIMIT_STACK, usual_stack, 8 * usual_stack);
    const rlim_t space = limits.address_space == 0 ? RLIM_INFINITY : limits.address_space;
    lower_limit(RLIMIT_AS, space, space);
}

void reset_signals() {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    for (const int number : {SIGPIPE, SIGXFSZ, SIGXCPU}) std::signal(number, SIG_DFL);
}

// Files that the parent has open, such as results, are none of the child's business.
void close_others_on_exec(int first) {
    constexpr unsigned close_range_cloexec = 4;
    if (syscall(SYS_close_range, first, ~0U, close_range_cloexec) == 0) return;
    for (int number = first; number < 4096; ++number) fcntl(number, F_SETFD, FD_CLOEXEC);
}

// Some containers forbid this. It is a second line of defence there, so we go on without it.
void apply_filter(int descriptor) {
    sock_filter instructions[256];
    const ssize_t size = read(descriptor, instructions, sizeof instructions);
    const sock_fprog program{static_cast<unsigned short>(size / sizeof(sock_filter)), instructions};
    prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
    prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program);
}

bool become_nobody() {
    return setgroups(0, nullptr) == 0 && setgid(nobody) == 0 && setuid(nobody) == 0 &&
           prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0;
}

bool set_up_child(const Command& command, int input, int output, int report, int filter) {
    // First, because a change of user cancels the request for a signal below.
    if (command.as_nobody && !become_nobody()) return false;
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    // Fixed addresses make even a stray pointer behave alike each time, and the sanitizers of
    // g++ 11 and 12 cannot start under the wide randomization of recent kernels.
    personality(ADDR_NO_RANDOMIZE);
    reset_signals();
    close_others_on_exec(report_descriptor);
    if (dup2(input, STDIN_FILENO) < 0 || dup2(output, STDOUT_FILENO) < 0 ||
        dup2(output, STDERR_FILENO) < 0 || dup2(report, report_descriptor) < 0) {
        return false;
    }
    if (!command.may_start_processes) {
        if (!command.applies_filter_itself) {
            apply_filter(filter);
        } else if (dup2(filter, filter_descriptor) < 0) {
            return false;
        }
    }
    apply_limits(command.limits);
    return chdir(command.folder.c_str()) == 0;
}

}  // namespace

Descriptor::Descriptor(int opened) {
    if (opened < 0) fail("open a descriptor");
    number_ = fcntl(opened, F_DUPFD_CLOEXEC, first_free_descriptor);
    ::close(opened);
    if (number_ < 0) fail("open a descriptor");
}

void Descriptor::close() {
    if (number_ >= 0) ::close(number_);
    number_ = -1;
}

Pipe open_pipe() {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) fail("open a pipe");
    return {Descriptor(ends[0]), Descriptor(ends[1])};
}

pid_t spawn(const Command& command, const Descriptor& output, const Descriptor& report) {
    std::vector<std::string> words = command.words;
    const std::optional<fs::path> program = find_program(words.at(0));
    if (!program)
        throw ToolFailure(words[0] + " is not installed; 'randlab doctor' says how to get it");
    std::vector<std::string> environment = command.environment;
    environment.push_back("PATH=" + search_path());
    const std::vector<char*> arguments = as_c_array(words);
    const std::vector<char*> variables = as_c_array(environment);

    Pipe input = open_pipe();
    if (write(input.writer.get(), command.input.data(), command.input.size()) < 0) {
        fail("write to a pipe");
    }
    input.writer.close();
    std::optional<Descriptor> filter;
    if (!command.may_start_processes) filter.emplace(open_process_filter());
    Pipe errors = open_pipe();

    const pid_t child = fork();
    if (child < 0) fail("start " + words[0]);
    if (child == 0) {
        if (set_up_child(command, input.reader.get(), output.get(), report.get(),
                         filter ? filter->get() : -1)) {
            execve(program->c_str(), arguments.data(), variables.data());
        }
        const int error = errno;
        _exit(write(errors.writer.get(), &error, sizeof error) < 0 ? 126 : 127);
    }
    errors.writer.close();
    int error = 0;
    if (TEMP_FAILURE_RETRY(read(errors.reader.get(), &error, sizeof error)) > 0) {
        waitpid(child, nullptr, 0);
        fail("start " + words[0], error);
    }
    return child;
}

}  // namespace randlab::lab
