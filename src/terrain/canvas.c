#include "terrain/canvas.h"

#include <string.h>

static CellMask *empty_mask(Canvas *canvas) {
    if (canvas->spare.count == 0) return NEW(CellMask);
    return memset(canvas->spare.items[--canvas->spare.count], 0, sizeof(CellMask));
}

static void recycle(Canvas *canvas, CellMask **mask) {
    ARRAY_PUSH(canvas->spare, *mask);
    *mask = NULL;
}

void canvas_prepare(Canvas *canvas, int level, Material material) {
    CanvasLevel *sheet = &canvas->levels[level];
    if (!sheet->taken) sheet->taken = empty_mask(canvas);
    if (!sheet->masks[material]) sheet->masks[material] = empty_mask(canvas);
}

void canvas_claim_layer(Canvas *canvas, Material material, int y, const uint32_t *rows) {
    canvas_prepare(canvas, level_at(y), material);
    CanvasLevel *level = &canvas->levels[level_at(y)];
    int first = row_index(y & SECTION_LAST, 0);
    uint32_t *taken = &level->taken->rows[first], *mask = &level->masks[material]->rows[first];
    for (int z = 0; z < SECTION_SIZE; z++) {
        mask[z] |= rows[z] & ~taken[z];
        taken[z] |= rows[z];
    }
}

void canvas_claim_from(Canvas *canvas, Material material, AshCell start, uint32_t bits) {
    int x = start.x - canvas->x, z = start.z - canvas->z;
    if (z < 0 || z > SECTION_LAST || abs(x) > SECTION_LAST) return;
    if (start.y < ASH_MIN_Y || start.y > ASH_MAX_Y) return;
    bits = x < 0 ? bits >> -x : bits << x;
    if (bits) canvas_claim(canvas, material, start.y, z, bits);
}

/* `any` and `all` have bit x set if any or all of the rows have. */
static void summarise(const CellMask *mask, uint32_t *any, uint32_t *all) {
    uint32_t in_any = 0, in_all = UINT32_MAX;
    for (int row = 0; row < SECTION_ROWS; row++) {
        in_any |= mask->rows[row];
        in_all &= mask->rows[row];
    }
    *any = in_any;
    *all = in_all;
}

static Section *take_section(Canvas *canvas, CanvasLevel *level, const Preset *preset,
                             const BlockTable *table) {
    Section *section = section_air();
    for (int material = 0; material < preset->blocks.count; material++) {
        if (!level->masks[material]) continue;
        AshBlock block = preset->blocks.items[material];
        uint32_t any, all;
        summarise(level->masks[material], &any, &all);
        if (all == UINT32_MAX) {
            section_release(section);
            section = section_uniform(table, block);
        } else if (any && block != ASH_AIR) {
            section_paint(&section, table, level->masks[material], block);
        }
        recycle(canvas, &level->masks[material]);
    }
    recycle(canvas, &level->taken);
    return section;
}

void canvas_finish(Canvas *canvas, const Preset *preset, const BlockTable *table, Column *column) {
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        if (!canvas->levels[level].taken) continue;
        column_put(column, level, take_section(canvas, &canvas->levels[level], preset, table));
    }
}

void canvas_free(Canvas *canvas) {
    for (int i = 0; i < canvas->spare.count; i++) free(canvas->spare.items[i]);
    free(canvas->spare.items);
}
