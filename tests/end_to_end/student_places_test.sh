#!/usr/bin/env bash
# No command acts on another file or folder than the one that the student meant without saying so.
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/helpers.sh"

# A course of its own, since a starter gets edited.
mkdir -p course/exercises
ln -s "$source_dir"/{chapters,common} course
cp -r "$source_dir"/exercises/{helpers,00_first_steps,03_is_permutation} course/exercises
export RANDLAB_COURSE=$scratch/course RANDLAB_WORKSPACE=$scratch/usual
right=$source_dir/solutions/00_first_steps/reference.cpp
other=$source_dir/solutions/03_is_permutation/reference.cpp

# A workspace of an earlier release opens whole.
cp -r "$source_dir/tests/student/workspace_6d9c53d" stored
expect_status 0 env -C stored randlab list
grep -q '00_first_steps .* passed$' "$out" || fail "the stored pass is lost: $(cat "$out")"
expect_status 0 env -C stored randlab hint
expect_text "$out" "Hint 2 of 3 for 03_is_permutation"
expect_status 0 env -C stored randlab pack
[[ $(cat "$err") == $'Packing first_steps.cpp (passed)\nHand in this file:' ]] || fail "$(cat "$err")"
unzip -p stored/submission.zip | cmp - "$source_dir/tests/student/workspace_6d9c53d/first_steps.cpp"

# A copy of a workspace, without its hidden folder.
expect_status 0 randlab init usual
mkdir copy
cp usual/*.cpp copy
cp "$right" copy/first_steps.cpp
cd copy
expect_status 0 randlab check first_steps.cpp
expect_text "$err" "your progress and 'pack' leave it out"
expect_status 2 randlab check absent/first_steps.cpp
expect_status 2 randlab check --file ''
expect_status 2 randlab reset first_steps.cpp
expect_status 2 randlab pack
expect_text "$err" "using the workspace $scratch/usual, not this folder"
expect_text "$err" "copy/first_steps.cpp is not in the zip"
expect_text "$err" "randlab init ."
expect_no_text "$err" "copy/is_permutation.cpp"
cd ../usual

# A file of another workspace belongs to that one.
expect_status 0 randlab reset ../stored/first_steps.cpp
expect_text "$out" "$scratch/stored/first_steps.cpp is the starter again"

# Copies beside the real file, in a subfolder and in the course; and a document under its name.
printf '{\\rtf1 int roll_die}' >first_steps.cpp
mkdir lab
for copy in 'first_steps (1).cpp' first_steps.cpp.txt lab/main.cpp Untitled-1; do cp "$right" "$copy"; done
echo '#include "first_steps.cpp"' >first_steps_test.cpp
cp "$other" ../course/exercises/03_is_permutation/is_permutation.cpp
expect_status 1 randlab check
expect_text "$err" "first_steps (1).cpp is not judged"
expect_text "$out" "Hint: this is an RTF document"
expect_no_text "$out" "error"
expect_status 0 randlab pack
expect_text "$err" "Warning: this is an RTF document"
expect_text "$err" "first_steps.cpp.txt is not in the zip"
expect_text "$err" "lab/main.cpp is not in the zip"
expect_text "$err" "Untitled-1 is not in the zip"
expect_text "$err" "is_permutation.cpp, the course's own starter, is not in the zip"
expect_no_text "$err" "first_steps_test.cpp"
# Work that is copied from the course's starter is work, though the two are now alike.
cp "$other" is_permutation.cpp
expect_status 0 randlab pack
expect_text "$err" "Packing is_permutation.cpp"
cp "$right" is_permutation.cpp
expect_status 0 randlab pack
expect_text "$err" "belongs in first_steps.cpp and not in is_permutation.cpp"
expect_status 0 randlab check Untitled-1

# Which exercise a file is for. Only that matters, so these are not code.
cp first_steps.cpp FirstSteps-1.CC
expect_status 1 randlab check --file FirstSteps-1.CC
expect_text "$err" "taken for 00_first_steps, going by its name"
expect_status 1 randlab check --file <(printf 'int roll_die() {\xC2\xA0}')
expect_text "$err" "taken for 00_first_steps, since it defines roll_die"
[[ $(head -n 1 "$out") == "Hint: line 1 has a non-breaking space"* ]] || fail "$(cat "$out")"
cp first_steps.cpp is_permutation.cpp
expect_status 1 randlab check 00_first_steps --file is_permutation.cpp
expect_text "$err" "it seems to be for 03_is_permutation"
cat "$right" "$other" >both.cpp
expect_status 2 randlab check --file both.cpp
expect_text "$err" "randlab check 03_is_permutation --file both.cpp"
echo 'int main() { if (roll_die()) {} }' >main.cpp
expect_status 2 randlab check --file main.cpp
expect_text "$err" "randlab check EXERCISE --file main.cpp"
