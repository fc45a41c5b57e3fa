#!/usr/bin/env bash
# The wait from a fresh clone to the first passed exercise, in builds: see ratios.sh.
# shellcheck source=tests/benchmarks/ratios.sh
source "$(dirname "${BASH_SOURCE[0]}")/ratios.sh"

build=$(one_build)
git clone -q "$source_dir" clone
export RANDLAB_CACHE=$scratch/cache RANDLAB_WORKSPACE=$scratch/work
measure sh -ec 'clone/exercises/run </dev/null
    cp clone/solutions/00_first_steps/reference.cpp work/first_steps.cpp
    clone/exercises/run check'
echo "The first pass came after $wall_seconds s; a build takes $build s."
report "fresh clone to the first passed exercise, in builds" "$(ratio "$wall_seconds" "$build")" \
    "at most" 8
