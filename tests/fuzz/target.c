#include "fuzz/target.h"

#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

const FuzzTarget *const FUZZ_TARGETS[] = {
    &FUZZ_SECTION, &FUZZ_PAGES, &FUZZ_TEXT,      &FUZZ_JSON,  &FUZZ_PRESET,
    &FUZZ_BLOCKS,  &FUZZ_PACK,  &FUZZ_SCENE,     &FUZZ_FILES, &FUZZ_COMMANDS,
    &FUZZ_SCRIPT,  &FUZZ_VOX,   &FUZZ_SCHEMATIC, &FUZZ_MEDIA, NULL};

int fuzz_part_count(const FuzzTarget *target) {
    return target->parts ? target->part_count : 1;
}

const FuzzTarget *fuzz_part(const FuzzTarget *target, int index) {
    return target->parts ? &target->parts[index] : target;
}

static Bytes bytes_copy(const void *data, size_t size) {
    Bytes copy = {memory_zeroed(size + 1, 1), size};
    if (size) memcpy(copy.data, data, size);
    return copy;
}

bool fuzz_run(const FuzzTarget *target, const uint8_t *data, size_t size) {
    Bytes input = bytes_copy(data, size);
    bool accepted = target->run(input);
    free(input.data);
    return accepted;
}

Seeds fuzz_seeds(const FuzzTarget *target) {
    Seeds seeds = {0};
    if (target->text) seeds_add_text(&seeds, target->text);
    if (target->files) seeds_add_files(&seeds, target->files);
    if (target->add_seeds) target->add_seeds(&seeds);
    return seeds;
}

Seeds fuzz_donors(const FuzzTarget *target) {
    Seeds donors = target->is_text ? fuzz_seeds(target) : (Seeds){0};
    if (target->dictionary) seeds_add_files(&donors, target->dictionary);
    return donors;
}

static AshContent *base_content;

static void free_content(void) {
    content_free(base_content);
}

const AshContent *fuzz_content(void) {
    if (base_content) return base_content;
    AshError error;
    base_content = content_load(&(ContentDesc){0}, &error);
    assert_ok(base_content, error);
    atexit(free_content);
    return base_content;
}

void fuzz_write(const char *path, Bytes bytes) {
    remove(path);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes.data, 1, bytes.size, file), bytes.size);
    assert_int_equal(fclose(file), 0);
}

const char *fuzz_file(const char *name, Bytes bytes) {
    static const char *scratch;
    static char path[PATH_MAX];
    if (!scratch) scratch = scratch_path(".");
    snprintf(path, sizeof path, "%s/%s", scratch, name);
    if (!ash_file_info(path).exists) scratch_file(name, "");
    fuzz_write(path, bytes);
    return path;
}

void seeds_add(Seeds *seeds, const void *bytes, size_t size) {
    assert_in_range(size, 1, FUZZ_MAX_BYTES);
    ARRAY_PUSH(*seeds, bytes_copy(bytes, size));
}

void seeds_add_text(Seeds *seeds, const char *text) {
    seeds_add(seeds, text, strlen(text));
}

void seeds_add_files(Seeds *seeds, const char *pattern) {
    glob_t found;
    assert_int_equal(glob(pattern, GLOB_BRACE, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        AshError error;
        Bytes file;
        assert_ok(file_read(found.gl_pathv[i], FUZZ_MAX_BYTES, &file, &error), error);
        ARRAY_PUSH(*seeds, file);
    }
    globfree(&found);
}

void seeds_free(Seeds *seeds) {
    for (int i = 0; i < seeds->count; i++) free(seeds->items[i].data);
    free(seeds->items);
    *seeds = (Seeds){0};
}
