/* What generated land must be like, cell by cell. */
#include "base/numbers.h"
#include "terrain/caves.h"
#include "terrain/land.h"
#include "terrain/scratch.h"

/* Caves everywhere that they are allowed, under a ragged coast. */
static const char *const RIDDLED =
    "{'height': {'type': 'simplex', 'size': 50, 'octaves': 2, 'scale': 18, 'offset': 32},"
    " 'sea': {'level': 28}, 'caves': {'size': 24, 'width': 5}, 'overhangs': {'reach': 5},"
    " 'tree_spacing': 4, 'trees': {'oak': {}},"
    " 'biomes': {'all': {'strata': [{'block': 'grass'}], 'trees': {'oak': 1},"
    "                    'plants': {'poppy': 0.5}}}}";

static Area square_at(int32_t x, int32_t z, int side) {
    return (Area){x, z, x + side - 1, z + side - 1};
}

static void flat_is_bare_layers(void **state) {
    (void)state;
    Land land = land_open("flat", 1);
    for (int y = ASH_MIN_Y; y <= ASH_MAX_Y; y++) {
        const char *name = y < 0 || y > 63 ? "air"
                           : y == 0        ? "bedrock"
                           : y < 60        ? "stone"
                           : y < 63        ? "dirt"
                                           : "grass";
        assert_int_equal(land_get(&land, y * 7, y, ASH_MAX_XZ), land_block_named(name));
    }
    land_close(&land);
}

static void strata_and_sea_match_a_plain_loop(void **state) {
    (void)state;
    Land land = land_open(
        "{'height': {'type': 'add', 'of': ['x', {'of': 'z', 'scale': -0.5}], 'offset': -30},"
        " 'floor': {'y': -70, 'block': 'obsidian'}, 'stone': 'slate',"
        " 'sea': {'block': 'lava', 'level': -40}, 'biomes': {"
        "  'rest': {'strata': [{'block': 'sand', 'depth': 2}, {'block': 'clay', 'depth': 'z'}]},"
        "  'west': {'when': {'x': {'below': -20}}, 'sea_surface': 'ice'}}}",
        1);
    enum { AIR, OBSIDIAN, SLATE, LAVA, ICE, SAND, CLAY, KINDS };
    const char *const names[KINDS] = {"air", "obsidian", "slate", "lava", "ice", "sand", "clay"};
    AshBlock blocks[KINDS];
    for (int i = 0; i < KINDS; i++) blocks[i] = land_block_named(names[i]);
    for (int i = 0; i < 96 * 40; i++) {
        int x = i % 96 - 56, z = i / 96 - 8, top = max_int((2 * x - z - 60) >> 1, -70);
        for (int y = -72; y < 20; y++) {
            int kind = y < -70 ? AIR : y == -70 ? OBSIDIAN : SLATE;
            if (y > -70 && x >= -20 && top - y < 2 + max_int(z, 0))
                kind = top - y < 2 ? SAND : CLAY;
            if (y > top) kind = y > -40 ? AIR : y == -40 && x < -20 ? ICE : LAVA;
            assert_int_equal(land_get(&land, x, y, z), blocks[kind]);
        }
    }
    land_close(&land);
}

/* Returns how many of its leaves are there; ground and other trees may take the rest's cells. */
static int assert_tree_is_whole(Land *land, const Tree *tree) {
    AshCell base = tree->base;
    assert_true(block_has(&land_content()->blocks, land_get(land, base.x, base.y - 1, base.z),
                          BLOCK_OPAQUE));
    for (int y = base.y; y < base.y + tree->trunk_height; y++) {
        assert_int_equal(land_get(land, base.x, y, base.z), tree->trunk);
    }
    int leaves = 0;
    for (int y = tree->crown_bottom; y <= tree->crown_top; y++) {
        for (int dz = -tree->radius; dz <= tree->radius; dz++) {
            for (uint64_t row = tree_leaf_row(tree, y, dz); row;) {
                AshBlock block =
                    land_get(land, base.x + take_bit(&row) - tree->radius, y, base.z + dz);
                assert_int_not_equal(block, ASH_AIR);
                leaves += block == tree->leaves;
            }
        }
    }
    return leaves;
}

