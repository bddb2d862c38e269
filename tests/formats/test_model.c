#include <string.h>
#include <unistd.h>

#include "ashlar/model.h"
#include "content/packs.h"
#include "formats/model.h"
#include "formats/model_files.h"
#include "support/program.h"

#define TEST_MODELS "/usr/share/assimp/models"

static const AshColor GREEN = {0, 255, 0, 255};

static char *find_in_folder(void *folder, const char *path, AshError *error) {
    return pack_find(folder, path, error);
}

static ModelData read_from(const char *folder, const char *path) {
    ModelData model;
    AshError error;
    assert_ok(model_data_read(&(ModelSource){path, find_in_folder, (void *)folder}, &model, &error),
              error);
    return model;
}

static const ModelMaterial *first_material(const ModelData *model) {
    return &model->materials.items[model->meshes.items[model->parts.items[0].mesh].material];
}

static void real_files_have_their_triangles_and_textures(void **state) {
    (void)state;
    if (!ash_file_info(TEST_MODELS).exists) skip();
    static const struct {
        const char *path;
        int triangles, textures, warnings;
    } FILES[] = {{"OBJ/box.obj", 12, 0, 0},
                 {"OBJ/box_UTF16BE.obj", 12, 0, 0},
                 {"OBJ/testmixed.obj", 12, 0, 0},
                 {"OBJ/spider.obj", 1368, 5, 0},
                 {"glTF2/BoxTextured-glTF/BoxTextured.gltf", 12, 1, 0},
                 {"glTF2/BoxTextured-glTF-Embedded/BoxTextured.gltf", 12, 1, 0},
                 {"glTF2/BoxTextured-glTF-Binary/BoxTextured.glb", 12, 1, 0},
                 {"FBX/embedded_ascii/box.FBX", 12, 1, 0},
                 {"FBX/spider.fbx", 1368, 4, 4}};
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        ModelData model = read_from(TEST_MODELS, FILES[i].path);
        assert_int_equal(model_triangles(&model), FILES[i].triangles);
        assert_int_equal(model.textures.count, FILES[i].textures);
        assert_int_equal(model.warnings.count, FILES[i].warnings);
        model_data_free(&model);
    }
    ModelData bones = read_from(TEST_MODELS, "FBX/huesitos.fbx");
    assert_ptr_equal(model_find_clip(&bones, "Action"), &bones.clips.items[0]);
    model_data_free(&bones);
}

static void assert_bad(const char *path, const char *cause) {
    AshModelInfo info;
    AshError error;
    assert_false(ash_model_inspect(path, &info, &error));
    assert_contains(error.message, path_name(path));
    assert_contains(error.message, cause);
}

static void a_bad_model_is_an_error_that_names_it(void **state) {
    (void)state;
    assert_bad(scratch_path("absent.obj"), "no such file");
    assert_bad(scratch_file("empty.glb", ""), "cannot be read");
    assert_bad(scratch_file("cut.gltf", "{\"asset\": {\"version\": \"2.0\"}, \"nodes\": [{"),
               "cannot be read");
    assert_bad(scratch_file("far.obj", "v 0 0 0\nv 1 0 0\nv 1e30 1 0\nf 1 2 3\n"), "far away");
    assert_bad(scratch_file("index.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1 2 9\n"), "out of range");
    assert_bad(scratch_file("lines.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nl 1 2 3\n"), "no triangles");
    assert_bad(scratch_file("chair.blend", "BLENDER"), "save it as .glb");
    const char *arm = scratch_arm("lost");
    assert_true(ash_file_remove(scratch_path("lost/arm.bin"), NULL));
    assert_bad(arm, "arm.bin");
}

/* Whether the square gets the green picture when its material names it so. */
static bool finds_texture(const char *name) {
    char *material = string_format("newmtl skin\r\nKd 0 0 0\r\nmap_Kd %s\r\n", name);
    scratch_file("pack/models/square.mtl", material);
    free(material);
    ModelData model = read_from(scratch_path("pack"), "models/square.obj");
    assert_int_equal(first_material(&model)->color.g, 255);
    AshColor texel = model.textures.items[first_material(&model)->texture].pixels[0];
    bool found = memcmp(&texel, &GREEN, sizeof texel) == 0;
    assert_int_equal(model.warnings.count, !found);
    if (!found) assert_contains(model.warnings.items[0], "placeholder");
    model_data_free(&model);
    return found;
}

