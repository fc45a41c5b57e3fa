#!/usr/bin/env bash
# The longest wait for a verdict on slow code, beside the time that doctest's main takes to compile
# under the sanitizers. The answers here are slow on purpose; the judge's limits stop them.
# shellcheck source=tests/benchmarks/ratios.sh
source "$(dirname "${BASH_SOURCE[0]}")/ratios.sh"

build=$(one_build)

longest=0
# wait_for EXERCISE FILE LABEL
wait_for() {
    randlab check "$1" --file "$source_dir/solutions/$1/reference.cpp" >/dev/null 2>&1 # fills the cache
    measure sh -c '"$@" >/dev/null; [ $? -le 1 ]' sh randlab check "$1" --file "$2"
    echo "$1, $3: $wall_seconds s; the plain compile takes $build s."
    longest=$(printf '%s\n' "$longest" "$wall_seconds" | sort -g | tail -n 1)
}

# Each call of the reference first wastes time, by counting or by allocating.
declare -A wastes=(
    [counting]='for (volatile int i = 0; i < 3000000;) i = i + 1;'
    [allocating]='for (int i = 0; i < 20000; ++i) { int* volatile waste = new int[9]; delete[] waste; }')
for exercise in 02_unbiased_draw 04_random_permutation 08_random_sudoku; do
    for waste in counting allocating; do
        sed "/^[a-z].* ${exercise#*_}(.*{\$/a ${wastes[$waste]}" \
            "$source_dir/solutions/$exercise/reference.cpp" >slow.cpp
        wait_for $exercise slow.cpp $waste
    done
done
wait_for 08_random_sudoku "$source_dir/solutions/08_random_sudoku/wrong_never_restarts.cpp" "a dead end"
report "the longest wait for a verdict, in compiles of doctest's main" "$(ratio "$longest" "$build")" "at most" 2
