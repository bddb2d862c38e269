#include "support/check.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

/* A shell removes the folder once its input ends, which is when this process does: after a crash
 * or Ctrl-C too. */
static void remove_at_end(char *folder) {
    char *words[] = {"sh", "-c",
                     "trap '' INT TERM HUP; read -r _; chmod -R u+rwX \"$0\"; rm -rf \"$0\"",
                     folder, NULL};
    int ends[2];
    assert_int_equal(pipe2(ends, O_CLOEXEC), 0);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
    assert_int_equal(posix_spawn(NULL, "/bin/sh", &actions, NULL, words, environ), 0);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[0]);
}

const char *scratch_path(const char *name) {
    if (!scratch_folder) {
        const char *parent = getenv("TMPDIR");
        scratch_folder = string_format("%s/ashlar-test-XXXXXX", parent ? parent : P_tmpdir);
        assert_non_null(mkdtemp(scratch_folder));
        remove_at_end(scratch_folder);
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
