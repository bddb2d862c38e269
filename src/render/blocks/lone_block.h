/* How a block looks on its own, out of the world: in an icon or in the hand. */
#ifndef RENDER_BLOCKS_LONE_BLOCK_H
#define RENDER_BLOCKS_LONE_BLOCK_H

#include <cglm/cglm.h>

#include "content/content.h"

enum { MAX_LONE_FACES = 192 };

typedef struct LoneBlock {
    const Face *faces[MAX_LONE_FACES];
    int count;
    bool is_sprite; /* one of its slanted faces shows it better than a view of the whole */
} LoneBlock;

/* A fence or a pane is joined to its east and west. */
LoneBlock lone_block(const BlockTable *table, AshBlock block);

/* The biome colour of a temperate place, or white. */
void lone_face_tint(const Face *face, vec3 tint);

/* The point (a, b) of a face, in its cell and in its texture. */
void face_point(const Face *face, float a, float b, vec3 position, vec2 uv);
void face_normal(const Face *face, vec3 normal);

#endif
