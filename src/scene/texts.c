#include "scene/texts.h"

#include <string.h>

#include "base/text_hash.h"

typedef struct SharedText {
    struct SharedText *next; /* with the same hash */
    bool is_marked;
    char chars[];
} SharedText;

static SharedText *find(const Texts *texts, uint64_t hash, const char *text) {
    SharedText *shared = map_get(&texts->by_hash, hash);
    while (shared && strcmp(shared->chars, text) != 0) shared = shared->next;
    return shared;
}

static void insert(Texts *texts, uint64_t hash, SharedText *shared) {
    shared->next = map_get(&texts->by_hash, hash);
    shared->is_marked = false;
    map_put(&texts->by_hash, hash, shared);
    texts->count++;
}

const char *texts_intern(Texts *texts, const char *text) {
    if (!text || !*text) return "";
    uint64_t hash = text_hash(text);
    SharedText *shared = find(texts, hash, text);
    if (!shared) {
        size_t size = strlen(text) + 1;
        shared = memory_alloc(sizeof *shared + size);
        memcpy(shared->chars, text, size);
        insert(texts, hash, shared);
    }
    return shared->chars;
}

void texts_mark(Texts *texts, const char *text) {
    SharedText *shared = text && *text ? find(texts, text_hash(text), text) : NULL;
    if (shared) shared->is_marked = true;
}

void texts_sweep(Texts *texts) {
    Texts kept = {0};
    int cursor = 0;
    for (SharedText *shared; (shared = map_next(&texts->by_hash, &cursor));) {
        for (SharedText *next; shared; shared = next) {
            next = shared->next;
            if (shared->is_marked) {
                insert(&kept, text_hash(shared->chars), shared);
            } else {
                free(shared);
            }
        }
    }
    map_free(&texts->by_hash);
    *texts = kept;
    texts->after_sweep = kept.count;
}

/* Marks last only from one call of texts_mark to the sweep that follows, so none is set here. */
void texts_free(Texts *texts) {
    texts_sweep(texts);
}
