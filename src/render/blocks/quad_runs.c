#include "render/blocks/quad_runs.h"

#include "base/numbers.h"
#include "render/gpu/shaders.h"

enum { ATTRIBUTE_FIRST_TEXEL, ATTRIBUTE_CORNER_AND_COUNT };
enum { MISSING_SHIFT = 8, MOST_MISSING = 127 }; /* as quad.glsl reads them */

typedef struct RunIndices {
    uint16_t triangles[RUN_QUADS][6];
    uint16_t lines[RUN_QUADS][8];
} RunIndices;

static RunIndices run_indices(void) {
    static const int TRIANGLES[6] = {0, 1, 2, 0, 2, 3}, LINES[8] = {0, 1, 1, 2, 2, 3, 3, 0};
    RunIndices indices;
    for (int quad = 0; quad < RUN_QUADS; quad++) {
        for (int i = 0; i < 6; i++)
            indices.triangles[quad][i] = (uint16_t)(4 * quad + TRIANGLES[i]);
        for (int i = 0; i < 8; i++) indices.lines[quad][i] = (uint16_t)(4 * quad + LINES[i]);
    }
    return indices;
}

void quad_runs_create(QuadRuns *runs) {
    *runs = (QuadRuns){0};
    RunIndices indices = run_indices();
    glGenVertexArrays(1, &runs->vertex_array);
    glGenBuffers(1, &runs->run_buffer);
    glBindVertexArray(runs->vertex_array);
    runs->index_buffer = gl_buffer_create(GL_ELEMENT_ARRAY_BUFFER, &indices, 1, sizeof indices);
    for (GLuint attribute = 0; attribute <= ATTRIBUTE_CORNER_AND_COUNT; attribute++) {
        glEnableVertexAttribArray(attribute);
        glVertexAttribDivisor(attribute, 1);
    }
    glBindVertexArray(0);
}

void quad_runs_free(QuadRuns *runs) {
    glDeleteVertexArrays(1, &runs->vertex_array);
    glDeleteBuffers(1, &runs->run_buffer);
    glDeleteBuffers(1, &runs->index_buffer);
    free(runs->runs.items);
}

QuadRange take_quad_range(const VisibleSection *visible, uint64_t *groups) {
    const uint32_t *starts = visible->section->layout.group_start;
    int low = lowest_bit(*groups);
    int high = low + lowest_bit(~(*groups >> low));
    *groups &= ~bit_range(low, high - 1);
    return (QuadRange){starts[low],
                       starts[high] - (high == PLANT_GROUP + 1 ? visible->skipped_plants : 0)};
}

int64_t count_quads(const VisibleSection *sections, int count, uint64_t groups) {
    int64_t quads = 0;
    for (int i = 0; i < count; i++) {
        for (uint64_t left = sections[i].groups & groups; left;) {
            QuadRange range = take_quad_range(&sections[i], &left);
            quads += range.end - range.first;
        }
    }
    return quads;
}

static void add_range(QuadRuns *runs, const QuadSpace *space, QuadRun run, QuadRange range) {
    int missing = run.count_and_missing;
    for (uint32_t first = range.first, end = range.end; first < end;) {
        uint32_t length = end - first < RUN_QUADS ? end - first : RUN_QUADS;
        uint32_t texel = quad_space_texel(space, first);
        if (quad_space_texel(space, first + length - 1) != texel + length - 1)
            length = CHUNK_QUADS - first % CHUNK_QUADS;
        run.first_texel = (int32_t)texel;
        run.count_and_missing = (int16_t)(missing | (int)length);
        ARRAY_PUSH(runs->runs, run);
        first += length;
    }
}

static void submit(QuadRuns *runs, const QuadDraw *draw, int page, DrawCount *count) {
    if (runs->runs.count == 0) return;
    texture_bind(UNIT_QUADS, GL_TEXTURE_2D, draw->pool->pages.items[page].texture);
    glBufferData(GL_ARRAY_BUFFER, runs->runs.count * (GLsizeiptr)sizeof(QuadRun), runs->runs.items,
                 GL_STREAM_DRAW);
    if (draw->as_lines) {
        glDrawElementsInstanced(GL_LINES, 8 * RUN_QUADS, GL_UNSIGNED_SHORT,
                                (void *)offsetof(RunIndices, lines), runs->runs.count);
    } else {
        glDrawElementsInstanced(GL_TRIANGLES, 6 * RUN_QUADS, GL_UNSIGNED_SHORT,
                                (void *)offsetof(RunIndices, triangles), runs->runs.count);
    }
    runs->runs.count = 0;
    count->calls++;
}

void quad_runs_draw(QuadRuns *runs, const QuadDraw *draw, DrawCount *count) {
    glBindVertexArray(runs->vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, runs->run_buffer);
    glVertexAttribIPointer(ATTRIBUTE_FIRST_TEXEL, 1, GL_INT, sizeof(QuadRun),
                           (void *)offsetof(QuadRun, first_texel));
    glVertexAttribIPointer(ATTRIBUTE_CORNER_AND_COUNT, 4, GL_SHORT, sizeof(QuadRun),
                           (void *)offsetof(QuadRun, corner));
    int page = 0;
    for (int i = 0; i < draw->section_count; i++) {
        const VisibleSection *visible = &draw->sections[i];
        const StoredSection *section = visible->section;
        QuadRun run = {.corner = {(int16_t)(visible->corner.x - draw->eye.x),
                                  (int16_t)(visible->corner.y - draw->eye.y),
                                  (int16_t)(visible->corner.z - draw->eye.z)},
                       .count_and_missing =
                           (int16_t)((int)(visible->missing * MOST_MISSING) << MISSING_SHIFT)};
        for (uint64_t groups = visible->groups & draw->groups; groups;) {
            QuadRange range = take_quad_range(visible, &groups);
            if (range.first == range.end) continue;
            if (section->space.page != page) submit(runs, draw, page, count);
            page = section->space.page;
            add_range(runs, &section->space, run, range);
            count->quads += range.end - range.first;
        }
    }
    submit(runs, draw, page, count);
}

/* Ties are broken by place, so that the picture does not depend on the order of loading. */
static int compare_near_first(const void *first, const void *second) {
    const VisibleSection *a = first, *b = second;
    if (a->steps != b->steps) return a->steps - b->steps;
    if (a->corner.y != b->corner.y) return b->corner.y - a->corner.y;
    if (a->corner.z != b->corner.z) return a->corner.z - b->corner.z;
    return a->corner.x - b->corner.x;
}

static int compare_far_first(const void *first, const void *second) {
    return -compare_near_first(first, second);
}

/* Each band reaches twice as far as the one before. */
static int compare_by_band_and_page(const void *first, const void *second) {
    const VisibleSection *a = first, *b = second;
    int band = highest_bit((uint64_t)a->steps | 1) - highest_bit((uint64_t)b->steps | 1);
    if (band) return band;
    int page = a->section->space.page - b->section->space.page;
    return page ? page : compare_near_first(a, b);
}

static void sort_sections(VisibleSections *visible, int (*compare)(const void *, const void *)) {
    if (visible->count > 1)
        qsort(visible->items, (size_t)visible->count, sizeof *visible->items, compare);
}

void sort_for_solid_passes(VisibleSections *visible) {
    sort_sections(visible, compare_by_band_and_page);
}

void sort_near_to_far(VisibleSections *visible) {
    sort_sections(visible, compare_near_first);
}

void sort_far_to_near(VisibleSections *visible) {
    sort_sections(visible, compare_far_first);
}
