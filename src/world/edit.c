/* Editing a world: an edit paints a mask of cells into each section that it touches, or packs the
 * section anew if it brings many blocks. */
#include "voxel/shape.h"
#include "world/change.h"
#include "world/world.h"

typedef struct Painting {
    AshBlock block;
    const bool *replaces;   /* for each block, whether it is painted over; NULL for all */
    const AshShape *shape;  /* NULL for the whole box */
    const AshBlock *blocks; /* one for each cell of the box, instead of `block` */
    AshBox box;
    bool skips_history;
    int64_t changed;
    AshBox touched; /* holds the cells that changed, if any did */
} Painting;

static void keep_replaced(CellMask *mask, const Section *section, const bool *replaces) {
    CellMask replaced = {0};
    for (int entry = 0; entry < section->palette_count; entry++) {
        if (replaces[section->palette[entry]]) section_select_entry(section, entry, &replaced);
    }
    for (int row = 0; row < SECTION_ROWS; row++) mask->rows[row] &= replaced.rows[row];
}

/* These two change `cells` of a section, and return how many differ. */

static int paint_block(const BlockTable *table, const Painting *painting, AshBox cells,
                       Section **section) {
    CellMask mask;
    if (painting->shape) {
        shape_mask(painting->shape, cells, &mask);
    } else {
        cell_mask_of_box(&mask, box_in_section(cells));
    }
    if (painting->replaces) keep_replaced(&mask, *section, painting->replaces);
    return section_paint(section, table, &mask, painting->block);
}

static int paint_blocks(const BlockTable *table, const Painting *painting, AshBox cells,
                        Section **section) {
    AshBlock unpacked[SECTION_CELLS];
    section_unpack(*section, unpacked);
    int changed = 0, width = cells.max.x - cells.min.x + 1;
    for (int y = cells.min.y; y <= cells.max.y; y++) {
        for (int z = cells.min.z; z <= cells.max.z; z++) {
            AshCell start = {cells.min.x, y, z};
            const AshBlock *from = &painting->blocks[box_index(painting->box, start)];
            AshBlock *to =
                &unpacked[cell_index(start.x & SECTION_LAST, y & SECTION_LAST, z & SECTION_LAST)];
            for (int x = 0; x < width; x++) {
                AshBlock block = from[x] == ASH_KEEP ? to[x] : from[x];
                changed += block != to[x];
                to[x] = block;
            }
        }
    }
    if (changed == 0) return 0;
    section_release(*section);
    *section = section_pack(table, unpacked);
    return changed;
}

static void paint_column(AshWorld *world, Slot *slot, AshBox part, void *context) {
    Painting *painting = context;
    ColumnChange change = {.world = world, .slot = slot};
    ColumnPos pos = slot->blocks->pos;
    for (uint64_t levels = box_levels(part); levels;) {
        int level = take_bit(&levels);
        AshBox cells = box_overlap(part, section_box(pos, level));
        Section *before = slot->blocks->sections[level], *after = section_retain(before);
        int changed = (painting->blocks ? paint_blocks : paint_block)(world_blocks(world), painting,
                                                                      cells, &after);
        if (changed == 0) {
            section_release(after);
            continue;
        }
        painting->touched = painting->changed ? box_union(painting->touched, cells) : cells;
        painting->changed += changed;
        if (!painting->skips_history) history_record(&world->history, before, after, cells);
        change_section(&change, level, after, cells);
    }
    change_finish(&change);
}

static bool check_block(const AshWorld *world, AshBlock block, AshError *error) {
    if (block < world_blocks(world)->state_count) return true;
    return ash_fail(error, "there is no block number %d", block);
}

static int64_t paint(AshWorld *world, AshBox box, Painting painting, AshError *error) {
    if (!ash_world_check_box(box, error) || !check_block(world, painting.block, error)) return -1;
    ash_world_begin_edit(world);
    slots_visit(world, box, paint_column, &painting);
    ash_world_end_edit(world);
    if (painting.changed > 0) agenda_disturb(&world->agenda, painting.touched);
    return painting.changed;
}

int64_t ash_world_set(AshWorld *world, AshCell cell, AshBlock block, AshError *error) {
    return ash_world_fill(world, (AshBox){cell, cell}, block, error);
}

bool ash_world_set_without_undo(AshWorld *world, AshCell cell, AshBlock block) {
    Painting painting = {.block = block, .skips_history = true};
    return paint(world, (AshBox){cell, cell}, painting, NULL) > 0;
}

int64_t ash_world_fill(AshWorld *world, AshBox box, AshBlock block, AshError *error) {
    return paint(world, box, (Painting){.block = block}, error);
}

int64_t ash_world_replace(AshWorld *world, AshBox box, const AshBlock *old, int old_count,
                          AshBlock block, AshError *error) {
    for (int i = 0; i < old_count; i++) {
        if (!check_block(world, old[i], error)) return -1;
    }
    bool *replaces = NEW_ARRAY(bool, world_blocks(world)->state_count);
    for (int i = 0; i < old_count; i++) replaces[old[i]] = true;
    int64_t changed = paint(world, box, (Painting){.block = block, .replaces = replaces}, error);
    free(replaces);
    return changed;
}

int64_t ash_world_write(AshWorld *world, AshBox box, const AshBlock *blocks, AshError *error) {
    if (!ash_world_check_box(box, error)) return -1;
    AshBlock highest = ASH_AIR;
    for (size_t i = 0, count = box_index(box, box.max) + 1; i < count; i++) {
        AshBlock block = blocks[i] == ASH_KEEP ? ASH_AIR : blocks[i];
        highest = block > highest ? block : highest;
    }
    if (!check_block(world, highest, error)) return -1;
    return paint(world, box, (Painting){.blocks = blocks, .box = box}, error);
}

static bool check_shape(const AshShape *shape, AshError *error) {
    enum { MAX_RADIUS = 2048 };
    if ((unsigned)shape->kind > ASH_SHAPE_LINE) return ash_fail(error, "there is no such shape");
    if (!(shape->radius >= 0 && shape->radius <= MAX_RADIUS)) {
        return ash_fail(error, "a radius must be from 0 to %d, not %g", MAX_RADIUS, shape->radius);
    }
    AshBox near_world = box_grow(WORLD_BOX, MAX_RADIUS);
    bool has_far_end = shape->kind != ASH_SHAPE_SPHERE;
    return (box_holds(near_world, shape->from) &&
            (!has_far_end || box_holds(near_world, shape->to))) ||
           ash_fail(error, "the shape is outside the world");
}

int64_t ash_world_fill_shape(AshWorld *world, const AshShape *shape, AshBlock block,
                             AshError *error) {
    if (!check_shape(shape, error)) return -1;
    AshBox box = box_overlap(shape_box(shape), WORLD_BOX);
    if (box_is_empty(box)) return 0;
    int count = world_blocks(world)->state_count;
    bool *not_air = shape->keeps_air ? NEW_ARRAY(bool, count) : NULL;
    for (int i = ASH_AIR + 1; not_air && i < count; i++) not_air[i] = true;
    Painting painting = {.block = block, .replaces = not_air, .shape = shape};
    int64_t changed = paint(world, box, painting, error);
    free(not_air);
    return changed;
}
