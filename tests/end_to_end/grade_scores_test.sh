#!/usr/bin/env bash
# Full marks need every check, an answer that misses the point gets at most half, and results that
# an earlier release stored keep their scores.
# shellcheck source=tests/end_to_end/grade_helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/grade_helpers.sh"

# Wrong on purpose: it fails only the check that has no points.
exercise=02_random_in_range
sed 's/^int random_in_range.*{$/& if (low == -128 \&\& high == 127) return 128;/' \
    "$source_dir/solutions/$exercise/reference.cpp" | hand_in class/one random_in_range.cpp
expect_status 0 randlab grade class --out results
expect_text results/grades.csv "one,one,3,3,6,graded"
expect_text results/students/one/feedback.txt "An essential check failed"
expect_no_text results/students/one/feedback.txt "0/0"

weigh() {
    printf 'format = 1\n[[exercise]]\nname = "%s"\nweights = { "stays within the range" = %s }\n' \
        $exercise "$1" >lab.toml
    expect_status 0 randlab rescore results --assignment lab.toml
}
weigh 0
expect_text results/grades.csv "one,one,6,6,6,graded"
weigh 1
expect_text results/grades.csv "one,one,3.5,3.5,7,graded"

# This file crashed in that check, and 6d9c53d gave it 6 of 6.
cp -r "$source_dir/tests/grading/results_6d9c53d" stored
wrong=$source_dir/solutions/$exercise/wrong_one_past_the_end.cpp
hand_in stored/students/student-one/$exercise random_in_range.cpp <"$wrong"
expect_status 0 randlab export junit stored --out stored.xml
expect_text stored.xml 'name="total" value="6"'
printf 'format = 1\n[[exercise]]\nname = "%s"\n' $exercise >lab.toml
expect_status 0 randlab rescore stored --assignment lab.toml
expect_text stored/grades.csv "student-one,student-one,6,6,6,graded"
expect_text stored/students/student-one/feedback.txt "$exercise: 6/6 points"

hand_in again/student-one random_in_range.cpp <"$wrong"
expect_status 0 randlab grade again --out stored
expect_text stored/grades.csv "student-one,student-one,0,0,6,graded"

# Its assignment file, with a private seed and a decision, still fits the results that it gave.
cp -r "$source_dir/tests/grading/decided_6d9c53d" decided
for i in 1 2; do echo "// $i" | hand_in decided/students/Student-Two-2/candidates "03_is_permutation-$i.cpp"; done
expect_status 1 randlab rescore decided --assignment decided/lab.toml
cmp "$source_dir/tests/grading/decided_6d9c53d/grades.csv" decided/grades.csv || fail "a grade changed"
expect_text decided/students/Student-One-1/feedback.txt "The instructor counted it as missing"
