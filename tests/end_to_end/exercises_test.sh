#!/usr/bin/env bash
# Every starter fails, every right answer passes, and every wrong one is caught by its own check.
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/helpers.sh"

if exhaustive; then
    randlab verify
    exit
fi

# Or else that for one exercise, and each other's reference alone.
randlab verify 04_random_permutation
for reference in "$source_dir"/solutions/*/reference.cpp; do
    expect_status 0 randlab check "${reference%/*}" --file "$reference"
done
