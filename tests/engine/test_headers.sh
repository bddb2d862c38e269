#!/usr/bin/env bash
# The umbrella header is whole, descriptors keep their sizes, and a C++ program can use the library.
set -euo pipefail

build=$(dirname "$ASHLAR_PROGRAM")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    echo "$1" >&2
    exit 1
}

for header in include/ashlar/*.h; do
    name=${header#include/}
    [[ $name == ashlar/ashlar.h ]] || grep -qF "\"$name\"" include/ashlar/ashlar.h ||
        fail "ashlar.h does not include $name"
done

cramped=$(awk '/^} Ash[A-Za-z]*Desc;/ && last !~ /ASH_RESERVED/ { print $2 } { last = $0 }' include/ashlar/*.h)
[[ -z $cramped ]] || fail "these need ASH_RESERVED at their end: $cramped"

c++ -std=c++17 -Wall -Wextra -Werror -I include tests/engine/from_cpp.cpp -L "$build" -lashlar \
    -Wl,-rpath,"$build" -o "$scratch/from_cpp"
"$scratch/from_cpp"
