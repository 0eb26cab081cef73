# What the scripts share. Source it.
# shellcheck shell=bash

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)

die() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
    exit 2
}

step() {
    printf '\n== [%d:%02d] %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$*" >&2
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) && return
    printf '%s\n' "$output" >&2
    return 1
}

# Prints an interpreter that has these modules. The first on PATH often lacks the system's.
python_with() {
    local python
    for python in /usr/bin/python3 python3; do
        if "$python" -B -c "import $1" 2>/dev/null; then
            command -v "$python"
            return
        fi
    done
    return 1
}

# Usage: configure FOLDER [MESON_OPTION...]
configure() {
    local folder=$1
    shift
    if [[ -f $folder/build.ninja ]]; then
        quietly meson configure "$folder" "$@"
    else
        quietly meson setup "$folder" "$root" "$@"
    fi
}

# The build that the tests and the linters use.
build_strictly() {
    configure "$root/build" -Dwerror=true -Dtests=enabled
    quietly ninja -C "$root/build"
}
