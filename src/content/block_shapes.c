/* Each shape is drawn once, facing north, and its states turn it. Lengths are sixteenths. */
#include "content/block_shapes.h"

enum { JOIN_FENCES = 1, JOIN_PANES };

/* The arm of a fence or pane reaches north, and both of its ends are always covered. */
enum { ARM_JOIN = 1 << ASH_NORTH, ARM_ENDS = 1 << ASH_NORTH | 1 << ASH_SOUTH };

#define BOX(x0, y0, z0, x1, y1, z1) .min = {x0, y0, z0}, .max = {x1, y1, z1}

static const Part whole_cell = {BOX(0, 0, 0, 16, 16, 16)};

typedef struct Shaper {
    Model model;
    const BlockDefinition *block;
    StateValues values;
    TextureBakery *bakery;
    BlockState *state;
} Shaper;

static void use_pictures(Shaper *shaper, const SidePictures *pictures, Pass pass) {
    for (int side = 0; side < ASH_SIDE_COUNT; side++) {
        bool repeats = side > 0 && pictures->of[side] == pictures->of[side - 1];
        TextureUse use = {pictures->of[side], shaper->block->tint, pass};
        shaper->model.paints[side] =
            repeats ? shaper->model.paints[side - 1] : textures_bake(shaper->bakery, use);
    }
}

/* Something for rays to pick and, in a solid block, for bodies to hit. */
static void add_bounds(Model *model, Part part) {
    model_add_box(model, &model->outline, part);
    model_add_box(model, &model->collision, part);
}

static void add_part(Model *model, Part part) {
    model_draw(model, part);
    add_bounds(model, part);
}

/* Cubes */

/* Takes north to the way that the block faces, or up to its axis. */
static Transform orientation(StateValues values) {
    static const Transform along_x = {{{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}}, {0, UNITS, 0}};
    static const Transform along_z = {{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}}, {0, UNITS, 0}};
    if (values.of[STATE_AXIS]) return values.of[STATE_AXIS] == 1 ? along_x : along_z;
    return transform_turns(values.of[STATE_FACING]);
}

/* Files each side of a part under the way that it faces once it is turned. */
static void set_faces(Model *model, const Part *part, FaceId faces[ASH_SIDE_COUNT]) {
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        FaceId id = model_side(model, part, side);
        faces[model->face_list->faces.items[id].side] = id;
    }
}

static void build_cube(Shaper *shaper) {
    Model *model = &shaper->model;
    model->transform = orientation(shaper->values);
    set_faces(model, &whole_cell, shaper->state->faces);
    if (shaper->block->flags & BLOCK_FOLIAGE) {
        use_pictures(shaper, &shaper->block->pictures, PASS_OPAQUE);
    }
    set_faces(model, &whole_cell, shaper->state->other_faces);
    add_bounds(model, whole_cell);
}

static float liquid_height(int level) {
    enum { SOURCE_HEIGHT = 14 };
    return (float)(SOURCE_HEIGHT * (LIQUID_LEVELS - level)) / LIQUID_LEVELS;
}

/* The walls from each lower surface up to `top`. */
static void draw_risers(Model *model, float top) {
    for (int level = 0; level < LIQUID_LEVELS; level++) {
        if (liquid_height(level) >= top) continue;
        model_draw(model, (Part){BOX(0, liquid_height(level), 0, 16, top, 16),
                                 .omitted = 1 << ASH_UP | 1 << ASH_DOWN});
    }
}

/* Its model is never drawn whole: the mesher picks a riser from it for each step in the surface. */
static void build_liquid(Shaper *shaper) {
    Model *model = &shaper->model;
    Part lowered = whole_cell;
    lowered.max[1] = liquid_height(shaper->values.of[STATE_LEVEL]);
    model->face_flags |= FACE_LIQUID;
    set_faces(model, &whole_cell, shaper->state->faces);
    set_faces(model, &lowered, shaper->state->other_faces);
    draw_risers(model, lowered.max[1]);
    draw_risers(model, whole_cell.max[1]);
    model->face_flags |= FACE_TWO_SIDED;
    shaper->state->other_faces[ASH_UP] = model_side(model, &lowered, ASH_UP);
    add_bounds(model, lowered);
}

