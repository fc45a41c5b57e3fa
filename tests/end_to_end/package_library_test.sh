#!/usr/bin/env bash
# Another CMake project uses the algorithms, by find_package and by FetchContent.
# shellcheck source=tests/end_to_end/export_helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/export_helpers.sh"

repository="$scratch/rändlab repository"
mkdir "$repository"
cp -r "$source_dir"/{CMakeLists.txt,CMakePresets.json,chapters,common,exercises,solutions,tests} \
    "$repository"
git -C "$repository" init -q -b main
git -C "$repository" add .
git -C "$repository" -c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false \
    commit -qm "A copy"

put user/main.cpp <<'CODE'
#include <chapters/07_pi_to_s_permutation/sudoku.hpp>
#include <chapters/10_any_size/any_size.hpp>
#include <chapters/12_uniform_sudoku/uniform_sudoku.hpp>
#include <judge/exact.hpp>
#include <randlab/random.hpp>

int main() {
    randlab::Random random(7);
    return randlab::is_sudoku(randlab::sudoku_by_matchings(4, random), 4) ? 0 : 1;
}
CODE

# use_through LINES OPTION...: builds and runs the program, with every library made unfindable.
use_through() {
    local library options=("${@:2}")
    for library in doctest Boost CLI11 fmt nlohmann_json pugixml LibArchive benchmark; do
        options+=("-DCMAKE_DISABLE_FIND_PACKAGE_$library=ON")
    done
    put user/CMakeLists.txt <<CMAKE
cmake_minimum_required(VERSION 3.22)
project(user CXX)
$1
add_executable(user main.cpp)
target_link_libraries(user PRIVATE randlab::randlab)
CMAKE
    rm -rf built
    expect_status 0 cmake -S user -B built "${options[@]}"
    expect_status 0 cmake --build built
    built/user
}

use_through "include(FetchContent)
FetchContent_Declare(randlab GIT_REPOSITORY \"file://$repository\" GIT_TAG main)
FetchContent_MakeAvailable(randlab)"
[[ $(find built -name '*.o' | wc -l) == 1 ]] || fail "FetchContent built some of randlab"
expect_text built/CMakeCache.txt 'CMAKE_BUILD_TYPE:STRING='
expect_no_text built/CMakeCache.txt 'CMAKE_BUILD_TYPE:STRING=Release'
expect_status 0 cmake --install built --prefix users_prefix
[[ ! -e users_prefix ]] || fail "randlab added itself to the user's installation"

# The book is installed once it has been built, and the solutions only on request.
expect_status 0 cmake -S "$repository" --preset package -DRANDLAB_BUILD_PROGRAMS=OFF
configured=$repository/build-package
expect_status 0 cmake --install "$configured" --prefix plain
[[ ! -e plain/share/doc/randlab/book && ! -e plain/share/randlab ]] || fail "it installed too much"
put "$configured/book/index.html" <<<'a page'
expect_status 0 cmake "$configured" -DRANDLAB_INSTALL_SOLUTIONS=ON
expect_status 0 cmake --install "$configured" --prefix full
expect_text full/share/doc/randlab/book/index.html 'a page'
cmp "full/share/randlab/solutions/$exercise/reference.cpp" "$right"

rm -rf "$repository"
mv plain "mövéd prefix"
use_through 'find_package(randlab 1.0 REQUIRED)' "-DCMAKE_PREFIX_PATH=$scratch/mövéd prefix"
