#include "world/updates_survey.h"

#include "mesh/cover.h"
#include "world/updates_rules.h"

/* Asking this many cells is quicker than the masks. */
enum { FEW_CELLS = 128 };

/* The section of the cells next to `part`: its own, unless `part` reaches that side. */
static const Section *section_past(Batch *batch, AshBox part, AshSide side) {
    AshCell cell = ash_cell_beside(side % 2 ? part.min : part.max, side);
    return box_holds(WORLD_BOX, cell) ? batch_open(batch, cell)->section : section_air();
}

/* Adds the cells that a liquid could enter from above or from a side. */
static void add_shores(Batch *batch, AshBox part, const Section *section, CellMask *mask) {
    const BlockTable *table = world_blocks(batch->world);
    CellMask liquid, beyond, open, dry;
    section_select_flags(section, table, BLOCK_LIQUID, &liquid);
    for (int row = 0; row < SECTION_ROWS; row++) {
        open.rows[row] = ~(liquid.rows[row] | section->opaque->rows[row]);
    }
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        const Section *past = section_past(batch, part, side);
        if (side == ASH_DOWN || !((section->any_flags | past->any_flags) & BLOCK_LIQUID)) continue;
        section_select_flags(past, table, BLOCK_LIQUID, &beyond);
        cover_find_exposed(&dry, &open, (Cover){&liquid, &beyond}, (int)side);
        for (int row = 0; row < SECTION_ROWS; row++)
            mask->rows[row] |= open.rows[row] ^ dry.rows[row];
    }
}

void survey_candidates(Batch *batch, AshBox part, CellMask *mask) {
    cell_mask_of_box(mask, box_in_section(part));
    if (ash_box_volume(part) <= FEW_CELLS) return;

    const AshContent *content = batch->world->recipe.content;
    const Section *section = batch_open(batch, part.min)->section;
    CellMask found = {0}, falling = {0}, unpropped;
    for (int entry = 0; entry < section->palette_count; entry++) {
        AshBlock block = section->palette[entry];
        if (rules_is_restless(content, block)) section_select_entry(section, entry, &found);
        if (motion_of(content, block)->falls) section_select_entry(section, entry, &falling);
    }
    Cover props = {section->opaque, section_past(batch, part, ASH_DOWN)->opaque};
    cover_find_exposed(&unpropped, &falling, props, ASH_DOWN);
    add_shores(batch, part, section, &found);
    for (int row = 0; row < SECTION_ROWS; row++) {
        mask->rows[row] &= found.rows[row] | unpropped.rows[row];
    }
}
