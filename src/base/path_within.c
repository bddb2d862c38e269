/* Follows a path that a pack or a project gives, one part at a time, so that it cannot leave its
 * folder. Such paths are often written on Windows: either slash will do, and so will the wrong
 * letter case where only one file matches. */
#include <string.h>

#include "base/files.h"
#include "base/memory.h"
#include "base/text.h"

/* Splits at both kinds of slash and works out "..". False if the path leaves its folder. */
static bool split_path(const char *path, AshNames *parts) {
    if (path[0] == '/' || path[0] == '\\' || (path[0] && path[1] == ':')) return false;
    char *copy = string_copy(path), *rest = NULL;
    bool stays_inside = true;
    for (char *part = strtok_r(copy, "/\\", &rest); part; part = strtok_r(NULL, "/\\", &rest)) {
        if (strcmp(part, "..") == 0) {
            stays_inside &= parts->count > 0;
            if (parts->count > 0) free(parts->items[--parts->count]);
        } else if (strcmp(part, ".") != 0) {
            names_add(parts, part);
        }
    }
    free(copy);
    return stays_inside;
}

bool path_stays_inside(const char *path) {
    AshNames parts = {0};
    bool stays_inside = split_path(path, &parts);
    ash_names_free(&parts);
    return stays_inside;
}

/* Moves `*path` down to its entry `name`, or to the only entry that differs in letter case. */
static bool descend(char **path, const char *name, AshError *error) {
    char *next = path_join(*path, name);
    AshNames entries = path_kind(next) == PATH_ABSENT ? ash_folder_list(*path) : (AshNames){0};
    int matches = 0;
    for (int i = 0; i < entries.count && matches < 2; i++) {
        if (!text_equal_in_any_case(entries.items[i], name)) continue;
        if (++matches == 2) {
            ash_fail(error, "%s: \"%s\" could be \"%s\" or \"%s\"; match the letter case", *path,
                     name, path_name(next), entries.items[i]);
        }
        free(next);
        next = path_join(*path, entries.items[i]);
    }
    ash_names_free(&entries);
    free(*path);
    *path = next;
    return matches < 2;
}

/* A link to nothing would let a writer make its target, and reading a pipe would wait for ever. */
static bool check_entry(const char *path, const char *folder, AshError *error) {
    PathKind kind = path_kind(path);
    if (kind == PATH_LINK) {
        char *target = path_resolve(path);
        if (!target) return ash_fail(error, "%s: this link leads to nothing", path);
        kind = path_kind(target);
        free(target);
        if (!path_is_within(path, folder))
            return ash_fail(error, "%s: this link leads outside the pack's folder", path);
    }
    return kind != PATH_SPECIAL || ash_fail(error, "%s: is neither a file nor a folder", path);
}

char *ash_path_within(const char *folder, const char *path, AshError *error) {
    AshNames parts = {0};
    bool is_inside =
        split_path(path, &parts) || ash_fail(error, "\"%s\" is outside the pack's folder", path);
    char *at = string_copy(folder);
    for (int i = 0; i < parts.count && is_inside; i++)
        is_inside = descend(&at, parts.items[i], error) && check_entry(at, folder, error);
    ash_names_free(&parts);
    if (is_inside) return at;
    free(at);
    return NULL;
}
