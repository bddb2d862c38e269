/* Block types and their states.
 *
 * A type has one block for each combination of its states' values. They are numbered in a row like
 * the digits of a counter, so the first has every state at its default. */
#ifndef CONTENT_BLOCK_TYPE_H
#define CONTENT_BLOCK_TYPE_H

#include "base/json.h"
#include "content/block_table.h"

enum { MAX_BLOCKS = UINT16_MAX, MAX_BLOCK_NAME = 64 };

typedef enum Shape {
    SHAPE_CUBE,
    SHAPE_CROSS,
    SHAPE_TORCH,
    SHAPE_FIRE,
    SHAPE_DOOR,
    SHAPE_SLAB,
    SHAPE_STAIRS,
    SHAPE_FENCE,
    SHAPE_PANE,
    SHAPE_LIQUID,
    SHAPE_BOXES,
    SHAPE_NOTHING, /* air */
} Shape;

/* In the order in which a name lists them. Each one's value 0 is its default. */
typedef enum StateKind {
    STATE_AXIS,      /* y, x, z */
    STATE_FACING,    /* quarter turns from north, clockwise from above */
    STATE_MOUNT,     /* a torch's "facing": up, then one more than STATE_FACING */
    STATE_HALF,      /* bottom, top */
    STATE_DOOR_HALF, /* lower, upper */
    STATE_HINGE,     /* left, right, as seen from the side that the door faces */
    STATE_LEVEL,     /* 0 is a source, and each step is shallower */
    STATE_OPEN,      /* false, true */
    STATE_KIND_COUNT
} StateKind;

enum { FACING_COUNT = 4, LIQUID_LEVELS = 8, ALL_SIDES = (1 << ASH_SIDE_COUNT) - 1 };

/* The value of every kind of state; 0 for those that a type lacks. */
typedef struct StateValues {
    uint8_t of[STATE_KIND_COUNT];
} StateValues;

typedef enum Support { SUPPORT_NONE, SUPPORT_SOLID, SUPPORT_SOLID_OR_SAME } Support;

struct BlockType {
    const char *name, *title, *material;
    AshBlock first;
    unsigned states; /* bit n: it has StateKind n */
    Shape shape;
    Support support;
    AshBlock whole; /* what the two halves of a slab make, or ASH_AIR */
};

struct BlockAlias {
    const char *name;
    AshBlock block;
};

static inline bool type_has_state(const BlockType *type, StateKind kind) {
    return type->states >> kind & 1;
}

static inline const BlockType *block_type_of(const BlockTable *table, AshBlock block) {
    return &table->types[table->states[block].type];
}

static inline AshSide facing_side(int facing) {
    return (AshSide[]){ASH_NORTH, ASH_EAST, ASH_SOUTH, ASH_WEST}[facing % FACING_COUNT];
}

int type_block_count(const BlockType *type);
StateValues type_values(const BlockType *type, AshBlock block);
AshBlock type_block(const BlockType *type, StateValues values);

/* The caller frees it. */
char *type_block_name(const BlockType *type, AshBlock block);

/* The value of a state by name, or NULL. */
const char *type_get_state(const BlockType *type, AshBlock block, const char *state);
bool type_set_state(const BlockType *type, AshBlock *block, const char *state, const char *value,
                    AshError *error);

#endif
