#include "voxel/light.h"

#include <string.h>

#include "base/memory.h"
#include "base/numbers.h"
#include "base/simd.h"

enum {
    WINDOW = 64,   /* cells across */
    FIRST_ROW = 1, /* an empty row on each side spares the flood its edge cases */
    ROW_OF_Z0 = FIRST_ROW + LIGHT_MARGIN,
    KEPT_FIRST = ROW_OF_Z0 - 2,   /* brightness is kept only for the column and its rim, */
    KEPT_ROWS = SECTION_SIZE + 4, /* rounded up to whole vectors */
    VERTICAL_MARGIN = LIGHT_REACH + 1,
    MAX_HEIGHT = MAX_LIGHT_LEVELS * SECTION_SIZE + 2 * VERTICAL_MARGIN,
};

/* A set of the window's cells at one height. */
typedef struct Slice {
    uint64_t rows[WINDOW + 2];
} Slice;

typedef struct Brightness {
    uint64_t bits[LIGHT_BITS][KEPT_ROWS];
} Brightness;

/* Heights from `low` up to but not including `high`, counted from the field's bottom. */
typedef struct Span {
    int low, high;
} Span;

/* The cells of one row that hold one kind of emitter. */
typedef struct Emitters {
    uint64_t cells;
    int height, row;
    const BlockState *state;
} Emitters;

/* The cells that have just been reached. A slice that is not `alive` counts as empty. */
typedef struct Front {
    Slice slices[MAX_HEIGHT];
    bool alive[MAX_HEIGHT];
} Front;

struct LightField {
    int bottom, height; /* the world's y of the lowest slice; the number of slices */
    Slice open[MAX_HEIGHT];
    Span lit[CHANNEL_COUNT]; /* where `brightness` is filled in */
    Brightness brightness[CHANNEL_COUNT][MAX_HEIGHT];

    Slice unlit[MAX_HEIGHT]; /* open cells that the channel being flooded has not reached */
    Front fronts[2];
    ARRAY(Emitters) emitters;
};

static const Slice EMPTY_SLICE;

LightField *light_field_create(void) {
    return NEW(LightField);
}

void light_field_free(LightField *field) {
    if (field) free(field->emitters.items);
    free(field);
}

/* Reading the blocks */

/* The part of the window that the columns at offset -1, 0 or 1 cover, in their own coordinates. */
static int first_cell(int offset) {
    return offset < 0 ? SECTION_SIZE - LIGHT_MARGIN : 0;
}

static int last_cell(int offset) {
    return offset > 0 ? LIGHT_MARGIN - 1 : SECTION_LAST;
}

/* A row of the column at offset `dx`, moved to its place in a row of the window. */
SIMD_INLINE uint64_t place_row(uint64_t row, int dx) {
    return dx < 0 ? row >> LIGHT_MARGIN : row << (LIGHT_MARGIN + dx * SECTION_SIZE);
}

SIMD_KERNEL(gather_open, (LightField * field, const Neighbourhood *around), (field, around)) {
    for (int h = 0; h < field->height; h++) {
        int y = field->bottom + h;
        if (y < ASH_MIN_Y) {
            field->open[h] = EMPTY_SLICE;
            continue;
        }
        for (int dz = -1; dz <= 1; dz++) {
            const uint32_t *opaque[3];
            for (int dx = -1; dx <= 1; dx++) {
                const Section *section = neighbourhood_section(around, dx, level_at(y), dz);
                opaque[1 + dx] = &section->opaque->rows[row_index(y & SECTION_LAST, 0)];
            }
            uint64_t *rows = &field->open[h].rows[ROW_OF_Z0 + dz * SECTION_SIZE + first_cell(dz)];
            for (int z = first_cell(dz); z <= last_cell(dz); z++) {
                *rows++ = ~(place_row(opaque[0][z], -1) | place_row(opaque[1][z], 0) |
                            place_row(opaque[2][z], 1));
            }
        }
    }
}

