#include "terrain/custom.h"

#include "terrain/sites.h"
#include "voxel/box.h"

typedef struct Runs {
    const BlockRun *first, *end;
} Runs;

bool terrain_use_generator(Terrain *terrain, const AshGenerator *generator, AshError *error) {
    CustomTerrain *custom = &terrain->custom;
    custom->generator = *generator;
    for (const char *const *name = generator->blocks; name && *name; name++) {
        AshBlock block;
        if (!block_table_find(terrain->table, *name, &block, error)) return false;
        ARRAY_PUSH(custom->blocks, block);
    }
    return true;
}

void ash_stack_fill(AshStack *stack, int bottom, int top, int block) {
    bottom = max_int(bottom, ASH_MIN_Y);
    top = min_int(top, ASH_MAX_Y);
    if (bottom > top) return;
    bool is_listed = block >= 0 && block < stack->terrain->blocks.count;
    AshBlock number = is_listed ? stack->terrain->blocks.items[block] : ASH_AIR;
    ARRAY_PUSH(stack->runs, (BlockRun){(int16_t)bottom, (int16_t)top, number});
}

/* Adds the runs of one more stack. Light and the far view look a little beyond the world's edge. */
static void ask(const Terrain *terrain, AshStack *stack, int32_t x, int32_t z) {
    const AshGenerator *generator = &terrain->custom.generator;
    stack->terrain = &terrain->custom;
    ARRAY_RESERVE(stack->runs, 1);
    generator->function(stack, clamp_int(x, -ASH_MAX_XZ, ASH_MAX_XZ),
                        clamp_int(z, -ASH_MAX_XZ, ASH_MAX_XZ), generator->context);
}

/* Making columns */

/* The one block that a stack has from `bottom` to `top`, or ASH_KEEP if it may have several. */
static AshBlock sole_block(Runs runs, int bottom, int top) {
    for (const BlockRun *run = runs.end; run != runs.first;) {
        run--;
        if (run->top < bottom || run->bottom > top) continue;
        return run->bottom <= bottom && run->top >= top ? run->block : ASH_KEEP;
    }
    return ASH_AIR;
}

static Section *make_section(const BlockTable *table, const Runs *stacks, int level) {
    int bottom = level_bottom(level), top = bottom + SECTION_LAST;
    AshBlock block = sole_block(stacks[0], bottom, top);
    for (int i = 1; i < SECTION_ROWS && block != ASH_KEEP; i++) {
        if (sole_block(stacks[i], bottom, top) != block) block = ASH_KEEP;
    }
    if (block != ASH_KEEP) return section_uniform(table, block);

    AshBlock cells[SECTION_CELLS] = {0};
    for (int i = 0; i < SECTION_ROWS; i++) {
        for (const BlockRun *run = stacks[i].first; run != stacks[i].end; run++) {
            for (int y = max_int(run->bottom, bottom); y <= min_int(run->top, top); y++) {
                cells[(y - bottom) * SECTION_ROWS + i] = run->block;
            }
        }
    }
    return section_pack(table, cells);
}

void custom_generate(const Terrain *terrain, AshStack *stack, Column *column) {
    AshCell corner = column_box(column->pos).min;
    int ends[SECTION_ROWS];
    stack->runs.count = 0;
    for (int i = 0; i < SECTION_ROWS; i++) {
        ask(terrain, stack, corner.x + i % SECTION_SIZE, corner.z + i / SECTION_SIZE);
        ends[i] = stack->runs.count;
    }
    const BlockRun *runs = stack->runs.items;
    Runs stacks[SECTION_ROWS];
    for (int i = 0; i < SECTION_ROWS; i++) {
        stacks[i] = (Runs){runs + (i ? ends[i - 1] : 0), runs + ends[i]};
    }
    uint64_t levels = 0;
    for (int i = 0; i < stack->runs.count; i++) {
        levels |= bit_range(level_at(runs[i].bottom), level_at(runs[i].top));
    }
    while (levels) {
        int level = take_bit(&levels);
        column_put(column, level, make_section(terrain->table, stacks, level));
    }
}

/* Looking from above */

/* The highest solid block is the ground, and the highest liquid above it the sea. */
static OverviewSample look_down(const Terrain *terrain, AshStack *stack, int32_t x, int32_t z) {
    stack->runs.count = 0;
    ask(terrain, stack, x, z);
    Runs runs = {stack->runs.items, stack->runs.items + stack->runs.count};
    int lowest = ASH_MAX_Y, highest = ASH_MIN_Y;
    for (const BlockRun *run = runs.first; run != runs.end; run++) {
        lowest = min_int(lowest, run->bottom);
        highest = max_int(highest, run->top);
    }
    OverviewSample sample = {.ground = ASH_MIN_Y, .sea_level = ASH_MIN_Y};
    for (int y = highest; y >= lowest; y--) {
        AshBlock block = sole_block(runs, y, y);
        if (block_has(terrain->table, block, BLOCK_LIQUID)) {
            if (sample.sea != ASH_AIR) continue;
            sample.sea_level = (int16_t)y;
            sample.sea = block;
        } else if (block_has(terrain->table, block, BLOCK_SOLID)) {
            AshBlock below = sole_block(runs, y - 1, y - 1);
            sample.ground = (int16_t)y;
            sample.surface = block;
            sample.below = below == ASH_AIR ? block : below;
            break;
        }
    }
    return sample;
}

void custom_overview(const Terrain *terrain, AshStack *stack, OverviewGrid grid,
                     OverviewSample *samples) {
    for (int i = 0; i < grid.width * grid.depth; i++) {
        OverviewSample sample = look_down(terrain, stack, grid.x + i % grid.width * grid.step,
                                          grid.z + i / grid.width * grid.step);
        for (int tint = 0; tint < TINT_COUNT; tint++) sample.tints[tint] = samples[i].tints[tint];
        samples[i] = sample;
    }
}

/* Tries the origin, then the corners and sides of ever larger squares round it. */
AshCell custom_spawn(const Terrain *terrain, AshStack *stack) {
    enum { FURTHEST = 4096, POINTS = 9 };
    for (int reach = 0; reach <= FURTHEST; reach += 1 + reach / 8) {
        for (int i = 0; i < POINTS; i++) {
            int x = (i % 3 - 1) * reach, z = (i / 3 - 1) * reach;
            OverviewSample sample = look_down(terrain, stack, x, z);
            if (sample.surface != ASH_AIR && sample.sea == ASH_AIR) {
                return (AshCell){x, sample.ground + 1, z};
            }
        }
    }
    OverviewSample origin = look_down(terrain, stack, 0, 0);
    return (AshCell){0, origin.sea == ASH_AIR ? 0 : origin.sea_level + 1, 0};
}
