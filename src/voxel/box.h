/* Boxes of cells against columns and sections. */
#ifndef VOXEL_BOX_H
#define VOXEL_BOX_H

#include "base/numbers.h"
#include "voxel/column.h"

#define WORLD_BOX                                                                                  \
    ((AshBox){{-ASH_MAX_XZ, ASH_MIN_Y, -ASH_MAX_XZ}, {ASH_MAX_XZ, ASH_MAX_Y, ASH_MAX_XZ}})

/* Where two boxes do not meet, the result is empty. */
static inline AshBox box_overlap(AshBox a, AshBox b) {
    return (AshBox){
        {max_int(a.min.x, b.min.x), max_int(a.min.y, b.min.y), max_int(a.min.z, b.min.z)},
        {min_int(a.max.x, b.max.x), min_int(a.max.y, b.max.y), min_int(a.max.z, b.max.z)}};
}

static inline bool box_is_empty(AshBox box) {
    return box.min.x > box.max.x || box.min.y > box.max.y || box.min.z > box.max.z;
}

static inline bool box_holds(AshBox box, AshCell cell) {
    return !box_is_empty(box_overlap(box, (AshBox){cell, cell}));
}

/* The smallest box that holds both. */
static inline AshBox box_union(AshBox a, AshBox b) {
    return (AshBox){
        {min_int(a.min.x, b.min.x), min_int(a.min.y, b.min.y), min_int(a.min.z, b.min.z)},
        {max_int(a.max.x, b.max.x), max_int(a.max.y, b.max.y), max_int(a.max.z, b.max.z)}};
}

static inline AshBox box_grow(AshBox box, int cells) {
    return (AshBox){{box.min.x - cells, box.min.y - cells, box.min.z - cells},
                    {box.max.x + cells, box.max.y + cells, box.max.z + cells}};
}

static inline AshBox column_box(ColumnPos pos) {
    AshCell min = {pos.x * SECTION_SIZE, ASH_MIN_Y, pos.z * SECTION_SIZE};
    return (AshBox){min, {min.x + SECTION_LAST, ASH_MAX_Y, min.z + SECTION_LAST}};
}

static inline AshBox section_box(ColumnPos pos, int level) {
    AshBox box = column_box(pos);
    box.min.y = level_bottom(level);
    box.max.y = box.min.y + SECTION_LAST;
    return box;
}

/* A box within one section, in that section's coordinates. */
static inline AshBox box_in_section(AshBox box) {
    return (AshBox){{box.min.x & SECTION_LAST, box.min.y & SECTION_LAST, box.min.z & SECTION_LAST},
                    {box.max.x & SECTION_LAST, box.max.y & SECTION_LAST, box.max.z & SECTION_LAST}};
}

/* A bit for each level that a box touches. Some of it must be within the world's height. */
static inline uint64_t box_levels(AshBox box) {
    return bit_range(level_at(max_int(box.min.y, ASH_MIN_Y)),
                     level_at(min_int(box.max.y, ASH_MAX_Y)));
}

/* Where a cell comes when a box is listed with x fastest, then z, then y. */
static inline size_t box_index(AshBox box, AshCell cell) {
    size_t width = (size_t)(box.max.x - box.min.x) + 1, depth = (size_t)(box.max.z - box.min.z) + 1;
    return ((size_t)(cell.y - box.min.y) * depth + (size_t)(cell.z - box.min.z)) * width +
           (size_t)(cell.x - box.min.x);
}

#endif
