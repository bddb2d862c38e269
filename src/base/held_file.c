#include "base/held_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/memory.h"

struct HeldFile {
    char *path;
    int descriptor;
    bool writable;
};

HeldFile *held_file_open(const char *path, AshError *error) {
    struct stat status;
    if (stat(path, &status) != 0) {
        ash_fail(error, "%s: %s", path, errno == ENOENT ? "no such file" : strerror(errno));
        return NULL;
    }
    if (!S_ISREG(status.st_mode)) {
        ash_fail(error, "%s: is %s", path,
                 S_ISDIR(status.st_mode) ? "a folder, not a file" : "not a regular file");
        return NULL;
    }
    /* The system lets root write anything, but a file marked read-only is meant to stay as it is.
     */
    bool marked_writable = (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) != 0;
    int descriptor = marked_writable ? open(path, O_RDWR | O_CLOEXEC) : -1;
    bool writable = descriptor >= 0;
    if (!writable) descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        ash_fail(error, "%s: %s", path, strerror(errno));
        return NULL;
    }
    HeldFile *file = NEW(HeldFile);
    *file = (HeldFile){string_copy(path), descriptor, writable};
    return file;
}

void held_file_close(HeldFile *file) {
    if (!file) return;
    close(file->descriptor);
    free(file->path);
    free(file);
}

size_t held_file_read_start(const HeldFile *file, void *bytes, size_t size) {
    ssize_t count = pread(file->descriptor, bytes, size, 0);
    return count > 0 ? (size_t)count : 0;
}

static bool is_in_writable_folder(const char *path) {
    char *resolved = path_resolve(path);
    char *folder = path_folder(resolved ? resolved : path);
    bool writable = access(folder, W_OK) == 0;
    free(folder);
    free(resolved);
    return writable;
}

bool held_file_claim(HeldFile *file, AshError *error) {
    if (!file->writable) return ash_fail(error, "%s: is read-only", file->path);
    if (!is_in_writable_folder(file->path)) {
        return ash_fail(error, "%s: is in a read-only folder", file->path);
    }
    /* This kind of lock belongs to the descriptor, not the process. It covers the first byte only,
     * well away from the bytes that SQLite locks. */
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_len = 1};
    if (fcntl(file->descriptor, F_OFD_SETLK, &lock) == 0) return true;
    if (errno == EAGAIN || errno == EACCES) {
        return ash_fail(error, "%s: is in use by another process; close it there first",
                        file->path);
    }
    return ash_fail(error, "%s: cannot be locked: %s", file->path, strerror(errno));
}

static bool write_and_sync(const char *path, const void *bytes, size_t size) {
    FILE *file = fopen(path, "wbe");
    if (!file) return false;
    bool written = fwrite(bytes, 1, size, file) == size && !fflush(file) && !fsync(fileno(file));
    return fclose(file) == 0 && written;
}

/* Makes a new name last through a power cut. Not every file system can. */
static void sync_folder_of(const char *path) {
    char *folder = path_folder(path);
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    free(folder);
    if (descriptor < 0) return;
    fsync(descriptor);
    close(descriptor);
}

bool file_create_whole(const char *path, const void *bytes, size_t size, AshError *error) {
    char *draft = string_format("%s.new-%07d", path, (int)gettid());
    bool done = write_and_sync(draft, bytes, size)
                    ? ash_file_rename(draft, path, error)
                    : ash_fail(error, "%s: cannot create it: %s", path, strerror(errno));
    if (done) sync_folder_of(path);
    if (!done) unlink(draft);
    free(draft);
    return done;
}