static void trees_of_every_shape_cross_borders_whole(void **state) {
    (void)state;
    Land land = land_open(
        "{'extends': 'forest', 'tree_spacing': 9, 'trees': {"
        "  'oak': {'radius': [1, 8], 'height': [8, 40], 'crown_height': [3, 20]},"
        "  'tall_oak': {'shape': 'cone', 'leaves': 'spruce_leaves', 'radius': [2, 5]},"
        "  'a': {'shape': 'palm', 'radius': [3, 6]}, 'b': {'shape': 'flat', 'radius': 5}},"
        " 'biomes': {'forest': {'trees': {'oak': 0.25, 'a': 0.25, 'b': 0.25, 'tall_oak': 0.25}}}}",
        3);
    for (int32_t origin = -FAR_AWAY; origin <= 0; origin += FAR_AWAY) {
        int count, leaves = 0;
        const Tree *listed =
            terrain_trees(land.terrain, land.scratch, square_at(origin - 70, -70, 140), &count);
        Tree *trees = memory_copy(listed, (size_t)count * sizeof *trees);
        assert_in_range(count, 200, 300);
        for (int i = 0; i < count; i++) leaves += assert_tree_is_whole(&land, &trees[i]);
        assert_true(leaves > 30 * count);
        free(trees);
    }
    land_close(&land);
}

static void forest_has_a_tree_for_every_sixty_columns(void **state) {
    (void)state;
    enum { SIDE = 64 };
    AshBlock log = land_block_named("log");
    Random random = {4};
    for (int round = 0; round < 20; round++) {
        Land land = land_open("forest", (int64_t)random_bits(&random));
        OverviewGrid grid = {random_int(&random, -FAR_AWAY, FAR_AWAY), random_int(&random, -99, 99),
                             1, SIDE, SIDE};
        static OverviewSample samples[SIDE * SIDE];
        terrain_overview(land.terrain, land.scratch, grid, samples);
        int trunks = 0, plants = 0;
        for (int i = 0; i < SIDE * SIDE; i++) {
            AshBlock block =
                land_get(&land, grid.x + i % SIDE, samples[i].ground + 1, grid.z + i / SIDE);
            trunks += block == log;
            plants += block_has(&land_content()->blocks, block, BLOCK_PLANT);
            assert_in_range(samples[i].tree_cover, 80, 160);
        }
        assert_true(trunks * 60 >= SIDE * SIDE && plants > trunks);
        land_close(&land);
    }
}

static void nothing_grows_over_a_cave(void **state) {
    (void)state;
    Land land = land_open(RIDDLED, 6);
    AshBlock grass = land_block_named("grass");
    AshBlock log = land_block_named("log"), poppy = land_block_named("poppy");
    int growing = 0;
    for (int i = 0; i < 128 * 128 * 60; i++) {
        AshCell cell = {FAR_AWAY + i % 128, 1 + i / (128 * 128), i / 128 % 128 - 64};
        AshBlock block = land_get(&land, cell.x, cell.y, cell.z);
        if (block == log || block == poppy) {
            AshBlock under = land_get(&land, cell.x, cell.y - 1, cell.z);
            assert_true(under == grass || (under == log && block == log));
            growing++;
        }
    }
    assert_true(growing > 1000);
    land_close(&land);
}

static void a_single_site_knows_its_cave_mouth(void **state) {
    (void)state;
    Land land = land_open(RIDDLED, 7);
    Sites sites = {0};
    int mouths = 0;
    for (int i = 0; i < 9; i++) {
        ColumnPos pos = column_at(i % 3 * 40 - 50, i / 3 * FAR_AWAY / 2);
        sites_of_column(&sites, land.terrain, pos);
        for (const Site *site = sites.at; site < sites.at + sites.count; site++) {
            bool open = land_get(&land, site->x, site->top, site->z) == ASH_AIR;
            assert_int_equal(caves_open_at(land.terrain, site), open);
            mouths += open;
        }
    }
    assert_true(mouths > 100);
    sites_free(&sites);
    land_close(&land);
}

/* A seam between lattice boxes or columns would put more walls at some x than at others. */
static void caves_are_sparse_and_seamless(void **state) {
    (void)state;
    enum { SIDE = 256, LOW = 12, HIGH = 28, PERIOD = 8 };
    Land land = land_open("{'extends': 'flat', 'caves': {'size': 60}}", 3);
    int hollow = 0, walls = 0, walls_at[PERIOD] = {0};
    for (int i = 0; i < SIDE * SIDE * (HIGH - LOW); i++) {
        int32_t x = i % SIDE - FAR_AWAY, y = LOW + i / (SIDE * SIDE), z = i / SIDE % SIDE;
        AshBlock block = land_get(&land, x, y, z);
        bool wall = block != land_get(&land, x + 1, y, z);
        hollow += block == ASH_AIR;
        walls += wall;
        walls_at[i % PERIOD] += wall;
    }
    assert_in_range(hollow * 100 / (SIDE * SIDE * (HIGH - LOW)), 1, 7);
    for (int i = 0; i < PERIOD; i++) assert_in_range(walls_at[i] * PERIOD * 100 / walls, 80, 120);
    land_close(&land);
}

