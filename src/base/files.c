#include "base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/text.h"

/* Reading */

static const char TOO_LARGE[] = "";

/* Reads to the end, since a pipe has no size. Returns the cause of a failure, or NULL. */
static const char *read_all(int file, size_t limit, Bytes *bytes) {
    struct stat status;
    if (fstat(file, &status) != 0 || fcntl(file, F_SETFL, 0) != 0) return strerror(errno);
    if (S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) return "it is a device, not a file";
    if ((uint64_t)status.st_size > limit) return TOO_LARGE;
    size_t capacity = 0;
    for (ssize_t count = 1; count > 0; bytes->size += (size_t)count) {
        if (bytes->size > limit) return TOO_LARGE;
        if (bytes->size == capacity) {
            capacity = capacity ? 2 * capacity : (size_t)status.st_size + 1;
            if (capacity > limit) capacity = limit + 1;
            void *grown = realloc(bytes->data, capacity);
            if (!grown) return strerror(ENOMEM);
            bytes->data = grown;
        }
        count = read(file, bytes->data + bytes->size, capacity - bytes->size);
        if (count < 0) return strerror(errno);
    }
    bytes->data[bytes->size] = 0;
    return S_ISFIFO(status.st_mode) && bytes->size == 0 ? "nothing writes to this pipe" : NULL;
}

bool file_read(const char *path, size_t limit, Bytes *bytes, AshError *error) {
    *bytes = (Bytes){0};
    /* Opening a named pipe would otherwise wait for a writer that may never come. */
    int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    const char *cause = file < 0 ? strerror(errno) : read_all(file, limit, bytes);
    if (file >= 0) close(file);
    if (!cause) return true;
    free(bytes->data);
    *bytes = (Bytes){0};
    if (cause != TOO_LARGE) return ash_fail(error, "%s: cannot read it: %s", path, cause);
    return ash_fail(error, "%s: the file is larger than the limit of %g MiB", path,
                    (double)limit / (1 << 20));
}

void *ash_file_read(const char *path, size_t *size, AshError *error) {
    enum { MAX_FILE_BYTES = 1 << 30 };
    Bytes bytes;
    file_read(path, MAX_FILE_BYTES, &bytes, error);
    *size = bytes.size;
    return bytes.data;
}

char *ash_file_read_text(const char *path, AshError *error) {
    Bytes bytes;
    if (!file_read(path, MAX_TEXT_BYTES, &bytes, error)) return NULL;
    char *text = text_decode(path, bytes.data, bytes.size, error);
    free(bytes.data);
    return text;
}

AshFileInfo ash_file_info(const char *path) {
    struct stat status;
    if (lstat(path, &status) != 0) return (AshFileInfo){0};
    bool is_link = S_ISLNK(status.st_mode);
    if (is_link && stat(path, &status) != 0) return (AshFileInfo){.is_link = true};
    return (AshFileInfo){
        .exists = true,
        .is_folder = S_ISDIR(status.st_mode),
        .is_link = is_link,
        .size = status.st_size,
        .modified = (double)status.st_mtim.tv_sec + (double)status.st_mtim.tv_nsec * 1e-9,
    };
}

/* Writing. The static functions return an errno, or 0. */

static int write_and_close(int file, const uint8_t *bytes, size_t size, bool sync) {
    int failure = 0;
    for (size_t done = 0; done < size && !failure;) {
        ssize_t count = write(file, bytes + done, size - done);
        if (count < 0 && errno != EINTR) failure = errno;
        if (count > 0) done += (size_t)count;
    }
    if (!failure && sync && fsync(file) != 0) failure = errno;
    if (close(file) != 0 && !failure) failure = errno;
    return failure;
}

/* Never writes through a link that has the draft's name. */
static int write_draft(const char *draft, const void *bytes, size_t size) {
    unlink(draft); /* a crashed process with this id may have left it */
    int file = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
    return file < 0 ? errno : write_and_close(file, bytes, size, true);
}

