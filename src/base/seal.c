#include "base/seal.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "base/files.h"
#include "base/memory.h"
#include "base/text_hash.h"

static uint64_t rotate(uint64_t bits, int count) {
    return bits << count | bits >> (64 - count);
}

static void sip_rounds(uint64_t v[4], int count) {
    for (int i = 0; i < count; i++) {
        v[0] += v[1], v[1] = rotate(v[1], 13) ^ v[0], v[0] = rotate(v[0], 32);
        v[2] += v[3], v[3] = rotate(v[3], 16) ^ v[2];
        v[0] += v[3], v[3] = rotate(v[3], 21) ^ v[0];
        v[2] += v[1], v[1] = rotate(v[1], 17) ^ v[2], v[2] = rotate(v[2], 32);
    }
}

uint64_t keyed_hash(const uint64_t key[2], const void *bytes, size_t size) {
    uint64_t v[4] = {key[0] ^ 0x736F6D6570736575, key[1] ^ 0x646F72616E646F6D,
                     key[0] ^ 0x6C7967656E657261, key[1] ^ 0x7465646279746573};
    for (size_t start = 0; start <= size; start += 8) {
        uint64_t word = size - start < 8 ? (uint64_t)size << 56 : 0;
        for (size_t i = 0; i < 8 && start + i < size; i++)
            word |= (uint64_t)((const uint8_t *)bytes)[start + i] << 8 * i;
        v[3] ^= word;
        sip_rounds(v, 2);
        v[0] ^= word;
    }
    v[2] ^= 0xFF;
    sip_rounds(v, 4);
    return v[0] ^ v[1] ^ v[2] ^ v[3];
}

/* The nanosecond in which a folder was made, or 0 if that is not recorded, and its inode number. */
static bool folder_key(const char *folder, uint64_t key[2]) {
    struct statx status;
    if (statx(AT_FDCWD, folder, 0, STATX_BTIME | STATX_INO, &status) != 0) return false;
    struct statx_timestamp birth = status.stx_btime;
    key[0] = status.stx_mask & STATX_BTIME ? (uint64_t)birth.tv_sec << 32 | birth.tv_nsec : 0;
    key[1] = status.stx_ino;
    return true;
}

/* The system's random id or, in a container without one, the moment at which its root was made. */
static bool computer_key(uint64_t key[2]) {
    enum { ID_DIGITS = 32 };
    char *id = ash_file_read_text("/etc/machine-id", NULL);
    bool has_id = id && strlen(id) >= ID_DIGITS;
    if (has_id) key[0] = text_hash(id), key[1] = text_hash(id + ID_DIGITS / 2);
    free(id);
    return has_id || (folder_key("/", key) && key[0] != 0);
}

Seal seal_make(SealKind kind, const char *path) {
    Seal seal = {""};
    uint64_t key[2];
    char *folder = path_folder(path);
    if (kind == SEAL_OF_COMPUTER ? computer_key(key) : folder_key(folder, key)) {
        snprintf(seal.digits, sizeof seal.digits, "%016" PRIx64,
                 keyed_hash(key, path, strlen(path)));
    }
    free(folder);
    return seal;
}