static void the_overview_agrees_with_the_blocks(void **state) {
    (void)state;
    enum { SIDE = 16 };
    Land land =
        land_open("{'extends': 'mountains', 'caves': null, 'structures': null, 'ores': null}", 8);
    const BlockTable *table = &land_content()->blocks;
    int overhangs = 0, wet = 0;
    for (int step = 1; step <= 512; step *= 8) {
        OverviewGrid grid = {-1000, step % 3 == 1 ? 0 : FAR_AWAY, step, SIDE, SIDE};
        OverviewSample samples[SIDE * SIDE];
        terrain_overview(land.terrain, land.scratch, grid, samples);
        for (int i = 0; i < SIDE * SIDE; i++) {
            const OverviewSample *sample = &samples[i];
            int32_t x = grid.x + i % SIDE * step, z = grid.z + i / SIDE * step;
            const Column *column = land_column(&land, column_at(x, z));
            assert_int_equal(land_get(&land, x, sample->ground, z), sample->surface);
            AshBlock below = land_get(&land, x, sample->ground - 1, z);
            if (block_has(table, below, BLOCK_OPAQUE)) assert_int_equal(below, sample->below);
            assert_int_not_equal(land_get(&land, x, sample->ground + 1, z), sample->surface);
            assert_int_equal(sample->sea != ASH_AIR, sample->ground < sample->sea_level);
            if (sample->sea != ASH_AIR)
                assert_int_equal(land_get(&land, x, sample->sea_level, z), sample->sea);
            assert_int_equal(
                column->tints[TINT_GRASS][row_index(z & SECTION_LAST, x & SECTION_LAST)],
                pack_tint(sample->tints[TINT_GRASS]));
            wet += sample->sea != ASH_AIR;
            for (int y = sample->ground - 8; y < sample->ground; y++)
                overhangs += land_get(&land, x, y, z) == ASH_AIR;
        }
    }
    assert_true(wet > 0 && overhangs > 0);
    land_close(&land);
}

static void tints_fade_across_a_border(void **state) {
    (void)state;
    Land land = land_open(
        "{'height': 5, 'biomes': {'rest': {'tint': {'grass': '#000000'}},"
        " 'east': {'when': {'x': {'above': 0, 'blend': 20}}, 'tint': {'grass': '#c80000'}},"
        " 'plain': {'priority': 1, 'when': {'x': {'above': 5}}, 'strata': [{'block': 'sand'}]}}}",
        1);
    for (int x = -20; x < 20; x++) {
        OverviewSample sample = land_sample(&land, x, 0);
        assert_int_equal(sample.tints[TINT_GRASS].r, clamp_int(100 + 10 * x, 0, 200));
        assert_int_equal(sample.surface, land_block_named(x >= 5 ? "sand" : "stone"));
    }
    land_close(&land);
}

static void ores_keep_to_their_heights_and_to_stone(void **state) {
    (void)state;
    Land land =
        land_open("{'extends': 'flat', 'ores': {'gold_ore': {'y': [50, 80], 'veins': 60}}}", 2);
    AshBlock gold = land_block_named("gold_ore");
    int found = 0;
    for (int i = 0; i < SECTION_ROWS * 90; i++) {
        int y = i / SECTION_ROWS;
        if (land_get(&land, i % SECTION_SIZE, y, i / SECTION_SIZE % SECTION_SIZE) != gold) continue;
        assert_in_range(y, 50, 59);
        found++;
    }
    assert_in_range(found, 50, 250);
    land_close(&land);
}

