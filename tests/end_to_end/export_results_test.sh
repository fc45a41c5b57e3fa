#!/usr/bin/env bash
# From a download, through grading, to the files that go back to Moodle, Canvas, CI and JPlag.
# shellcheck source=tests/end_to_end/export_helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/export_helpers.sh"

put "class/Student One_11_assignsubmission_file/is_permutation.cpp" <"$right"
sed 's/$/\r/' "$right" | iconv -t UTF-16 |
    put "class/Tëst Ünicode_12_assignsubmission_file/work/IsPermutation (2).cpp"
put "class/Student One_13_assignsubmission_file/is_permutation.cpp" <<<'#include "own.h"'
put "class/Student One_13_assignsubmission_file/own.h" <<<'not C++'
put "class/Student Four_14_assignsubmission_file/a/is_permutation.cpp" <"$right"
put "class/Student Four_14_assignsubmission_file/b/is_permutation.cpp" <"$wrong"
expect_status 1 randlab grade class --exercises $exercise --out results

worksheet() {
    printf '\xEF\xBB\xBFID;Vollständiger Name;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)\r\n'
    printf 'Teilnehmer/in%s;%s;%s;25,00;-\r\n' 11 'Student One' "$1" 12 'Tëst Ünicode' "$2" \
        13 'Student One' "$3" 14 'Student Four' '' 15 'Student Five' ''
}
worksheet '' '' '' >sheet.csv
expect_status 1 randlab export moodle results --worksheet sheet.csv --out filled.csv --feedback f.zip
expect_text "$err" 'Grades: column 3, "Bewertung", out of 25'
expect_text "$err" 'Left out: Student-Four-14 has no total yet (ambiguous)'
expect_text "$out" 'Full marks: 6 points here are 25 there.'
expect_text "$out" 'tick "Allow updating records'
expect_text "$out" '"Quick grading": Student-One-13.'
worksheet 25.00 25.00 0.00 | cmp - filled.csv
LC_ALL=C.UTF-8 unzip -q f.zip -d feedback
cmp "feedback/Tëst Ünicode_12_assignsubmission_file_/feedback.txt" \
    results/students/Tëst-Ünicode-12/feedback.txt
[[ $(find feedback -type f | wc -l) == 4 ]] || fail "each student should get feedback"
expect_status 0 randlab export moodle results --feedback alone.zip
cmp f.zip alone.zip

expect_status 0 randlab export junit results --out results/junit.xml
expect_text results/junit.xml 'classname="Student-One-13.03_is_permutation"'
expect_text results/junit.xml '<failure type="compile_error"'

expect_status 0 randlab export sources results --out sources/ --starters starters
expect_text "$err" "Student-Four-14 has no graded file"
cmp sources/Tëst-Ünicode-12/is_permutation.cpp "$right"
expect_text sources/Student-One-13/own.h 'not C++'
cmp starters/is_permutation.cpp "$source_dir/exercises/$exercise/is_permutation.cpp"
(($(cat starters/* | grep -c 'return') >= 12)) || fail "JPlag stops at so little base code"

put canvas/onestudent_LATE_3021_880417_is_permutation-1.cpp <"$right"
expect_status 0 randlab grade canvas --exercises $exercise --out from_canvas
expect_status 0 randlab export canvas from_canvas --out canvas.csv --column 'Lab (51)' --max-grade 4
printf 'Student,ID,Section,Lab (51)\n    Points Possible,,,4.00\nonestudent,3021,,4.00\n' |
    cmp - canvas.csv

put plain/sone/is_permutation.cpp <"$right"
put "plain/Student Twin/is_permutation.cpp" <"$right"
expect_status 0 randlab grade plain --exercises $exercise --out from_plain
printf '%s\t%s\t%s\t%s\r\n' 'Last Name' 'First Name' Username 'Lab [Total Pts: 20 Score] |7' \
    One Student sone '' Twin Student twin1 '' Twin Student twin2 3 | iconv -t UTF-16 >gc.xls
expect_status 1 randlab export blackboard from_plain --gradebook gc.xls --out up.csv
expect_text "$err" 'Left out: Student-Twin could be twin1 or twin2'
expect_text up.csv '"sone","20.00"'
expect_no_text up.csv twin
printf '%s\n' 'Username,Lab Points Grade <Numeric MaxPoints:9>,End-of-Line Indicator' \
    '#sone,,#' '#twin2,,#' >d2l.csv
expect_status 0 randlab export brightspace --match Student-Twin=twin2 from_plain \
    --worksheet d2l.csv --out up.csv
expect_text up.csv '#twin2,9.00,#'

# refused TEXT WORD...: the export is bad usage, says so, and writes nothing.
refused() {
    expect_status 2 randlab export "${@:2}"
    expect_text "$err" "$1"
    [[ ! -e new ]] || fail "a refused export wrote something"
}
refused "say what to export"
refused "did you mean 'moodle'" moodel results --out new
refused "--colum" canvas from_canvas --out new --colum x
refused "--max-grade" canvas from_canvas --out new --max-grade nan
refused "Give --max-grade, or a --gradebook" canvas from_canvas --out new --column 'Lab (51)'
refused "named twice" brightspace from_plain --gradebook d2l.csv --out d2l.csv
refused "1 to 40" gradescope --exercises $exercise --minutes 41 --out new
refused "no Canvas user ids" canvas results --out new
refused "not from Moodle" moodle from_canvas --feedback new
refused "give --worksheet" moodle results --out new
refused "named twice" moodle results --worksheet sheet.csv --out ./sheet.csv
refused "part of the results" moodle results --worksheet sheet.csv --out results/grades.csv
refused "sheet.csv: there is no column 'Note'" moodle results --worksheet sheet.csv --out new \
    --grade-column Note
refused "no finished results" junit class --out new
refused "is not a file" junit results --out sources
refused "already there" sources results --out class
expect_status 0 randlab grade canvas --exercises $exercise --shard 1/2 --out shard
refused "randlab merge" junit shard --out new
