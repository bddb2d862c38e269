# Sourced by the tests that work outside the checkout. Moves into a scratch folder, which is also
# the home folder, and which goes away at the end with anything that still runs.
# shellcheck shell=bash
set -euo pipefail

scratch=$(mktemp -d)
clean_up() {
    local running
    for running in $(jobs -pr); do kill "$running" || true; done
    wait
    rm -rf "$scratch"
}
trap clean_up EXIT
cd "$scratch"
export HOME=$scratch TMPDIR=$scratch ALSOFT_DRIVERS=null DBUS_SESSION_BUS_ADDRESS=disabled:
unset ASHLAR_DATA DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XDG_CONFIG_HOME XDG_DATA_HOME

fail() {
    echo "$*" >&2
    exit 1
}

# Usage: expect WHAT FOUND PATTERN
expect() {
    # shellcheck disable=SC2053 # the pattern may hold *
    [[ $2 == $3 ]] || fail "$1: got \"$2\", not \"$3\""
}
