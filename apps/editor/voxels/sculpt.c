/* Raising, lowering and smoothing the ground, in a copy of the blocks round the brush. */
#include <stdlib.h>

#include "editor/model/text.h"
#include "editor/voxels/brush.h"
#include "editor/voxels/cells.h"

enum {
    BLUR = 2,      /* blocks: how far smoothing looks */
    HEADROOM = 24, /* blocks above and below the brush's ball in which ground is looked for */
    NO_GROUND = -1,
};

/* Successive multiples of this spread evenly between whole numbers. */
#define GOLDEN_FRACTION 0.618033988749895

typedef struct Site {
    const AshContent *content;
    AshCell size;
    AshBlock *blocks;
    int *tops; /* for each stack: the y of its ground, within the site */
} Site;

static AshBlock *block_at(const Site *site, int stack, int y) {
    return &site->blocks[y * site->size.x * site->size.z + stack];
}

static bool is_trunk(const AshContent *content, AshBlock block) {
    return ash_block_state(content, block, "axis") != NULL;
}

bool is_ground(const AshContent *content, AshBlock block) {
    return block != ASH_AIR && ash_block_info(content, block)->opaque && !is_trunk(content, block);
}

static bool is_plant(const Site *site, AshBlock block) {
    return ash_block_info(site->content, block)->support == ASH_DOWN;
}

/* The surface nearest to the middle height, so that a cave's floor can be worked too. */
static int find_top(const Site *site, int stack) {
    int y = site->size.y / 2;
    while (y < site->size.y && is_ground(site->content, *block_at(site, stack, y))) y++;
    if (y == site->size.y) return NO_GROUND;
    while (y >= 0 && !is_ground(site->content, *block_at(site, stack, y))) y--;
    return y;
}

static int plants_end(const Site *site, int stack, int top) {
    int y = top + 1;
    while (y < site->size.y - 1 && is_plant(site, *block_at(site, stack, y))) y++;
    return y;
}

/* The block under the surface grows, so that grass stays on top of its dirt. */
static void raise_stack(const Site *site, int stack, int top) {
    for (int y = plants_end(site, stack, top); y > top; y--)
        *block_at(site, stack, y) = *block_at(site, stack, y - 1);
    AshBlock under = *block_at(site, stack, top - 1);
    if (is_ground(site->content, under)) *block_at(site, stack, top) = under;
}

static void lower_stack(const Site *site, int stack, int top) {
    int end = plants_end(site, stack, top);
    for (int y = top - 1; y < end - 1; y++)
        *block_at(site, stack, y) = *block_at(site, stack, y + 1);
    AshBlock above = *block_at(site, stack, end);
    bool follows = ash_block_info(site->content, above)->liquid || is_trunk(site->content, above);
    *block_at(site, stack, end - 1) = follows ? above : ASH_AIR;
}

static double mean_top(const Site *site, int stack) {
    int sum = 0, count = 0;
    for (int z = -BLUR; z <= BLUR; z++) {
        for (int x = -BLUR; x <= BLUR; x++) {
            int top = site->tops[stack + z * site->size.x + x];
            sum += top == NO_GROUND ? 0 : top;
            count += top != NO_GROUND;
        }
    }
    return (double)sum / count;
}

/* `distance` is from the centre, and 1 at the rim. */
static int rise_of(const Sculpt *sculpt, const Site *site, int stack, double distance) {
    if (sculpt->action == SCULPT_SMOOTH) {
        double gap = mean_top(site, stack) - site->tops[stack];
        return (int)lround(ash_clamp(gap, -sculpt->strength, sculpt->strength));
    }
    double bell = (1 + cos(distance * M_PI)) / 2;
    int rise = (int)(sculpt->strength * bell + fmod((sculpt->beat + 1) * GOLDEN_FRACTION, 1));
    return sculpt->action == SCULPT_RAISE ? rise : -rise;
}

static void work_stack(const Sculpt *sculpt, const Site *site, int stack) {
    int middle = site->size.x / 2, top = site->tops[stack];
    int x = stack % site->size.x - middle, z = stack / site->size.x - middle;
    double distance = hypot(x, z) / (sculpt->radius + 0.5);
    if (distance >= 1 || top < 1 || top > site->size.y - 2) return;
    int goal = (int)ash_clamp(top + rise_of(sculpt, site, stack, distance), 1, site->size.y - 2);
    while (top < goal) raise_stack(site, stack, top++);
    while (top > goal) lower_stack(site, stack, top--);
}

bool sculpt_apply(const Sculpt *sculpt, AshWorld *world, AshError *error) {
    AshBox box = box_grown((AshBox){sculpt->centre, sculpt->centre}, sculpt->radius + BLUR);
    box.min.y -= HEADROOM;
    box.max.y += HEADROOM;
    box = box_within_heights(box);
    if (!ash_world_check_box(box, error)) return false;
    Site site = {ash_world_content(world), .size = box_size(box)};
    int stacks = site.size.x * site.size.z;
    site.blocks = allocate_zeroed((size_t)ash_box_volume(box) * sizeof *site.blocks);
    site.tops = allocate_zeroed((size_t)stacks * sizeof *site.tops);
    ash_world_read(world, box, site.blocks);
    for (int stack = 0; stack < stacks; stack++) site.tops[stack] = find_top(&site, stack);
    for (int stack = 0; stack < stacks; stack++) work_stack(sculpt, &site, stack);
    bool written = ash_world_write(world, box, site.blocks, error) >= 0;
    free(site.tops);
    free(site.blocks);
    return written;
}
