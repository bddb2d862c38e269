/* Draws the quads of many sections in one call.
 *
 * The groups to draw are cut into short runs, and each run is an instance: it tells the vertex
 * shader which texels of the page to read and where their section lies. No state changes between
 * sections, and nothing is needed that OpenGL ES 3.0 lacks. */
#ifndef RENDER_QUAD_RUNS_H
#define RENDER_QUAD_RUNS_H

#include "render/visibility.h"

/* A run that is shorter still costs the vertices of this many. */
enum { RUN_QUADS = 16 };

typedef struct QuadRun {
    int32_t first_texel;
    int16_t corner[3]; /* of the section, in blocks from the eye's cell */
    int16_t count;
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

/* Whether the draw has any quads, and so needs a program. */
bool quad_draw_has_quads(const QuadDraw *draw);

/* Draws with the current program: one call for each stretch of sections that share a page. */
void quad_runs_draw(QuadRuns *runs, const QuadDraw *draw, DrawCount *count);

/* Roughly from near to far, but keeping together the sections of a page. */
void sort_for_solid_passes(VisibleSections *visible);

/* Exactly, so that sections blend in the right order. */
void sort_far_to_near(VisibleSections *visible);

#endif
