/* Reading a world's blocks and light. */
#include "world/world.h"

enum { MAX_BOX_COLUMNS = 20000 }; /* a little over 4096 x 4096 blocks */

bool ash_world_check_box(AshBox box, AshError *error) {
    for (int corner = 0; corner < 2; corner++) {
        AshCell cell = corner ? box.max : box.min;
        if (box_holds(WORLD_BOX, cell)) continue;
        return ash_fail(error,
                        "%d %d %d is outside the world: x and z run to +-%d, y from %d to %d",
                        cell.x, cell.y, cell.z, ASH_MAX_XZ, ASH_MIN_Y, ASH_MAX_Y);
    }
    if (box_is_empty(box)) return ash_fail(error, "the box's minimum is above its maximum");
    ColumnPos low = column_at(box.min.x, box.min.z), high = column_at(box.max.x, box.max.z);
    if ((int64_t)(high.x - low.x + 1) * (high.z - low.z + 1) <= MAX_BOX_COLUMNS) return true;
    return ash_fail(error, "the box is too large: it may cover an area of 4096 x 4096 blocks");
}

static const Column *column_for(AshWorld *world, int32_t x, int32_t z) {
    slots_trim(world);
    return slots_load(world, column_at(x, z))->blocks;
}

AshBlock ash_world_get(AshWorld *world, AshCell cell) {
    if (!box_holds(WORLD_BOX, cell)) return ASH_AIR;
    return column_get(column_for(world, cell.x, cell.z), cell.x, cell.y, cell.z);
}

AshLight ash_world_light(AshWorld *world, AshCell cell) {
    if (!box_holds(WORLD_BOX, cell)) return (AshLight){.sky = cell.y < ASH_MIN_Y ? 0 : MAX_LIGHT};
    slots_trim(world);
    const SectionLight *light = light_cache_get(world, column_at(cell.x, cell.z), level_at(cell.y));
    return section_light_get(light, cell.x & SECTION_LAST, cell.y & SECTION_LAST,
                             cell.z & SECTION_LAST);
}

int ash_world_height(AshWorld *world, int32_t x, int32_t z) {
    if (!box_holds(WORLD_BOX, (AshCell){x, 0, z})) return ASH_MIN_Y - 1;
    const Column *column = column_for(world, x, z);
    uint64_t filled = column_filled_levels(column);
    int y = filled ? level_bottom(highest_bit(filled)) + SECTION_LAST : ASH_MIN_Y - 1;
    while (y >= ASH_MIN_Y && column_get(column, x, y, z) == ASH_AIR) y--;
    return y;
}

bool ash_world_is_loaded(const AshWorld *world, AshBox box) {
    ColumnPos low = column_at(box.min.x, box.min.z), high = column_at(box.max.x, box.max.z);
    for (int z = low.z; z <= high.z; z++) {
        for (int x = low.x; x <= high.x; x++) {
            if (!slots_peek(&world->slots, (ColumnPos){x, z})) return false;
        }
    }
    return true;
}

/* Boxes */

typedef struct Reading {
    AshBox box;
    AshBlock *blocks; /* one of these two is filled */
    AshLight *light;
} Reading;

static void read_section(AshWorld *world, const Column *column, int level, AshBox part,
                         const Reading *reading) {
    const Section *section = column->sections[level];
    const SectionLight *light = reading->light ? light_cache_get(world, column->pos, level) : NULL;
    AshBox local = box_in_section(part);
    for (int y = part.min.y; y <= part.max.y; y++) {
        for (int z = part.min.z; z <= part.max.z; z++) {
            size_t index = box_index(reading->box, (AshCell){part.min.x, y, z});
            for (int x = local.min.x; x <= local.max.x; x++, index++) {
                if (light) {
                    reading->light[index] =
                        section_light_get(light, x, y & SECTION_LAST, z & SECTION_LAST);
                } else if (reading->blocks) {
                    reading->blocks[index] =
                        section_get(section, x, y & SECTION_LAST, z & SECTION_LAST);
                }
            }
        }
    }
}

static void read_column(AshWorld *world, Slot *slot, AshBox part, void *reading) {
    for (uint64_t levels = box_levels(part); levels;) {
        int level = take_bit(&levels);
        read_section(world, slot->blocks, level,
                     box_overlap(part, section_box(slot->blocks->pos, level)), reading);
    }
}

void ash_world_read(AshWorld *world, AshBox box, AshBlock *blocks) {
    slots_visit(world, box, read_column, &(Reading){box, .blocks = blocks});
}

void ash_world_read_light(AshWorld *world, AshBox box, AshLight *light) {
    slots_visit(world, box, read_column, &(Reading){box, .light = light});
}

static void count_column(AshWorld *world, Slot *slot, AshBox part, void *counts) {
    (void)world;
    for (uint64_t levels = box_levels(part); levels;) {
        int level = take_bit(&levels);
        AshBox cells = box_overlap(part, section_box(slot->blocks->pos, level));
        bool whole = ash_box_volume(cells) == SECTION_CELLS;
        CellMask mask;
        if (!whole) cell_mask_of_box(&mask, box_in_section(cells));
        section_count(slot->blocks->sections[level], whole ? NULL : &mask, counts);
    }
}

void ash_world_count(AshWorld *world, AshBox box, int64_t *counts) {
    slots_visit(world, box, count_column, counts);
}