static void textures_are_found_as_people_name_them_but_only_inside(void **state) {
    (void)state;
    scratch_file("pack/models/square.obj", SQUARE_OBJ);
    scratch_picture("pack/art/Moss.png", GREEN, GREEN);
    scratch_picture("pack/models/textures/fern.png", GREEN, GREEN);
    scratch_picture("pack/models/grün leaf.png", GREEN, GREEN);
    assert_true(finds_texture("..\\ART\\moss.PNG"));
    assert_true(finds_texture("C:\\Users\\artist\\fern.png"));
    assert_true(finds_texture("gr\xFCn leaf.png"));

    const char *outside = scratch_picture("private.png", GREEN, GREEN);
    assert_int_equal(symlink(outside, scratch_path("pack/models/link.png")), 0);
    assert_false(finds_texture("absent.png"));
    assert_false(finds_texture("../../private.png"));
    assert_false(finds_texture(outside));
    assert_false(finds_texture("link.png"));
}

static void materials_keep_colour_shine_and_transparency(void **state) {
    (void)state;
    scratch_file("glass/square.obj", SQUARE_OBJ);
    scratch_file("glass/square.mtl",
                 "\xEF\xBB\xBFnewmtl skin\nKd 1 0.2 0\nKs 1 1 1\nNs 40\nd 0.4\n");
    ModelData model = read_from(scratch_path("glass"), "square.obj");
    const ModelMaterial *material = first_material(&model);
    assert_memory_equal(&material->color, (&(AshColor){255, 51, 0, 102}), sizeof(AshColor));
    assert_int_equal(material->alpha, ALPHA_BLENDED);
    assert_float_equal(material->shininess, 40, 0.001);
    model_data_free(&model);

    scratch_file("glass/bare.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1 2 3\n");
    model = read_from(scratch_path("glass"), "bare.obj");
    assert_int_equal(first_material(&model)->color.r, 255);
    model_data_free(&model);

    scratch_arm("linear");
    model = read_from(scratch_path("linear"), "arm.gltf");
    assert_in_range(first_material(&model)->color.g, 127, 128);
    model_data_free(&model);
}

static void assert_hand_at(const ModelData *model, const char *clip, double seconds, float x,
                           float y) {
    mat4 matrices[4];
    assert_in_range(model->nodes.count, 2, COUNT_OF(matrices));
    model_pose(model, model_find_clip(model, clip), seconds, matrices);
    const float *position = matrices[model->parts.items[0].node][3];
    assert_float_equal(position[0], x, 0.001);
    assert_float_equal(position[1], y, 0.001);
}

static void clips_move_nodes_and_their_children(void **state) {
    (void)state;
    scratch_arm("moving");
    ModelData model = read_from(scratch_path("moving"), "arm.gltf");
    assert_float_equal(model_find_clip(&model, "slide")->seconds, 2, 0.001);
    assert_hand_at(&model, "unknown", 1, 2, 1);
    assert_hand_at(&model, "slide", 0.5, 3, 1);
    assert_hand_at(&model, "slide", -1, 2, 1);
    assert_hand_at(&model, "slide", 9, 6, 1);
    assert_hand_at(&model, "turn", 1.0 / 3, 1.5F, 0.866F); /* the short way, though w flips */
    assert_hand_at(&model, "turn", 1, 1, 0);
    model_data_free(&model);
}

static void check_counts_triangles_and_warns(void **state) {
    (void)state;
    const char *output = assert_status(RUN_ASHLAR("check", scratch_arm("shown"), "--json"), 0);
    assert_contains(output, "\"triangles\": 2");
    assert_contains(output, "\"slide\"");

    const char *bare = scratch_file("mod/models/square.obj", SQUARE_OBJ);
    scratch_file("mod/pack.json", "{}");
    ProgramResult result = RUN_ASHLAR("check", bare, "--json");
    assert_contains(assert_status(result, 0), "\"triangles\": 2");
    assert_contains(result.errors, "square.mtl");
    assert_refused(RUN_ASHLAR("check", scratch_path("mod")), 1, "square.mtl");
    assert_refused(RUN_ASHLAR("check", scratch_file("noise.fbx", "noise")), 1, "noise.fbx");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(real_files_have_their_triangles_and_textures),
        cmocka_unit_test(a_bad_model_is_an_error_that_names_it),
        cmocka_unit_test(textures_are_found_as_people_name_them_but_only_inside),
        cmocka_unit_test(materials_keep_colour_shine_and_transparency),
        cmocka_unit_test(clips_move_nodes_and_their_children),
        cmocka_unit_test(check_counts_triangles_and_warns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
