/* Saved worlds regenerate their terrain, so its bits must never depend on how it is made. */
#include <inttypes.h>

#include "base/jobs.h"
#include "base/numbers.h"
#include "base/simd.h"
#include "content/packs.h"
#include "terrain/land.h"

enum { PLACES = 32, SEED = 2718, WORKERS = 3 };

/* Editing a preset changes only its own hash, which is harmless: worlds keep their own copies. If
 * a change of code moves these, it breaks saved worlds and needs a new GENERATOR_VERSION. */
static const struct {
    const char *preset;
    uint64_t hash;
} PINNED[] = {
    {"blend_map", 0x954665753E7AC240}, {"default", 0xBF459D828EF38412},
    {"flat", 0x520C450B77AB6A62},      {"flooded", 0x504D4CA7A6D78165},
    {"forest", 0x1E977F4A11D01AE4},    {"glacier", 0x19A7D5CF2419DF2E},
    {"islands", 0xCCC054245B873520},   {"mountains", 0x7F5DC41F1DCDE1F4},
    {"waves", 0xE4BCEB633F2C45BC},     {"wool", 0x56FE26D60AA61FB8},
};

/* These two stand for the presets in saved worlds. Neither they nor their hashes ever change. */
static const char EVERY_DEFAULT[] =
    "{'height': {'type': 'add', 'offset': 64, 'of': [{'type': 'perlin', 'size': 70, 'scale': 20},"
    "   {'type': 'simplex', 'size': 30, 'octaves': 2, 'scale': 6}, {'type': 'white'},"
    "   {'type': 'cellular', 'size': 20, 'scale': 4}, {'type': 'image', 'file': 'map.png'}]},"
    " 'sea': {}, 'caves': {'lava': {}}, 'overhangs': {'reach': 6}, 'ores': {'gold_ore': {}},"
    " 'trees': {'tree': {}}, 'structures': {'hut': {'file': 'hut.json', 'spacing': 24}},"
    " 'biomes': {'high': {'when': {'elevation': {'above': 8}}, 'tint': {'grass': '#102030'}},"
    "            'low': {'strata': [{'block': 'grass'}], 'trees': {'tree': 0.3}}}}";
static const char EVERY_KEY[] =
    "{'height': {'type': 'max', 'of': [-20, {'type': 'add', 'of': ['hills', 'plates', 'steps',"
    "   {'type': 'sine', 'of': 'x', 'period': 37, 'scale': 3}, {'of': 'paint', 'scale': 0.1}]}]},"
    " 'fields': {"
    "  'drift': {'type': 'simplex', 'size': 41, 'seed': 5, 'scale': 9},"
    "  'hills': {'type': 'curve', 'points': [[-1, -25], [0, 0], [0, 3], [1, 24]],"
    "            'of': {'type': 'perlin', 'size': 130, 'octaves': 4, 'roughness': 0.6,"
    "                   'ridged': true, 'offset': -0.3, 'warp': ['drift', 4]}},"
    "  'plates': {'type': 'min', 'of': [2, {'type': 'subtract', 'of': ["
    "    {'type': 'cellular', 'size': 33, 'output': 'value', 'scale': 3},"
    "    {'type': 'cellular', 'size': 19, 'output': 'edge', 'octaves': 2, 'scale': 2}]}]},"
    "  'steps': {'type': 'floor', 'of': {'type': 'divide', 'of': ['drift', 4]}},"
    "  'paint': {'type': 'image', 'file': 'map.png', 'size': 7, 'weights': [9, 20, -30]},"
    "  'channel': {'type': 'image', 'file': 'map.png', 'size': 11, 'strongest': true,"
    "              'smooth': false, 'warp': [0, 'drift']},"
    "  'dice': {'type': 'abs', 'of': {'type': 'multiply', 'of': [{'type': 'white', 'size': 3}, "
    "4]}}},"
    " 'stone': 'slate', 'floor': {'block': 'obsidian', 'y': -70}, 'sea': {'level': -3},"
    " 'overhangs': {'reach': {'of': 'drift', 'offset': 4}, 'size': 20, 'thickness': 5},"
    " 'caves': {'y': [-60, 20], 'size': 50, 'width': 6, 'chambers': 0.5, 'roof': 'steps',"
    "           'lava': {'block': 'ice', 'level': -50}},"
    " 'ores': {'coal_ore': {'y': [-40, 30], 'veins': 9.5, 'size': 20}, 'iron_ore': {'y': -65}},"
    " 'tree_spacing': 6, 'trees': {"
    "  'round': {'height': [3, 14], 'radius': [1, 8], 'crown_height': [2, 9]},"
    "  'cone': {'shape': 'cone', 'leaves': 'spruce_leaves', 'height': [6, 20], 'radius': [1, 5],"
    "           'crown_height': [3, 16]},"
    "  'flat': {'shape': 'flat', 'radius': [2, 6], 'crown_height': [1, 3]},"
    "  'palm': {'shape': 'palm', 'radius': [1, 7]}, 'pole': {'trunk': 'cactus', 'leaves': 'air'}},"
    " 'structures': {"
    "  'hut': {'file': 'hut.json', 'spacing': 20, 'chance': 0.8, 'biomes': ['wood'], 'sink': 0,"
    "          'max_slope': 2, 'foundation': 'bricks'},"
    "  'cellar': {'file': 'hut.json', 'spacing': 31, 'max_slope': 1, 'sink': 4, 'turn': false}},"
    " 'biomes': {"
    "  'cliff': {'when': {'slope': {'above': 1.5}}, 'strata': [{'block': 'andesite', 'depth': 3}]},"
    "  'floe': {'when': {'channel': {'above': 1.5}, 'elevation': {'below': 2, 'blend': 9}},"
    "           'priority': 1, 'sea_surface': 'ice', 'tint': {'foliage': '#4080c0'}},"
    "  'wood': {'strata': [{'block': 'grass'}, {'block': 'dirt', 'depth': 'dice'}],"
    "           'tint': {'grass': '#80a020', 'foliage': '#206010'},"
    "           'trees': {'round': 0.1, 'cone': 0.1, 'flat': 0.1, 'palm': 0.1, 'pole': 0.1},"
    "           'plants': {'fern': {'of': 'dice', 'scale': 0.05}, 'poppy': 0.1}}}}";

