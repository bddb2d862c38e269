#include "world/change.h"

#include <string.h>

#include "world/world.h"

void change_section(ColumnChange *change, int level, Section *section, AshBox box) {
    Slot *slot = change->slot;
    Section *old = slot->blocks->sections[level];
    trial_keep_section(change->world->trial, slot->blocks->pos, level, old);
    change->alters_light |= (old->any_flags | section->any_flags) & BLOCK_EMITS ||
                            memcmp(old->opaque, section->opaque, sizeof(CellMask)) != 0;
    change->box = change->any ? box_union(change->box, box) : box;
    change->any = true;
    column_unshare(&slot->blocks);
    column_put(slot->blocks, level, section);
    slot->unsaved_levels |= UINT64_C(1) << level;
}

static void note_new_floor(ColumnChange *change, int old_floor, int floor) {
    if (old_floor == floor) return;
    change->alters_light = true;
    change->box.min.y = min_int(change->box.min.y, min_int(old_floor, floor));
}

/* Scripts set blocks one by one, and one block changes only its own shaft. */
static void follow_sky_at(ColumnChange *change, AshCell cell) {
    Column *column = change->slot->blocks;
    const BlockTable *table = world_blocks(change->world);
    int16_t *floor =
        &column->sky_floor[(cell.z & SECTION_LAST) * SECTION_SIZE + (cell.x & SECTION_LAST)];
    int y = max_int(*floor, cell.y + 1);
    while (y > ASH_MIN_Y &&
           block_has(table, column_get(column, cell.x, y - 1, cell.z), BLOCK_CLEAR))
        y--;
    note_new_floor(change, *floor, y);
    *floor = (int16_t)y;
}

/* Opening or closing a shaft changes the sky light all the way down it. */
static void follow_sky(ColumnChange *change) {
    Column *column = change->slot->blocks;
    int16_t old_floor[SECTION_ROWS];
    memcpy(old_floor, column->sky_floor, sizeof old_floor);
    column_find_sky(column, world_blocks(change->world));
    for (int i = 0; i < SECTION_ROWS; i++)
        note_new_floor(change, old_floor[i], column->sky_floor[i]);
}

void change_finish(ColumnChange *change) {
    if (!change->any) return;
    if (ash_box_volume(change->box) == 1) {
        follow_sky_at(change, change->box.min);
    } else {
        follow_sky(change);
    }
    far_mark_edited(&change->world->far, change->slot->blocks->pos);
    AshBox relit = box_grow(change->box, change->alters_light ? LIGHT_REACH : 0);
    if (change->alters_light) light_cache_forget(&change->world->light_cache, relit);
    /* A face is hidden and shaded by the cells next to its own. */
    stream_mark_edited(&change->world->stream, box_grow(relit, 1), !change->is_unhurried);
}

void change_turn_to(ColumnChange *change, Slot *slot) {
    if (slot == change->slot) return;
    change_finish(change);
    *change = (ColumnChange){change->world, slot, .is_unhurried = change->is_unhurried};
}
