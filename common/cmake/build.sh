# shellcheck shell=bash
# Sourced by the entry scripts: where the project is, and how a part of it is built.
set -euo pipefail

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build_dir=$source_dir/build
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

# shellcheck source=common/cmake/packages.sh
source "$source_dir/common/cmake/packages.sh"

build_failed() {
    echo "The build failed." >&2
    exit 3
}

# A checkout that was moved or copied brings CMake's record of its old place, and CMake would go
# on building the files there. Forgetting that record is enough.
forget_other_checkout() {
    local cache=$build_dir/CMakeCache.txt
    [[ -f $cache ]] || return 0
    if [[ ! $(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$cache") -ef $source_dir ]]; then
        rm -rf "$cache" "$build_dir/CMakeFiles" "$build_dir/stamps"
    fi
}

# configure [CMAKE OPTION...]
# shellcheck disable=SC2120  # only some of the entry scripts pass options
configure() {
    forget_other_checkout
    CXX=$compiler with_progress Configuring \
        cmake -S "$source_dir" -B "$build_dir" -DRANDLAB_REQUIRE_ALL=OFF "$@" || build_failed
}

# build TARGET...: builds them, and notes under the first one's name when it began.
build() {
    local stamp=$build_dir/stamps/$1
    mkdir -p "${stamp%/*}" && touch "$stamp.$$" || exit 3
    # The compiler is quicker if it takes its memory in large pieces.
    GLIBC_TUNABLES=glibc.malloc.hugetlb=1 with_progress Building \
        cmake --build "$build_dir" --parallel "$cores" --target "$@" || build_failed
    mv "$stamp.$$" "$stamp"
}

# Asking CMake takes longer than judging a file does, so we look at the dates first.
is_fresh() {
    local stamp=$build_dir/stamps/$1
    [[ -f $stamp &&
        -z $(find "$source_dir"/{CMakeLists.txt,chapters,common} -newer "$stamp" -print -quit) ]]
}

# build_program TARGET [FILE]: brings the file, by default build/bin/TARGET, up to date.
build_program() (
    file=${2:-$build_dir/bin/$1}
    # Shards of one class may all make the first use at once.
    if command -v flock >/dev/null; then
        exec 9<"$source_dir/CMakeLists.txt"
        flock 9 || true
    fi
    forget_other_checkout
    if [[ ! -x $file || ! -f $build_dir/CMakeCache.txt ]]; then
        echo "Building ${file##*/}. This is slow only the first time." >&2
        configure
    elif is_fresh "$1" || is_fresh all; then
        return
    elif [[ ! -f $build_dir/stamps/$1 ]]; then
        configure # the target may be newer than the build folder
    fi
    build "$1"
)

# run_randlab ARGUMENT...
run_randlab() {
    # Answers are linked with the judge, so they need the compiler that built it.
    if [[ ${compiler##*/} == *g++* && $compiler != *clang* && -z ${RANDLAB_CXX:-} ]] &&
        command -v "$compiler" >/dev/null; then
        export RANDLAB_CXX=$compiler
    fi
    # The commands that it suggests must work as they stand, from any folder.
    RANDLAB_COMMAND=$source_dir/exercises/run exec "$build_dir/bin/randlab" "$@"
}
