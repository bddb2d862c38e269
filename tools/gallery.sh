#!/usr/bin/env bash
# Usage: gallery.sh PROGRAM
# Makes the renders and diagrams of docs/images again. The examples must be built beside PROGRAM.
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

# The modding tutorial's pack, taken from its page.
mkdir -p "$scratch"/moon/{blocks,presets}
awk -v folder="$scratch" '/Save this as/ { split($0, parts, "`") }
    /^```$/ { file = "" } file { print > file } /^```json$/ { file = folder "/" parts[2] }' docs/modding.md
"$ashlar" new "$scratch/moon.ashlar" --pack "$scratch/moon" --preset moon_isles --seed 7 >/dev/null
"$ashlar" render "$scratch/moon.ashlar" --pack "$scratch/moon" -o docs/images/moonstone.png \
    --size 720x300 --fov 50 --time 0

# The tour.
terrace=(--size 400x300 --pos "24,75,27" --look "-36,-32" --fov 45 --time 11 --quality low
    --distance 48 --horizon 0)
picture terrace flat 1 "${terrace[@]}"
"$ashlar" render "$scratch/terrace.ashlar" -o docs/images/terrace-wireframe.png "${terrace[@]}" \
    --wireframe
river=(--size 400x260 --pos "4,104,-61" --look "45,-6" --fov 60 --time 9 --distance 128)
picture horizon-off default 5 "${river[@]}" --horizon 0
picture horizon-on default 5 "${river[@]}" --horizon 8192
picture horizon-wireframe default 5 --size 800x400 --pos 4,200,-61 --look 45,-25 --fov 60 \
    --time 11 --quality low --distance 64 --wireframe
for octaves in 1 2 5; do
    awk '/^```$/ { inside = 0 } inside; /^```json$/ { inside = 1 }' docs/tour.md |
        sed "s/\"octaves\": 1/\"octaves\": $octaves/" >"$scratch/hills.json"
    "$ashlar" new "$scratch/$octaves.ashlar" --preset "$scratch/hills.json" --seed 1 >/dev/null
    "$ashlar" map "$scratch/$octaves.ashlar" -o "docs/images/octaves-$octaves.png" --radius 160
done
ASHLAR_SNAPSHOT=docs/images/frustum.png "$(dirname "$ashlar")/example_culling"
"${PYTHON:-python3}" -B -m tools.diagrams
