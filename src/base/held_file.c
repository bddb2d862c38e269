#include "base/held_file.h"

#include <errno.h>
#include <fcntl.h>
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
    /* The system lets root write anything, but a file marked read-only is to stay as it is. */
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

size_t held_file_read(const HeldFile *file, int64_t offset, void *bytes, size_t size) {
    if (offset < 0) offset += lseek(file->descriptor, 0, SEEK_END);
    ssize_t count = pread(file->descriptor, bytes, size, offset);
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
