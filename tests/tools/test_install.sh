#!/usr/bin/env bash
# Installs, moves the installed tree, and uses it from outside the checkout.
outside=$PWD/tests/outside
# shellcheck source=tests/outside/common.sh
source "$outside/common.sh"

cmake --install "$(dirname "$ASHLAR_PROGRAM")" --prefix "$scratch/first" >/dev/null
prefix="$scratch/moved here"
mv first "$prefix"

bash "$outside/program.sh" "$prefix" render play

foreign_symbols() {
    nm --defined-only "$@" | awk 'NF == 3 && $3 !~ /^ash_/'
}
expect "the shared library" "$(foreign_symbols --dynamic "$prefix/lib/libashlar.so")" ""
expect "the static library" "$(foreign_symbols --extern-only "$prefix/lib/libashlar.a")" ""
expect "the soname" "$(objdump -p "$prefix/lib/libashlar.so" | grep SONAME)" "* libashlar.so.1"

strict=(-Wall -Wextra -Werror -fsyntax-only -I "$prefix/include")
cc -std=c11 -pedantic "${strict[@]}" -x c "$prefix"/include/ashlar/*.h
c++ -std=c++11 -pedantic "${strict[@]}" -x c++ "$prefix"/include/ashlar/*.h

# Without -r, read honours the backslash that pkg-config puts before a space.
# shellcheck disable=SC2162
read -a flags <<<"$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs ashlar)"
cc "$outside/project/user.c" "${flags[@]}" -o from_c
c++ -x c++ "$outside/project/user.c" "${flags[@]}" -o from_cpp
expect "pkg-config, C" "$(LD_LIBRARY_PATH=$prefix/lib ./from_c)" 63
expect "pkg-config, C++" "$(LD_LIBRARY_PATH=$prefix/lib ./from_cpp)" 63

cmake -S "$outside/project" -B build -G Ninja -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build build
expect "find_package" "$(build/shared)" 63
expect "find_package, static" "$(ASHLAR_DATA=$prefix/share/ashlar build/static)" 63
