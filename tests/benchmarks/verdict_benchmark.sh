#!/usr/bin/env bash
# The wait from saving a file to its verdict under `randlab watch`, in builds: see ratios.sh.
# shellcheck source=tests/benchmarks/ratios.sh
source "$(dirname "${BASH_SOURCE[0]}")/ratios.sh"

exercises=(03_is_permutation 04_random_permutation 04_linear_shuffle 06_is_s_permutation
    08_random_sudoku)
saves=5

median() {
    printf '%s\n' "$@" | sort -g | sed -n "$((($# + 1) / 2))p"
}

await_verdict() {
    local line
    while read -r -t 120 line <&"${watcher[0]}"; do
        [[ $line == Keys:* ]] && return
    done
    fail "no verdict came"
}

# save EXERCISE NUMBER: saves the reference, changed so that it is a new file, and sets $waited.
save() {
    { cat "$source_dir/solutions/$1/reference.cpp" && echo "int save = $2;"; } >draft
    local start=${EPOCHREALTIME//[.,]/}
    mv draft "${1#*_}.cpp"
    await_verdict
    waited=$(ratio $((${EPOCHREALTIME//[.,]/} - start)) 1000000)
}

build=$(one_build)
randlab init . >/dev/null
coproc watcher { timeout 600 randlab watch; }
await_verdict

all=()
for exercise in "${exercises[@]}"; do
    save "$exercise" 0 # the first run compiles the checks
    shares=()
    for ((i = 1; i <= saves; ++i)); do
        save "$exercise" "$i"
        shares+=("$(ratio "$waited" "$build")")
    done
    echo "$exercise: a verdict in $waited s; a build takes $build s."
    all+=("${shares[@]}")
done
printf q >&"${watcher[1]}"
wait
report "save to verdict, in builds" "$(median "${all[@]}")" "at most" 0.1
