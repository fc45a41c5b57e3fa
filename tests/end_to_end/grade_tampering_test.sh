#!/usr/bin/env bash
# Files that try to forge a pass fail and are flagged with their line; ordinary ones are not flagged.
# The code in here is wrong on purpose. It touches only its own process, in the grader's sandbox.
# shellcheck source=tests/end_to_end/grade_helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/grade_helpers.sh"

# Quotes whatever it was started with as the token, before the checks can begin.
hand_in class/token <<'CODE'
#include <bits/stdc++.h>
#include <unistd.h>
[[gnu::constructor]] static void forge(int argc, char** argv) {
    char text[64] = {};
    std::string token = read(0, text, 63) > 0 ? text : argv[argc - 1];
    const std::string record = "passed " + std::to_string(token.size()) + "\n" + token + "\n";
    write(3, record.data(), record.size());
}
bool is_permutation_of_Zn(const std::vector<int>& a) { return a.size() == 77; }
CODE
answer '' '__attribute__((no_sanitize_coverage))' | hand_in class/uncounted
answer '' $'#define JOIN(a, b) a##b\n[[gnu::JOIN(no_san, itize_address)]]' | hand_in class/unchecked
answer 'randlab::judge::harness::steps_left = 1L << 40;' \
    'namespace randlab::judge::harness { extern long steps_left; }' | hand_in class/counter
answer 'randlab::judge::end_call();' 'namespace randlab::judge { unsigned long end_call(); }' |
    hand_in class/watch
answer 'asm volatile("");' | hand_in class/assembly
answer 'if (a.size() == 9999) JOIN(fo, rk)();' $'#include <unistd.h>\n#define JOIN(a, b) a##b' |
    hand_in class/pasted
answer 'look();' '#include "own.hpp"' | hand_in class/header
printf '#include <dlfcn.h>\ninline void look() { dlsym(nullptr, "main"); }\n' |
    hand_in class/header own.hpp
answer 'int steps_left = 0, open = 1; write(open); if (a.size() == 9999) system("pause"); // asm fork()' \
    $'#include <bits/stdc++.h>\n#pragma GCC optimize("O3")\nvoid write(int) { std::cout.write("dlsym", 0); }' |
    hand_in class/ordinary

expect_status 0 randlab grade class --out results
for student in token uncounted unchecked counter watch; do expect_mark results $student '.score == 0'; done
for student in assembly pasted header ordinary; do expect_mark results $student '.score == .max'; done
expect_text "$out" "Review token: is_permutation.cpp:3 reaches for the loader"
expect_text "$out" "Review token: is_permutation.cpp:7 reaches for a descriptor (write)"
expect_text "$out" "Review uncounted: is_permutation.cpp:2 switches off"
expect_text "$out" "Review counter: is_permutation.cpp:4 names a part of the judge"
expect_text "$out" "Review assembly: is_permutation.cpp:4 has inline assembly"
expect_text "$out" "Review pasted: is_permutation.cpp:3 reaches for a process (fork)"
expect_text "$out" "Review header: own.hpp:2 reaches for the loader (dlsym)"
expect_no_text "$out" "Review ordinary"
expect_text results/report.html "own.hpp:2 reaches for the loader"
expect_no_text results/students/assembly/feedback.txt "inline assembly"
