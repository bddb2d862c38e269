#include "base/file_tree.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"

enum { MAX_OPEN_FOLDERS = 16, COPY_CHUNK = 1 << 30 };

typedef struct Listing {
    const char *marker;
    AshNames *files;
    AshNames open; /* the real paths of the folders being listed, the root first */
    AshError *error;
} Listing;

static bool holds(const char *folder, const char *name) {
    char *path = path_join(folder, name);
    bool exists = ash_file_info(path).exists;
    free(path);
    return exists;
}

static bool list_folder(Listing *listing, const char *folder, const char *relative) {
    if (access(folder, R_OK | X_OK) != 0)
        return ash_fail(listing->error, "%s: cannot read it: %s", folder, strerror(errno));
    names_add(&listing->open, folder);
    AshNames names = ash_folder_list(folder);
    bool listed = true;
    for (int i = 0; i < names.count && listed; i++) {
        char *path = path_join(folder, names.items[i]), *real = path_resolve(path);
        char *name = path_join(relative, names.items[i]);
        struct stat status;
        if (real && path_is_within(real, listing->open.items[0]) && stat(real, &status) == 0) {
            if (S_ISREG(status.st_mode)) names_add(listing->files, name);
            if (S_ISDIR(status.st_mode) && names_find(&listing->open, real) < 0 &&
                !(listing->marker && holds(real, listing->marker)))
                listed = list_folder(listing, real, name);
        }
        free(name);
        free(real);
        free(path);
    }
    ash_names_free(&names);
    free(listing->open.items[--listing->open.count]);
    return listed;
}

bool tree_list(const char *folder, const char *marker, AshNames *files, AshError *error) {
    Listing listing = {marker, files, .error = error};
    char *real = path_resolve(folder);
    bool listed = list_folder(&listing, real ? real : folder, "");
    free(real);
    ash_names_free(&listing.open);
    return listed;
}

static void list_all(const char *folder, const char *relative, AshNames *names) {
    DIR *entries = opendir(folder);
    if (!entries) {
        names_add(names, relative);
        return;
    }
    for (struct dirent *entry; (entry = readdir(entries));) {
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0) continue;
        char *path = path_join(folder, entry->d_name), *name = path_join(relative, entry->d_name);
        struct stat status;
        if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
            list_all(path, name, names);
        } else {
            names_add(names, name);
        }
        free(name);
        free(path);
    }
    closedir(entries);
}

AshNames tree_list_all(const char *folder) {
    AshNames names = {0};
    list_all(folder, "", &names);
    names_sort(&names);
    return names;
}

/* Returns an errno, or 0. */
static int copy_into(int source, const char *to) {
    int target = open(to, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
    if (target < 0) return errno;
    ssize_t count = 1;
    while (count > 0) count = sendfile(target, source, NULL, COPY_CHUNK);
    int failure = count < 0 ? errno : 0;
    return close(target) != 0 && !failure ? errno : failure;
}

bool file_copy(const char *from, const char *to, AshError *error) {
    char *folder = path_folder(to);
    bool has_folder = ash_folder_make(folder, error);
    free(folder);
    if (!has_folder) return false;
    int source = open(from, O_RDONLY | O_CLOEXEC);
    int failure = source < 0 ? errno : copy_into(source, to);
    if (source >= 0) close(source);
    return !failure || ash_fail(error, "%s: cannot copy it: %s", from, strerror(failure));
}

bool file_make_runnable(const char *path, AshError *error) {
    enum { READ_TO_RUN = 2 }; /* bits between the two permissions */
    struct stat status;
    if (stat(path, &status) == 0) {
        mode_t readers = status.st_mode & (S_IRUSR | S_IRGRP | S_IROTH);
        if (chmod(path, (status.st_mode & ACCESSPERMS) | readers >> READ_TO_RUN) == 0) return true;
    }
    return ash_fail(error, "%s: cannot make it runnable: %s", path, strerror(errno));
}

char *folder_make_temporary(const char *parent, AshError *error) {
    char *path = path_join(parent, ".ashlar-XXXXXX");
    if (mkdtemp(path)) return path;
    ash_fail(error, "%s: cannot write there: %s", parent, strerror(errno));
    free(path);
    return NULL;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

void tree_remove(const char *path) {
    nftw(path, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}