/* Sheets */

static void draw_diagonals(Model *model) {
    for (int turns = 0; turns < 2; turns++) {
        model->transform = transform_turns(turns);
        model_draw_sheet(model, (float[]){2, 0, 2}, (float[]){12, 0, 12}, (float[]){0, 16, 0});
    }
}

static void build_cross(Shaper *shaper) {
    add_bounds(&shaper->model, (Part){BOX(3, 0, 3, 13, 13, 13)});
    draw_diagonals(&shaper->model);
}

static void build_fire(Shaper *shaper) {
    Model *model = &shaper->model;
    add_bounds(model, (Part){BOX(1, 0, 1, 15, 8, 15)});
    draw_diagonals(model);
    for (int turns = 0; turns < FACING_COUNT; turns++) {
        model->transform = transform_turns(turns);
        model_draw_sheet(model, (float[]){16, 0, 1}, (float[]){-16, 0, 0}, (float[]){0, 16, 3});
    }
}

/* Parts */

static void build_torch(Shaper *shaper) {
    /* Its foot rests in the south wall, and its head leans out. */
    static const Transform leaning = {{{1, 0, 0}, {0, 1, 0}, {0, -0.375F, 1}}, {0, 3, 7.5F}};
    Model *model = &shaper->model;
    int mount = shaper->values.of[STATE_MOUNT];
    if (mount) {
        model->transform = transform_turns(mount - 1);
        add_bounds(model, (Part){BOX(5.5F, 3, 10, 10.5F, 13.5F, 16)});
        model->transform = transform_chain(leaning, model->transform);
    } else {
        add_bounds(model, (Part){BOX(6, 0, 6, 10, 10.5F, 10)});
    }
    /* The ends show the flame and the foot of the stick, not the middle of the texture. */
    model_draw(model,
               (Part){BOX(7, 0, 7, 9, 10, 9), .texture_drop = {[ASH_UP] = -1, [ASH_DOWN] = 7}});
}

/* The texture has its hinge on the left, so one broad side of the door is always mirrored. */
static void build_door(Shaper *shaper) {
    static const Part panels[2][2] = {
        /* closed, with the hinge on the left (east) and on the right; then open */
        {{BOX(0, 0, 0, 16, 16, 3), .mirrored = 1 << ASH_SOUTH},
         {BOX(0, 0, 0, 16, 16, 3), .mirrored = 1 << ASH_NORTH}},
        {{BOX(13, 0, 0, 16, 16, 16), .mirrored = 1 << ASH_EAST},
         {BOX(0, 0, 0, 3, 16, 16), .mirrored = 1 << ASH_EAST}},
    };
    Model *model = &shaper->model;
    const uint8_t *value = shaper->values.of;
    Paint paint = model->paints[value[STATE_DOOR_HALF] ? ASH_UP : ASH_DOWN];
    for (int side = 0; side < ASH_SIDE_COUNT; side++) model->paints[side] = paint;
    model->transform = orientation(shaper->values);
    add_part(model, panels[value[STATE_OPEN]][value[STATE_HINGE]]);
}

static void build_slab(Shaper *shaper) {
    static const Part slabs[] = {{BOX(0, 0, 0, 16, 8, 16)}, {BOX(0, 8, 0, 16, 16, 16)}};
    add_part(&shaper->model, slabs[shaper->values.of[STATE_HALF]]);
}

/* Stairs face the way that one walks to climb them. */
static void build_stairs(Shaper *shaper) {
    static const Part steps[] = {{BOX(0, 8, 0, 16, 16, 8), .omitted = 1 << ASH_DOWN},
                                 {BOX(0, 0, 0, 16, 8, 8), .omitted = 1 << ASH_UP}};
    const uint8_t *value = shaper->values.of;
    build_slab(shaper);
    add_part(&shaper->model, part_turned(steps[value[STATE_HALF]], value[STATE_FACING]));
}

