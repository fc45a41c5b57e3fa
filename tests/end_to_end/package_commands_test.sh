#!/usr/bin/env bash
# The installation, the archive and the .deb work when moved, with the checkout out of sight, for a
# user who is not root.
# shellcheck source=tests/end_to_end/export_helpers.sh
source "$(dirname "${BASH_SOURCE[0]}")/export_helpers.sh"

umask 022
expect_status 0 cmake --install "$build_dir" --prefix installed
[[ ! -d $build_dir/book ]] || diff -r "$build_dir/book" installed/share/doc/randlab/book
[[ -z $(find installed -path "*/solutions/*" ! -name README.md) ]] || fail "solutions were installed"

# The packages hold the same files, and the .deb takes a minute to make.
prefixes=(installed)
if exhaustive; then
    prefixes+=(archive deb/usr)
    expect_status 0 cpack --config "$build_dir/CPackConfig.cmake" -G 'TGZ;DEB' -B packages
    mkdir archive
    tar -xzf packages/randlab-*.tar.gz -C archive --strip-components=1
    dpkg-deb --extract packages/randlab_*.deb deb
    diff -r archive deb/usr
    diff -r --exclude=bin --exclude=libexec installed archive
    dpkg-deb --field packages/randlab_*.deb Depends >depends
    for package in g++ doctest-dev bubblewrap libarchive libseccomp; do expect_text depends $package; done
    [[ -z $(find deb ! -perm -o=r -o -type l) ]] || fail "some files are links, or not for everyone"
fi

put home/first_steps.cpp <"$source_dir/solutions/00_first_steps/reference.cpp"
put "home/class/Tëst Ünicode_12_assignsubmission_file/first_steps.cpp" <home/first_steps.cpp
become=()
if [[ $(id -u) == 0 ]]; then
    become=(setpriv --reuid=65534 --regid=65534 --clear-groups)
    chown -R 65534:65534 home
fi

# as_user PREFIX COMMAND...: the prefix is read-only, and has a new name. The .deb's files go
# under /usr, which the grader's sandbox treats differently.
as_user() {
    local moved="/run/mövéd prefix/日本"
    if [[ $1 == deb/usr ]]; then moved=/usr/local; fi
    bwrap --dev-bind / / --tmpfs "$build_dir" --tmpfs "$source_dir" --perms 1777 --tmpfs /tmp \
        --tmpfs /run --dir "${moved%/*}" --ro-bind "$1" "$moved" --bind home "/run/my hôme" \
        --chdir "/run/my hôme" "${become[@]}" \
        env -i HOME="/run/my hôme" PATH="$moved/bin:/usr/local/bin:/usr/bin:/bin" "${@:2}"
}
expect_status 1 as_user installed test -e "$source_dir/CMakeLists.txt"
[[ $(as_user installed id -u) != 0 ]] || fail "the user is root"

for prefix in "${prefixes[@]}"; do
    rm -rf home/{work,results}
    as_user "$prefix" randsudoku generate --seed 1 | as_user "$prefix" randsudoku check - >/dev/null
    expect_status 0 as_user "$prefix" randlab init work
    expect_status 1 as_user "$prefix" env -C work randlab check 00_first_steps
    cp home/first_steps.cpp home/work
    expect_status 0 as_user "$prefix" env -C work randlab check 00_first_steps
    expect_status 0 as_user "$prefix" randlab grade class --out results
    [[ $(jq '.total == .max and .max > 0' home/results/students/*/result.json) == true ]] ||
        fail "the class was not graded from $prefix"
done

# The exports that carry the project's source are the same as those from a checkout.
for export in handout "gradescope --exercises $exercise"; do
    read -ra words <<<"$export"
    expect_status 0 as_user "${prefixes[-1]}" randlab export "${words[@]}" --out course.zip
    expect_status 0 randlab export "${words[@]}" --out course.zip
    cmp course.zip home/course.zip
done
