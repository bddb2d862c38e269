/* Saved worlds regenerate their terrain, so its bits must never depend on how it is made. */
#include <inttypes.h>

#include "base/jobs.h"
#include "base/numbers.h"
#include "base/simd.h"
#include "content/packs.h"
#include "terrain/land.h"

enum { PLACES = 24, SEED = 2718, WORKERS = 3 };

/* Editing a preset changes only its own hash, which is harmless: worlds keep their own copies. If
 * a change of code moves these, it breaks saved worlds and needs a new GENERATOR_VERSION. */
static const struct {
    const char *preset;
    uint64_t hash;
} PINNED[] = {
    {"blend_map", 0xB9351DA82D6D1E0D}, {"default", 0x216B0A278FF8D5AC},
    {"flat", 0x93C4DB53D7021C43},      {"flooded", 0xBBC18795E9A227F6},
    {"forest", 0xCF47D2E1360F5519},    {"glacier", 0x48E59CC8A34A0FEF},
    {"islands", 0x4407ED41DAB6DDC7},   {"mountains", 0x4B73897C97C2EB16},
    {"waves", 0x4833A86012602341},     {"wool", 0x196FF81426A9EE08},
};

/* Spread widely enough to meet many biomes: half round the origin, half far away. */
static ColumnPos place(int index) {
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

static void every_preset_keeps_its_hash_on_both_kernels(void **state) {
    (void)state;
    AshNames shipped = packs_list(land_content()->packs, "presets", ".json");
    assert_int_equal(shipped.count, COUNT_OF(PINNED));
    ash_names_free(&shipped);
    int changed = 0;
    for (int i = 0; i < COUNT_OF(PINNED); i++) {
        simd_allow(false);
        uint64_t portable = hash_in_order(PINNED[i].preset, SEED);
        simd_allow(true);
        assert_int_equal(hash_in_order(PINNED[i].preset, SEED), portable);
        if (portable == PINNED[i].hash) continue;
        print_error("now {\"%s\", 0x%016" PRIX64 "},\n", PINNED[i].preset, portable);
        changed++;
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
        cmocka_unit_test(every_preset_keeps_its_hash_on_both_kernels),
        cmocka_unit_test(threads_order_and_used_scratch_change_nothing),
        cmocka_unit_test(every_bit_of_the_seed_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
