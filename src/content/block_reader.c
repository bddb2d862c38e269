#include "content/block_reader.h"

#include <math.h>
#include <string.h>

#include "content/model.h"

enum { MAX_LIGHT_LEVEL = 15, MAX_BREAK_SECONDS = 3600 };

typedef enum Passage { LIGHT_STOPS, LIGHT_PASSES, LIGHT_CLEAR } Passage;
typedef enum Orientation { ORIENTATION_NONE, ORIENTATION_AXIS, ORIENTATION_FACING } Orientation;

static const char *const shape_names[] = {"cube",   "cross", "torch", "fire",   "door",  "slab",
                                          "stairs", "fence", "pane",  "liquid", "boxes", NULL};

/* What a shape brings with it, unless the block says otherwise. */
static const struct ShapeDefaults {
    unsigned states, flags;
    Pass pass;
    Passage light;
    Support support;
} shape_defaults[] = {
    [SHAPE_CUBE] = {0, BLOCK_CUBE | BLOCK_SOLID, PASS_OPAQUE, LIGHT_STOPS, SUPPORT_NONE},
    [SHAPE_CROSS] = {0, BLOCK_PLANT, PASS_CUTOUT, LIGHT_CLEAR, SUPPORT_SOLID},
    [SHAPE_TORCH] = {1 << STATE_MOUNT, 0, PASS_CUTOUT, LIGHT_CLEAR, SUPPORT_SOLID},
    [SHAPE_FIRE] = {0, BLOCK_REPLACEABLE, PASS_CUTOUT, LIGHT_CLEAR, SUPPORT_SOLID},
    [SHAPE_DOOR] = {1 << STATE_FACING | 1 << STATE_DOOR_HALF | 1 << STATE_HINGE | 1 << STATE_OPEN,
                    BLOCK_SOLID, PASS_CUTOUT, LIGHT_PASSES, SUPPORT_SOLID},
    [SHAPE_SLAB] = {1 << STATE_HALF, BLOCK_SOLID, PASS_OPAQUE, LIGHT_PASSES, SUPPORT_NONE},
    [SHAPE_STAIRS] = {1 << STATE_FACING | 1 << STATE_HALF, BLOCK_SOLID, PASS_OPAQUE, LIGHT_PASSES,
                      SUPPORT_NONE},
    [SHAPE_FENCE] = {0, BLOCK_SOLID, PASS_OPAQUE, LIGHT_PASSES, SUPPORT_NONE},
    [SHAPE_PANE] = {0, BLOCK_SOLID, PASS_CUTOUT, LIGHT_CLEAR, SUPPORT_NONE},
    [SHAPE_LIQUID] = {1 << STATE_LEVEL, BLOCK_CUBE | BLOCK_LIQUID | BLOCK_REPLACEABLE,
                      PASS_TRANSLUCENT, LIGHT_PASSES, SUPPORT_NONE},
    [SHAPE_BOXES] = {0, BLOCK_SOLID, PASS_OPAQUE, LIGHT_PASSES, SUPPORT_NONE},
};

static AshJson *inherited_value(const Entry *entry, const char *key) {
    AshJson *value = ash_json_get(INHERITED(entry, key));
    return ash_json_kind(value) == ASH_JSON_NULL ? NULL : value;
}

/* Textures */

/* One name for every side, or an object in which the more exact key wins. */
static SidePictures read_pictures(Pictures *pictures, AshJson *texture) {
    static const struct {
        const char *key;
        int sides;
    } keys[] = {
        {"all", ALL_SIDES},        {"side", ALL_SIDES & ~(1 << ASH_UP | 1 << ASH_DOWN)},
        {"top", 1 << ASH_UP},      {"bottom", 1 << ASH_DOWN},
        {"north", 1 << ASH_NORTH}, {"south", 1 << ASH_SOUTH},
        {"east", 1 << ASH_EAST},   {"west", 1 << ASH_WEST},
        {"front", 1 << ASH_NORTH},
    };
    bool is_object = ash_json_kind(texture) == ASH_JSON_OBJECT;
    SidePictures result = {0};
    int covered = 0;
    for (int i = 0; i < (is_object ? COUNT_OF(keys) : 1); i++) {
        AshJson *name = is_object ? ash_json_get(texture, keys[i].key) : texture;
        if (!name) continue;
        const Picture *picture = pictures_get(pictures, name);
        for (int side = 0; side < ASH_SIDE_COUNT; side++) {
            if (keys[i].sides >> side & 1) result.of[side] = picture;
        }
        covered |= keys[i].sides;
    }
    if (covered != ALL_SIDES) {
        ash_json_fail(texture, "not every face has a texture; add \"all\", or each of \"top\", "
                               "\"side\" and \"bottom\"");
    }
    return result;
}

