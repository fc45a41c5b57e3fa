#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the image.
set -euo pipefail
umask 022
here=/autograder/source

# shellcheck source=common/cmake/packages.sh
source "$here/course/common/cmake/packages.sh"
require_packages "${student_packages[@]}" "${class_packages[@]}"

# Two jobs, because a container may show many cores and have memory for few compilers.
cmake -S "$here/course" -B "$here/course/build"
cmake --build "$here/course/build" --parallel 2 --target randlab

# Faulty private checks fail here, and not on the first student.
RANDLAB_CACHE=/autograder/cache "$here/course/build/bin/randlab" autograde "$here/assignment.toml"
