/* Light: sky light and three colours of block light, each 0 to 15, worked out from blocks alone.
 *
 * Light fades by one a step, so a cell's light depends on nothing more than 14 cells away, apart
 * from the open sky above, which columns record. A window of 64 cells across therefore lights a
 * whole column exactly, and one of its rows fits a 64-bit word. The flood moves whole rows: the
 * cells of brightness n - 1 are those of brightness n, shifted six ways, that are open and unlit.
 *
 * No light is handed from column to column, so none can depend on the order of loading or edits. A
 * LightField is one thread's scratch memory. */
#ifndef VOXEL_LIGHT_H
#define VOXEL_LIGHT_H

#include "voxel/column.h"

enum {
    MAX_LIGHT = 15,
    LIGHT_REACH = MAX_LIGHT - 1, /* the most steps that light takes from its source */
    LIGHT_BITS = 4,
    MAX_LIGHT_LEVELS = 8, /* sections lit by one call */
    LIGHT_MARGIN = 16,    /* cell x of the column is bit x + LIGHT_MARGIN of a row */
};

typedef enum Channel {
    CHANNEL_SKY,
    CHANNEL_RED,
    CHANNEL_GREEN,
    CHANNEL_BLUE,
    CHANNEL_COUNT
} Channel;

typedef struct LightField LightField;

LightField *light_field_create(void);
void light_field_free(LightField *field);

/* Lights the middle column's sections `first_level` to `last_level`, and one cell all round. */
void light_field_compute(LightField *field, const Neighbourhood *around, const BlockTable *table,
                         int first_level, int last_level);

/* The highest run of set bits in `*levels` that one call can light, removed from `*levels`. */
void light_take_run(uint64_t *levels, int *first_level, int *last_level);

/* One height of a computed field. Each pointer is to rows that are indexed by z, from -1 to 32. */
typedef struct LightLayer {
    const uint64_t *open; /* the cells that are not opaque */
    /* Bit b of every cell's brightness. NULL for a channel that is the same all over the layer. */
    const uint64_t *bits[CHANNEL_COUNT][LIGHT_BITS];
    int even_sky; /* the sky light where its `bits` are NULL; other channels are then 0 */
} LightLayer;

/* y is the world's. */
LightLayer light_field_layer(const LightField *field, int y);

/* The light of one section, for looking up cell by cell. One allocation: free it with free(). */
typedef struct SectionLight {
    bool is_even; /* then only cells[0] exists */
    AshLight cells[];
} SectionLight;

SectionLight *light_field_section(const LightField *field, int level);

static inline AshLight section_light_get(const SectionLight *light, int x, int y, int z) {
    return light->cells[light->is_even ? 0 : cell_index(x, y, z)];
}

#endif