/* Boxes */

static void read_box(BlockDefinition *block, Pictures *pictures, AshJson *object) {
    double from[3] = {0}, to[3] = {0};
    bool has_from = ash_json_numbers(ash_json_require(object, "from"), NULL, from, 3, 0, UNITS);
    bool has_to = ash_json_numbers(ash_json_require(object, "to"), NULL, to, 3, 0, UNITS);
    AshJson *texture = ash_json_get(object, "texture");
    BoxDefinition box = {.pictures = texture ? read_pictures(pictures, texture) : block->pictures};
    int flat_axes = 0;
    for (int axis = 0; axis < 3; axis++) {
        box.min[axis] = (float)fmin(from[axis], to[axis]);
        box.max[axis] = (float)fmax(from[axis], to[axis]);
        flat_axes += box.min[axis] == box.max[axis];
    }
    if (has_from && has_to && flat_axes > 1) ash_json_fail(object, "this box has no area");
    ARRAY_PUSH(block->boxes, box);
}

static void read_boxes(BlockDefinition *block, Pictures *pictures, const Entry *entry) {
    AshJson *boxes = ash_json_array(INHERITED(entry, "boxes"));
    int count = ash_json_count(boxes);
    if (block->shape != SHAPE_BOXES) {
        if (ash_json_array(entry->object, "boxes")) {
            json_fail_at_key(boxes, "\"boxes\" needs \"shape\": \"boxes\"");
        }
    } else if (count < 1 || count > MAX_BOXES) {
        ash_json_fail(boxes ? boxes : entry->object, "\"boxes\" must list 1 to %d boxes",
                      MAX_BOXES);
    } else {
        for (int i = 0; i < count; i++) read_box(block, pictures, ash_json_at(boxes, i));
    }
}

/* The other keys */

static void read_shape(BlockDefinition *block, const Entry *entry) {
    static const char *const orientations[] = {"none", "axis", "facing", NULL};
    Shape usual = inherited_value(entry, "boxes") ? SHAPE_BOXES : SHAPE_CUBE;
    block->shape = (Shape)ash_json_choice(INHERITED(entry, "shape"), (int)usual, shape_names);
    block->states = shape_defaults[block->shape].states;
    block->flags = shape_defaults[block->shape].flags;

    int orientation = ash_json_choice(INHERITED(entry, "orientation"), 0, orientations);
    if (orientation == ORIENTATION_NONE) return;
    if (block->shape == SHAPE_CUBE || block->shape == SHAPE_BOXES) {
        block->states = 1U << (orientation == ORIENTATION_AXIS ? STATE_AXIS : STATE_FACING);
    } else {
        ash_json_fail(ash_json_get(entry->object, "orientation"),
                      "only cubes and boxes take an \"orientation\"");
    }
}

static void read_flag(BlockDefinition *block, const Entry *entry, const char *key, unsigned flag) {
    bool is_set = ash_json_bool(INHERITED(entry, key), block->flags & flag);
    block->flags = is_set ? block->flags | flag : block->flags & ~flag;
}

static void read_look(BlockDefinition *block, const Entry *entry) {
    static const char *const passes[] = {"none", "cutout", "blend", NULL};
    Pass usual = shape_defaults[block->shape].pass;
    block->pass = (Pass)ash_json_choice(INHERITED(entry, "transparency"), (int)usual, passes);
    block->tint = tint_read(INHERITED(entry, "tint"));
    block->shine = (uint8_t)lround(ash_json_number(INHERITED(entry, "shine"), 0, 0, 1) * UINT8_MAX);
    read_flag(block, entry, "foliage", BLOCK_FOLIAGE);
    if (block->shape != SHAPE_CUBE || block->pass != PASS_CUTOUT) {
        if (ash_json_bool(entry->object, "foliage", false)) {
            ash_json_fail(ash_json_get(entry->object, "foliage"),
                          "\"foliage\" needs a cube with \"transparency\": \"cutout\"");
        }
        block->flags &= ~(unsigned)BLOCK_FOLIAGE;
    }
}

/* One level for white light, or three for red, green and blue. */
static void read_emission(BlockDefinition *block, AshJson *emission) {
    bool is_list = ash_json_kind(emission) == ASH_JSON_ARRAY;
    if (is_list && !ash_json_numbers(emission, NULL, (double[3]){0}, 3, -INFINITY, INFINITY))
        return;
    for (int i = 0; i < 3; i++) {
        AshJson *level = is_list ? ash_json_at(emission, i) : emission;
        block->emission[i] = (uint8_t)ash_json_int(level, NULL, 0, 0, MAX_LIGHT_LEVEL);
        if (block->emission[i]) block->flags |= BLOCK_EMITS;
    }
}

