/* Line drawings in the world: the outline of a block with its cracks, and a camera's frustum. */
#include "render/overlay/overlay.h"

#include "base/numbers.h"
#include "content/content.h"
#include "voxel/block_reader.h"

/* Line widths are for a picture of this height, and grow with a taller one. */
#define REFERENCE_HEIGHT 720.0F
#define LINE_PIXELS 2.0F

/* Blocks by which the wash floats above its face. */
#define WASH_LIFT 0.004F

enum { MAX_CRACK_TEXELS = 64 }; /* along a side; a larger picture is sampled down */

static const vec4 EDGE_COLOR = {0.02F, 0.02F, 0.03F, 0.75F};
static const vec4 MARKED_EDGE_COLOR = {1, 1, 1, 0.9F};
static const vec4 WASH_COLOR = {1, 1, 1, 0.1F};
static const vec4 FRUSTUM_COLOR = {1, 0.85F, 0.1F, 1};

static float line_pixels(const Frame *frame) {
    return LINE_PIXELS * fmaxf((float)frame->height / REFERENCE_HEIGHT, 0.6F);
}

static bool corner_is_on(int corner, int side) {
    return side != SIDE_ANY && (corner >> side / 2 & 1) != side % 2;
}

/* Bit n of a corner's index is set at the high end of axis n. */
static void add_edges(Overlay *overlay, const Frame *frame, vec3 corners[8], int marked_side,
                      const vec4 color) {
    for (int from = 0; from < 8; from++) {
        for (int axis = 0; axis < 3; axis++) {
            int to = from | 1 << axis;
            if (to == from) continue;
            bool marked = corner_is_on(from, marked_side) && corner_is_on(to, marked_side);
            overlay_add_line(overlay, frame, corners[from], corners[to], line_pixels(frame),
                             marked ? MARKED_EDGE_COLOR : color);
        }
    }
}

static void add_wash(Overlay *overlay, vec3 corners[8], int side) {
    int u = 1 << side_axis_u(side), v = 1 << side_axis_v(side);
    int first = side % 2 ? 0 : 1 << side / 2;
    int order[4] = {first, first | u, first | u | v, first | v};
    OverlayVertex wash[4] = {0};
    for (int i = 0; i < 4; i++) {
        glm_vec3_copy(corners[order[i]], wash[i].position);
        wash[i].position[side / 2] += side % 2 ? -WASH_LIFT : WASH_LIFT;
        glm_vec4_ucopy((float *)WASH_COLOR, wash[i].color);
    }
    overlay_add_quad(overlay, wash);
}

/* One quad for each texel of the cracks that lies on this side of the box. */
static void add_cracks(Overlay *overlay, const AshImage *cracks, const vec3 origin,
                       const ModelBox *box, int side) {
    int axis = side / 2, across = axis == 0 ? 2 : 0, down = axis == 1 ? 2 : 1;
    float outwards = side % 2 ? -1 : 1,
          plane = origin[axis] + (side % 2 ? box->min : box->max)[axis];
    if (plane * outwards > 0) return;
    int count = min_int(cracks->width, MAX_CRACK_TEXELS);
    for (int i = 0; i < count * count; i++) {
        int x = i % count, y = i / count;
        AshColor color = overlay_texel(cracks, x, count - 1 - y, count, count);
        if (color.a == 0) continue;
        OverlayVertex corners[4] = {0};
        for (int n = 0; n < 4; n++) {
            float u = (float)(x + (n == 1 || n == 2)) / (float)count,
                  v = (float)(y + (n >= 2)) / (float)count;
            corners[n].position[axis] = plane + outwards * WASH_LIFT;
            corners[n].position[across] =
                origin[across] + glm_clamp(u, box->min[across], box->max[across]);
            corners[n].position[down] = origin[down] + glm_clamp(v, box->min[down], box->max[down]);
            corners[n].normal[axis] = outwards;
            color_to_vector_and_alpha(color, corners[n].color);
        }
        overlay_add_quad(overlay, corners);
    }
}

static void add_box(Overlay *overlay, const Frame *frame, const ModelBox *box) {
    const AshOutline *outline = &frame->view.outline;
    vec3 origin, corners[8];
    offset_between(frame->view.camera.position, ash_cell_corner(outline->cell), origin);
    for (int corner = 0; corner < 8; corner++) {
        for (int axis = 0; axis < 3; axis++)
            corners[corner][axis] = origin[axis] + (corner >> axis & 1 ? box->max : box->min)[axis];
    }
    int side = (unsigned)outline->side < ASH_SIDE_COUNT ? (int)outline->side : SIDE_ANY;
    if (side != SIDE_ANY && !outline->cracks) add_wash(overlay, corners, side);
    for (int each = 0; outline->cracks && each < ASH_SIDE_COUNT; each++) {
        add_cracks(overlay, outline->cracks, origin, box, each);
    }
    add_edges(overlay, frame, corners, side, EDGE_COLOR);
}

static AshBlock read_block(void *world, AshCell cell) {
    return ash_world_get(world, cell);
}

void overlay_add_outline(Overlay *overlay, const Frame *frame, AshWorld *world) {
    BlockReader reader = {.table = &frame->content->blocks, .read = read_block, .context = world};
    const BlockState *state = reader_state(&reader, frame->view.outline.cell);
    unsigned joins = reader_joins(&reader, frame->view.outline.cell, state);
    for (int i = 0; i < state->outline_count; i++) {
        const ModelBox *box = &state->outline[i];
        if (model_box_is_present(box, joins)) add_box(overlay, frame, box);
    }
    if (state->outline_count == 0) add_box(overlay, frame, &(ModelBox){.max = {1, 1, 1}});
}

void overlay_add_frustum(Overlay *overlay, const Frame *frame, const AshCamera *camera) {
    vec3 corners[8];
    for (int corner = 0; corner < 8; corner++) {
        vec3 ray;
        camera_ray(camera, frame->aspect, corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, ray);
        offset_between(frame->view.camera.position, camera->position, corners[corner]);
        glm_vec3_muladds(ray, corner & 4 ? (float)frame->view.graphics.distance : 1,
                         corners[corner]);
    }
    add_edges(overlay, frame, corners, SIDE_ANY, FRUSTUM_COLOR);
}
