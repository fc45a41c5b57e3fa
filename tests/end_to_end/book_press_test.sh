#!/usr/bin/env bash
# The book of a tiny project that is full of what Doxygen damages, then of one with each fault that
# must stop the build.
# shellcheck disable=SC2016  # the dollar signs and backticks are Markdown's
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/helpers.sh"

project="$scratch/a prôject's folder"
book="$scratch/the bøøk"
mkdir -p "$project"/{chapters/{01_first,02_second},exercises/01_task,solutions/01_task,common/part}
cd "$project"
echo '# The front page' >README.md
printf '# Instructors\n[An answer](01_task/task.cpp), [notes](01_task/notes.md)\n' >solutions/README.md
echo '// CANARY' >solutions/01_task/task.cpp
echo '# CANARY' >solutions/01_task/notes.md
ln -s ../../solutions/01_task/task.cpp chapters/01_first/alias.cpp
echo '# A manual' >common/part/README.md
echo '# 2. Second
## Why $p(n)$ is `small`, really?' >chapters/02_second/README.md
echo '<svg xmlns="http://www.w3.org/2000/svg"/>' | tee chapters/0{1_first,2_second}/same.svg >/dev/null

cat >chapters/01_first/README.md <<'END'
# 1. First
Both x%n and `y%n`, with --seed, @param, \ref and */. Call `fold(7)`; $a_1 * b_2 < c$.
[On](../02_second/README.md#why-pn-is-small-really) [Manual](../../common/part/) [Alias](alias.cpp)
![A picture](same.svg)

## The `fold` function
<details><summary>Answer</summary>

Folded away.

<!-- listing: fold.hpp fold -->
```cpp
/// A comment in a listing. /* And another. */
int result = fold(x%n);
```

</details>
END
cat >chapters/01_first/fold.hpp <<'END'
/// @file
/// Folding.
#pragma once

/// Everything.
namespace randlab {

/// Gives x%n or `y%n` for --seed <S>.
inline int fold(int x) { return x; }

namespace detail {
inline int unexplained() { return 0; }
}  // namespace detail

}  // namespace randlab
END
printf '# A task\r\nDo it, café.\r\n' | iconv -f UTF-8 -t UTF-16 >exercises/01_task/README.md
echo '// The starter.' >exercises/01_task/task.cpp
echo '// The checks.' >exercises/01_task/checks.cpp
cat >exercises/01_task/exercise.toml <<'END'
format = 1
title = "A task"
kind = "write"
signatures = ["int task()"]
minutes = 15
hints = ["Think of `aardvarks`.", "Then of $n^2$."]
check = [{name = "a | <b> *c*", points = 2}, {name = "other", points = 0.5}]
END

expect_status 0 book_press "$project" "$book"
page=$book/chapters-01-first.html
expect_text "$page" 'Both x%n and <code>y%n</code>, with --seed, @param, \ref and */.'
expect_text "$page" '<span class="maths">a_1 * b_2 &lt; c</span>'
expect_text "$page" 'href="chapters-02-second.html#why-pn-is-small-really"'
expect_text "$page" '<h2 id="the-fold-function">The <code>fold</code> function</h2>'
expect_text "$page" '<title>1. First · randlab</title>'
expect_text "$page" '<a rel="prev" href="index.html">'
expect_text "$page" '<a rel="next" href="chapters-02-second.html">'
expect_text "$page" 'src="pictures/chapters/01_first/same.svg"'
expect_text "$page" '<a class="api" href="group__chapter01.html#'
expect_no_text "$page" 'using namespace'
sed -n '/<summary>Answer/,/<\/details>/p' "$page" >"$scratch/answer"
expect_text "$scratch/answer" 'Folded away.'
expect_text "$scratch/answer" '/// A comment in a listing. /* And another. */'
expect_text "$scratch/answer" 'href="group__chapter01.html#'
expect_text "$scratch/answer" '(x%n)'
expect_text "$book/group__chapter01.html" 'Gives x%n or <code>y%n</code> for --seed &lt;S&gt;.'
expect_text "$book/fold_8hpp_source.html" '/// Gives x%n or `y%n` for --seed &lt;S&gt;.'
expect_text "$book/index.html" 'href="common-part.html"'

page=$book/exercises-01-task.html
expect_text "$page" 'Do it, café.'
expect_text "$page" '// The starter.'
expect_text "$page" 'about 15 minutes</span> <span>2.5 points'
expect_text "$page" '<td>a | &lt;b&gt; *c*</td>'
expect_text "$page" '<details class="hint"><summary>Hint 2</summary>'
expect_text "$page" '<code>aardvarks</code>'
expect_text "$book/search_index.js" 'Folded away.'
expect_no_text "$book/search_index.js" aardvarks
if grep -r CANARY "$book"; then fail "a solution is in the book"; fi
if find "$book" -name '*.tex' -o -name '*.dot' | grep .; then fail "LaTeX or Graphviz was used"; fi

# expect_fault FILE TEXT MESSAGE: with the text added to the file, there is no new book.
expect_fault() {
    rm -rf "$scratch/faulty"
    cp -a "$project" "$scratch/faulty"
    printf '\n%s\n' "$2" >>"$scratch/faulty/$1"
    expect_status 2 book_press "$scratch/faulty" "$book"
    expect_text "$err" "$3"
    [[ -f $book/index.html ]] || fail "the earlier book was lost"
}
expect_fault README.md '[x](absent.md)' 'README.md: dead link to absent.md'
expect_fault README.md '[x](chapters/02_second/README.md#absent)' 'no such heading'
expect_fault README.md '[x](#absent)' 'no such heading'
expect_fault README.md '![x](absent.svg)' 'no such file'
expect_fault README.md '[x](../)' 'not in the repository'
expect_fault README.md 'A vector<int> of them.' '<int> would vanish'
expect_fault README.md '![x](https://example.invalid/x.png)' 'needs the network'
expect_fault solutions/01_task/notes.md '[x](absent.md)' 'notes.md: dead link'
expect_fault chapters/01_first/README.md '<!-- listing: absent.hpp -->' 'absent.hpp'
expect_fault chapters/untitled.md 'No title.' "no '# Title' line"
expect_fault exercises/01_task/exercise.toml 'not TOML' 'exercise.toml: line 9'
expect_fault chapters/01_first/fold.hpp 'namespace randlab { int bare(); }' 'bare() (function)'
expect_fault chapters/01_first/fold.hpp 'namespace randlab { struct Bare {}; }' 'Bare is not documented'
expect_fault chapters/01_first/fold.hpp $'/// @nonsense\nint odd();' "unknown command '@nonsense'"
expect_fault chapters/01_first/bare.hpp 'int bare();' "no '/// @file' comment"

expect_status 2 book_press "$project" "$project/chapters"
expect_text "$err" 'something other than a book'
