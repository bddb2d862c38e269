#!/usr/bin/env bash
# Usage: start_game.sh BUILD_FOLDER [ARGUMENT...]
# Starts the game, or renders a picture of a new world where there is no display.
set -euo pipefail

build=$(realpath "$1")
shift
if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} || $# -gt 0 ]]; then
    exec "$build/ashlar" "$@"
fi

echo "There is no display, so Ashlar renders a picture instead."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$build/ashlar" new "$scratch/world.ashlar" --seed 1 >/dev/null
"$build/ashlar" render "$scratch/world.ashlar" -o "$build/first-look.png" --time 10 >/dev/null
echo "The picture is at $build/first-look.png"
