#include "render/culling/sieve.h"

#include "content/content.h"
#include "render/blocks/block_art.h"
#include "render/blocks/quad_runs.h"

/* Blocks ahead of the eye. Nearer corners project too far outside the picture to be exact. */
#define NEAREST_TESTED 0.5F

/* A quad counts as seen edge-on, with either side possible, until it is this many pixels wide. */
#define EDGE_ON_WIDTH 0.05F

static Four projected(const Sieve *sieve, const float vector[3]) {
    return sieve->axes[0] * vector[0] + sieve->axes[1] * vector[1] + sieve->axes[2] * vector[2];
}

/* Smaller faces are not grown enough to be sure of their pixels. */
static bool is_whole_side(const Face *face) {
    return face->side != SIDE_ANY && face->edge_u[side_axis_u(face->side)] == 1 &&
           face->edge_v[side_axis_v(face->side)] == 1 &&
           fmodf(face->origin[face->side / 2], 0.5F) == 0;
}

void sieve_begin(Sieve *sieve, const Frame *frame) {
    coverage_clear(&sieve->coverage, frame->width, frame->height);
    sieve->eye = frame->view.camera.position;
    float half_width = (float)frame->width / 2, half_height = (float)frame->height / 2;
    for (int axis = 0; axis < 3; axis++) {
        const float *clip = frame->uniforms.view_projection[axis];
        sieve->axes[axis] = (Four){clip[0] * half_width + clip[3] * (half_width - 0.5F),
                                   clip[1] * half_height + clip[3] * (half_height - 0.5F), clip[3]};
    }
    const BlockTable *table = &frame->content->blocks;
    const AshDebugView *debug = &frame->view.debug;
    sieve->hides =
        !debug->no_occlusion_culling && !debug->no_backface_culling && !debug->no_frustum_culling;
    crowns_begin(&sieve->crowns, table);
    ARRAY_RESERVE(sieve->faces, table->face_count);
    for (int i = 0; i < table->face_count; i++) {
        const Face *face = &table->faces[i];
        vec3 origin, edge_u, edge_v;
        face_as_drawn(face, origin, edge_u, edge_v);
        sieve->faces.items[i] = (ProjectedFace){
            projected(sieve, origin), projected(sieve, edge_u), projected(sieve, edge_v),
            face->pass == PASS_OPAQUE && is_whole_side(face), face->flags & FACE_TWO_SIDED};
    }
}

/* Adds a quad to the candidates unless it is hidden already, and lets it hide others. */
static inline void try_quad(Sieve *sieve, Quad quad, Four corner) {
    const ProjectedFace *face = &sieve->faces.items[quad_face(quad)];
    Four start = corner + face->origin + sieve->axes[0] * (float)quad_cell(quad, 0) +
                 sieve->axes[1] * (float)quad_cell(quad, 1) +
                 sieve->axes[2] * (float)quad_cell(quad, 2);
    Four along_u = (Four){0, 1, 1, 0} * (float)quad_width(quad);
    Four along_v = (Four){0, 0, 1, 1} * (float)quad_height(quad);
    Four w = start[2] + along_u * face->edge_u[2] + along_v * face->edge_v[2];

    Candidate *candidate = &sieve->candidates.items[sieve->candidates.count];
    ScreenQuad *screen = &candidate->screen;
    candidate->quad = quad;
    candidate->placed = four_least(w) > NEAREST_TESTED;
    if (!candidate->placed) {
        sieve->candidates.count += four_most(w) > 0;
        return;
    }
    screen->x = (start[0] + along_u * face->edge_u[0] + along_v * face->edge_v[0]) / w;
    screen->y = (start[1] + along_u * face->edge_u[1] + along_v * face->edge_v[1]) / w;
    if (!coverage_place(&sieve->coverage, screen, w)) return;

    float length =
        four_most(screen->x) - four_least(screen->x) + four_most(screen->y) - four_least(screen->y);
    candidate->placed = fabsf(screen->area) > EDGE_ON_WIDTH * length;
    if (candidate->placed && screen->area < 0 && !face->two_sided) return;
    if (face->covers && sieve->is_whole && screen->area > 0) coverage_add(&sieve->coverage, screen);
    sieve->candidates.count++;
}

static void try_quads(Sieve *sieve, const Quad *quads, int count, Four corner) {
    ARRAY_RESERVE(sieve->candidates, sieve->candidates.count + count);
    for (int i = 0; i < count; i++) {
        if (sieve->hides) {
            try_quad(sieve, quads[i], corner);
        } else {
            ARRAY_PUSH(sieve->kept, quads[i]);
        }
    }
}

