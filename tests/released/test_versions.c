/* Files that version 1 wrote open whole, newer files are refused, and older ones are migrated.
 *
 * The files in v1/ are never changed or made again. A later version gets a folder of its own. */
#include <string.h>

#include "ashlar/camera_path.h"
#include "ashlar/project.h"
#include "ashlar/script.h"
#include "ashlar/simulation.h"
#include "base/files.h"
#include "base/memory.h"
#include "game/ui/settings_file.h"
#include "support/program.h"

#define V1 "tests/released/v1/"

static void assert_text(const char *path, const char *expected) {
    AshError error;
    char *text = ash_file_read_text(path, &error);
    assert_ok(text, error);
    assert_string_equal(text, expected);
    free(text);
}

/* Opening may migrate a world, so tests open a copy. */
static const char *copy_of_world(const char *name) {
    ProgramDesc copy = {.program = "cp", .arguments = WORDS(V1 "world.ashlar", scratch_path(name))};
    assert_status(program_run(&copy), 0);
    return scratch_path(name);
}

static void the_world_opens_whole(void **state) {
    (void)state;
    static const char *const ANSWERS[][2] = {
        {"count -34 64 -34 -31 67 -31", "{\"bricks\": 64}"},
        {"get 5 64 5", "\"log[axis=x]\""},
        {"get 5 63 5", "\"grass\""},
        {"get 1000000 -500 -1000000", "\"glass\""},
        {"player", "\"pos\": [0.5, 64, 0.25]"},
        {"player", "\"items\": {\"torch\": 5}"},
        {"player", "\"look\": [90, 0], \"mode\": \"survival\", \"time\": 15"},
        {"creatures", "\"aurox\""},
        {"drops", "\"torch\""},
        {"hold use", "{}"},
        {"tick 1", "{}"},
        {"player", "\"open\": \"chest\", \"contents\": {\"coal\": 12}"},
    };
    const char *world = copy_of_world("world");
    assert_status(RUN_ASHLAR("check", world), 0);
    Program *game = program_start(&(ProgramDesc){.arguments = WORDS("exec", world)});
    for (int i = 0; i < COUNT_OF(ANSWERS); i++) {
        assert_contains(program_ask(game, ANSWERS[i][0]), ANSWERS[i][1]);
    }
    ProgramResult result = program_finish(game, 0);
    assert_status(result, 0);
    assert_string_equal(result.errors, "");
}

static void the_pack_opens_whole(void **state) {
    (void)state;
    const char *pack = V1 "pack", *world = scratch_path("amethyst");
    assert_status(RUN_ASHLAR("check", pack), 0);
    assert_status(RUN_ASHLAR("new", world, "--pack", pack, "--preset", "amethyst_hills"), 0);
    ProgramDesc exec = {.arguments = WORDS("exec", world),
                        .input = "set 0 900 0 amethyst\nset 0 910 0 amethyst_slab\nget 0 900 0\n"};
    assert_contains(assert_status(program_run(&exec), 0), "\"light\": [10, 5, 14]");
}

static void the_project_and_its_scene_open_whole(void **state) {
    (void)state;
    assert_status(RUN_ASHLAR("check", V1 "project"), 0);
    AshProblems problems = {0};
    AshProject *project = ash_project_open(&(AshProjectDesc){.path = V1 "project"}, &problems);
    assert_non_null(project);
    const AshProjectInfo *info = ash_project_info(project);
    assert_string_equal(info->name, "Keepsake");
    assert_true(info->player == ASH_PLAYER_WALK && info->building && info->seed == 7);

    AshScene *scene = ash_project_load_scene(project, NULL, &problems);
    assert_non_null(scene);
    assert_int_equal(ash_scene_entity_count(scene), 4);
    AshEntity lamp = ash_scene_find(scene, "Lamp");
    assert_true(ash_entity_parent(scene, lamp) == ash_scene_find(scene, "Ball"));
    assert_true(ash_entity_pose(scene, lamp).position.y == 70);
    char *text = ash_scene_to_text(scene);
    assert_text(V1 "project/scenes/main.json", text);
    free(text);
    ash_scene_destroy(scene);
    ash_project_close(project);
}

static void the_settings_and_the_camera_path_open_whole(void **state) {
    (void)state;
    AshError error;
    Settings settings = settings_usual(ash_graphics_preset(ASH_QUALITY_HIGH));
    assert_ok(settings_load(V1 "settings.json", &settings, &error), error);
    assert_true(settings.fov == 85 && settings.invert_look && settings.graphics.distance == 200);
    assert_int_equal(bindings_find(&settings.bindings, ASH_KEY_J), ACTION_JUMP);

    AshCameraPath *path = ash_camera_path_load(V1 "path.json", &error);
    assert_ok(path, error);
    assert_true(ash_camera_path_count(path) == 2 && ash_camera_path_at(path, 3).yaw == 90);
    ash_camera_path_destroy(path);
}

