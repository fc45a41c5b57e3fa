#!/usr/bin/env bash
# A g++ outside /usr, as a cluster's modules give, checks and grades with its own sanitizers.
# shellcheck source=tests/end_to_end/helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/helpers.sh"

prefix="$scratch/my gcc"
driver=$(realpath "$(command -v g++)")
own=$(dirname "$(realpath "$(g++ -print-libgcc-file-name)")")
asan=$(realpath "$(g++ -print-file-name=libasan.so)")
for part in "$driver" "$own" "$(realpath "$(g++ -print-prog-name=cc1plus)")" "${asan%%.so*}".so* \
    "${asan%/*}"/lib{ubsan,stdc++}.so*; do
    mkdir -p "$(dirname "$prefix/${part#/usr/}")"
    cp -aT "$part" "$prefix/${part#/usr/}"
done
ln -s /usr/include "$prefix/include"

# With the system's own AddressSanitizer out of reach.
elsewhere() {
    bwrap --dev-bind / / --ro-bind /dev/null "$asan" \
        env RANDLAB_CXX="$prefix/${driver#/usr/}" RANDLAB_CACHE="$scratch/cache" randlab "$@"
}
mkdir -p class/one
cp "$source_dir/solutions/00_first_steps/reference.cpp" class/one/first_steps.cpp
expect_status 0 elsewhere doctor
expect_status 0 elsewhere check --file class/one/first_steps.cpp
expect_status 0 elsewhere grade class --out results
expect_text results/grades.csv "one,one,1,1,1,graded"
