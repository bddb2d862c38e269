#include "base/simd.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <strings.h>

enum { UNDECIDED, PORTABLE, AVX2 };

/* A fact about the process, and no result depends on it. */
static atomic_int chosen_path;

static bool processor_has_avx2(void) {
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
#else
    return false;
#endif
}

void simd_allow(bool allowed) {
    atomic_store(&chosen_path, allowed && processor_has_avx2() ? AVX2 : PORTABLE);
}

bool simd_enabled(void) {
    if (atomic_load(&chosen_path) == UNDECIDED) {
        const char *setting = getenv("ASHLAR_SIMD");
        simd_allow(!setting || strcasecmp(setting, "off") != 0);
    }
    return atomic_load(&chosen_path) == AVX2;
}