/* Spread widely enough to meet many biomes: the world's corners, then by turns round the origin and
 * far away. */
static ColumnPos place(int index) {
    if (index < 4) {
        return column_at(index % 2 ? ASH_MAX_XZ : -ASH_MAX_XZ,
                         index / 2 ? ASH_MAX_XZ : -ASH_MAX_XZ);
    }
    int32_t far = index % 2 * FAR_AWAY;
    return column_at(far + (index - PLACES / 2) * 377,
                     -far + (index * 7 % PLACES - PLACES / 2) * 411);
}

static uint64_t hash_in_order(const char *preset, int64_t seed) {
    Land land = land_open(preset, seed);
    uint64_t sum = 0;
    for (int i = 0; i < PLACES; i++) {
        sum += mix_bits(land_hash_column(land_column(&land, place(i))) + (uint64_t)i);
    }
    land_close(&land);
    return sum;
}

static bool has_hash_on_both_kernels(const char *preset, uint64_t pinned) {
    simd_allow(false);
    uint64_t portable = hash_in_order(preset, SEED);
    simd_allow(true);
    assert_int_equal(hash_in_order(preset, SEED), portable);
    if (portable != pinned) print_error("%.20s is now 0x%016" PRIX64 "\n", preset, portable);
    return portable == pinned;
}

static void saved_worlds_keep_their_hashes(void **state) {
    (void)state;
    AshColor pixels[] = {{250, 10, 30, 255}, {20, 200, 90, 255}, {0, 60, 255, 255},
                         {90, 90, 10, 255},  {5, 140, 160, 255}, {255, 255, 255, 255}};
    assert_true(ash_image_save_png(scratch_path("map.png"), &(AshImage){3, 2, pixels}, NULL));
    land_write_json("hut.json",
                    "{'legend': {'#': 'planks', '-': 'log[axis=x]', '.': 'air'},"
                    " 'layers': [['#### ', '####.', '#### '], ['#--# ', '#... ', '-  # ']]}");
    bool kept = has_hash_on_both_kernels(EVERY_DEFAULT, 0x76688C8A2628CBE7);
    assert_true(has_hash_on_both_kernels(EVERY_KEY, 0xFA6D6BC687CC2F38) && kept);
}

static void every_shipped_preset_keeps_its_hash(void **state) {
    (void)state;
    AshNames shipped = packs_list(land_content()->packs, "presets", ".json");
    assert_int_equal(shipped.count, COUNT_OF(PINNED));
    ash_names_free(&shipped);
    int changed = 0;
    for (int i = 0; i < COUNT_OF(PINNED); i++) {
        changed += !has_hash_on_both_kernels(PINNED[i].preset, PINNED[i].hash);
    }
    assert_int_equal(changed, 0);
}

typedef struct Shared {
    const Terrain *terrain;
    TerrainScratch *scratch[WORKERS];
    _Atomic uint64_t sum;
} Shared;

static void hash_backwards(void *context, int task, int worker) {
    Shared *shared = context;
    int index = PLACES - 1 - task;
    Column *column = column_create(place(index));
    terrain_generate(shared->terrain, shared->scratch[worker], column);
    shared->sum += mix_bits(land_hash_column(column) + (uint64_t)index);
    column_release(column);
}

static void threads_order_and_used_scratch_change_nothing(void **state) {
    (void)state;
    AshError error;
    JobPool *pool = jobs_create(WORKERS, &error);
    assert_ok(pool, error);
    Shared shared = {0};
    for (int i = 0; i < WORKERS; i++) shared.scratch[i] = terrain_scratch_create();
    const char *const presets[] = {"forest", "mountains", "islands", "default"};
    for (int i = 0; i < COUNT_OF(presets); i++) {
        Land land = land_open(presets[i], -i);
        shared.terrain = land.terrain;
        shared.sum = 0;
        jobs_for_each(pool, PLACES, hash_backwards, &shared);
        assert_int_equal(shared.sum, hash_in_order(presets[i], -i));
        land_close(&land);
    }
    jobs_destroy(pool);
    for (int i = 0; i < WORKERS; i++) terrain_scratch_free(shared.scratch[i]);
}

static void every_bit_of_the_seed_counts(void **state) {
    (void)state;
    uint64_t hash = hash_in_order("forest", 0);
    assert_int_not_equal(hash, hash_in_order("forest", 1));
    assert_int_not_equal(hash, hash_in_order("forest", INT64_MIN));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(saved_worlds_keep_their_hashes),
        cmocka_unit_test(every_shipped_preset_keeps_its_hash),
        cmocka_unit_test(threads_order_and_used_scratch_change_nothing),
        cmocka_unit_test(every_bit_of_the_seed_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