static void gather_emitters_of(LightField *field, const Section *section, const BlockTable *table,
                               int dx, int level, int dz) {
    int base = level_bottom(level) - field->bottom;
    for (int entry = 0; entry < section->palette_count; entry++) {
        const BlockState *state = &table->states[section->palette[entry]];
        if (!(state->flags & BLOCK_EMITS)) continue;
        CellMask mask = {0};
        section_select_entry(section, entry, &mask);
        for (int y = max_int(0, -base); y < min_int(SECTION_SIZE, field->height - base); y++) {
            for (int z = first_cell(dz); z <= last_cell(dz); z++) {
                uint64_t cells = place_row(mask.rows[row_index(y, z)], dx);
                int row = ROW_OF_Z0 + dz * SECTION_SIZE + z;
                if (cells) ARRAY_PUSH(field->emitters, (Emitters){cells, base + y, row, state});
            }
        }
    }
}

static void gather_emitters(LightField *field, const Neighbourhood *around,
                            const BlockTable *table) {
    field->emitters.count = 0;
    int last_level = level_at(field->bottom + field->height - 1);
    for (int level = level_at(field->bottom); level <= last_level; level++) {
        for (int i = 0; i < 9; i++) {
            int dx = i % 3 - 1, dz = i / 3 - 1;
            const Section *section = neighbourhood_section(around, dx, level, dz);
            if (section->any_flags & BLOCK_EMITS) {
                gather_emitters_of(field, section, table, dx, level, dz);
            }
        }
    }
}

/* Flooding */

/* The open, unlit cells that touch the front. Marks them lit, and tells whether there were any. */
SIMD_INLINE bool advance_slice(const Slice *below, const Slice *level, const Slice *above,
                               Slice *restrict unlit, Slice *restrict reached) {
    uint64_t any = 0;
    for (int z = FIRST_ROW; z < FIRST_ROW + WINDOW; z++) {
        uint64_t touching = level->rows[z] << 1 | level->rows[z] >> 1 | level->rows[z - 1] |
                            level->rows[z + 1] | below->rows[z] | above->rows[z];
        reached->rows[z] = touching & unlit->rows[z];
        unlit->rows[z] &= ~touching;
        any |= reached->rows[z];
    }
    return any != 0;
}

SIMD_INLINE const Slice *front_slice(const Front *front, Span span, int h) {
    return h >= span.low && h < span.high && front->alive[h] ? &front->slices[h] : &EMPTY_SLICE;
}

/* Writes down that the cells of the front have this brightness, then moves the front one step. */
SIMD_KERNEL(flood_step, (LightField * field, Channel channel, int brightness),
            (field, channel, brightness)) {
    const Front *front = &field->fronts[brightness % 2];
    Front *next = &field->fronts[1 - brightness % 2];
    Span span = field->lit[channel];
    for (int h = span.low; h < span.high; h++) {
        for (int b = 0; b < LIGHT_BITS && front->alive[h]; b++) {
            if (!(brightness >> b & 1)) continue;
            uint64_t *restrict bits = field->brightness[channel][h].bits[b];
            for (int z = 0; z < KEPT_ROWS; z++) bits[z] |= front->slices[h].rows[KEPT_FIRST + z];
        }
        const Slice *below = front_slice(front, span, h - 1);
        const Slice *level = front_slice(front, span, h);
        const Slice *above = front_slice(front, span, h + 1);
        bool touched = below != &EMPTY_SLICE || level != &EMPTY_SLICE || above != &EMPTY_SLICE;
        next->alive[h] = brightness > 1 && touched &&
                         advance_slice(below, level, above, &field->unlit[h], &next->slices[h]);
    }
}

/* Starts a channel that is dark beyond the world's heights `low_y` to `high_y`. */
static Span begin_flood(LightField *field, Channel channel, int low_y, int high_y) {
    Span span = {clamp_int(low_y - field->bottom, 0, field->height),
                 clamp_int(high_y + 1 - field->bottom, 0, field->height)};
    for (int h = span.low; h < span.high; h++) {
        field->unlit[h] = field->open[h];
        field->brightness[channel][h] = (Brightness){0};
        field->fronts[0].alive[h] = field->fronts[1].alive[h] = false;
    }
    return field->lit[channel] = span;
}

