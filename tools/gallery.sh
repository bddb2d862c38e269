#!/usr/bin/env bash
# Usage: gallery.sh PROGRAM
# Renders the pictures of docs/gallery.md and the README again.
set -euo pipefail
ashlar=$(realpath "$1")
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Usage: picture NAME PRESET SEED VIEW...
# A file tools/gallery/NAME.txt holds console commands to run first.
picture() {
    local name=$1 world=$scratch/$1.ashlar
    "$ashlar" new "$world" --preset "$2" --seed "$3" >/dev/null
    if [[ -f tools/gallery/$name.txt ]]; then
        "$ashlar" exec "$world" "tools/gallery/$name.txt" >/dev/null
    fi
    "$ashlar" render "$world" -o "docs/images/$name.png" --size 960x540 --quality high "${@:4}"
}

mkdir -p docs/images
picture valley default 5 --pos 4,104,-61 --look 45,-6 --time 9 --size 1280x720
picture mountains mountains 4 --pos 442,75,97 --look 0,8 --time 16.5
picture dusk islands 1 --pos 0,84,0 --look 265,-2 --time 17.6
picture night flat 1 --pos 13.5,68.5,15.5 --look -42,-10 --time 23
picture forest forest 2 --pos 0.5,112,0.5 --look 20,-12 --time 11 --quality low
