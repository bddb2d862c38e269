/* From a pack's images to the layers that faces show. */
#include <string.h>

#include "base/memory.h"
#include "content/packs.h"
#include "content/scratch_pack.h"

#define MINETEST_MOD "/usr/share/games/minetest/games/minetest_game/mods/default"

static const AshColor red = {200, 0, 0, 255}, blue = {0, 0, 100, 255}, clear = {0, 0, 0, 0};

static const Face *side_face(const AshContent *content, const char *block) {
    return &content->blocks.faces[state_named(content, block)->faces[ASH_SOUTH]];
}

static const Texture *texture_of(const AshContent *content, const Face *face) {
    return &content->textures.textures[face->texture];
}

/* The first texel of a row that lies `down` frames from the top. */
static AshColor texel_at(const AshContent *content, const Face *face, double down) {
    const Texture *texture = texture_of(content, face);
    return texture->texels[(int)(down * texture->own_size) * texture->own_size];
}

static void assert_color(AshColor color, AshColor expected) {
    assert_memory_equal(&color, &expected, sizeof color);
}

static void assert_halves(const AshContent *content, const char *block, AshColor upper,
                          AshColor lower) {
    assert_color(texel_at(content, side_face(content, block), 0.25), upper);
    assert_color(texel_at(content, side_face(content, block), 0.75), lower);
}

static void images_of_mixed_sizes_share_one_array(void **state) {
    (void)state;
    scratch_image("mixed/textures/stone.png", 8, 8, red, blue);
    scratch_image("mixed/textures/SAND.PNG", 48, 48, blue, red);
    scratch_image("mixed/textures/rocks/Wide.png", 40, 10, red, red);
    scratch_image("mixed/textures/lava.png", 8, 32, red, blue);
    scratch_json("mixed/blocks/a.json", "{'wide': {'texture': 'rocks\\\\wide'}}");
    AshContent *content = load_with_pack("mixed");
    assert_int_equal(content->textures.size, 64);
    assert_halves(content, "stone", red, blue);
    assert_halves(content, "sand", blue, red);
    assert_halves(content, "wide", red, red);
    assert_int_equal(texture_of(content, side_face(content, "stone"))->own_size, 8);
    assert_int_equal(texture_of(content, side_face(content, "sand"))->own_size, 64);

    const Face *lava = side_face(content, "lava");
    assert_int_equal(texture_of(content, lava)->frame_count, 4);
    assert_true(texture_of(content, lava)->frame_seconds == 0.25F); /* from the base pack */
    assert_color(texel_at(content, lava, 1.9), red);
    assert_color(texel_at(content, lava, 2), blue);
    content_free(content);
}

static void sizes_outside_the_limits_are_refused(void **state) {
    (void)state;
    const int sizes[][2] = {{4, 4}, {513, 7}, {8, 8 * 257}};
    const char *pack = scratch_path("sizes");
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        scratch_image("sizes/textures/stone.png", sizes[i][0], sizes[i][1], red, red);
        AshError error;
        assert_null(content_load(&(ContentDesc){&pack, 1, NULL, 0}, &error));
        assert_contains(error.message, i < 2 ? "stone.png: a texture must be at least 8" : "257");
    }
}

static void a_large_texture_is_shrunk_by_averaging(void **state) {
    (void)state;
    enum { SIDE = 1024 };
    AshImage stripes = {SIDE, 2 * SIDE, NEW_ARRAY(AshColor, 2 * SIDE * SIDE)};
    for (int i = 0; i < 2 * SIDE * SIDE; i++)
        stripes.pixels[i] = i >= SIDE * SIDE ? blue : (AshColor){i % 2 ? 200 : 100, 0, 0, 255};
    AshError error;
    assert_ok(ash_image_save_png(scratch_file("large/textures/lava.png", ""), &stripes, &error),
              error);
    free(stripes.pixels);
    const char *pack = scratch_path("large");
    AshContent *content = content_load(&(ContentDesc){&pack, 1, NULL, 0}, &error);
    assert_ok(content, error);
    const Face *lava = side_face(content, "lava");
    assert_int_equal(texture_of(content, lava)->own_size, 512);
    assert_int_equal(texture_of(content, lava)->frame_count, 2);
    assert_color(texel_at(content, lava, 0), (AshColor){150, 0, 0, 255});
    assert_color(texel_at(content, lava, 1), blue);
    content_free(content);
}

static void a_cycle_of_textures_is_refused(void **state) {
    (void)state;
    scratch_json("cycle/pack.json", "{'textures': {'dirt': 'sand', 'sand': 'dirt'}}");
    const char *pack = scratch_path("cycle");
    AshError error;
    assert_null(content_load(&(ContentDesc){&pack, 1, NULL, 0}, &error));
    assert_contains(error.message, "made from itself, in a cycle");
}

