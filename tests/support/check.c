#include "support/check.h"

#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/numbers.h"

void assert_contains(const char *text, const char *part) {
    if (text && strstr(text, part)) return;
    fail_msg("\"%s\" is not in \"%s\"", part, text ? text : "(null)");
}

uint64_t random_bits(Random *random) {
    return mix_bits(random->state += UINT64_C(0x9E3779B97F4A7C15));
}

int random_int(Random *random, int low, int high) {
    return (int)(low + (int64_t)(random_bits(random) % (uint64_t)((int64_t)high - low + 1)));
}

double random_real(Random *random, double low, double high) {
    return low + (high - low) * (double)(random_bits(random) >> 11) * 0x1p-53;
}

static char *scratch_folder;
static ARRAY(char *) scratch_paths;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_scratch(void) {
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    for (int i = 0; i < scratch_paths.count; i++) free(scratch_paths.items[i]);
    free(scratch_paths.items);
    free(scratch_folder);
}

const char *scratch_path(const char *name) {
    if (!scratch_folder) {
        const char *parent = getenv("TMPDIR");
        scratch_folder = string_format("%s/ashlar-test-XXXXXX", parent ? parent : P_tmpdir);
        assert_non_null(mkdtemp(scratch_folder));
        atexit(remove_scratch);
    }
    return ARRAY_PUSH(scratch_paths, string_format("%s/%s", scratch_folder, name));
}

const char *scratch_file(const char *name, const char *text) {
    const char *path = scratch_path(name);
    char *folder = string_copy(path);
    for (char *slash = strchr(folder + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(folder, 0700);
        *slash = '/';
    }
    free(folder);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
    return path;
}