static void structures_stand_whole_and_turned_but_never_mirrored(void **state) {
    (void)state;
    land_write_json("ell.json", "{'legend': {'#': 'bricks', 'a': 'lamp', 'b': 'glass'},"
                                " 'layers': [['a########', 'b        ']]}");
    Land land = land_open("{'extends': 'flat', 'structures': {'ell': {'file': 'ell.json',"
                          " 'spacing': 20, 'sink': 0}}}",
                          9);
    AshBlock lamp = land_block_named("lamp"), bricks = land_block_named("bricks");
    const int steps[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    int lamps = 0, turns_seen = 0;
    for (int i = 0; i < 160 * 160; i++) {
        int x = i % 160 - 80, z = i / 160 - 80, whole = 0;
        if (land_get(&land, x, 64, z) != lamp) continue;
        for (int turn = 0; turn < 4; turn++) {
            const int *along = steps[turn], *across = steps[(turn + 1) % 4];
            int length = 0;
            while (length < 8 && land_get(&land, x + along[0] * (length + 1), 64,
                                          z + along[1] * (length + 1)) == bricks)
                length++;
            if (length < 8 ||
                land_get(&land, x + across[0], 64, z + across[1]) != land_block_named("glass"))
                continue;
            whole++;
            turns_seen |= 1 << turn;
        }
        assert_int_equal(whole, 1);
        lamps++;
    }
    assert_int_equal(lamps, 64);
    assert_int_equal(turns_seen, 15);
    land_close(&land);
}

static void players_start_on_dry_open_ground(void **state) {
    (void)state;
    const char *const presets[] = {"default",   "forest",  "flat",   "islands",
                                   "mountains", "flooded", "glacier"};
    const BlockTable *table = &land_content()->blocks;
    AshCell previous = {0};
    for (int round = 0; round < 3 * COUNT_OF(presets); round++) {
        Land land = land_open(presets[round % COUNT_OF(presets)], round);
        AshCell cell = terrain_spawn(land.terrain, land.scratch);
        assert_true(block_has(table, land_get(&land, cell.x, cell.y - 1, cell.z), BLOCK_OPAQUE));
        for (int y = cell.y; y < cell.y + 60; y++) {
            assert_false(
                block_has(table, land_get(&land, cell.x, y, cell.z), BLOCK_SOLID | BLOCK_LIQUID));
        }
        assert_in_range(cell.y, 40, 120);
        assert_memory_not_equal(&cell, &previous, sizeof cell);
        previous = cell;
        land_close(&land);
    }
}

static void with_no_land_players_start_on_the_sea(void **state) {
    (void)state;
    Land land = land_open("{'height': 20, 'sea': {'level': 50}, " BARE_BIOMES "}", 1);
    assert_int_equal(terrain_spawn(land.terrain, land.scratch).y, 51);
    land_close(&land);
}

static void wild_numbers_stay_inside_the_world(void **state) {
    (void)state;
    Land land = land_open(
        "{'height': 'wild', 'floor': {'y': -1024}, 'overhangs': {'reach': 'wild'},"
        " 'caves': {'y': [-1024, 950], 'roof': 'wild'}, 'trees': {'t': {'height': 48}}, 'fields': {"
        "  'a': {'type': 'multiply', 'of': ['x', 1e12, 1e12, 1e12, 1e12, 1e12]},"
        "  'huge': {'type': 'multiply', 'of': ['a', 'a', 'a', 'a', 'a', 'a', 'z']},"
        "  'wild': {'type': 'add', 'of': ['huge', {'type': 'sine', 'of': 'huge', 'period': 1},"
        "           {'type': 'simplex', 'size': 1, 'octaves': 12, 'warp': ['huge', 'huge']}]}},"
        " 'biomes': {'all': {'strata': [{'block': 'dirt', 'depth': 'wild'}], 'trees': {'t': 1}}}}",
        1);
    for (int corner = 0; corner < 4; corner++) {
        int32_t x = corner % 2 * ASH_MAX_XZ, z = corner / 2 * -ASH_MAX_XZ;
        assert_int_equal(land_get(&land, x, ASH_MIN_Y, z), land_block_named("bedrock"));
        assert_int_equal(land_get(&land, x, ASH_MAX_Y, z), ASH_AIR);
    }
    land_close(&land);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flat_is_bare_layers),
        cmocka_unit_test(strata_and_sea_match_a_plain_loop),
        cmocka_unit_test(trees_of_every_shape_cross_borders_whole),
        cmocka_unit_test(forest_has_a_tree_for_every_sixty_columns),
        cmocka_unit_test(nothing_grows_over_a_cave),
        cmocka_unit_test(a_single_site_knows_its_cave_mouth),
        cmocka_unit_test(caves_are_sparse_and_seamless),
        cmocka_unit_test(the_overview_agrees_with_the_blocks),
        cmocka_unit_test(tints_fade_across_a_border),
        cmocka_unit_test(ores_keep_to_their_heights_and_to_stone),
        cmocka_unit_test(structures_stand_whole_and_turned_but_never_mirrored),
        cmocka_unit_test(players_start_on_dry_open_ground),
        cmocka_unit_test(with_no_land_players_start_on_the_sea),
        cmocka_unit_test(wild_numbers_stay_inside_the_world),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
