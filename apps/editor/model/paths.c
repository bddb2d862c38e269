#include "editor/model/paths.h"

#include <stdlib.h>
#include <string.h>

const char *path_within(char *buffer, const char *folder, const char *path, AshError *error) {
    char *found = ash_path_within(folder, path, error);
    /* Cut short, it would be another path, which nothing has checked. */
    bool fits = found && (strlen(found) < TEXT_SIZE - 1 ||
                          ash_fail(error, "%.60s...: this path is too long", path));
    if (fits) text_print(buffer, "%s", found);
    ash_free(found);
    return fits ? buffer : NULL;
}

AshFileInfo info_within(const char *folder, const char *path) {
    const char *on_disk = WITHIN(folder, path, NULL);
    return on_disk ? ash_file_info(on_disk) : (AshFileInfo){0};
}

AshNames list_within(const char *folder, const char *path) {
    const char *on_disk = WITHIN(folder, path, NULL);
    return on_disk ? ash_folder_list(on_disk) : (AshNames){0};
}

char *read_text_within(const char *folder, const char *path, AshError *error) {
    const char *on_disk = WITHIN(folder, path, error);
    return on_disk ? ash_file_read_text(on_disk, error) : NULL;
}

bool check_project_path(const char *path, AshError *error) {
    if (!*file_name_of(path)) return ash_fail(error, "give it a name");
    if (*path == '/' || strchr(path, '\\'))
        return ash_fail(error, "%s: give a path within the project, with / between folders", path);
    if (*path == '.' || strstr(path, "/."))
        return ash_fail(error, "%s: a name may not start with a dot", path);
    return true;
}

const char *path_from_home(char *buffer, const char *typed) {
    const char *home = getenv("HOME");
    bool is_from_home = home && typed[0] == '~' && (typed[1] == '/' || !typed[1]);
    return text_print(buffer, "%s%s", is_from_home ? home : "", typed + is_from_home);
}

const char *path_joined(char *buffer, const char *folder, const char *name) {
    bool needs_slash = *folder && !text_ends_with(folder, "/");
    return text_print(buffer, "%s%s%s", folder, needs_slash ? "/" : "", name);
}

const char *file_name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

int folder_length_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return !slash ? 0 : slash == path ? 1 : (int)(slash - path);
}
