/* 32 x 32 x 32 blocks, packed against a palette.
 *
 * Palette indices are stored as bit planes: plane p holds bit p of every cell's index, as rows of
 * 32 cells along x. So one word operation works on 32 cells, and the rows that light and meshing
 * need come out without unpacking. A section of one block has no planes.
 *
 * Sections are shared by counting references, from any thread, and copied when written. */
#ifndef VOXEL_SECTION_H
#define VOXEL_SECTION_H

#include <stdatomic.h>

#include "content/block_table.h"

enum {
    SECTION_SHIFT = 5,
    SECTION_SIZE = 1 << SECTION_SHIFT,
    SECTION_LAST = SECTION_SIZE - 1,
    SECTION_ROWS = SECTION_SIZE * SECTION_SIZE,
    SECTION_CELLS = SECTION_ROWS * SECTION_SIZE,
};

/* A set of cells: bit x of rows[row_index(y, z)]. */
typedef struct CellMask {
    uint32_t rows[SECTION_ROWS];
} CellMask;

typedef struct Section {
    atomic_int references;
    int plane_count, palette_count;
    unsigned any_flags;     /* the BlockFlags of any palette entry */
    AshBlock *palette;      /* distinct, but after an edit some may be unused */
    const CellMask *opaque; /* the cells that are BLOCK_OPAQUE */
    CellMask planes[];
} Section;

static inline int row_index(int y, int z) {
    return y * SECTION_SIZE + z;
}

static inline int cell_index(int x, int y, int z) {
    return row_index(y, z) * SECTION_SIZE + x;
}

/* These return one reference, which the caller releases. */
Section *section_air(void);
Section *section_uniform(const BlockTable *table, AshBlock block);
Section *section_pack(const BlockTable *table, const AshBlock cells[SECTION_CELLS]);
Section *section_retain(Section *section);
void section_release(Section *section);

static inline int section_entry(const Section *section, int x, int y, int z) {
    uint32_t entry = 0;
    for (int p = 0; p < section->plane_count; p++) {
        entry |= (section->planes[p].rows[row_index(y, z)] >> x & 1) << p;
    }
    return (int)entry;
}

static inline AshBlock section_get(const Section *section, int x, int y, int z) {
    return section->palette[section_entry(section, x, y, z)];
}

static inline bool section_is_air(const Section *section) {
    return section->plane_count == 0 && section->palette[0] == ASH_AIR;
}

void section_unpack(const Section *section, AshBlock cells[SECTION_CELLS]);

/* Adds to `mask` the cells that hold palette entry `entry`. */
void section_select_entry(const Section *section, int entry, CellMask *mask);

/* Sets `mask` to the cells whose block has any of `flags`. */
void section_select_flags(const Section *section, const BlockTable *table, unsigned flags,
                          CellMask *mask);

/* Adds the number of each block within `mask` (NULL: everywhere) to `counts`, indexed by block. */
void section_count(const Section *section, const CellMask *mask, int64_t *counts);

int section_count_entry(const Section *section, int entry, const CellMask *mask);

/* Writes `block` to the cells of `mask`, and returns how many changed. `*section` is replaced if it
 * was shared or needs another size. */
int section_paint(Section **section, const BlockTable *table, const CellMask *mask, AshBlock block);

/* The same for one cell, with coordinates from 0 to 31. It is quick when called again and again. */
void section_set(Section **section, const BlockTable *table, AshCell cell, AshBlock block);

size_t section_bytes(const Section *section);

/* Sets `mask` to a box of cells, with coordinates from 0 to 31. */
void cell_mask_of_box(CellMask *mask, AshBox box);

#endif
