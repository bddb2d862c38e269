#!/usr/bin/env bash
# Builds a user's project that fetches the last commit by its git URL, and runs it. Then builds and
# links all the rest of Ashlar there. The compiler is clang, and warnings are errors.
checkout=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/outside/common.sh
source "$checkout/tests/outside/common.sh"
export CC=clang CXX=clang++

# The project chooses no build type, as a first one seldom does.
cp -r "$checkout/tests/outside/project" .
cmake -S project -B build -G Ninja --log-level=WARNING -DASHLAR_WERROR=ON \
    -DREPOSITORY="file://$checkout" -DCOMMIT="$(git -C "$checkout" rev-parse HEAD)"
cmake --build build -- -k 0
expect "FetchContent" "$(build/shared)" 63
expect "FetchContent, static" "$(build/static)" 63

cmake build --log-level=WARNING -DASHLAR_APPS=ON -DASHLAR_TESTS=ON
cmake --build build -- -k 0
ctest --test-dir build/_deps/ashlar-build --output-on-failure --no-tests=error \
    -R '^(terrain/hashes|cli/render|engine/api)$'
