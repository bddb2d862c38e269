/* Making and listing folders, and finding the user's and the program's own. */
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <pwd.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/memory.h"

/* Lists of names */

void names_add(AshNames *names, const char *name) {
    ARRAY_PUSH(*names, string_copy(name));
}

void names_add_once(AshNames *names, const char *name) {
    if (names_find(names, name) < 0) names_add(names, name);
}

int names_find(const AshNames *names, const char *name) {
    for (int i = 0; i < names->count; i++) {
        if (strcmp(names->items[i], name) == 0) return i;
    }
    return -1;
}

void names_remove(AshNames *names, int index) {
    free(names->items[index]);
    size_t later = (size_t)(--names->count - index);
    memmove(names->items + index, names->items + index + 1, later * sizeof(char *));
}

AshNames names_copy(const AshNames *names) {
    AshNames copy = {0};
    for (int i = 0; i < names->count; i++) names_add(&copy, names->items[i]);
    return copy;
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void names_sort(AshNames *names) {
    if (names->count) qsort(names->items, (size_t)names->count, sizeof(char *), compare_names);
}

void ash_names_free(AshNames *names) {
    for (int i = 0; i < names->count; i++) free(names->items[i]);
    free(names->items);
    *names = (AshNames){0};
}

/* Any folder */

bool ash_folder_make(const char *path, AshError *error) {
    if (ash_file_info(path).is_folder) return true;
    char *parent = path_folder(path);
    bool has_parent = strcmp(parent, path) == 0 || ash_folder_make(parent, error);
    free(parent);
    if (!has_parent) return false;
    if (mkdir(path, ACCESSPERMS) == 0) return true;
    int failure = errno;
    return ash_file_info(path).is_folder ||
           ash_fail(error, "%s: cannot make the folder: %s", path, strerror(failure));
}

AshNames ash_folder_list(const char *path) {
    AshNames names = {0};
    DIR *folder = opendir(path);
    if (!folder) return names;
    for (struct dirent *entry; (entry = readdir(folder));) {
        if (entry->d_name[0] != '.') names_add(&names, entry->d_name);
    }
    closedir(folder);
    names_sort(&names);
    return names;
}

/* Known folders */

static char *user_folder(const char *variable, const char *under_home, AshError *error) {
    const char *chosen = getenv(variable);
    if (chosen && chosen[0] == '/') return path_join(chosen, "ashlar");
    const char *home = getenv("HOME");
    if (!home || !home[0]) {
        const struct passwd *user = getpwuid(getuid());
        home = user ? user->pw_dir : NULL;
    }
    if (home) return string_format("%s/%s/ashlar", home, under_home);
    ash_fail(error, "cannot find your home folder; set HOME or %s", variable);
    return NULL;
}

static bool holds_data(const char *folder) {
    char *base_pack = path_join(folder, "packs/base");
    bool found = ash_file_info(base_pack).is_folder;
    free(base_pack);
    return found;
}

/* Looks upwards from a program or library, for a checkout or for an installation's share/. */
static char *data_folder_above(const char *binary) {
    enum { LEVELS = 4 }; /* as far as from build/release/tests */
    char *folder = path_resolve(binary);
    for (int level = 0; folder && level < LEVELS; level++) {
        char *parent = path_folder(folder);
        free(folder);
        folder = parent;
        if (holds_data(folder)) return folder;
        char *shared = path_join(folder, "share/ashlar");
        if (holds_data(shared)) {
            free(folder);
            return shared;
        }
        free(shared);
    }
    free(folder);
    return NULL;
}

static char *program_data_folder(AshError *error) {
    static const char in_this_library = 0;
    const char *chosen = getenv("ASHLAR_DATA");
    if (chosen && chosen[0]) {
        if (holds_data(chosen)) return path_resolve(chosen);
        ash_fail(error, "ASHLAR_DATA is \"%s\", but that folder has no packs/base", chosen);
        return NULL;
    }
    char *folder = data_folder_above("/proc/self/exe");
    Dl_info library;
    if (!folder && dladdr(&in_this_library, &library))
        folder = data_folder_above(library.dli_fname);
    if (folder) return folder;
    if (holds_data(FALLBACK_DATA_FOLDER)) return string_copy(FALLBACK_DATA_FOLDER);
    ash_fail(error, "cannot find Ashlar's data; set ASHLAR_DATA to the folder with packs/base");
    return NULL;
}

char *ash_folder_path(AshFolder folder, const char *name, AshError *error) {
    char *root =
        folder == ASH_FOLDER_USER_DATA     ? user_folder("XDG_DATA_HOME", ".local/share", error)
        : folder == ASH_FOLDER_USER_CONFIG ? user_folder("XDG_CONFIG_HOME", ".config", error)
                                           : program_data_folder(error);
    if (!root || !name) return root;
    char *path = path_join(root, name);
    free(root);
    return path;
}
