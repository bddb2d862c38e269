/* Generated liquids stay where they are when block updates wake them and the ground round them. */
#include "base/numbers.h"
#include "content/block_type.h"
#include "content/packs.h"
#include "terrain/land.h"

/* Shallow caves under a sandy sea. */
static const char UNDERMINED[] =
    "{'height': {'type': 'simplex', 'size': 50, 'octaves': 2, 'scale': 18, 'offset': 32},"
    " 'sea': {'level': 28}, 'caves': {'size': 24}, 'overhangs': {'reach': 5}, 'biomes': {'all':"
    " {'strata': [{'block': 'sand', 'depth': {'type': 'white', 'scale': 5, 'offset': 5}}]}}}";

/* Lava in caves, higher than the valleys between them. */
static const char MOLTEN[] =
    "{'height': {'type': 'simplex', 'size': 50, 'scale': 18, 'offset': 32}, 'overhangs':"
    " {'reach': 9}, 'caves': {'size': 24, 'lava': {'level': 30}}, " BARE_BIOMES "}";

static const Motion *motion_at(Land *land, AshCell cell) {
    const AshContent *content = land_content();
    return &content->motions[content->blocks.states[land_get(land, cell.x, cell.y, cell.z)].type];
}

/* Whether a liquid could enter a cell, now or once what is there has fallen. */
static bool gives_way(Land *land, AshCell cell) {
    while (motion_at(land, cell)->falls) cell.y--;
    return motion_at(land, cell)->washable;
}

static void assert_is_held(Land *land, const char *preset, AshCell cell) {
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        if (side == ASH_UP || !gives_way(land, ash_cell_beside(cell, side))) continue;
        fail_msg("%.20s: the liquid at %d %d %d would run out", preset, cell.x, cell.y, cell.z);
    }
}

/* Returns the number of liquid cells. */
static int assert_column_is_tight(Land *land, const char *preset, ColumnPos pos) {
    int wet = 0;
    for (int level = 0; level < COLUMN_SECTIONS; level++) {
        CellMask liquid;
        section_select_flags(land_column(land, pos)->sections[level], &land_content()->blocks,
                             BLOCK_LIQUID, &liquid);
        for (int row = 0; row < SECTION_ROWS; row++) {
            for (uint64_t bits = liquid.rows[row]; bits; wet++) {
                assert_is_held(land, preset,
                               (AshCell){pos.x * SECTION_SIZE + take_bit(&bits),
                                         level_bottom(level) + row / SECTION_SIZE,
                                         pos.z * SECTION_SIZE + row % SECTION_SIZE});
            }
        }
    }
    return wet;
}

/* Anywhere in the world: on a shore if one is found. */
static ColumnPos find_shore(Land *land, Random *random) {
    enum { TRIES = 100 };
    for (int i = 0;; i++) {
        int32_t x = random_int(random, -FAR_AWAY, FAR_AWAY);
        int32_t z = random_int(random, -FAR_AWAY, FAR_AWAY);
        OverviewSample sample = land_sample(land, x, z);
        if (i == TRIES || abs(sample.ground - sample.sea_level) <= 2) return column_at(x, z);
    }
}

static int assert_preset_is_tight(const char *preset) {
    enum { SEEDS = 4, SHORES = 12 };
    Random random = {1};
    int wet = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        Land land = land_open(preset, seed);
        for (int i = 0; i < SHORES; i++) {
            wet += assert_column_is_tight(&land, preset, find_shore(&land, &random));
        }
        land_close(&land);
    }
    return wet;
}

static void no_shipped_preset_leaks(void **state) {
    (void)state;
    AshNames shipped = packs_list(land_content()->packs, "presets", ".json");
    int wet = 0;
    for (int i = 0; i < shipped.count; i++) wet += assert_preset_is_tight(shipped.items[i]);
    assert_true(wet > 100000);
    ash_names_free(&shipped);
}

static void caves_let_no_sea_in_and_no_lava_out(void **state) {
    (void)state;
    assert_true(assert_preset_is_tight(UNDERMINED) > 10000);
    assert_true(assert_preset_is_tight(MOLTEN) > 10000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_shipped_preset_leaks),
        cmocka_unit_test(caves_let_no_sea_in_and_no_lava_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
