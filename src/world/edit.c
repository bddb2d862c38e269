/* Editing a world: every edit paints a mask of cells into each section that it touches. */
#include "world/change.h"
#include "world/world.h"

typedef struct Painting {
    AshBlock block;
    const bool *replaces; /* for each block, whether it is painted over; NULL for all */
    int64_t changed;
} Painting;

static void keep_replaced(CellMask *mask, const Section *section, const bool *replaces) {
    CellMask replaced = {0};
    for (int entry = 0; entry < section->palette_count; entry++) {
        if (replaces[section->palette[entry]]) section_select_entry(section, entry, &replaced);
    }
    for (int row = 0; row < SECTION_ROWS; row++) mask->rows[row] &= replaced.rows[row];
}

static void paint_column(AshWorld *world, Slot *slot, AshBox part, void *context) {
    Painting *painting = context;
    ColumnChange change = {.world = world, .slot = slot};
    ColumnPos pos = slot->blocks->pos;
    for (uint64_t levels = box_levels(part); levels;) {
        int level = take_bit(&levels);
        AshBox cells = box_overlap(part, section_box(pos, level));
        Section *before = slot->blocks->sections[level], *after = section_retain(before);
        CellMask mask;
        cell_mask_of_box(&mask, box_in_section(cells));
        if (painting->replaces) keep_replaced(&mask, before, painting->replaces);
        int changed = section_paint(&after, world_blocks(world), &mask, painting->block);
        if (changed == 0) {
            section_release(after);
            continue;
        }
        painting->changed += changed;
        history_record(&world->history, before, cells);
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
    ash_world_begin_step(world);
    slots_visit(world, box, paint_column, &painting);
    ash_world_end_step(world);
    return painting.changed;
}

int64_t ash_world_set(AshWorld *world, AshCell cell, AshBlock block, AshError *error) {
    return ash_world_fill(world, (AshBox){cell, cell}, block, error);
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