static void cells_of_an_atlas_are_textures(void **state) {
    (void)state;
    scratch_image("atlas/Terrain.png", 256, 256, red, blue);
    scratch_json("atlas/pack.json", "{'atlases': [{'image': 'terrain.png', 'cells': "
                                    "{'stone': [15, 7], 'dirt': [0, 8]}}]}");
    AshContent *content = load_with_pack("atlas");
    assert_int_equal(content->textures.size, 16);
    assert_halves(content, "stone", red, red);
    assert_halves(content, "dirt", blue, blue);
    content_free(content);
}

static void fixed_tints_are_baked_and_shared(void **state) {
    (void)state;
    scratch_image("tints/textures/plain.png", 16, 16, red, blue);
    scratch_json("tints/blocks/a.json",
                 "{'a': {'texture': 'plain', 'tint': '#80ff33'}, 'b': {'extends': 'a', 'shine': 1},"
                 " 'c': {'texture': 'plain', 'tint': 'foliage'}}");
    AshContent *content = load_with_pack("tints");
    assert_halves(content, "a", (AshColor){100, 0, 0, 255}, (AshColor){0, 0, 20, 255});
    assert_int_equal(side_face(content, "a")->tint, TINT_NONE);
    assert_int_equal(side_face(content, "a")->texture, side_face(content, "b")->texture);
    assert_int_equal(side_face(content, "b")->shine, 255);
    assert_halves(content, "c", red, blue);
    assert_int_equal(side_face(content, "c")->tint, TINT_FOLIAGE);
    content_free(content);
}

static void alpha_marks_the_tinted_fringe_of_grass(void **state) {
    (void)state;
    scratch_image("fringe/textures/dirt.png", 16, 16, blue, blue);
    scratch_image("fringe/textures/grass_side_overlay.png", 32, 32, red, clear);
    AshContent *content = load_with_pack("fringe");
    assert_halves(content, "grass", red, (AshColor){0, 0, 100, 0});
    assert_int_equal(side_face(content, "grass")->tint, TINT_GRASS);
    content_free(content);

    scratch_image("fringe/textures/grass_side.png", 16, 16, blue, red);
    content = load_with_pack("fringe");
    assert_halves(content, "grass", blue, red);
    assert_int_equal(side_face(content, "grass")->tint, TINT_NONE);
    content_free(content);
}

static void holes_in_leaves_keep_their_colour_and_close_far_away(void **state) {
    (void)state;
    scratch_image("holes/textures/leaves.png", 16, 16, red, clear);
    AshContent *content = load_with_pack("holes");
    assert_halves(content, "leaves", red, (AshColor){200, 0, 0, 0});
    assert_true(texture_of(content, side_face(content, "leaves"))->cutout);
    const Face *far =
        &content->blocks.faces[state_named(content, "leaves")->other_faces[ASH_SOUTH]];
    assert_int_equal(far->pass, PASS_OPAQUE);
    assert_int_equal(far->tint, TINT_FOLIAGE);
    assert_int_equal(texel_at(content, far, 0.75).a, 255);
    assert_in_range(texel_at(content, far, 0.75).r, 120, 180);
    content_free(content);
}

static void minetest_textures_are_read_in_place(void **state) {
    (void)state;
    if (!ash_file_info(MINETEST_MOD).is_folder) skip();
    const char *packs[] = {MINETEST_MOD, "tests/content/minetest_pack"};
    AshError error;
    AshContent *content = content_load(&(ContentDesc){packs, 2, NULL, 0}, &error);
    assert_ok(content, error);
    AshImage stone;
    assert_ok(ash_image_load(MINETEST_MOD "/textures/default_stone.png", &stone, &error), error);
    for (int y = 0; y < stone.height; y++) {
        AshColor texel = texel_at(content, side_face(content, "stone"), (y + 0.5) / stone.height);
        assert_color(texel, stone.pixels[y * stone.width]);
    }
    assert_true(texture_of(content, side_face(content, "water"))->frame_count > 1);
    assert_int_equal(side_face(content, "grass")->tint, TINT_NONE);
    free(stone.pixels);
    content_free(content);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(images_of_mixed_sizes_share_one_array),
        cmocka_unit_test(sizes_outside_the_limits_are_refused),
        cmocka_unit_test(a_large_texture_is_shrunk_by_averaging),
        cmocka_unit_test(a_cycle_of_textures_is_refused),
        cmocka_unit_test(cells_of_an_atlas_are_textures),
        cmocka_unit_test(fixed_tints_are_baked_and_shared),
        cmocka_unit_test(alpha_marks_the_tinted_fringe_of_grass),
        cmocka_unit_test(holes_in_leaves_keep_their_colour_and_close_far_away),
        cmocka_unit_test(minetest_textures_are_read_in_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
