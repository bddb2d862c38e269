#ifndef BASE_TEXT_HASH_H
#define BASE_TEXT_HASH_H

#include "base/numbers.h"

/* Seeds and box hashes derive from this, so it must never change. */
static inline uint64_t text_hash(const char *text) {
    uint64_t hash = 0;
    for (; *text; text++) hash = mix_bits(hash + (unsigned char)*text);
    return hash;
}

#endif
