# shellcheck shell=bash
# Sourced by each NAME_benchmark.sh. Like an end-to-end test, the script then has $source_dir and
# $build_dir, has the built programs on PATH, and works in a folder that is removed afterwards.
#
# A row of the table is a line on stdout with tabs between its fields; other lines go to stderr:
#     FIGURE  name  value  ["at least" or "at most"  bound]
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/../end_to_end/helpers.sh"

# report NAME VALUE ["at least"|"at most" BOUND]: adds a row to the table.
report() {
    printf 'FIGURE'
    printf '\t%s' "$@"
    printf '\n'
}

# ratio A B: prints A / B.
ratio() {
    LC_ALL=C awk -v a="$1" -v b="$2" 'BEGIN { print a / b }'
}

# qqwing_seconds: prints the CPU time that libqqwing takes to make one complete 9x9 grid.
qqwing_seconds() {
    "$build_dir/benchmarks/benchmark_probe" qqwing
}

# measure COMMAND...: runs a program that must succeed, discarding its stdout, and sets
# $cpu_seconds, $wall_seconds and $peak_megabytes (of the largest process that it waited for).
measure() {
    local usage
    usage=$("$build_dir/benchmarks/benchmark_probe" usage "$@") || fail "'$*' failed"
    # shellcheck disable=SC2034  # they are for the script that called this
    read -r cpu_seconds wall_seconds peak_megabytes <<<"$usage"
}

# one_build: prints the seconds that doctest's main takes to compile under the sanitizers, which is
# the unit of every wait. It is the median of three.
one_build() {
    printf '#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN\n#include <doctest/doctest.h>\n' >plain.cpp
    for _ in 1 2 3; do
        measure g++ -std=c++20 -g -fsanitize=address,undefined plain.cpp -o plain
        echo "$wall_seconds"
    done | sort -g | sed -n 2p
}
