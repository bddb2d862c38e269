/* Draws the quads of many sections in one call.
 *
 * The groups to draw are cut into short runs, and each run is an instance: it tells the vertex
 * shader which texels of the page to read and where their section lies. No state changes between
 * sections, and nothing is needed that OpenGL ES 3.0 lacks. */
#ifndef RENDER_BLOCKS_QUAD_RUNS_H
#define RENDER_BLOCKS_QUAD_RUNS_H

#include "render/culling/visibility.h"

/* A run that is shorter still costs the vertices of this many. */
enum { RUN_QUADS = 16 };

typedef struct QuadRun {
    int32_t first_texel;
    int16_t corner[3];         /* of the section, in blocks from the eye's cell */
    int16_t count_and_missing; /* quads; from bit 8, the 128ths of blocks that are left out */
} QuadRun;

typedef struct QuadRuns {
    GLuint vertex_array, run_buffer, index_buffer;
    ARRAY(QuadRun) runs;
} QuadRuns;

typedef struct DrawCount {
    int64_t quads;
    int calls;
} DrawCount;

typedef struct QuadDraw {
    const QuadPool *pool;
    const VisibleSection *sections; /* drawn in this order */
    int section_count;
    uint64_t groups; /* of each section's own, only these */
    AshCell eye;
    bool as_lines;
} QuadDraw;

void quad_runs_create(QuadRuns *runs);
void quad_runs_free(QuadRuns *runs);

typedef struct QuadRange {
    uint32_t first, end;
} QuadRange;

/* Takes the lowest stretch of neighbouring groups out of a mask, and gives its quads. */
QuadRange take_quad_range(const VisibleSection *visible, uint64_t *groups);

int64_t count_quads(const VisibleSection *sections, int count, uint64_t groups);

/* Draws with the current program: one call for each stretch of sections that share a page. */
void quad_runs_draw(QuadRuns *runs, const QuadDraw *draw, DrawCount *count);

/* Roughly from near to far, but keeping together the sections of a page. */
void sort_for_solid_passes(VisibleSections *visible);

/* Exactly: no section can hide one that is nearer by this order. */
void sort_near_to_far(VisibleSections *visible);
void sort_far_to_near(VisibleSections *visible);

#endif
