#include "content/model.h"

#include <math.h>
#include <string.h>

#include "base/numbers.h"
#include "content/block_type.h"

/* Transforms */

const Transform TRANSFORM_NONE = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {0, 0, 0}};

static void transform_vector(const Transform *transform, float vector[3]) {
    const float old[3] = {vector[0], vector[1], vector[2]};
    for (int row = 0; row < 3; row++) {
        const float *factors = transform->matrix[row];
        vector[row] = factors[0] * old[0] + factors[1] * old[1] + factors[2] * old[2];
    }
}

static void transform_point(const Transform *transform, float point[3]) {
    transform_vector(transform, point);
    for (int axis = 0; axis < 3; axis++) point[axis] += transform->offset[axis];
}

Transform transform_chain(Transform first, Transform second) {
    for (int column = 0; column < 3; column++) {
        float vector[3];
        for (int row = 0; row < 3; row++) vector[row] = first.matrix[row][column];
        transform_vector(&second, vector);
        for (int row = 0; row < 3; row++) first.matrix[row][column] = vector[row];
    }
    transform_point(&second, first.offset);
    return first;
}

Transform transform_turns(int turns) {
    static const Transform quarter = {{{0, 0, -1}, {0, 1, 0}, {1, 0, 0}}, {UNITS, 0, 0}};
    Transform transform = TRANSFORM_NONE;
    for (int i = 0; i < turns; i++) transform = transform_chain(transform, quarter);
    return transform;
}

static void transform_bounds(const Transform *transform, Part *part) {
    transform_point(transform, part->min);
    transform_point(transform, part->max);
    for (int axis = 0; axis < 3; axis++) {
        float low = fminf(part->min[axis], part->max[axis]);
        part->max[axis] = fmaxf(part->min[axis], part->max[axis]);
        part->min[axis] = low;
    }
}

static uint8_t turn_sides(uint8_t sides, int turns) {
    int turned = sides & (1 << ASH_UP | 1 << ASH_DOWN);
    for (int facing = 0; facing < FACING_COUNT; facing++) {
        if (sides >> facing_side(facing) & 1) turned |= 1 << facing_side(facing + turns);
    }
    return (uint8_t)turned;
}

Part part_turned(Part part, int turns) {
    Transform transform = transform_turns(turns);
    transform_bounds(&transform, &part);
    part.omitted = turn_sides(part.omitted, turns);
    part.needs = turn_sides(part.needs, turns);
    return part;
}

/* Faces */

/* The axis that an edge runs along, or -1 if it is slanted. */
static int axis_of(const float edge[3]) {
    int moving = (edge[0] != 0) + (edge[1] != 0) + (edge[2] != 0);
    if (moving != 1) return -1;
    return edge[0] != 0 ? 0 : edge[1] != 0 ? 1 : 2;
}

static int side_of(const Face *face) {
    int u = axis_of(face->edge_u), v = axis_of(face->edge_v);
    if (u < 0 || v < 0) return SIDE_ANY;
    bool is_cyclic = v == (u + 1) % 3,
         is_same_sign = (face->edge_u[u] > 0) == (face->edge_v[v] > 0);
    return (3 - u - v) * 2 + (is_cyclic != is_same_sign);
}

/* Describes the same parallelogram from its next corner. */
static void start_at_next_corner(float *origin, float *u, float *v, int dimensions) {
    for (int i = 0; i < dimensions; i++) {
        float old_u = u[i];
        origin[i] += old_u;
        u[i] = v[i];
        v[i] = -old_u;
    }
}

/* Adding 0 turns -0 into 0, so that equal faces have equal bytes. */
static void scale_to_blocks(float *values, int count) {
    for (int i = 0; i < count; i++) values[i] = values[i] / UNITS + 0.0F;
}

static FaceId intern(FaceList *list, const Face *face) {
    uint32_t words[(offsetof(Face, shine) + sizeof face->shine + 3) / 4] = {0};
    memcpy(words, face, offsetof(Face, shine) + sizeof face->shine); /* all but the padding */
    uint64_t hash = 0;
    for (int i = 0; i < COUNT_OF(words); i++) hash = mix_bits(hash + words[i] + 1);

    /* The map holds one more than the index, since it cannot hold 0. */
    uintptr_t known = (uintptr_t)map_get(&list->by_hash, hash);
    if (known) return (FaceId)(known - 1);
    ARRAY_PUSH(list->faces, *face);
    map_put(&list->by_hash, hash, (void *)(uintptr_t)list->faces.count);
    return (FaceId)(list->faces.count - 1);
}

