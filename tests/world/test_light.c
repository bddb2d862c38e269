/* A world's light, as edits keep it up to date, against a full flood of one cell at a time. */
#include "base/simd.h"
#include "support/world_fixture.h"
#include "world/world.h"

static const char *const PALETTE[] = {"air",   "air",    "stone", "stone",    "stone",      "glass",
                                      "water", "leaves", "torch", "lamp_red", "lamp_blue",  "lamp",
                                      "lava",  "ice",    "fire",  "poppy",    "stone_slab", NULL};

typedef struct Flood {
    AshBox box;
    const BlockTable *table;
    const AshBlock *blocks;
    uint8_t *light;
    ARRAY(AshCell) queue;
} Flood;

static void raise_to(Flood *flood, AshCell cell, int value) {
    uint8_t *light = &flood->light[box_index(flood->box, cell)];
    if (*light >= value) return;
    *light = (uint8_t)value;
    ARRAY_PUSH(flood->queue, cell);
}

static void seed(Flood *flood, int channel) {
    AshBox box = flood->box;
    for (int z = box.min.z; z <= box.max.z; z++) {
        for (int x = box.min.x; x <= box.max.x; x++) {
            bool sees_sky = true;
            for (AshCell cell = {x, box.max.y, z}; cell.y >= box.min.y; cell.y--) {
                const BlockState *state =
                    &flood->table->states[flood->blocks[box_index(box, cell)]];
                sees_sky = sees_sky && state->flags & BLOCK_CLEAR;
                raise_to(flood, cell, channel ? state->emission[channel - 1] : sees_sky * 15);
            }
        }
    }
}

/* The caller frees the result. Nothing may stand above the box. */
static uint8_t *full_flood(AshBox box, const BlockTable *table, const AshBlock *blocks,
                           int channel) {
    Flood flood = {box, table, blocks, .light = NEW_ARRAY(uint8_t, ash_box_volume(box))};
    seed(&flood, channel);
    for (int next = 0; next < flood.queue.count; next++) {
        AshCell cell = flood.queue.items[next];
        for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
            AshCell beside = ash_cell_beside(cell, side);
            if (!box_holds(box, beside)) continue;
            if (block_has(table, blocks[box_index(box, beside)], BLOCK_OPAQUE)) continue;
            raise_to(&flood, beside, flood.light[box_index(box, cell)] - 1);
        }
    }
    free(flood.queue.items);
    return flood.light;
}

/* `box` must reach above every block in and near it. */
static void assert_lit_by_the_rule(AshWorld *world, AshBox box) {
    AshBox around = box_overlap(box_grow(box, 15), WORLD_BOX);
    AshBlock *blocks = fixture_read(world, around);
    AshLight *light = fixture_read_light(world, box);
    for (int channel = 0; channel < CHANNEL_COUNT; channel++) {
        uint8_t *expected = full_flood(around, world_blocks(world), blocks, channel);
        int width = box.max.x - box.min.x + 1, depth = box.max.z - box.min.z + 1;
        for (int i = 0, count = (int)ash_box_volume(box); i < count; i++) {
            AshCell cell = {box.min.x + i % width, box.min.y + i / width / depth,
                            box.min.z + i / width % depth};
            int got = (int[]){light[i].sky, light[i].red, light[i].green, light[i].blue}[channel];
            if (got == expected[box_index(around, cell)]) continue;
            fail_msg("channel %d at %d %d %d is %d, not %d", channel, cell.x, cell.y, cell.z, got,
                     expected[box_index(around, cell)]);
        }
        free(expected);
    }
    free(blocks);
    free(light);
}

static void test_random_edits_match_a_full_flood(void **state) {
    (void)state;
    const AshCell centres[] = {{0, 64, 0}, {-999000000, 64, 999000000}, {16, 1000, -32}};
    for (int round = 0; round < COUNT_OF(centres); round++) {
        simd_allow(round != 1);
        Random random = {(uint64_t)round};
        AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
        AshBox area = box_grow((AshBox){centres[round], centres[round]}, 20);
        AshBox roof = area;
        roof.min.y = roof.max.y;
        fixture_fill(world, roof, "stone");
        for (int edit = 0; edit < 150; edit++) {
            fixture_scribble(world, &random, area, PALETTE);
            if (edit % 10 == 3) ash_world_undo(world);
            /* Light is cached just before the last edits, which must then update it. */
            if (edit % 50 >= 46) free(fixture_read_light(world, area));
            if (edit % 50 == 49) assert_lit_by_the_rule(world, area);
        }
        ash_world_close(world);
    }
}

static void test_generated_terrain_matches_a_full_flood(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.seed = 3});
    assert_lit_by_the_rule(world, (AshBox){{-10, -5, 20}, {10, 400, 40}});
    ash_world_close(world);
}

static void test_light_does_not_outlive_a_lamp_on_a_corner(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    AshCell lamp = {31, 95, 31};
    const AshCell furthest[] = {{45, 95, 31}, {31, 109, 31}, {31, 95, 45}, {36, 100, 35}};
    fixture_set(world, lamp, "lamp_green");
    for (int i = 0; i < 4; i++) assert_int_equal(ash_world_light(world, furthest[i]).green, 1);
    assert_int_equal(ash_world_light(world, lamp).green, 15);
    assert_int_equal(ash_world_light(world, lamp).sky, 0);
    fixture_set(world, lamp, "air");
    for (int i = 0; i < 4; i++) assert_int_equal(ash_world_light(world, furthest[i]).green, 0);
    assert_lit_by_the_rule(world, box_grow((AshBox){lamp, lamp}, 15));
    ash_world_close(world);
}

static void test_a_lid_darkens_a_deep_shaft(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_fill(world, (AshBox){{0, 5, 0}, {0, 63, 0}}, "air");
    fixture_fill(world, (AshBox){{-9, 5, 0}, {0, 5, 0}}, "air");
    AshCell tunnel = {-9, 5, 0};
    assert_int_equal(ash_world_light(world, tunnel).sky, 6);
    fixture_set(world, (AshCell){0, 900, 0}, "leaves");
    assert_int_equal(ash_world_light(world, tunnel).sky, 0);
    fixture_set(world, (AshCell){0, 900, 0}, "glass");
    assert_int_equal(ash_world_light(world, tunnel).sky, 6);
    ash_world_close(world);
}

static void test_light_is_the_same_in_either_order_of_loading(void **state) {
    (void)state;
    const AshWorldDesc desc = {.path = scratch_path("order.ashlar"), .preset = "forest"};
    const AshBox area = {{20, 60, 0}, {43, 130, 15}};
    AshWorld *world = fixture_create(&desc);
    Random random = {5};
    for (int i = 0; i < 60; i++) fixture_scribble(world, &random, area, PALETTE);
    AshLight *expected = fixture_read_light(world, area);
    fixture_save_and_close(world);
    for (int order = 0; order < 2; order++) {
        world = fixture_open(&desc);
        ash_world_light(world, order ? (AshCell){-1, 70, 0} : (AshCell){64, 70, 0});
        AshLight *light = fixture_read_light(world, area);
        assert_memory_equal(light, expected, (size_t)ash_box_volume(area) * sizeof *light);
        free(light);
        ash_world_close(world);
    }
    free(expected);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_random_edits_match_a_full_flood),
        cmocka_unit_test(test_generated_terrain_matches_a_full_flood),
        cmocka_unit_test(test_light_does_not_outlive_a_lamp_on_a_corner),
        cmocka_unit_test(test_a_lid_darkens_a_deep_shaft),
        cmocka_unit_test(test_light_is_the_same_in_either_order_of_loading),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
