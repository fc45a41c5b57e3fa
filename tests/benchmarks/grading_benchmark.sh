#!/usr/bin/env bash
# Grades a made-up class on two cores: grading_benchmark.sh [STUDENTS]. The default is 300, or
# $RANDLAB_STUDENTS. It judges six files for each student, so 300 take about 20 minutes.
# shellcheck source=tests/benchmarks/ratios.sh
source "$(dirname "${BASH_SOURCE[0]}")/ratios.sh"

students=${1:-${RANDLAB_STUDENTS:-300}}
[[ $students =~ ^([2-9]|[1-9][0-9]+)$ ]] || fail "the number of students cannot be '$students'"
sampled=$(((students + 74) / 75))
exercises=(03_is_permutation 04_random_permutation 04_linear_shuffle 06_is_s_permutation
    08_random_sudoku)
cores=$(taskset -cp $$ | sed 's/.*: //' | tr , '\n' | awk -F- '{ for (i = $1; i <= $NF; ++i) print i }' |
    sed -n 1,2p | paste -sd ,)
shopt -s nullglob

# make_class SIZE: writes SIZE.zip as Moodle would. Of 20 answers 13 are right, 6 are wrong and 1
# does not compile. Each gets a line of its own, so that no two files are judged as one.
make_class() {
    local i column turn folder right wrong pick
    for column in "${!exercises[@]}"; do
        folder=$source_dir/solutions/${exercises[column]}
        right=("$folder/reference.cpp" "$folder"/right_*.cpp) wrong=("$folder"/wrong_*.cpp)
        for ((i = 1; i <= $1; ++i)); do
            turn=$(((7 * i + 4 * column) % 20))
            pick=${right[i % ${#right[@]}]}
            ((turn < 13)) || pick=${wrong[(i + i / 20) % ${#wrong[@]}]}
            folder="$1/Student $i""_${i}_assignsubmission_file"
            mkdir -p "$folder"
            printf '%s\nint student_number = %d%s\n' "$(<"$pick")" "$i" \
                "$( ((turn == 19)) || echo ';')" >"$folder/${exercises[column]#*_}.cpp"
        done
    done
    (cd "$1" && zip -qr "../$1.zip" .)
}

# grade SIZE RESULTS: measures one run. A preloaded library notes the peak of the grader's own
# memory as it exits, since the kernel's figure for a process includes the compilers that it ran.
grade() {
    measure taskset -c "$cores" env LD_PRELOAD="$scratch/peak.so" randlab grade "$1.zip" \
        --out "$2" --exercises "$(IFS=, && echo "${exercises[*]}")"
}
g++ -shared -fPIC -o peak.so -x c++ - <<'CODE'
#include <fstream>
[[gnu::destructor]] static void note() {
    std::ofstream("status") << std::ifstream("/proc/self/status").rdbuf();
}
CODE

report_memory() {
    report "the grader's own memory for $1, MB" \
        "$(awk '$1 == "VmHWM:" { print $2 * 1.024 / 1000 }' status)" "at most" 200
}

# The baseline builds and runs each file in turn with doctest's main, under the same sanitizers.
# It is spared the checks and the optimiser, so the figure is a lower bound.
cat >baseline.sh <<'SCRIPT'
for file in "${@:2}"; do
    printf '#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN\n#include <doctest/doctest.h>
        #define main student_main\n#include "%s"\n' "$file" >plain.cpp
    if g++ -std=c++20 -fsanitize=address,undefined -D_GLIBCXX_ASSERTIONS -I "$1/common" \
        plain.cpp -o plain 2>/dev/null; then ./plain || exit 1; fi
done
[ -x plain ]
SCRIPT

make_class "$students"
sample=()
for ((i = 1; i <= sampled; ++i)); do sample+=("$students/Student $i"_*/*.cpp); done
measure bash baseline.sh "$source_dir" "${sample[@]}"
baseline=$(ratio "$wall_seconds" "$(ratio "$sampled" "$students")")

# With an empty cache, so the time includes compiling the checks.
export RANDLAB_CACHE=$scratch/cache
grade "$students" idle
idle=$wall_seconds
echo "The baseline would take $baseline s; grading took $idle s."
report "grading $students students, times as fast as one by one" "$(ratio "$baseline" "$idle")" \
    "at least" 15
report_memory "$students students"

tenth=$(((students + 9) / 10))
rm -r "$RANDLAB_CACHE"
make_class "$tenth"
grade "$tenth" small
report "grading $students students, times as long as $tenth" "$(ratio "$idle" "$wall_seconds")" \
    "at most" "$(ratio "$students" "$tenth")"

# Two busy loops on the same cores, which end when their flag goes or this script does.
touch busy
for i in 1 2; do
    # shellcheck disable=SC2016  # it is for the inner shell
    taskset -c "$cores" bash -c 'while [[ -e busy ]] && kill -0 "$1"; do :; done' - $$ >/dev/null &
done
grade "$tenth" loaded
rm busy
wait
report "result files of $tenth students that differ under load" "$({ diff -rq small loaded || true; } | wc -l)" \
    "at most" 0

# Ten copies of the class, whose verdicts are all known. That leaves the grader's own work of
# unpacking, scoring and reporting, which the compiler's time would otherwise hide.
mkdir tenfold
for ((i = 1; i <= 10 * students; ++i)); do
    cp -r "$students/Student $((i % students + 1))"_* "tenfold/Student ${i}_${i}_assignsubmission_file"
done
(cd tenfold && zip -qr ../tenfold.zip .)
grade "$students" idle
regrading=$cpu_seconds
grade tenfold idle
report "regrading $((10 * students)) students, times the CPU time of $students" \
    "$(ratio "$cpu_seconds" "$regrading")"
report_memory "$((10 * students)) students"
