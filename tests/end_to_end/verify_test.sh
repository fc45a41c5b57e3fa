#!/usr/bin/env bash
# What `randlab verify` tells the author of a new exercise: drift, surviving mutants and power.
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/helpers.sh"

mkdir -p course/{exercises,solutions}/01_pick
ln -s "$source_dir/common" course/common
export RANDLAB_COURSE=$scratch/course
cd course/exercises/01_pick
signature='int pick(int n, randlab::Random& random)'
cat >exercise.toml <<END
format = 1
title = "Pick"
kind = "write"
minutes = 1
signatures = ["$signature"]
hints = ["One.", "Two."]
[[check]]
name = "is fair"
points = 1
END
cat >checks.cpp <<END
#include <judge/checks.hpp>
$signature;
TEST_CASE("is fair") {
    const int n = 2;
    REQUIRE(has_law(RANDOMIZED(pick, n), randlab::judge::uniform_over({{1}, {2}})));
}
END
# answer FILE EXPRESSION
answer() {
    printf '// Caught by: is fair\n#include <randlab/random.hpp>\n%s {\n    return %s;\n}\n' \
        "$signature" "$2" >"$1"
}
answer pick.cpp 1
answer ../../solutions/01_pick/reference.cpp 'random.draw(n)'
answer ../../solutions/01_pick/right_other.cpp 'n > 5 ? n : random.draw(n)'
for wrong in 0 1 2; do answer ../../solutions/01_pick/wrong_$wrong.cpp $wrong; done

# task HIGHEST TRIED
task() {
    printf '%s\n' "$signature" "\`n\` is from 2 to $1." '| Check | Tried on |' "| is fair | $2 |" >README.md
}
task 1,000 'n = 3'
expect_status 1 randlab verify
expect_text "$out" "the row of 'is fair' should end | n = 2 |"
expect_text "$out" "the task promises n = 1,000, which no check tries"
expect_no_text "$out" "promises n = 2"

task 2 'n = 2'
expect_status 0 randlab verify --mutate --power
expect_text "$out" "01_pick/right_other.cpp:4: '>=' for '>' in: return n >= 5"
expect_text "$out" "Of 2 mutants, 0 do not compile, 0 are caught and 2 still pass."
grep -qE '^\| .01_pick. \| is fair \| (1|2)% \|$' "$out" || fail "no power in $(cat "$out")"

answer ../../solutions/01_pick/right_other.cpp 'n + 1 - random.draw(n)'
expect_status 0 randlab verify --mutate
expect_text "$out" "Of 3 mutants, 0 do not compile, 3 are caught and 0 still pass."