static void newer_files_are_refused_and_left_alone(void **state) {
    (void)state;
    static const char NEWER[] = "{\"version\": 99, \"entities\": 1}";
    const char *path = scratch_file("newer/project.json", NEWER);
    assert_refused(RUN_ASHLAR("check", path), 1, "project has version 99, and needs a newer");

    AshError error;
    assert_null(ash_camera_path_load(path, &error));
    assert_contains(error.message, "camera path has version 99");
    Settings usual = settings_usual(ash_graphics_preset(ASH_QUALITY_LOW)), changed = usual;
    assert_false(settings_load(path, &changed, &error));
    assert_contains(error.message, "settings file has version 99");
    changed.invert_look = true;
    assert_false(settings_save(path, &usual, &usual, &changed, &error));
    AshScene *scene = ash_scene_create(&(AshSceneDesc){0}, &error);
    assert_false(ash_scene_save(scene, path, &error));
    assert_contains(error.message, "newer Ashlar");
    ash_scene_destroy(scene);
    assert_text(path, NEWER);
}

static void progress_from_a_newer_version_stops_the_game(void **state) {
    (void)state;
    setenv("XDG_DATA_HOME", scratch_path("data"), true);
    scratch_file("quiz/scenes/main.json", "{\"entities\": []}");
    AshProblems problems = {0};
    AshProject *project = ash_project_open(
        &(AshProjectDesc){.path = scratch_file("quiz/project.json", "{}")}, &problems);
    assert_non_null(project);
    AshError error;
    char *folder = ash_project_save_folder(project, NULL), *path = path_join(folder, "state.json");
    static const char NEWER[] = "{\"ashlar.version\": 99}";
    assert_true(ash_folder_make(folder, NULL) && ash_file_write(path, NEWER, strlen(NEWER), NULL));
    AshSimulationDesc desc = {.project = project, .keeps_progress = true};
    assert_null(ash_simulation_create(&desc, &error));
    assert_contains(error.message, "saved game has version 99");
    assert_text(path, NEWER);
    free(path);
    free(folder);
    ash_project_close(project);
}

static void a_newer_list_of_trusted_folders_trusts_nothing_and_is_kept(void **state) {
    (void)state;
    setenv("XDG_CONFIG_HOME", scratch_path("config"), true);
    const char *folder = V1 "pack", *path = scratch_path("config/ashlar/trusted.json");
    AshError error;
    assert_ok(ash_consent_set(folder, true, &error), error);
    assert_true(ash_consent_given(folder));
    char *current = ash_file_read_text(path, NULL);
    char *newer = ash_json_edit(current, WORDS("version"), "99", NULL);
    scratch_file("config/ashlar/trusted.json", newer);
    assert_false(ash_consent_given(folder));
    assert_false(ash_consent_set(folder, true, &error));
    assert_contains(error.message, "trusted folders has version 99");
    assert_text(path, newer);
    free(newer);
    free(current);
}

static char *set_size(const char *text, AshError *error) {
    return ash_json_edit(text, WORDS("size"), "2", error);
}

static char *drop_color(const char *text, AshError *error) {
    if (strstr(text, "color")) return ash_json_edit(text, WORDS("color"), NULL, error);
    ash_fail(error, "it has no color");
    return NULL;
}

static void migrations_run_in_order_and_a_backup_comes_first(void **state) {
    (void)state;
    static const char OLD[] = "{\"color\": 1} // mine", CURRENT[] = "{\"version\": 3}";
    AshFormat format = {
        .name = "toy", .migrations = (AshMigration[]){set_size, drop_color}, .migration_count = 2};
    const char *path = scratch_file("toy", OLD);
    AshProblems problems = {0};
    AshJson *root = ash_format_load(&format, path, &problems);
    assert_int_equal(ash_json_int(root, "size", 0, 0, 9), 2);
    assert_null(ash_json_get(root, "color"));
    ash_json_free(root);
    assert_text(path, OLD);

    AshError error;
    assert_null(ash_format_parse(&format, "toy", "{\"version\": 2}", &problems));
    assert_false(ash_problems_finish(&problems, &error));
    assert_contains(error.message, "from version 2: it has no color");

    scratch_file("toy.v1", "an earlier backup");
    assert_ok(ash_format_write(&format, path, CURRENT, &error), error);
    assert_text(path, CURRENT);
    assert_text(scratch_path("toy.v1"), "an earlier backup");
    assert_text(scratch_path("toy.v1-2"), OLD);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_world_opens_whole),
        cmocka_unit_test(the_pack_opens_whole),
        cmocka_unit_test(the_project_and_its_scene_open_whole),
        cmocka_unit_test(the_settings_and_the_camera_path_open_whole),
        cmocka_unit_test(newer_files_are_refused_and_left_alone),
        cmocka_unit_test(progress_from_a_newer_version_stops_the_game),
        cmocka_unit_test(a_newer_list_of_trusted_folders_trusts_nothing_and_is_kept),
        cmocka_unit_test(migrations_run_in_order_and_a_backup_comes_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
