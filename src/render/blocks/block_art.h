/* What the shaders need to know of the content: every block texture as one array texture, and every
 * Face packed into an integer texture that quads index. */
#ifndef RENDER_BLOCKS_BLOCK_ART_H
#define RENDER_BLOCKS_BLOCK_ART_H

#include "content/content.h"
#include "render/gpu/gl.h"

/* Zero is empty. */
typedef struct BlockArt {
    GLuint textures, faces;
    bool smooth;
    size_t bytes;
} BlockArt;

/* Replaces the art. Fails if the driver cannot hold so many textures. */
bool block_art_load(BlockArt *art, const AshContent *content, AshError *error);
void block_art_free(BlockArt *art);

/* `smooth` blends between mipmaps. */
void block_art_bind(BlockArt *art, bool smooth);

/* A face's geometry, rounded as the shaders get it. */
void face_as_drawn(const Face *face, float origin[3], float edge_u[3], float edge_v[3]);

#endif
