/* What libFuzzer calls. $FUZZ_TARGET names the target, and its seeds are written to the folder
 * $FUZZ_CORPUS. Without a target, the program lists them. */
#include <stdio.h>
#include <string.h>

#include "fuzz/target.h"

/* NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter) */
int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

static const FuzzTarget *target;

static void write_seeds(const char *folder) {
    Seeds seeds = {0};
    target->add_seeds(&seeds);
    for (int i = 0; i < seeds.count; i++) {
        char *path = string_format("%s/seed-%d", folder, i);
        fuzz_write(path, seeds.items[i]);
        free(path);
    }
    seeds_free(&seeds);
}

int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count, (void)arguments;
    setenv("CMOCKA_TEST_ABORT", "1", true);
    const char *name = getenv("FUZZ_TARGET"), *corpus = getenv("FUZZ_CORPUS");
    for (const FuzzTarget *const *each = FUZZ_TARGETS; *each; each++) {
        if (!name) puts((*each)->name);
        if (name && strcmp(name, (*each)->name) == 0) target = *each;
    }
    if (name && !target) fprintf(stderr, "there is no fuzz target \"%s\"\n", name);
    if (!target) exit(name ? EXIT_FAILURE : EXIT_SUCCESS);
    if (corpus) write_seeds(corpus);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_run(target, data, size);
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed) {
    Random random = {seed};
    if (random_int(&random, 0, 1)) return LLVMFuzzerMutate(data, size, room);
    return fuzz_mutate(target, &random, data, size, room);
}
/* NOLINTEND(readability-identifier-naming, readability-non-const-parameter) */
