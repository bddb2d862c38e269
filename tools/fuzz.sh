#!/usr/bin/env bash
# Usage: fuzz.sh BUILD_FOLDER SECONDS [TARGET...]
# Runs each fuzz target, or those named, for that long, even after one has failed. The corpus, the
# logs and any failing input stay in the build folder.
set -uo pipefail
cd "$(dirname "$0")/.." || exit

build=$1
seconds=$2
shift 2

# The sanitizers crash at start-up on kernels that randomise more than 28 address bits.
fuzzer=(setarch --addr-no-randomize)
"${fuzzer[@]}" true 2>/dev/null || fuzzer=()
fuzzer+=("$build/tests/fuzzer")

targets=("$@")
if ((${#targets[@]} == 0)); then mapfile -t targets < <("${fuzzer[@]}"); fi
((${#targets[@]} > 0)) || exit 1

status=0
for target in "${targets[@]}"; do
    corpus=$build/corpus/$target
    log=$build/$target.log
    mkdir -p "$corpus"
    if FUZZ_TARGET=$target FUZZ_CORPUS=$corpus UBSAN_OPTIONS=print_stacktrace=1 \
        "${fuzzer[@]}" -max_total_time="$seconds" -max_len=65536 -timeout=25 \
        -print_final_stats=1 -artifact_prefix="$build/$target-" "$corpus" >"$log" 2>&1; then
        echo "$target: $(grep -a '^Done' "$log"), $(grep -a DONE "$log" | grep -o 'cov: [0-9]*')"
    else
        echo "$target: failed; see $log" >&2
        status=1
    fi
done
exit "$status"