/* Transforms a face, brings it into the form that Face describes, and finds its id. */
static FaceId finish_face(Model *model, Face *face, Paint paint) {
    transform_point(&model->transform, face->origin);
    transform_vector(&model->transform, face->edge_u);
    transform_vector(&model->transform, face->edge_v);
    face->side = (uint8_t)side_of(face);
    while (face->side != SIDE_ANY && face->edge_u[side_axis_u(face->side)] <= 0) {
        start_at_next_corner(face->origin, face->edge_u, face->edge_v, 3);
        start_at_next_corner(face->uv_origin, face->uv_u, face->uv_v, 2);
    }
    scale_to_blocks(face->origin, 3);
    scale_to_blocks(face->edge_u, 3);
    scale_to_blocks(face->edge_v, 3);
    scale_to_blocks(face->uv_origin, 2);
    scale_to_blocks(face->uv_u, 2);
    scale_to_blocks(face->uv_v, 2);
    face->texture = paint.texture;
    face->pass = paint.pass;
    face->tint = paint.tint;
    face->flags |= model->face_flags;
    face->shine = model->shine;
    return intern(model->face_list, face);
}

static Face side_face(const Part *part, AshSide side) {
    enum { NARROW = 2 };
    /* For each side, the way in the world of the texture's rightward and downward axes. */
    static const AshSide texture_axes[ASH_SIDE_COUNT][2] = {
        [ASH_EAST] = {ASH_NORTH, ASH_DOWN}, [ASH_WEST] = {ASH_SOUTH, ASH_DOWN},
        [ASH_UP] = {ASH_EAST, ASH_SOUTH},   [ASH_DOWN] = {ASH_EAST, ASH_NORTH},
        [ASH_SOUTH] = {ASH_EAST, ASH_DOWN}, [ASH_NORTH] = {ASH_WEST, ASH_DOWN},
    };
    Face face = {0};
    int u = side_axis_u((int)side), v = side_axis_v((int)side);
    memcpy(face.origin, part->min, sizeof face.origin);
    if (side % 2 == 0) face.origin[side / 2] = part->max[side / 2];
    face.edge_u[u] = part->max[u] - part->min[u];
    face.edge_v[v] = part->max[v] - part->min[v];

    for (int i = 0; i < 2; i++) {
        unsigned way = texture_axes[side][i] ^ (i == 0 && part->mirrored >> side & 1);
        unsigned axis = way / 2;
        float sign = way % 2 ? -1 : 1;
        face.uv_origin[i] = way % 2 ? UNITS - face.origin[axis] : face.origin[axis];
        face.uv_u[i] = sign * face.edge_u[axis];
        face.uv_v[i] = sign * face.edge_v[axis];
        if (part->framed >> side & 1 && fabsf(face.uv_u[i] + face.uv_v[i]) <= NARROW) {
            face.uv_origin[i] = 0.5F;
            face.uv_u[i] = face.uv_v[i] = 0;
        }
    }
    face.uv_origin[1] += part->texture_drop[side];
    return face;
}

FaceId model_side(Model *model, const Part *part, AshSide side) {
    Face face = side_face(part, side);
    return finish_face(model, &face, model->paints[side]);
}

/* The side of the cell that a finished face lies against, or SIDE_ANY. */
static uint8_t touched_side(const Face *face) {
    if (face->side == SIDE_ANY) return SIDE_ANY;
    return face->origin[face->side / 2] == (face->side % 2 ? 0.0F : 1.0F) ? face->side : SIDE_ANY;
}

void model_draw(Model *model, Part part) {
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        Face face = side_face(&part, side);
        if (part.omitted >> side & 1 || side_of(&face) == SIDE_ANY) continue; /* or has no area */
        FaceId id = finish_face(model, &face, model->paints[side]);
        bool is_upright = side != ASH_UP && side != ASH_DOWN;
        uint8_t unless = (uint8_t)(part.yields && is_upright ? 1U << side : 0);
        ARRAY_PUSH(model->faces, (ModelFace){id, touched_side(&face), part.needs, unless});
    }
}

void model_draw_sheet(Model *model, const float corner[3], const float across[3],
                      const float up[3]) {
    Face face = {.uv_origin = {0, UNITS}, .uv_u = {UNITS, 0}, .uv_v = {0, -UNITS}};
    memcpy(face.origin, corner, sizeof face.origin);
    memcpy(face.edge_u, across, sizeof face.edge_u);
    memcpy(face.edge_v, up, sizeof face.edge_v);
    face.flags = FACE_TWO_SIDED;
    FaceId id = finish_face(model, &face, model->paints[ASH_NORTH]);
    ARRAY_PUSH(model->faces, (ModelFace){.face = id, .hidden_by = SIDE_ANY});
}

/* Boxes */

void model_add_box(const Model *model, ModelBoxes *boxes, Part part) {
    transform_bounds(&model->transform, &part);
    ModelBox box = {.needs = part.needs};
    for (int axis = 0; axis < 3; axis++) {
        /* A flat part gets some thickness, so that bodies and rays cannot miss it. */
        float margin = part.min[axis] == part.max[axis] ? 0.5F : 0;
        box.min[axis] = fmaxf(part.min[axis] - margin, 0) / UNITS;
        box.max[axis] =
            (margin > 0 ? fminf(part.max[axis] + margin, UNITS) : part.max[axis]) / UNITS;
    }
    ARRAY_PUSH(*boxes, box);
}
