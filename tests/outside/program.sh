#!/usr/bin/env bash
# Usage: program.sh PREFIX STEP...
# Uses the program that is installed under PREFIX. The steps are `render` and `play`.
prefix=$(realpath "$1")
# shellcheck source=tests/outside/common.sh
source "$(dirname "$0")/common.sh"
ashlar=$prefix/bin/ashlar
view=(--size 640x360 --distance 32 --horizon 0 --quality low)

# The gallery needs the library that is opened for models, and must show with or without Python.
render() {
    expect "a world" "$("$ashlar" render flat.ashlar -o world.png --json "${view[@]}")" \
        '*"quads": [1-9]*'
    "$ashlar" render flat.ashlar -o es.png --gl es "${view[@]}"
    expect "a project" \
        "$("$ashlar" render "$prefix/share/ashlar/examples/gallery" -o project.png --json --trust \
            "${view[@]}")" '*"entities": [1-9]*'
    "$ashlar" exec flat.ashlar "${view[@]}" <<<"screenshot hud.png" >/dev/null
    [[ -s world.png && -s es.png && -s project.png && -s hud.png ]] || fail "a picture is missing"
}

wait_for_title() {
    until [[ $(xdotool getwindowfocus getwindowname 2>/dev/null) == "$1" ]]; do
        kill -0 "$game" || fail "the game ended before its title was \"$1\""
        ((SECONDS < 300)) || fail "gave up waiting for the title \"$1\""
        sleep 0.1
    done
}

play() {
    local number class
    mkfifo display
    Xvfb -displayfd 1 -nolisten tcp -noreset -screen 0 640x360x24 >display 2>/dev/null &
    read -r number <display
    export DISPLAY=:$number
    "$ashlar" play flat.ashlar "${view[@]}" &
    game=$!
    wait_for_title "flat - Ashlar"
    class=$(sed -n 's/^StartupWMClass=//p' "$prefix/share/applications/ashlar.desktop")
    expect "the window of the desktop entry's class" "$(xdotool search --class "^$class$")" \
        "*$(xdotool getwindowfocus)*"
    xdotool key slash
    wait_for_title "Console - flat - Ashlar"
    xdotool type $'set 3 70 3 bricks\r'
    xdotool key Escape
    wait_for_title "Paused - flat - Ashlar"
    kill "$game"
    wait "$game"
    expect "the block set in the window" "$("$ashlar" exec flat.ashlar <<<"get 3 70 3")" '*bricks*'
}

"$ashlar" new flat.ashlar --preset flat >/dev/null
for step in "${@:2}"; do
    case $step in
    render) render ;;
    play) play ;;
    *) fail "unknown step: $step" ;;
    esac
done
