/* From a texture's name to its pixels and settings.
 *
 * The last pack that has pixels for a name gives them: by an entry in its pack.json, a cell of an
 * atlas, or a loose image in textures/. Faults go to the list of problems. */
#ifndef CONTENT_PICTURES_H
#define CONTENT_PICTURES_H

#include "content/manifest.h"

enum { MIN_TEXTURE_SIZE = 8, MAX_TEXTURE_SIZE = 512, MAX_TEXTURE_FRAMES = 256 };

typedef struct Picture {
    char *name;
    AshImage image;   /* square frames, one under the other */
    AshImage overlay; /* no pixels if it has none */
    TintChoice tint, overlay_tint;
    double fps;
} Picture;

typedef struct Pictures Pictures;

/* `manifests` has one element for each pack. All three must outlive the result. */
Pictures *pictures_create(const PackStack *packs, const Manifest *manifests, AshProblems *problems);
void pictures_free(Pictures *pictures);

/* `name` is a string value. Each picture is read once. NULL after a fault. */
const Picture *pictures_get(Pictures *pictures, AshJson *name);

#endif
