#!/usr/bin/env bash
# What grade says of a download, the dry run, and the ways to settle what it will not guess.
# shellcheck source=tests/end_to_end/grade_helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/grade_helpers.sh"

# attempt USER DAY [FILE NAME]: saves stdin under Blackboard's name for it.
attempt() { hand_in class "Lab_2_$1_attempt_2026-10-$2-09-15-00_${3-is_permutation.cpp}"; }
answer 'return true;' | attempt one 05
answer | attempt one 06
answer | attempt two 05
echo 'One more thing.' | attempt two 06 notes.txt
answer 'return true;' | attempt three 05
answer | attempt three 05 'is_permutation (1).cpp'
answer | attempt four 05 upload
attempt four 05 linear_shuffle.cpp <"$source_dir/solutions/04_linear_shuffle/reference.cpp"
answer | gzip | attempt five 05 is_permutation.cpp.gz
(cd "$source_dir" && tar -cz chapters/0[34]* exercises/0[34]* solutions/0[34]*) | attempt five 05 course.tgz

expect_status 1 randlab grade class --dry-run
expect_text "$err" "Layout: Blackboard, with 5 students and 7 attempts."
expect_text "$err" "Left out: 04_linear_shuffle is not graded, though 1 student handed it in"
expect_text "$out" "$exercise: attempt 2/is_permutation.cpp"
[[ $(ls) == class ]] || fail "the dry run wrote something"

expect_status 1 randlab grade class --out class/results
diff - class/results/grades.csv <<CSV || fail "the grades"
student,id,$exercise,total,max,status
five,five,6,6,6,graded
four,four,6,6,6,graded
one,one,6,6,6,graded
three,three,,,6,ambiguous
two,two,,,6,ambiguous
CSV
expect_text class/results/students/one/feedback.txt "Attempt 2 of 2 counts, as the latest: 2026-10-06"

cat >lab.toml <<TOML
format = 1
combine_attempts = true
[[decision]]
student = "one"
attempt = 1
[[decision]]
student = "three"
exercise = "$exercise"
file = "is_permutation (1).cpp"
TOML
expect_status 0 randlab grade class --out class/results --assignment lab.toml
expect_mark class/results one '.score < .max'
expect_mark class/results two '.score == .max and .file == "attempt 1/is_permutation.cpp"'
expect_mark class/results three '.score == .max'
expect_text class/results/students/one/feedback.txt "Attempt 1 of 2 counts, as the instructor decided"
sed -i 's/attempt = 1/attempt = 3/' lab.toml
expect_status 2 randlab grade class --dry-run --assignment lab.toml
expect_text "$err" "one has no attempt '3'"

attempt one 06 linear_shuffle.cpp <"$source_dir/solutions/04_linear_shuffle/reference.cpp"
expect_status 2 randlab grade class --dry-run
expect_text "$err" "results was written by randlab"
expect_text "$err" "04_linear_shuffle: 2 of 5"

# What may be only part of a student's work gets no zero.
both=(--dry-run --exercises "$exercise,04_linear_shuffle")
answer | attempt six 05
printf 'Name: Six (six)\nLab_2_six_attempt_2026-10-05-09-15-00_%s\n' a.cpp b.cpp |
    hand_in class Lab_2_six_attempt_2026-10-05-09-15-00.txt
echo 'Mark these.' | hand_in class/notes todo.txt
expect_status 1 randlab grade class "${both[@]}"
expect_text "$out" "lists a file that the download lacks"
expect_text "$err" "notes has no answers in it"
for name in One_IsPermutation.cpp 'one-is-permutation (1).cpp' two_q1.cpp late/a/is_permutation.cpp; do
    mkdir -p loose/late/{a,b} && answer | tee "loose/$name" >loose/late/b/is_permutation.cpp
done
touch loose/late/{results.json,grades.csv,report.html,main.cpp}
expect_status 1 randlab grade loose "${both[@]}"
expect_text "$err" "Layout: loose files, with 2 students"
expect_text "$out" "two_q1.cpp is named for no exercise"
expect_text "$err" "if a and b in it are students"
# Neither results nor a folder round the class and a latecomer is a class.
expect_status 2 randlab grade class/results --dry-run
expect_text "$err" "holds the results of grading"
mkdir outer && cp class/Lab* loose/late/a && cp -r loose/late/{a,b} outer && rm outer/a/is_permutation.cpp
expect_status 2 randlab grade outer --dry-run
expect_text "$err" "a holds 6 students"
expect_status 0 randlab grade outer --dry-run --depth 0

# A header that came with an earlier attempt, and a course with files that this one lacks.
resend() { hand_in resent "Lab_$1_attempt_2026-10-$2-09-15-00_$3"; }
answer | resend one 05 own.h
echo '#include "own.h"' | resend one 06 is_permutation.cpp
hand_in copy/exercises run <"$source_dir/exercises/run"
answer | hand_in copy/tests/new
echo 'Call is_permutation_of_Zn(a).' | hand_in copy/solutions README.md
tar -cz copy | resend two 05 course.tgz
expect_status 1 randlab grade resent --dry-run --exercises "$exercise"
expect_text "$out" "attempt 1/own.h is not in the attempt that counts"
expect_text "$out" "$exercise: missing"
# The instructor's own folders are no students.
answer | hand_in resent/mended
hand_in resent/grading lab.toml <<TOML
format = 1
combine_attempts = true
[[decision]]
student = "two"
submission = "../mended"
TOML
expect_status 0 randlab grade resent --out resent/grading/results --assignment resent/grading/lab.toml
[[ $(cut -d, -f1,4 resent/grading/results/grades.csv) == $'student,total\none,6\ntwo,6' ]] ||
    fail "$(cat resent/grading/results/grades.csv)"
# An answer that cannot be read counts as handed in.
for name in three four; do echo '%PDF-' | hand_in "resent/$name" linear_shuffle.pdf; done
expect_status 2 randlab grade resent --dry-run --assignment resent/grading/lab.toml
expect_text "$err" "04_linear_shuffle: 2 of 4"

# A machine that cannot judge gives no zero. The sandbox is wrapped so as to break one step.
answer | hand_in pair/one
break_step() {
    printf '#!/bin/bash\nif [[ $* == %s ]]; then %s; fi\nexec %q "$@"\n' "$1" "$2" "$(command -v bwrap)" |
        hand_in broken bwrap
    chmod +x broken/bwrap
}
grade_broken() { PATH=$scratch/broken:$PATH expect_status "$1" randlab grade pair --out "$2"; }
break_step '*/checks\ *' 'yes AddressSanitizer:DEADLYSIGNAL | head -c 17000000; exit 1'
grade_broken 3 results
expect_text results/grades.csv "one,one,,,6,error"
expect_text "$err" "vm.mmap_rnd_bits"
break_step '*unit.cpp*' 'echo "fatal error: vector: No such file or directory"; exit 1'
grade_broken 3 results
expect_text "$err" "even a sound file fails"
# A start that fails only by chance is made again.
break_step '*/checks\ *' "mkdir '$scratch/once' 2>/dev/null && kill -SEGV \$\$"
grade_broken 0 results
expect_text results/grades.csv "one,one,6,6,6,graded"
[[ -d once ]] || fail "no start was broken"
