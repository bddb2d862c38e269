/* The faces and boxes that shapes give, and the states that a player places. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "content/scratch_pack.h"

static const Face *face_of(const AshContent *content, const char *name, AshSide side) {
    return &content->blocks.faces[state_named(content, name)->faces[side]];
}

static void faces_keep_the_edge_convention_and_are_distinct(void **state) {
    const BlockTable *table = &((const AshContent *)*state)->blocks;
    for (const Face *face = table->faces; face < table->faces + table->face_count; face++) {
        for (int axis = 0; face->side != SIDE_ANY && axis < 3; axis++) {
            float u = face->edge_u[axis], v = face->edge_v[axis];
            assert_true(axis == side_axis_u(face->side) ? u > 0 : u == 0);
            assert_true(axis == side_axis_v(face->side) ? v > 0 : v == 0);
        }
        for (const Face *other = table->faces; other < face; other++) {
            assert_true(memcmp(face, other, offsetof(Face, shine) + 1) != 0);
        }
    }
    for (const BlockState *block = table->states; block < table->states + table->state_count;
         block++) {
        for (int side = 0; block->flags & BLOCK_CUBE && side < ASH_SIDE_COUNT; side++) {
            const Face *face = &table->faces[block->faces[side]];
            assert_int_equal(face->side, side);
            assert_true(face->origin[side / 2] == (side % 2 ? 0 : 1));
            assert_int_equal(table->faces[block->other_faces[side]].side, side);
        }
        assert_int_equal(block->collision_count > 0, (block->flags & BLOCK_SOLID) != 0);
        assert_int_equal(block->outline_count > 0, block != table->states);
    }
}

/* How far texture coordinate `which` moves for one block along a world axis. */
static float texture_slope(const Face *face, int which, int axis) {
    if (face->edge_u[axis] != 0) return face->uv_u[which] / face->edge_u[axis];
    return face->edge_v[axis] != 0 ? face->uv_v[which] / face->edge_v[axis] : 0;
}

static void textures_are_upright_and_unmirrored(void **state) {
    const char *names[] = {"stone",
                           "grass",
                           "furnace[facing=east]",
                           "furnace[facing=south]",
                           "furnace[facing=west]",
                           "log[axis=x]",
                           "log[axis=z]"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
            /* The texture's second axis runs down, so an unmirrored one turns the other way. */
            const Face *face = face_of(*state, names[i], side);
            assert_true(face->uv_u[0] * face->uv_v[1] - face->uv_u[1] * face->uv_v[0] == -1);
            bool stands = side / 2 != 1 && !strstr(names[i], "axis");
            if (stands) assert_true(texture_slope(face, 1, 1) == -1);
        }
    }
    assert_true(fabsf(texture_slope(face_of(*state, "log[axis=x]", ASH_UP), 1, 0)) == 1);
    assert_true(fabsf(texture_slope(face_of(*state, "log[axis=z]", ASH_EAST), 1, 2)) == 1);
}

static void textures_turn_with_the_block(void **state) {
    int front = face_of(*state, "furnace", ASH_NORTH)->texture;
    int rings = face_of(*state, "log", ASH_UP)->texture;
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        assert_int_equal(face_of(*state, "furnace[facing=east]", side)->texture == front,
                         side == ASH_EAST);
        assert_int_equal(face_of(*state, "log[axis=x]", side)->texture == rings, side / 2 == 0);
        assert_int_equal(face_of(*state, "log[axis=z]", side)->texture == rings, side / 2 == 2);
    }
}

static void liquids_are_lowered_and_seen_from_below(void **state) {
    const AshContent *content = *state;
    float last_height = 1;
    for (int level = 0; level < 8; level++) {
        const BlockState *water = state_named(content, "water") + level;
        const Face *top = &content->blocks.faces[water->other_faces[ASH_UP]];
        assert_true(top->origin[1] < last_height && top->origin[1] > 0);
        assert_int_equal(top->flags, FACE_TWO_SIDED | FACE_LIQUID);
        assert_int_equal(top->pass, PASS_TRANSLUCENT);
        last_height = top->origin[1];
    }
}

/* `joined` has a bit for each side. */
static bool collides(const BlockState *block, unsigned joined, const float point[3]) {
    for (const ModelBox *box = block->collision; box < block->collision + block->collision_count;
         box++) {
        bool holds = (box->needs & joined) == box->needs;
        for (int i = 0; i < 3; i++) holds &= box->min[i] < point[i] && point[i] < box->max[i];
        if (holds) return true;
    }
    return false;
}

static void collision_follows_shape_and_state(void **state) {
    static const struct {
        const char *name;
        unsigned joined;
        float inside[3], outside[3];
    } cases[] = {
        {"stone_slab", 0, {0.5F, 0.4F, 0.5F}, {0.5F, 0.6F, 0.5F}},
        {"stone_slab[half=top]", 0, {0.5F, 0.6F, 0.5F}, {0.5F, 0.4F, 0.5F}},
        {"stone_stairs", 0, {0.5F, 0.9F, 0.1F}, {0.5F, 0.9F, 0.9F}},
        {"stone_stairs[facing=east,half=top]", 0, {0.9F, 0.1F, 0.5F}, {0.1F, 0.1F, 0.5F}},
        {"door[facing=south]", 0, {0.5F, 0.5F, 0.9F}, {0.1F, 0.5F, 0.5F}},
        {"door[facing=south,open=true]", 0, {0.1F, 0.5F, 0.5F}, {0.5F, 0.5F, 0.9F}},
        {"door[facing=south,open=true,hinge=right]", 0, {0.9F, 0.5F, 0.5F}, {0.1F, 0.5F, 0.5F}},
        {"fence", 1 << ASH_WEST, {0.1F, 1.4F, 0.5F}, {0.9F, 0.5F, 0.5F}},
        {"glass_pane", 1 << ASH_SOUTH, {0.5F, 0.5F, 0.9F}, {0.5F, 0.5F, 0.1F}},
        {"chair[facing=east]", 0, {0.25F, 0.9F, 0.5F}, {0.75F, 0.9F, 0.5F}},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const BlockState *block = state_named(*state, cases[i].name);
        assert_true(collides(block, cases[i].joined, cases[i].inside));
        assert_false(collides(block, cases[i].joined, cases[i].outside));
    }
}