/* A fence is too high to jump over, although it does not look it. */
static void add_fence_bounds(Model *model, Part part) {
    model_add_box(model, &model->outline, part);
    part.max[1] = 24;
    model_add_box(model, &model->collision, part);
}

static void build_fence(Shaper *shaper) {
    static const Part post = {BOX(6, 0, 6, 10, 16, 10)};
    static const Part arm = {BOX(6, 0, 0, 10, 16, 6), .needs = ARM_JOIN};
    static const Part rails[] = {{BOX(7, 6, 0, 9, 9, 6), .omitted = ARM_ENDS, .needs = ARM_JOIN},
                                 {BOX(7, 12, 0, 9, 15, 6), .omitted = ARM_ENDS, .needs = ARM_JOIN}};
    Model *model = &shaper->model;
    shaper->state->join_group = JOIN_FENCES;
    model_draw(model, post);
    add_fence_bounds(model, post);
    for (int turns = 0; turns < FACING_COUNT; turns++) {
        for (int i = 0; i < COUNT_OF(rails); i++) model_draw(model, part_turned(rails[i], turns));
        add_fence_bounds(model, part_turned(arm, turns));
    }
}

static void build_pane(Shaper *shaper) {
    static const Part arm = {BOX(7, 0, 0, 9, 16, 7), .omitted = ARM_ENDS, .framed = ALL_SIDES,
                             .needs = ARM_JOIN};
    Model *model = &shaper->model;
    shaper->state->join_group = JOIN_PANES;
    add_part(model, (Part){BOX(7, 0, 7, 9, 16, 9), .framed = ALL_SIDES, .yields = true});
    for (int turns = 0; turns < FACING_COUNT; turns++) add_part(model, part_turned(arm, turns));
}

static void build_boxes(Shaper *shaper) {
    shaper->model.transform = orientation(shaper->values);
    for (int i = 0; i < shaper->block->boxes.count; i++) {
        const BoxDefinition *box = &shaper->block->boxes.items[i];
        const float *min = box->min, *max = box->max;
        use_pictures(shaper, &box->pictures, shaper->block->pass);
        add_part(&shaper->model, (Part){BOX(min[0], min[1], min[2], max[0], max[1], max[2])});
    }
}

void block_shape_build(const BlockDefinition *block, StateValues values, TextureBakery *bakery,
                       FaceList *faces, BlockState *state) {
    static void (*const builders[])(Shaper *) = {
        [SHAPE_CUBE] = build_cube,     [SHAPE_CROSS] = build_cross, [SHAPE_TORCH] = build_torch,
        [SHAPE_FIRE] = build_fire,     [SHAPE_DOOR] = build_door,   [SHAPE_SLAB] = build_slab,
        [SHAPE_STAIRS] = build_stairs, [SHAPE_FENCE] = build_fence, [SHAPE_PANE] = build_pane,
        [SHAPE_LIQUID] = build_liquid, [SHAPE_BOXES] = build_boxes,
    };
    if (block->shape == SHAPE_NOTHING) return;
    Shaper shaper = {{.transform = TRANSFORM_NONE}, block, values, bakery, state};
    Model *model = &shaper.model;
    model->face_flags = block->glows ? FACE_GLOWS : 0;
    model->shine = block->shine;
    model->face_list = faces;
    use_pictures(&shaper, &block->pictures, block->pass);
    builders[block->shape](&shaper);

    state->model = model->faces.items;
    state->model_count = model->faces.count;
    state->outline = model->outline.items;
    state->outline_count = model->outline.count;
    state->collision = model->collision.items;
    state->collision_count = block->flags & BLOCK_SOLID ? model->collision.count : 0;
}
