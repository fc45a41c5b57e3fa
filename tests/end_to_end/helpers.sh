# shellcheck shell=bash
# Sourced by each end-to-end test. It sets $source_dir and $build_dir, puts the built programs on
# PATH, and moves into $scratch, a folder that is removed when the test ends.
set -euo pipefail

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=${RANDLAB_BUILD:-$source_dir/build}
scratch=$(mktemp -d)
trap 'chmod -R u+rwX "$scratch"; rm -rf "$scratch"' EXIT
cd "$scratch"
export PATH="$build_dir/bin:$PATH"
export RANDLAB_CACHE="$build_dir/cache"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Whether the long sweeps were asked for, with tests/run --exhaustive.
exhaustive() {
    [[ -n ${RANDLAB_EXHAUSTIVE:-} ]]
}

# expect_status STATUS COMMAND...: runs the command, keeping its output in $out and $err.
out=$scratch/.stdout
err=$scratch/.stderr
expect_status() {
    local wanted=$1 status=0
    shift
    "$@" >"$out" 2>"$err" || status=$?
    if [[ $status != "$wanted" ]]; then
        tail -n 60 "$out" "$err" >&2
        fail "'$*' exited with $status, not $wanted"
    fi
}

# expect_text FILE TEXT
expect_text() {
    grep -qF -- "$2" "$1" || fail "$1 lacks '$2':"$'\n'"$(tail -n 60 "$1")"
}

# expect_no_text FILE TEXT
expect_no_text() {
    [[ -f $1 ]] || fail "there is no file $1"
    if grep -qF -- "$2" "$1"; then fail "$1 has '$2':"$'\n'"$(tail -n 60 "$1")"; fi
}
