/* Where quads live on the GPU: pages of integer texture, a quad to a texel.
 *
 * A page is cut into equal chunks, and a mesh takes any free chunks of one page, in any order. So
 * the pool never fragments and never copies; it adds a page when none has room, and keeps at most
 * one that is empty. */
#ifndef RENDER_BLOCKS_QUAD_POOL_H
#define RENDER_BLOCKS_QUAD_POOL_H

#include "base/memory.h"
#include "mesh/quad.h"
#include "render/gpu/gl.h"

/* PAGE_WIDTH is repeated in quad.glsl. A mesh too large for a page gets a taller one. */
enum { CHUNK_QUADS = 128, PAGE_WIDTH = 2048, PAGE_ROWS = 256, MAX_PAGE_ROWS = 2048 };
enum { MAX_MESH_QUADS = PAGE_WIDTH * MAX_PAGE_ROWS };

typedef struct QuadPage {
    GLuint texture; /* 0 in an unused slot */
    int chunk_count, free_count;
    uint64_t *free_chunks; /* a bit each */
} QuadPage;

/* Zero is empty. */
typedef struct QuadPool {
    ARRAY(QuadPage) pages;
} QuadPool;

/* A mesh's place: its quad q is texel chunks[q / CHUNK_QUADS] * CHUNK_QUADS + q % CHUNK_QUADS. */
typedef struct QuadSpace {
    int page, chunk_count;
    uint16_t *chunks;
} QuadSpace;

QuadSpace quad_pool_take(QuadPool *pool, uint32_t quad_count);
void quad_pool_give_back(QuadPool *pool, QuadSpace *space);

/* Sets `count` of a mesh's quads, from its quad `first` on. */
void quad_pool_write(const QuadPool *pool, const QuadSpace *space, uint32_t first,
                     const Quad *quads, uint32_t count);

size_t quad_pool_bytes(const QuadPool *pool);

void quad_pool_free(QuadPool *pool);

static inline uint32_t quad_space_texel(const QuadSpace *space, uint32_t quad) {
    return (uint32_t)space->chunks[quad / CHUNK_QUADS] * CHUNK_QUADS + quad % CHUNK_QUADS;
}

#endif