/* Quads that came early are tried again, now that the rest of their section is in place. */
static void finish_pass(Sieve *sieve, int pass, MeshLayout *layout) {
    for (int i = 0; i < sieve->candidates.count; i++) {
        const Candidate *candidate = &sieve->candidates.items[i];
        if (!candidate->placed || coverage_shows(&sieve->coverage, &candidate->screen))
            ARRAY_PUSH(sieve->kept, candidate->quad);
    }
    sieve->candidates.count = 0;
    for (int group = group_index(LAYER_EXPOSED, pass, 0); group < GROUP_COUNT; group++)
        layout->group_start[group + 1] = (uint32_t)sieve->kept.count;
}

/* Leaves the quads in `kept`, with each pass as one group. */
static MeshLayout sift(Sieve *sieve, const VisibleSection *visible) {
    const Quad *quads = visible->section->quads;
    Crowns *crowns = &sieve->crowns;
    vec3 offset;
    offset_between(sieve->eye, ash_cell_corner(visible->corner), offset);
    Four corner = projected(sieve, offset);
    AshCell eye = ash_cell_at((AshVec3){-offset[0], -offset[1], -offset[2]});

    sieve->is_whole = visible->missing == 0;
    sieve->kept.count = crowns->solid.count = crowns->cutout.count = 0;
    for (uint64_t groups = visible->groups & groups_of_pass(PASS_CUTOUT); groups;) {
        QuadRange range = take_quad_range(visible, &groups);
        crowns_divide(crowns, quads + range.first, range.end - range.first, eye);
    }
    MeshLayout layout = {0};
    try_quads(sieve, crowns->solid.items, crowns->solid.count, corner);
    for (uint64_t groups = visible->groups & groups_of_pass(PASS_OPAQUE); groups;) {
        QuadRange range = take_quad_range(visible, &groups);
        try_quads(sieve, quads + range.first, (int)(range.end - range.first), corner);
    }
    finish_pass(sieve, PASS_OPAQUE, &layout);
    try_quads(sieve, crowns->cutout.items, crowns->cutout.count, corner);
    finish_pass(sieve, PASS_CUTOUT, &layout);
    return layout;
}

VisibleSection sieve_section(Sieve *sieve, const VisibleSection *visible, QuadPool *pool) {
    if (!visible->section->quads) return *visible;
    MeshLayout layout = sift(sieve, visible);
    VisibleSection sifted = {visible->section, visible->corner, visible->steps,
                             .missing = visible->missing};
    if (sieve->kept.count == 0) return sifted;

    sifted.groups = ALL_GROUPS;
    sifted.section = NEW(StoredSection);
    sifted.section->layout = layout;
    sifted.section->space = quad_pool_take(pool, mesh_quad_count(&layout));
    quad_pool_write(pool, &sifted.section->space, 0, sieve->kept.items, mesh_quad_count(&layout));
    ARRAY_PUSH(sieve->results, sifted.section);
    return sifted;
}

bool sieve_hides_box(const Sieve *sieve, const vec3 min, const vec3 max) {
    float left = INFINITY, right = -INFINITY, bottom = INFINITY, top = -INFINITY, ahead = INFINITY;
    for (int i = 0; i < 8; i++) {
        vec3 corner = {(i & 1 ? max : min)[0], (i & 2 ? max : min)[1], (i & 4 ? max : min)[2]};
        Four point = projected(sieve, corner);
        if (point[2] <= NEAREST_TESTED) return false;
        left = lesser(left, point[0] / point[2]);
        right = greater(right, point[0] / point[2]);
        bottom = lesser(bottom, point[1] / point[2]);
        top = greater(top, point[1] / point[2]);
        ahead = lesser(ahead, point[2]);
    }
    ScreenQuad bounds = {.x = {left, right, right, left}, .y = {bottom, bottom, top, top}};
    return !coverage_place(&sieve->coverage, &bounds, (Four){ahead, ahead, ahead, ahead});
}

void sieve_end(Sieve *sieve, QuadPool *pool) {
    for (int i = 0; i < sieve->results.count; i++) {
        quad_pool_give_back(pool, &sieve->results.items[i]->space);
        free(sieve->results.items[i]);
    }
    sieve->results.count = 0;
}

void sieve_free(Sieve *sieve) {
    crowns_free(&sieve->crowns);
    coverage_free(&sieve->coverage);
    free(sieve->faces.items);
    free(sieve->candidates.items);
    free(sieve->kept.items);
    free(sieve->results.items);
}
