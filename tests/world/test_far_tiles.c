/* Tiles of distant terrain, against the blocks that they stand for. */
#include <math.h>

#include "support/world_fixture.h"
#include "world/world.h"

static FarTile *make_tile(AshWorld *world, FarPlace place) {
    while (!far_order(world, place)) assert_true(far_wait(world));
    FarDelivery delivery;
    while (!far_take(world, &delivery)) assert_true(far_wait(world));
    return delivery.tile;
}

/* Triangles that face up and add up to the square leave no gap, given that they do not overlap. */
static void the_sheet_covers_its_square_near_the_ground(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "waves"});
    for (int level = 0; level < FAR_LEVELS; level++) {
        FarPlace place = {-(FAR_TEXELS << level), 0, level};
        FarTile *tile = make_tile(world, place);
        double area = 0;
        for (int i = 0; i < tile->indices.count; i += 3) {
            FarVertex a = tile->vertices.items[tile->indices.items[i]];
            FarVertex b = tile->vertices.items[tile->indices.items[i + 1]];
            FarVertex c = tile->vertices.items[tile->indices.items[i + 2]];
            double upwards = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
            assert_true(upwards >= 0);
            area += upwards / 2;
        }
        assert_true(area == (double)far_size(place) * far_size(place));
        for (int i = 0; level < 2 && i < FAR_POINTS * FAR_POINTS; i++) {
            int x = i % FAR_POINTS, z = i / FAR_POINTS, cell = far_size(place) / FAR_CELLS;
            int land = far_land_height(world, place.x + x * cell, place.z + z * cell);
            assert_true(fabs(tile->heights.at[z][x] - (land + 1.0)) < 2.5);
        }
        far_tile_free(tile);
    }
    assert_int_equal(ash_world_stats(world).work.columns_generated, 0);
    ash_world_close(world);
}

static int boxes_holding(const FarTile *tile, AshCell cell) {
    const float middle[3] = {(float)cell.x + 0.5F, (float)cell.y + 0.5F, (float)cell.z + 0.5F};
    int count = 0;
    for (int i = 0; i < tile->boxes.count; i++) {
        const FarBox *box = &tile->boxes.items[i];
        bool inside = true;
        for (int axis = 0; axis < 3; axis++)
            inside &= box->min[axis] < middle[axis] && middle[axis] < box->max[axis];
        count += inside;
    }
    return count;
}

static void boxes_are_exact_at_first_and_never_lose_a_block(void **state) {
    (void)state;
    static const char *const BLOCKS[] = {"bricks", "planks", "air", NULL};
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    Random random = {3};
    for (int i = 0; i < 40; i++)
        fixture_scribble(world, &random, (AshBox){{12, 80, 12}, {51, 110, 51}}, BLOCKS);
    for (int level = 0; level < FAR_LEVELS; level++) {
        FarTile *tile = make_tile(world, (FarPlace){0, 0, level});
        int built = 0;
        for (int i = 0; i < 4000; i++) {
            AshCell cell = {random_int(&random, 8, 55), random_int(&random, 76, 114),
                            random_int(&random, 8, 55)};
            bool is_built = ash_world_get(world, cell) != ASH_AIR;
            if (is_built || level == 0) assert_int_equal(boxes_holding(tile, cell), is_built);
            built += is_built;
        }
        assert_true(built > 0);
        far_tile_free(tile);
    }
    ash_world_close(world);
}

static void a_wall_across_many_sections_is_one_box(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat"});
    fixture_fill(world, (AshBox){{5, 64, 31}, {200, 170, 32}}, "bricks");
    FarTile *tile = make_tile(world, (FarPlace){0, 0, 4});
    assert_int_equal(tile->boxes.count, 1);
    assert_memory_equal(tile->boxes.items[0].min, ((float[]){5, 64, 31}), sizeof(float[3]));
    assert_memory_equal(tile->boxes.items[0].max, ((float[]){201, 171, 33}), sizeof(float[3]));
    far_tile_free(tile);
    ash_world_close(world);
}

static void a_cleared_forest_has_no_trees(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "forest"});
    for (int cleared = 0; cleared < 2; cleared++) {
        if (cleared) fixture_fill(world, (AshBox){{0, 30, 0}, {63, 160, 63}}, "air");
        FarTile *tile = make_tile(world, (FarPlace){0});
        assert_int_equal(tile->cards.count + tile->boxes.count == 0, cleared);
        far_tile_free(tile);
    }
    ash_world_close(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sheet_covers_its_square_near_the_ground),
        cmocka_unit_test(boxes_are_exact_at_first_and_never_lose_a_block),
        cmocka_unit_test(a_wall_across_many_sections_is_one_box),
        cmocka_unit_test(a_cleared_forest_has_no_trees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
