/* Text that is stored once and shared, so that components stay plain data. Zero is empty. */
#ifndef SCENE_TEXTS_H
#define SCENE_TEXTS_H

#include "base/map.h"
#include "base/memory.h"

typedef struct Texts {
    Map by_hash;
    int count, after_sweep;
} Texts;

/* NULL counts as "". */
const char *texts_intern(Texts *texts, const char *text);

/* A sweep frees all text that has not been marked since the last one. */
void texts_mark(Texts *texts, const char *text);
void texts_sweep(Texts *texts);

void texts_free(Texts *texts);

#endif
