#include "game/ui/saves.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "game/list.h"

static const char EXTENSION[] = ".ashlar";

/* Leaves room for the extension, and for the endings of temporary files beside the world. */
enum { MAX_STEM_BYTES = 200 };

static size_t stem_length(const char *file) {
    size_t length = strlen(file), ending = strlen(EXTENSION);
    bool has_ending = length > ending && strcasecmp(file + length - ending, EXTENSION) == 0;
    return has_ending ? length - ending : length;
}

static bool needs_escape(unsigned char byte, bool is_first) {
    return byte < ' ' || byte == '/' || byte == '\\' || byte == '%' || (is_first && byte == '.');
}

/* The byte that "%XX" at `text` stands for, or 0. */
static char escaped_byte(const char *text) {
    if (text[0] != '%' || !isxdigit((unsigned char)text[1]) || !isxdigit((unsigned char)text[2]))
        return 0;
    long byte = strtol((char[]){text[1], text[2], '\0'}, NULL, 16);
    return (char)(needs_escape((unsigned char)byte, true) ? byte : 0);
}

Save save_at(const char *path) {
    Save save = {.file = ash_file_info(path)};
    snprintf(save.path, sizeof save.path, "%s", path);
    const char *slash = strrchr(path, '/'), *file = slash ? slash + 1 : path;
    const char *end = file + stem_length(file);
    for (int length = 0; file < end && length < NAME_MAX; length++) {
        char byte = escaped_byte(file);
        save.name[length] = (char)(byte ? byte : *file);
        file += byte ? strlen("%XX") : 1;
    }
    return save;
}

bool save_for_name(const char *folder, const char *name, Save *save, AshError *error) {
    name += strspn(name, " ");
    const char *end = name + strlen(name);
    while (end > name && end[-1] == ' ') end--;
    if (end == name) return ash_fail(error, "The world needs a name.");

    char stem[MAX_STEM_BYTES + sizeof "%XX"], path[PATH_MAX];
    size_t length = 0;
    for (; name < end && length <= MAX_STEM_BYTES; name++) {
        unsigned char byte = (unsigned char)*name;
        length += (size_t)snprintf(stem + length, sizeof stem - length,
                                   needs_escape(byte, length == 0) ? "%%%02X" : "%c", byte);
    }
    if (length > MAX_STEM_BYTES ||
        snprintf(path, sizeof path, "%s/%s%s", folder, stem, EXTENSION) >= (int)sizeof path)
        return ash_fail(error, "That name is too long.");
    *save = save_at(path);
    return !save->file.exists || ash_fail(error, "There is already a world of that name.");
}

static int compare_newest_first(const void *first, const void *second) {
    const Save *a = first, *b = second;
    if (a->file.modified != b->file.modified) return a->file.modified < b->file.modified ? 1 : -1;
    return strcmp(a->name, b->name);
}

void saves_list(Saves *saves, const char *folder) {
    saves_free(saves);
    AshNames files = ash_folder_list(folder);
    saves->items = allocate(((size_t)files.count + 1) * sizeof *saves->items);
    for (int i = 0; i < files.count; i++) {
        const char *file = files.items[i];
        char path[PATH_MAX];
        if (file[stem_length(file)] == '\0' ||
            snprintf(path, sizeof path, "%s/%s", folder, file) >= (int)sizeof path)
            continue;
        saves->items[saves->count] = save_at(path);
        saves->count += !saves->items[saves->count].file.is_folder;
    }
    ash_names_free(&files);
    qsort(saves->items, (size_t)saves->count, sizeof *saves->items, compare_newest_first);
}

void saves_free(Saves *saves) {
    free(saves->items);
    *saves = (Saves){0};
}

char *screenshot_path(AshError *error) {
    char *folder = ash_folder_path(ASH_FOLDER_USER_DATA, "screenshots", error);
    char stamp[32], path[PATH_MAX];
    time_t now = time(NULL);
    strftime(stamp, sizeof stamp, "%Y-%m-%d_%H.%M.%S", localtime_r(&now, &(struct tm){0}));
    bool has_folder = folder && ash_folder_make(folder, error);
    if (has_folder) snprintf(path, sizeof path, "%s/%s.png", folder, stamp);
    for (int copy = 2; has_folder && ash_file_info(path).exists; copy++)
        snprintf(path, sizeof path, "%s/%s_%d.png", folder, stamp, copy);
    ash_free(folder);
    return has_folder ? strdup(path) : NULL;
}