static void only_faces_on_the_cell_wall_can_be_hidden(void **state) {
    const AshContent *content = *state;
    const BlockState *slab = state_named(content, "stone_slab");
    assert_int_equal(slab->model_count, ASH_SIDE_COUNT);
    for (int i = 0; i < slab->model_count; i++) {
        int side = content->blocks.faces[slab->model[i].face].side;
        assert_int_equal(slab->model[i].hidden_by, side == ASH_UP ? SIDE_ANY : side);
    }
}

static void placing_follows_the_click_and_the_look(void **state) {
    static const struct {
        const char *held;
        AshSide side;
        AshVec3 hit;
        double yaw;
        const char *placed;
    } cases[] = {
        {"stone", ASH_EAST, {1, 0.9, 0.5}, 77, "stone"},
        {"log", ASH_WEST, {0, 0.5, 0.5}, 0, "log[axis=x]"},
        {"log[axis=x]", ASH_DOWN, {0.5, 0, 0.5}, 0, "log"},
        {"furnace", ASH_UP, {0.5, 1, 0.5}, 10, "furnace[facing=south]"},
        {"furnace", ASH_UP, {0.5, 1, 0.5}, -460, "furnace[facing=east]"},
        {"stone_slab", ASH_NORTH, {0.5, -7.2, 0}, 180, "stone_slab[half=top]"},
        {"stone_slab", ASH_UP, {0.5, 0.99999, 0.5}, 0, "stone_slab"},
        {"stone_stairs", ASH_DOWN, {0.5, 3, 0.5}, 95, "stone_stairs[facing=east,half=top]"},
        {"torch", ASH_SOUTH, {0.5, 0.5, 1}, 0, "torch[facing=south]"},
        {"torch", ASH_DOWN, {0.5, 0, 0.5}, 0, "air"},
        {"door", ASH_UP, {0.2, 1, 0.5}, 0, "door[facing=south]"},
        {"door", ASH_UP, {-0.2, 1, 0.5}, 0, "door[facing=south,hinge=right]"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshBlock placed = ash_block_to_place(*state, block_named(*state, cases[i].held),
                                             cases[i].side, cases[i].hit, cases[i].yaw);
        assert_string_equal(ash_block_info(*state, placed)->name, cases[i].placed);
    }
}

static void only_the_two_halves_of_one_slab_merge(void **state) {
    const char *cases[][3] = {{"bricks_slab", "bricks_slab[half=top]", "bricks"},
                              {"bricks_slab", "bricks_slab", "air"},
                              {"bricks_slab", "stone_slab[half=top]", "air"},
                              {"bricks_stairs", "bricks_stairs[half=top]", "air"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshBlock merged = ash_block_merged(*state, block_named(*state, cases[i][0]),
                                           block_named(*state, cases[i][1]));
        assert_int_equal(merged, block_named(*state, cases[i][2]));
    }
}

static void supports_and_door_halves_are_known(void **state) {
    const AshContent *content = *state;
    static const struct {
        const char *block;
        AshSide side;
        const char *holds, *does_not;
    } cases[] = {
        {"poppy", ASH_DOWN, "grass", "poppy"},
        {"reeds", ASH_DOWN, "reeds", "water"},
        {"cactus", ASH_DOWN, "cactus", "air"},
        {"torch", ASH_DOWN, "fence", "stone_slab"},
        {"torch[facing=east]", ASH_WEST, "stone", "fence"},
        {"door[half=upper]", ASH_DOWN, "door", "stone"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        AshBlock block = block_named(content, cases[i].block);
        assert_int_equal(ash_block_info(content, block)->support, cases[i].side);
        assert_true(ash_block_is_held_by(content, block, block_named(content, cases[i].holds)));
        assert_false(ash_block_is_held_by(content, block, block_named(content, cases[i].does_not)));
    }
    const AshBlockInfo *door = ash_block_info(content, block_named(content, "door[facing=west]"));
    assert_int_equal(door->partner_side, ASH_UP);
    assert_int_equal(door->partner, block_named(content, "door[facing=west,half=upper]"));
    assert_int_equal(door->used, block_named(content, "door[facing=west,open=true]"));
    AshBlock stone = block_named(content, "stone");
    assert_int_equal(ash_block_info(content, stone)->used, stone);
}

int main(void) {
    AshContent *base = load_with_pack(NULL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(faces_keep_the_edge_convention_and_are_distinct, base),
        cmocka_unit_test_prestate(textures_are_upright_and_unmirrored, base),
        cmocka_unit_test_prestate(textures_turn_with_the_block, base),
        cmocka_unit_test_prestate(liquids_are_lowered_and_seen_from_below, base),
        cmocka_unit_test_prestate(collision_follows_shape_and_state, base),
        cmocka_unit_test_prestate(only_faces_on_the_cell_wall_can_be_hidden, base),
        cmocka_unit_test_prestate(placing_follows_the_click_and_the_look, base),
        cmocka_unit_test_prestate(only_the_two_halves_of_one_slab_merge, base),
        cmocka_unit_test_prestate(supports_and_door_halves_are_known, base),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    content_free(base);
    return failures;
}
