/* The sounds that packs define. They are no part of AshContent, so that a program that makes no
 * sound never reads them. */
#ifndef CONTENT_SOUNDS_H
#define CONTENT_SOUNDS_H

#include "base/memory.h"
#include "content/content.h"
#include "formats/sound.h"

typedef struct Sound {
    char *name;
    AshNames files; /* paths in the packs, to choose from; none for silence */
    double volume, pitch;
    double pitch_spread; /* the share by which each play may be higher or lower */
    double range;        /* blocks */
    int most;            /* that play at once */
} Sound;

typedef ARRAY(Sound) Sounds;

/* A faulty sound is still listed. */
Sounds sounds_read(const PackStack *packs, AshProblems *problems);
void sounds_free(Sounds *sounds);

/* The index of a sound, or -1. A path that ends in .wav or .ogg is added as a sound of its own. */
int sounds_find(Sounds *sounds, const char *name);

bool sounds_load_file(const PackStack *packs, const char *path, SoundData *data, AshError *error);

/* Also decodes every file, and looks for the sounds of every block's material. */
void sounds_check(const AshContent *content, AshProblems *problems);

#endif
