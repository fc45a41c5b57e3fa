# shellcheck shell=bash
# One line of progress in place of all that apt and make have to say.

# show_percentages LABEL: passes its input on, but for the lines that give a percentage.
show_percentages() {
    local line
    while IFS= read -r line; do
        if [[ $line =~ ^(\[\ *|(dl|pm)status:[^ ]*:)([0-9]+)(%\]|\.[0-9]*:) ]]; then
            if [[ -t 2 ]]; then printf '\r%s: %s%%\33[K' "$1" "${BASH_REMATCH[3]}" >&2; fi
        else
            printf '%s\n' "$line"
        fi
    done
    if [[ -t 2 ]]; then printf '\r\33[K' >&2; fi
}

# with_progress LABEL COMMAND...: shows the command's output only if it fails.
with_progress() {
    local output
    output=$("${@:2}" 2>&1 </dev/null | show_percentages "$1") && return
    printf '%s\n' "$output" >&2
    return 1
}
