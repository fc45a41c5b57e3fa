#!/usr/bin/env bash
# The wait from a fresh clone until tests/run has passed, in builds: see ratios.sh.
# shellcheck source=tests/benchmarks/ratios.sh
source "$(dirname "${BASH_SOURCE[0]}")/ratios.sh"

build=$(one_build)
git clone -q "$source_dir" clone
measure env -u RANDLAB_EXHAUSTIVE clone/tests/run
echo "tests/run took $wall_seconds s; a build takes $build s."
report "fresh clone to tests/run passed, in builds" "$(ratio "$wall_seconds" "$build")" "at most" 70