static void read_light(BlockDefinition *block, const Entry *entry) {
    static const char *const passages[] = {"stop", "pass", "clear", NULL};
    bool can_stop = block->shape == SHAPE_CUBE && block->pass == PASS_OPAQUE;
    Passage usual = shape_defaults[block->shape].light;
    if (usual == LIGHT_STOPS && !can_stop) usual = LIGHT_PASSES;
    int light = ash_json_choice(INHERITED(entry, "light"), (int)usual, passages);
    if (light == LIGHT_STOPS && !can_stop) {
        ash_json_fail(ash_json_get(entry->object, "light"),
                      "only a cube with \"transparency\": \"none\" can stop light");
    }
    if (light == LIGHT_STOPS && can_stop) block->flags |= BLOCK_OPAQUE;
    if (light == LIGHT_CLEAR) block->flags |= BLOCK_CLEAR;

    read_emission(block, inherited_value(entry, "emission"));
    block->glows = ash_json_bool(INHERITED(entry, "glow"), block->flags & BLOCK_EMITS);
    if (block->flags & BLOCK_EMITS) block->flags &= ~(unsigned)BLOCK_PLANT; /* seen from afar */
}

static void read_behaviour(BlockDefinition *block, const Entry *entry) {
    static const char *const supports[] = {"none", "solid", "solid_or_same", NULL};
    Support usual = shape_defaults[block->shape].support;
    block->support = (Support)ash_json_choice(INHERITED(entry, "support"), (int)usual, supports);
    read_flag(block, entry, "solid", BLOCK_SOLID);
    read_flag(block, entry, "climbable", BLOCK_CLIMBABLE);
    read_flag(block, entry, "replaceable", BLOCK_REPLACEABLE);
    block->is_listed = ash_json_bool(entry_own_giver(entry, "listed"), "listed", true);
    double seconds = ash_json_number(INHERITED(entry, "break_seconds"),
                                     block->flags & BLOCK_SOLID ? 1 : 0, 0, MAX_BREAK_SECONDS);
    bool is_breakable = ash_json_bool(INHERITED(entry, "breakable"), block->shape != SHAPE_LIQUID);
    block->break_seconds = is_breakable ? (float)seconds : -1;
}

static void read_material(BlockDefinition *block, const Entry *entry) {
    const char *material = block->flags & BLOCK_SOLID ? "stone" : "plant";
    if (block->shape == SHAPE_LIQUID) material = "water";
    block->material = string_copy(ash_json_string(INHERITED(entry, "material"), material));
}

static BlockDefinition read_block(Pictures *pictures, const Entry *entry) {
    BlockDefinition block = {.name = string_copy(ash_json_key(entry->object))};
    const char *title = ash_json_string(entry_own_giver(entry, "title"), "title", NULL);
    block.title = title ? string_copy(title) : entry_title(block.name);
    const char *parent = ash_json_string(entry_own_giver(entry, "extends"), "extends", NULL);
    block.parent = parent ? string_copy(parent) : NULL;
    read_shape(&block, entry);

    AshJson *texture = inherited_value(entry, "texture");
    block.pictures = read_pictures(pictures, texture);
    if (!texture && !entry_giver(entry, "extends")) {
        json_fail_at_key(entry->object, "block \"%s\" needs a \"texture\"", block.name);
    }
    read_boxes(&block, pictures, entry);
    read_look(&block, entry);
    read_light(&block, entry);
    read_behaviour(&block, entry);
    read_material(&block, entry);
    return block;
}

BlockDefinitions block_definitions_read(const Entries *entries, Pictures *pictures) {
    BlockDefinitions definitions = {0};
    BlockDefinition air = {.name = string_copy("air"),
                           .title = string_copy("Air"),
                           .shape = SHAPE_NOTHING,
                           .flags = BLOCK_CLEAR | BLOCK_REPLACEABLE,
                           .break_seconds = -1};
    ARRAY_PUSH(definitions, air);
    for (int i = 0; i < entries->latest.count; i++) {
        ARRAY_PUSH(definitions, read_block(pictures, entries->latest.items[i]));
    }
    return definitions;
}

void block_definitions_free(BlockDefinitions *definitions) {
    for (int i = 0; i < definitions->count; i++) {
        free(definitions->items[i].name);
        free(definitions->items[i].title);
        free(definitions->items[i].material);
        free(definitions->items[i].parent);
        free(definitions->items[i].boxes.items);
    }
    free(definitions->items);
}
