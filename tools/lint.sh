#!/usr/bin/env bash
# Usage: lint.sh BUILD_FOLDER
# Runs every linter, even after one has failed. The folder must hold compile_commands.json.
set -uo pipefail
cd "$(dirname "$0")/.." || exit

build=$1
python=${PYTHON:-python3}
failed=()

sources() {
    find include src apps tests tools bench examples packs packaging docs -name "$1" | sort
}
mapfile -t c_files < <(sources '*.c' && sources '*.cpp')
mapfile -t headers < <(sources '*.h')
mapfile -t shell_files < <(sources '*.sh' && sources '*.bash')
mapfile -t python_files < <(sources '*.py' | grep -v ^examples/)
mapfile -t example_scripts < <(sources '*.py' | grep ^examples/)

lint() {
    local name=$1
    shift
    echo "lint: $name"
    "$@" || failed+=("$name")
}

# One file for each run: given several, clang-tidy 14 loses track of va_start.
tidy() {
    printf '%s\0' "${c_files[@]}" |
        xargs -0 -n 1 -P "${JOBS:-1}" clang-tidy -p "$build" --quiet \
            --extra-arg=-fno-caret-diagnostics
}

lint clang-format clang-format --dry-run --Werror "${c_files[@]}" "${headers[@]}"
lint layering "$python" -B tools/layering.py
lint shellcheck shellcheck --external-sources .ci/run "${shell_files[@]}"
lint flake8 flake8 --max-line-length 100 "${python_files[@]}" "${example_scripts[@]}"
lint mypy mypy --strict --cache-dir "$build/mypy" "${python_files[@]}"
lint stubs mypy --strict --cache-dir "$build/mypy" docs/stubs/ashlar.pyi "${example_scripts[@]}"
lint luacheck luacheck --quiet --no-color docs/stubs examples packs
lint examples "$python" -B -m tools.art.examples --check
lint art "$python" -B -m tools.art --check
lint creatures "$python" -B -m tools.art.creatures --check
lint sound "$python" -B -m tools.sound --check
lint clang-tidy tidy

if ((${#failed[@]} > 0)); then
    echo "lint failed: ${failed[*]}" >&2
    exit 1
fi