/* The front that flood_step will give this brightness, with slice `h` ready to be added to. */
static Slice *source_slice(LightField *field, int brightness, int h) {
    Front *front = &field->fronts[brightness % 2];
    if (!front->alive[h]) front->slices[h] = EMPTY_SLICE;
    front->alive[h] = true;
    return &front->slices[h];
}

static void gather_sky_floors(const Neighbourhood *around, int16_t floors[WINDOW][WINDOW]) {
    for (int i = 0; i < 9; i++) {
        int dx = i % 3 - 1, dz = i / 3 - 1;
        const int16_t *from = around->columns[1 + dz][1 + dx]->sky_floor;
        int x = first_cell(dx);
        for (int z = first_cell(dz); z <= last_cell(dz); z++) {
            memcpy(
                &floors[LIGHT_MARGIN + dz * SECTION_SIZE + z][LIGHT_MARGIN + dx * SECTION_SIZE + x],
                &from[z * SECTION_SIZE + x], (size_t)(last_cell(dx) - x + 1) * sizeof *from);
        }
    }
}

/* Makes the front every cell that sees the sky. Above the highest floor all cells do. */
SIMD_KERNEL(seed_sky, (LightField * field, const Neighbourhood *around), (field, around)) {
    int16_t floors[WINDOW][WINDOW];
    gather_sky_floors(around, floors);
    int lowest = ASH_MAX_Y + 1, highest = ASH_MIN_Y;
    for (int z = 0; z < WINDOW; z++) {
        for (int x = 0; x < WINDOW; x++) {
            lowest = min_int(lowest, floors[z][x]);
            highest = max_int(highest, floors[z][x]);
        }
    }
    Span span = begin_flood(field, CHANNEL_SKY, lowest - LIGHT_REACH, highest);
    int first = max_int(span.low, lowest - field->bottom);
    for (int h = first; h < span.high; h++) source_slice(field, MAX_LIGHT, h);

    Slice *sunlit = field->fronts[MAX_LIGHT % 2].slices;
    for (int z = 0; z < WINDOW; z++) {
        for (int x = 0; x < WINDOW; x++) {
            int h = max_int(floors[z][x] - field->bottom, first);
            if (h < span.high) sunlit[h].rows[FIRST_ROW + z] |= UINT64_C(1) << x;
        }
    }
    for (int h = first; h < span.high; h++) {
        const Slice *below = h > first ? &sunlit[h - 1] : &EMPTY_SLICE;
        for (int z = FIRST_ROW; z < FIRST_ROW + WINDOW; z++) {
            sunlit[h].rows[z] |= below->rows[z];
            field->unlit[h].rows[z] &= ~sunlit[h].rows[z];
        }
    }
}

/* Adds to the front the emitters of this brightness that nothing brighter has reached. */
static void seed_emitters(LightField *field, Channel channel, int brightness) {
    for (int i = 0; i < field->emitters.count; i++) {
        const Emitters *found = &field->emitters.items[i];
        if (found->state->emission[channel - CHANNEL_RED] != brightness) continue;
        uint64_t *unlit = &field->unlit[found->height].rows[found->row];
        uint64_t cells = found->state->flags & BLOCK_OPAQUE ? found->cells : found->cells & *unlit;
        source_slice(field, brightness, found->height)->rows[found->row] |= cells;
        *unlit &= ~cells;
    }
}

