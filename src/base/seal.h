/* Seals: short proofs that whoever made them could see a path on this computer.
 *
 * A seal is a hash of the path, keyed with something that is easy to look up here and hard to guess
 * elsewhere. So checking one needs no list of the user's, and it works from any account. */
#ifndef BASE_SEAL_H
#define BASE_SEAL_H

#include "ashlar/base.h"

typedef enum SealKind {
    SEAL_OF_COMPUTER, /* outlasts the folders on the way being deleted and made again */
    SEAL_OF_FOLDER,   /* of the one above the path; outlasts its disk going to another computer */
    SEAL_KIND_COUNT
} SealKind;

typedef struct Seal {
    char digits[17]; /* hexadecimal; empty if the system offers nothing to key this kind with */
} Seal;

Seal seal_make(SealKind kind, const char *path);

/* SipHash-2-4: its results do not give away the key. */
uint64_t keyed_hash(const uint64_t key[2], const void *bytes, size_t size);

#endif
