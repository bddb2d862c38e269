/* A column while it is being generated: a mask of cells for each material in each section.
 *
 * The first claim on a cell wins, so a column is drawn from what matters most to what matters
 * least, and the masks never overlap. Memory is kept from one column to the next. */
#ifndef TERRAIN_CANVAS_H
#define TERRAIN_CANVAS_H

#include "base/memory.h"
#include "content/preset.h"
#include "voxel/column.h"

typedef struct CanvasLevel {
    CellMask *taken;                /* NULL until the first claim */
    CellMask *masks[MAX_MATERIALS]; /* likewise */
} CanvasLevel;

/* Zero is empty. */
typedef struct Canvas {
    int32_t x, z; /* of the column's lowest corner; the caller sets them */
    CanvasLevel levels[COLUMN_SECTIONS];
    ARRAY(CellMask *) spare;
} Canvas;

/* A level's mask for a material, and its `taken`, are there after this. */
void canvas_prepare(Canvas *canvas, int level, Material material);

/* Gives `material` the cells of `bits` that are still free in the row at (y, z), and returns them.
 * y is the world's, and z runs from 0 to 31. */
static inline uint32_t canvas_claim(Canvas *canvas, Material material, int y, int z,
                                    uint32_t bits) {
    CanvasLevel *level = &canvas->levels[level_at(y)];
    if (!level->masks[material]) canvas_prepare(canvas, level_at(y), material);
    int row = row_index(y & SECTION_LAST, z);
    bits &= ~level->taken->rows[row];
    level->taken->rows[row] |= bits;
    level->masks[material]->rows[row] |= bits;
    return bits;
}

/* The same for all 32 rows at one height. */
void canvas_claim_layer(Canvas *canvas, Material material, int y, const uint32_t *rows);

/* The same for a row that starts at any cell. What falls outside the column is lost. */
void canvas_claim_from(Canvas *canvas, Material material, AshCell start, uint32_t bits);

/* Turns the masks into the sections of a new column, and leaves the canvas empty. */
void canvas_finish(Canvas *canvas, const Preset *preset, const BlockTable *table, Column *column);

void canvas_free(Canvas *canvas);

#endif
