#!/usr/bin/env bash
# A student's day: a workspace, a check, hints, a reset, watching, handing in, and an update.
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/helpers.sh"

export RANDLAB_WORKSPACE=$scratch/usual
right=$source_dir/solutions/00_first_steps/reference.cpp

expect_status 2 randlab check
expect_text "$err" "no workspace"
expect_status 2 randlab chek
expect_text "$err" "did you mean 'check'?"
expect_status 2 randlab check 04_linear_shufle
expect_text "$err" "did you mean 04_linear_shuffle?"
expect_status 2 randlab check 00_first_steps --file absent.cpp
expect_text "$err" "absent.cpp"
expect_status 2 randlab check 00_first_steps --file "$right" --seed x
# Where bubblewrap cannot start, the remedy is given.
mkdir refusing
printf '#!/bin/sh\necho "bwrap: setting up uid map: Permission denied"; exit 1\n' >refusing/bwrap
chmod +x refusing/bwrap
PATH=$scratch/refusing:$PATH expect_status 0 randlab doctor
expect_text "$out" "profile bwrap $scratch/refusing/bwrap flags=(unconfined)"
RANDLAB_CXX=absent expect_status 1 randlab doctor
expect_text "$out" "apt-get install g++"

expect_status 0 randlab start </dev/null
expect_text "$out" "$scratch/usual/first_steps.cpp"

expect_status 0 randlab init "my wörk"
cd "my wörk"
expect_status 1 randlab check
expect_text "$out" "6  has probability 0"
expect_status 1 randlab solution 00_first_steps
expect_status 2 randlab pack
expect_status 0 randlab hint
expect_no_text "$out" "Hint 2"
expect_status 0 randlab hint
expect_text "$out" "Hint 2 of 2"
# An editor's flags are enough to compile a starter.
g++ @compile_flags.txt -fsyntax-only first_steps.cpp

cp "$right" first_steps.cpp
expect_status 0 randlab check first_steps.cpp
expect_status 0 randlab solution 00_first_steps
cmp "$out" "$right"
echo '// more' >>first_steps.cpp
expect_status 0 randlab list
expect_text "$out" "passed, edited since"
cp first_steps.cpp ../mine.cpp

expect_status 0 randlab pack
[[ $(unzip -Z1 "$(cat "$out")") == first_steps.cpp ]] || fail "the zip should hold only the edited file"
unzip -p submission.zip | cmp - ../mine.cpp

# An update brings a new exercise, made of folders alone, and leaves the work as it is.
mkdir -p ../course/{exercises,solutions}
ln -s "$source_dir/common" ../course/common
for part in exercises solutions; do
    cp -r "$source_dir/$part/00_first_steps" "../course/$part/"
    cp -r "$source_dir/$part/00_first_steps" "../course/$part/99_added"
done
mv ../course/exercises/99_added/{first_steps,added}.cpp
updated() { RANDLAB_COURSE=$scratch/course randlab "$@"; }
expect_status 0 updated init .
cmp first_steps.cpp ../mine.cpp
[[ -f added.cpp ]] || fail "the new starter is missing"
expect_status 0 updated verify 99_added
cp "$right" ../course/exercises/99_added/added.cpp
sed -i 's/draw(6) + 1/draw(6)/' ../course/solutions/99_added/wrong_adds_one.cpp
expect_status 1 updated verify 99_added
expect_text "$out" "the starter passes"
expect_text "$out" "wrong_adds_one.cpp is not caught"
sed -i 's/"every face is/"each face is/' ../course/exercises/99_added/checks.cpp
expect_status 2 updated check 99_added
expect_text "$err" "TEST_CASE named 'every face is equally likely'"
sed -i 's/^minutes/minuts/' ../course/exercises/99_added/exercise.toml
expect_status 2 updated list
expect_text "$err" "did you mean 'minutes'?"

expect_status 0 randlab reset 00_first_steps
cmp first_steps.cpp "$source_dir/exercises/00_first_steps/first_steps.cpp"
echo '// second try' >>first_steps.cpp
expect_status 0 randlab reset 00_first_steps
cmp backups/first_steps.cpp.1.bak ../mine.cpp
expect_text backups/first_steps.cpp.2.bak "second try"

# Watch sees a save by renaming that keeps the file's size and date, made while a check is running.
await() {
    for _ in {1..1200}; do
        grep -qF -- "$1" ../watched && return
        sleep 0.1
    done
    fail "watch never showed '$1': $(cat ../watched)"
}
mkfifo ../keys
timeout 300 randlab watch 00_first_steps <../keys >../watched 2>&1 &
exec 9>../keys
await "Edit: "
sed 's/draw(5)/draw(6)/' first_steps.cpp >saved
touch -r first_steps.cpp saved
mv saved first_steps.cpp
await "Passed. Press n"
printf 'hq' >&9
wait $!
expect_text ../watched "Hint 1 of 2"

# Progress in format 1 opens; a newer or a damaged file is refused and left alone.
echo '{"format": 1, "current": "03_is_permutation", "exercises": {"03_is_permutation":
    {"checked_hash": "", "score": 0, "passed": false, "ever_passed": true, "hints_shown": 1}}}' \
    >.randlab/progress.json
expect_status 0 randlab hint
expect_text "$out" "Hint 2 of 3 for 03_is_permutation"
for stored in '{"format": 2}' '{"format": 1, "curr'; do
    echo "$stored" >.randlab/progress.json
    expect_status 2 randlab list
    expect_text .randlab/progress.json "$stored"
done
