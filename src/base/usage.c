#include "ashlar/usage.h"

#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

#include "base/memory.h"

enum { LINE_SIZE = 512, UNKNOWN = -1, KIB = 1024 };

/* Copies what follows `label` on the first line that starts with it. */
static bool read_field(const char *path, const char *label, char value[LINE_SIZE]) {
    FILE *file = fopen(path, "re");
    if (!file) return false;
    char line[LINE_SIZE];
    bool found = false;
    while (!found && fgets(line, sizeof line, file)) found = !strncmp(line, label, strlen(label));
    fclose(file);
    line[found ? strcspn(line, "\n") : 0] = '\0';
    if (found) snprintf(value, LINE_SIZE, "%s", line + strlen(label));
    return found;
}

static int64_t read_bytes(const char *path, const char *label, int64_t unit) {
    char text[LINE_SIZE], *end = NULL;
    if (!read_field(path, label, text)) return UNKNOWN;
    int64_t number = strtoll(text, &end, 10);
    return end == text ? UNKNOWN : number * unit;
}

static void keep_within(int64_t *spare, int64_t limit, int64_t used) {
    if (limit >= 0 && used >= 0 && limit - used < *spare) *spare = limit - used;
}

static void keep_within_limit(int64_t *spare, unsigned resource, const char *used_label) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return;
    keep_within(spare, (int64_t)limit.rlim_cur, read_bytes("/proc/self/status", used_label, KIB));
}

/* Only anonymous memory counts against a control group here, since its file cache gives way. */
static void keep_within_container(int64_t *spare) {
    char group[LINE_SIZE];
    if (!read_field("/proc/self/cgroup", "0::", group)) return;
    char *limit = string_format("/sys/fs/cgroup%s/memory.max", group);
    char *used = string_format("/sys/fs/cgroup%s/memory.stat", group);
    keep_within(spare, read_bytes(limit, "", 1), read_bytes(used, "anon ", 1));
    free(limit);
    free(used);
}

AshUsage ash_usage(void) {
    struct timespec cpu;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &cpu);
    AshUsage usage = {.cpu_seconds = (double)cpu.tv_sec + (double)cpu.tv_nsec * 1e-9,
                      .resident_bytes = read_bytes("/proc/self/status", "VmRSS:", KIB),
                      .peak_resident_bytes = read_bytes("/proc/self/status", "VmHWM:", KIB),
                      .spare_bytes = INT64_MAX};
    keep_within(&usage.spare_bytes, read_bytes("/proc/meminfo", "MemAvailable:", KIB), 0);
    keep_within_limit(&usage.spare_bytes, RLIMIT_AS, "VmSize:");
    keep_within_limit(&usage.spare_bytes, RLIMIT_DATA, "VmData:");
    keep_within_container(&usage.spare_bytes);
    return usage;
}
