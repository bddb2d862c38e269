/* Fuzz targets: each feeds any bytes to one parser, and holds the result to what must be true of
 * it. libfuzzer.c runs them for `make fuzz`, and test_mutations.c briefly with the other tests.
 * Use them from one thread, in the project's folder. */
#ifndef TESTS_FUZZ_TARGET_H
#define TESTS_FUZZ_TARGET_H

#include "base/files.h"
#include "base/memory.h"
#include "content/content.h"
#include "support/check.h"

enum { FUZZ_MAX_BYTES = 1 << 16, FUZZ_MAX_PARTS = 16 };

typedef ARRAY(Bytes) Seeds;

typedef struct FuzzTarget {
    const char *name;
    bool (*run)(Bytes input); /* true if the parser accepted it */
    int rounds;               /* of the short run */
    bool is_text;

    /* The seeds, from any of these. The first must be accepted. */
    const char *text;
    const char *files; /* a glob */
    void (*add_seeds)(Seeds *seeds);

    const char *dictionary; /* a glob: more files to take words from */

    /* A group has only a name and these. The first byte of an input picks one. */
    const struct FuzzTarget *parts;
    int part_count;
} FuzzTarget;

extern const FuzzTarget FUZZ_SECTION, FUZZ_PAGES, FUZZ_VOX, FUZZ_SCHEMATIC, FUZZ_MEDIA;
extern const FuzzTarget FUZZ_TEXT, FUZZ_JSON, FUZZ_SCENE, FUZZ_SCRIPT, FUZZ_FILES;
extern const FuzzTarget FUZZ_PRESET, FUZZ_BLOCKS, FUZZ_PACK, FUZZ_COMMANDS;

extern const FuzzTarget *const FUZZ_TARGETS[]; /* ends with NULL */

/* Any other target is a group of one: itself. */
int fuzz_part_count(const FuzzTarget *target);
const FuzzTarget *fuzz_part(const FuzzTarget *target, int index);

/* Runs a target on a copy of exactly this size, so that a sanitizer sees any read past it. */
bool fuzz_run(const FuzzTarget *target, const uint8_t *data, size_t size);

Seeds fuzz_seeds(const FuzzTarget *target);

/* What changes are taken from: the seeds and the dictionary. Empty unless the target is text. */
Seeds fuzz_donors(const FuzzTarget *target);

/* Makes one change to `data`, which has room for `room` bytes, and returns its new size. */
size_t fuzz_mutate(const Seeds *donors, Random *random, uint8_t *data, size_t size, size_t room);

/* For targets */

/* The base pack, read once. */
const AshContent *fuzz_content(void);

/* Does not sync, which would take longer than the parser. */
void fuzz_write(const char *path, Bytes bytes);

/* Writes to scratch_path(name), making folders as needed. The path lasts until the next call. */
const char *fuzz_file(const char *name, Bytes bytes);

void seeds_add(Seeds *seeds, const void *bytes, size_t size);
void seeds_add_text(Seeds *seeds, const char *text);
void seeds_add_files(Seeds *seeds, const char *pattern); /* a glob that must match */
void seeds_free(Seeds *seeds);

#endif
