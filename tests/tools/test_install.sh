#!/usr/bin/env bash
# Installs, moves the installed tree, and uses it from outside the checkout in every supported way.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cmake --install "$(dirname "$ASHLAR_PROGRAM")" --prefix "$scratch/first" >/dev/null
cd "$scratch"
mv first moved
prefix=$scratch/moved
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig

expect() {
    [[ $2 == "$3" ]] && return
    echo "$1: got \"$2\", not \"$3\"" >&2
    exit 1
}

"$prefix/bin/ashlar" new world --preset flat
expect "the program" "$("$prefix/bin/ashlar" exec world <<<"height 0 0")" '{"y": 63}'

foreign_symbols() {
    nm --defined-only "$@" | awk 'NF == 3 && $3 !~ /^ash_/'
}
expect "the shared library" "$(foreign_symbols --dynamic "$prefix/lib/libashlar.so")" ""
expect "the static library" "$(foreign_symbols --extern-only "$prefix/lib/libashlar.a")" ""

strict=(-Wall -Wextra -Werror -fsyntax-only -I "$prefix/include")
cc -std=c11 -pedantic "${strict[@]}" -x c "$prefix"/include/ashlar/*.h
c++ -std=c++11 -pedantic "${strict[@]}" -x c++ "$prefix"/include/ashlar/*.h

# Its store_open is also the name of one of the engine's internal functions.
cat >user.c <<'END'
#include <ashlar/world.h>
#include <stdio.h>
int store_open(void) { return 0; }
int main(void) {
    static AshWorldDesc desc;
    AshError error;
    desc.preset = "flat";
    AshWorld *world = ash_world_create(&desc, &error);
    if (!world) return puts(error.message);
    printf("%d\n", ash_world_height(world, 0, 0));
    ash_world_close(world);
    return store_open();
}
END
read -ra flags <<<"$(pkg-config --cflags --libs ashlar)"
c++ -x c++ user.c "${flags[@]}" -o from_cpp
expect "pkg-config" "$(LD_LIBRARY_PATH=$prefix/lib ./from_cpp)" 63

cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.20)
project(user C)
find_package(ashlar 1.0 REQUIRED)
add_executable(shared user.c)
target_link_libraries(shared ashlar::ashlar)
add_executable(static user.c)
target_link_libraries(static ashlar::static)
END
cmake -S . -B build -G Ninja -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build build
expect "find_package" "$(build/shared)" 63
expect "find_package, static" "$(ASHLAR_DATA=$prefix/share/ashlar build/static)" 63