/* Writes beside the file and renames, which is atomic. `old` is NULL for a new file. */
static int replace_file(const char *path, const struct stat *old, const void *bytes, size_t size) {
    if (old && access(path, W_OK) != 0) return errno;
    char *folder = path_folder(path);
    char *temporary = string_format("%s/.ashlar-%d.tmp", folder, (int)gettid());
    int failure = write_draft(temporary, bytes, size);
    if (!failure && old) chmod(temporary, old->st_mode & ACCESSPERMS);
    if (!failure && rename(temporary, path) != 0) failure = errno;
    if (failure) unlink(temporary);
    free(temporary);
    free(folder);
    return failure;
}

static bool is_database(const char *path) {
    static const char signature[] = "SQLite format 3";
    char start[sizeof signature] = "";
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) return false;
    bool is_whole = read(file, start, sizeof start) == (ssize_t)sizeof start;
    close(file);
    return is_whole && memcmp(start, signature, sizeof start) == 0;
}

bool ash_file_write(const char *path, const void *bytes, size_t size, AshError *error) {
    struct stat status;
    int failure;
    if (stat(path, &status) != 0) {
        failure = replace_file(path, NULL, bytes, size);
    } else if (S_ISREG(status.st_mode)) {
        if (is_database(path))
            return ash_fail(error, "%s: is a world, and is never overwritten", path);
        char *target = path_resolve(path); /* so that a link stays a link */
        failure = replace_file(target ? target : path, &status, bytes, size);
        free(target);
    } else { /* a device or a pipe, which a rename would destroy */
        int file = open(path, O_WRONLY | O_CLOEXEC);
        failure = file < 0 ? errno : write_and_close(file, bytes, size, false);
    }
    return !failure || ash_fail(error, "%s: cannot write it: %s", path, strerror(failure));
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
    int failure = write_draft(draft, bytes, size);
    bool done = failure ? ash_fail(error, "%s: cannot create it: %s", path, strerror(failure))
                        : ash_file_rename(draft, path, error);
    if (done) sync_folder_of(path);
    if (!done) unlink(draft);
    free(draft);
    return done;
}

bool ash_file_rename(const char *from, const char *to, AshError *error) {
    if (renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE) == 0) return true;
    if (errno == EINVAL) { /* not every file system knows the flag */
        if (access(to, F_OK) == 0) {
            errno = EEXIST;
        } else if (rename(from, to) == 0) {
            return true;
        }
    }
    return ash_fail(error, "%s: cannot rename it to %s: %s", from, to, strerror(errno));
}

bool ash_file_remove(const char *path, AshError *error) {
    return remove(path) == 0 || ash_fail(error, "%s: cannot remove it: %s", path, strerror(errno));
}

/* Paths */

char *path_join(const char *folder, const char *name) {
    size_t length = strlen(folder);
    bool needs_slash = length > 0 && folder[length - 1] != '/';
    return string_format("%s%s%s", folder, needs_slash ? "/" : "", name);
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *path_folder(const char *path) {
    int length = (int)(path_name(path) - path);
    if (length == 0) return string_copy(".");
    return string_format("%.*s", length > 1 ? length - 1 : 1, path);
}

char *path_resolve(const char *path) {
    return realpath(path, NULL);
}

bool path_is_within(const char *path, const char *folder) {
    char *real_path = path_resolve(path), *real_folder = path_resolve(folder);
    size_t length = real_folder ? strlen(real_folder) : 0;
    bool within = real_path && real_folder && strncmp(real_path, real_folder, length) == 0 &&
                  (length == 1 || real_path[length] == '/' || real_path[length] == '\0');
    free(real_path);
    free(real_folder);
    return within;
}

PathKind path_kind(const char *path) {
    struct stat status;
    if (lstat(path, &status) != 0) return PATH_ABSENT;
    if (S_ISREG(status.st_mode)) return PATH_FILE;
    if (S_ISDIR(status.st_mode)) return PATH_FOLDER;
    return S_ISLNK(status.st_mode) ? PATH_LINK : PATH_SPECIAL;
}

char *path_for_backup(const char *path, int version) {
    char *backup = string_format("%s.v%d", path, version);
    for (int number = 2; path_kind(backup) != PATH_ABSENT; number++) {
        free(backup);
        backup = string_format("%s.v%d-%d", path, version, number);
    }
    return backup;
}

bool path_has_extension(const char *path, const char *extension) {
    size_t length = strlen(path), wanted = strlen(extension);
    return length >= wanted && strcasecmp(path + length - wanted, extension) == 0;
}
