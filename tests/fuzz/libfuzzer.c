/* What libFuzzer calls. $FUZZ_TARGET names the target, and its seeds are written to the folder
 * $FUZZ_CORPUS. Without a target, the program lists them. */
#include <stdio.h>
#include <string.h>

#include "formats/binary.h"
#include "fuzz/target.h"

/* NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter) */
int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

static const FuzzTarget *target;
static Seeds donors[FUZZ_MAX_PARTS];

/* Of the byte that picks a part. */
static size_t prefix_size(void) {
    return target->parts ? 1 : 0;
}

static int part_of(const uint8_t *data) {
    return target->parts ? data[0] % target->part_count : 0;
}

static void write_seeds(int part, const char *folder) {
    Seeds seeds = fuzz_seeds(fuzz_part(target, part));
    for (int i = 0; i < seeds.count; i++) {
        ByteWriter input = {0};
        write_bytes(&input, &(uint8_t){(uint8_t)part}, prefix_size());
        write_bytes(&input, seeds.items[i].data, seeds.items[i].size);
        char *path = string_format("%s/seed-%s-%d", folder, fuzz_part(target, part)->name, i);
        fuzz_write(path, input.bytes);
        free(path);
        free(input.bytes.data);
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
    assert_true(fuzz_part_count(target) <= FUZZ_MAX_PARTS);
    for (int part = 0; part < fuzz_part_count(target); part++) {
        donors[part] = fuzz_donors(fuzz_part(target, part));
        if (corpus) write_seeds(part, corpus);
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    size_t prefix = prefix_size();
    if (size >= prefix) fuzz_run(fuzz_part(target, part_of(data)), data + prefix, size - prefix);
    return 0;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed) {
    Random random = {seed};
    size_t prefix = prefix_size();
    if (size < prefix) return LLVMFuzzerMutate(data, size, room);
    /* libFuzzer's own changes seldom leave a text that parses, so text gets fewer of them. */
    const Seeds *words = &donors[part_of(data)];
    if (random_int(&random, 0, words->count ? 7 : 1) == 0)
        return LLVMFuzzerMutate(data, size, room);
    return prefix + fuzz_mutate(words, &random, data + prefix, size - prefix, room - prefix);
}
/* NOLINTEND(readability-identifier-naming, readability-non-const-parameter) */