static void flood_colour(LightField *field, Channel channel) {
    int low_y = INT16_MAX, high_y = INT16_MIN;
    uint64_t strengths = 0; /* bit n: something emits n */
    for (int i = 0; i < field->emitters.count; i++) {
        const Emitters *found = &field->emitters.items[i];
        int strength = found->state->emission[channel - CHANNEL_RED];
        if (strength == 0) continue;
        strengths |= UINT64_C(1) << strength;
        low_y = min_int(low_y, field->bottom + found->height - (strength - 1));
        high_y = max_int(high_y, field->bottom + found->height + (strength - 1));
    }
    begin_flood(field, channel, low_y, high_y);
    for (int brightness = highest_bit(strengths | 1); brightness > 0; brightness--) {
        if (strengths >> brightness & 1) seed_emitters(field, channel, brightness);
        flood_step(field, channel, brightness);
    }
}

void light_field_compute(LightField *field, const Neighbourhood *around, const BlockTable *table,
                         int first_level, int last_level) {
    field->bottom = level_bottom(first_level) - VERTICAL_MARGIN;
    field->height = (last_level - first_level + 1) * SECTION_SIZE + 2 * VERTICAL_MARGIN;
    gather_open(field, around);

    seed_sky(field, around);
    for (int brightness = MAX_LIGHT; brightness > 0; brightness--) {
        flood_step(field, CHANNEL_SKY, brightness);
    }
    gather_emitters(field, around, table);
    for (Channel channel = CHANNEL_RED; channel < CHANNEL_COUNT; channel++) {
        flood_colour(field, channel);
    }
}

void light_take_run(uint64_t *levels, int *first_level, int *last_level) {
    int last = highest_bit(*levels), first = last;
    while (first > 0 && last - first + 1 < MAX_LIGHT_LEVELS && *levels >> (first - 1) & 1) first--;
    *levels &= ~bit_range(first, last);
    *first_level = first;
    *last_level = last;
}

/* Reading the result */

LightLayer light_field_layer(const LightField *field, int y) {
    int h = y - field->bottom;
    LightLayer layer = {.open = &field->open[h].rows[ROW_OF_Z0],
                        .even_sky = h >= field->lit[CHANNEL_SKY].high ? MAX_LIGHT : 0};
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        if (h < field->lit[channel].low || h >= field->lit[channel].high) continue;
        for (int b = 0; b < LIGHT_BITS; b++) {
            layer.bits[channel][b] = &field->brightness[channel][h].bits[b][ROW_OF_Z0 - KEPT_FIRST];
        }
    }
    return layer;
}

SIMD_KERNEL(expand_layer, (const LightLayer *layer, AshLight *cells), (layer, cells)) {
    for (int z = 0; z < SECTION_SIZE; z++, cells += SECTION_SIZE) {
        uint32_t values[CHANNEL_COUNT][SECTION_SIZE] = {0};
        for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
            for (int b = 0; b < LIGHT_BITS && layer->bits[channel][b]; b++) {
                uint32_t row = (uint32_t)(layer->bits[channel][b][z] >> LIGHT_MARGIN);
                for (int x = 0; x < SECTION_SIZE; x++) values[channel][x] |= (row >> x & 1) << b;
            }
        }
        for (int x = 0; x < SECTION_SIZE; x++) {
            cells[x] =
                (AshLight){(uint8_t)(values[CHANNEL_SKY][x] | (uint32_t)layer->even_sky),
                           (uint8_t)values[CHANNEL_RED][x], (uint8_t)values[CHANNEL_GREEN][x],
                           (uint8_t)values[CHANNEL_BLUE][x]};
        }
    }
}

SectionLight *light_field_section(const LightField *field, int level) {
    SectionLight *light = memory_alloc(sizeof(SectionLight) + SECTION_CELLS * sizeof(AshLight));
    for (int y = 0; y < SECTION_SIZE; y++) {
        LightLayer layer = light_field_layer(field, level_bottom(level) + y);
        expand_layer(&layer, &light->cells[cell_index(0, y, 0)]);
    }
    light->is_even =
        !memcmp(light->cells, light->cells + 1, (SECTION_CELLS - 1) * sizeof(AshLight));
    return light->is_even ? memory_resize(light, sizeof(SectionLight) + sizeof(AshLight)) : light;
}
