#!/usr/bin/env bash
# Includes point one way, and name only those of fmt's headers that every version of it fills.
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/helpers.sh"

cd "$source_dir"
expect_status 1 grep -rE --include='*.[ch]pp' '^#include .*(chapters/|[0-9]{2}_\w+/)' common
expect_status 1 grep -r --include='*.[ch]pp' '<fmt/core.h>' chapters common tests
while read -r file; do expect_text "$file" '<fmt/ranges.h>'; done \
    < <(grep -rl --include='*.[ch]pp' 'fmt::join' chapters common tests)
