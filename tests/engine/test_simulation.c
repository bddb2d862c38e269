/* Projects, and simulations of them. */

#include <unistd.h>

#include "ashlar/ashlar.h"
#include "base/files.h"
#include "base/memory.h"
#include "scene/scenes.h"
#include "support/program.h"
#include "support/schema.h"
#include "support/world_fixture.h"

#define CAMERA_ON_FLAT "{'entities': [{'camera': {}, 'transform': {'position': [0.5, 20, 0.5]}}]}"

static int use_scratch_data(void **state) {
    (void)state;
    return setenv("XDG_DATA_HOME", scratch_path("data"), true);
}

static void write_project(const char *folder, const char *project, const char *scene) {
    char *project_path = path_join(folder, "project.json"),
         *scene_path = path_join(folder, "scenes/main.json");
    scratch_file(project_path, requoted(project));
    scratch_file(scene_path, requoted(scene));
    free(project_path);
    free(scene_path);
}

static AshProject *open_project(const char *folder) {
    AshProblems problems = {0};
    AshError error;
    AshProject *project =
        ash_project_open(&(AshProjectDesc){.path = scratch_path(folder)}, &problems);
    assert_ok(ash_problems_finish(&problems, &error), error);
    return project;
}

static AshSimulation *simulate(AshSimulationDesc desc) {
    AshError error;
    AshSimulation *game = ash_simulation_create(&desc, &error);
    assert_ok(game, error);
    return game;
}

static AshWorld *world_of(AshSimulation *game) {
    return ash_scene_world(ash_simulation_scene(game));
}

static AshVec3 feet_of(AshSimulation *game) {
    return ash_entity_pose(ash_simulation_scene(game), ash_simulation_player(game)).position;
}

static void hold(AshSimulation *game, AshKey key, int steps) {
    ash_input_add_event(ash_simulation_input(game), &(AshEvent){ASH_EVENT_KEY_DOWN, .key = key});
    while (steps-- > 0) ash_simulation_step(game);
    ash_input_add_event(ash_simulation_input(game), &(AshEvent){ASH_EVENT_KEY_UP, .key = key});
}

static void look(AshSimulation *game, float right, float down) {
    ash_input_add_event(ash_simulation_input(game),
                        &(AshEvent){ASH_EVENT_LOOK, .x = right, .y = down});
}

static void save_and_destroy(AshSimulation *game) {
    AshError error;
    assert_ok(ash_simulation_save(game, &error), error);
    ash_simulation_destroy(game);
}

static void the_player_walks_jumps_swims_and_flies(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    AshScene *scene = scenes_parse(CAMERA_ON_FLAT);
    fixture_fill(world, (AshBox){{3, 64, -2}, {9, 64, 2}}, "stone");
    fixture_fill(world, (AshBox){{12, 60, -2}, {16, 63, 2}}, "water");
    AshSimulation *game =
        simulate((AshSimulationDesc){.scene = scene, .world = world, .player = ASH_PLAYER_WALK});
    assert_vec_near(feet_of(game), (AshVec3){0.5, 64, 0.5}, 0);
    look(game, 600, 0);
    assert_near(ash_simulation_view(game).camera.yaw, 90, 1e-4);
    hold(game, ASH_KEY_W, 60);
    assert_vec_near(feet_of(game), (AshVec3){2.7, 64, 0.5}, 1e-6);
    hold(game, ASH_KEY_SPACE, 1);
    hold(game, ASH_KEY_W, 45);
    assert_near(feet_of(game).y, 65, 1e-6);
    hold(game, ASH_KEY_W, 360);
    assert_true(feet_of(game).x < 17 && feet_of(game).y < 62);
    ash_simulation_input(game)->down[ASH_KEY_W] = true;
    hold(game, ASH_KEY_SPACE, 120);
    assert_true(feet_of(game).x > 17 && feet_of(game).y >= 64);

    ash_simulation_set_player_mode(game, ASH_PLAYER_FLY);
    hold(game, ASH_KEY_SPACE, 60);
    hold(game, ASH_KEY_NONE, 120);
    assert_true(feet_of(game).y > 74);
    assert_int_equal(ash_scene_entity_count(scene), 1);
    ash_simulation_destroy(game);
    ash_scene_destroy(scene);
    ash_world_close(world);
}

static AshSimulation *walk_on(AshWorld *world, const char *scene_text,
                              const AshControls *controls) {
    AshScene *scene = scenes_parse(scene_text);
    AshSimulation *game = simulate((AshSimulationDesc){.scene = scene,
                                                       .world = world,
                                                       .player = ASH_PLAYER_WALK,
                                                       .building = true,
                                                       .controls = controls});
    ash_scene_destroy(scene);
    hold(game, ASH_KEY_NONE, 1);
    return game;
}

static void a_body_and_a_walker_move_alike(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    fixture_fill(world, (AshBox){{0, 64, -9}, {0, 67, -6}}, "stone");
    fixture_fill(world, (AshBox){{0, 64, -5}, {0, 67, -5}}, "ladder[facing=south]");
    AshSimulation *game = walk_on(world, CAMERA_ON_FLAT, NULL);
    AshWalker walker = {.feet = feet_of(game)};
    const struct {
        AshSteering steering;
        int steps;
        double height, tolerance;
    } legs[] = {
        {{.jump = true}, 17, 65.25, 1e-6},
        {{.jump = false}, 30, 64, 1e-6},
        {{.forward = 1}, 120, 66, 0.1},
        {{.forward = 1}, 60, 68, 0.1},
        {{.forward = 1, .sneak = true}, 300, 68, 0.03},
    };
    for (int i = 0; i < COUNT_OF(legs); i++) {
        const AshSteering *steering = &legs[i].steering;
        bool *down = ash_simulation_input(game)->down;
        down[ASH_KEY_W] = steering->forward > 0;
        down[ASH_KEY_SPACE] = steering->jump;
        down[ASH_KEY_LEFT_SHIFT] = steering->sneak;
        for (int step = 0; step < legs[i].steps; step++) {
            ash_simulation_step(game);
            ash_walker_step(&walker, world, steering);
        }
        assert_vec_near(feet_of(game), walker.feet, legs[i].tolerance);
        assert_near(walker.feet.y, legs[i].height, 0.3);
    }
    assert_near(walker.feet.z, -9.3, 0.03);
    ash_simulation_destroy(game);
    ash_world_close(world);
}

static void the_player_follows_the_given_controls(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    AshControls controls = ash_controls_usual();
    controls.bindings[ASH_ACTION_FORWARD].key = ASH_KEY_I;
    controls.bindings[ASH_ACTION_BREAK].key = ASH_KEY_UP;
    controls.mouse_sensitivity = 2;
    controls.invert_look = true;
    AshSimulation *game = walk_on(world, CAMERA_ON_FLAT, &controls);
    hold(game, ASH_KEY_W, 30);
    hold(game, ASH_KEY_UP, 30);
    assert_vec_near(feet_of(game), (AshVec3){0.5, 64, 0.5}, 0);
    hold(game, ASH_KEY_I, 60);
    hold(game, ASH_KEY_RIGHT, 60);
    hold(game, ASH_KEY_NONE, 30);
    assert_vec_near(feet_of(game), (AshVec3){4.8, 64, -3.8}, 0.01);
    look(game, 100, -250);
    assert_near(ash_simulation_view(game).camera.yaw, 30, 1e-4);
    assert_near(ash_simulation_view(game).camera.pitch, -75, 1e-4);
    hold(game, ASH_MOUSE_LEFT, 1);
    assert_int_equal(ash_world_stats(world).unsaved_sections, 0);
    hold(game, ASH_KEY_UP, 1);
    assert_int_equal(ash_world_undo(world), 1);
    ash_simulation_destroy(game);
    ash_world_close(world);
}

static void a_vast_player_does_not_look_at_every_block(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    AshSimulation *game = walk_on(
        world,
        "{'entities': [{'id': 1, 'body': {'size': [1e6, 1e6, 1e6]}}, {'parent': 1, 'camera': {}}]}",
        NULL);
    hold(game, ASH_KEY_W, 10);
    assert_true(feet_of(game).z < 0);
    ash_simulation_destroy(game);
    ash_world_close(world);
}

static void turning_half_a_door_spares_the_block_above(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    fixture_set(world, (AshCell){0, 64, -2}, "door");
    fixture_set(world, (AshCell){0, 65, -2}, "glass");
    AshSimulation *game = walk_on(world, CAMERA_ON_FLAT, NULL);
    look(game, 0, 220);
    hold(game, ASH_MOUSE_RIGHT, 1);
    assert_contains(fixture_name_at(world, (AshCell){0, 64, -2}), "open=true");
    assert_string_equal(fixture_name_at(world, (AshCell){0, 65, -2}), "glass");
    ash_simulation_destroy(game);
    ash_world_close(world);
}

static void the_frame_rate_changes_nothing_and_drawing_is_smooth(void **state) {
    (void)state;
    AshScene *scene = scenes_parse(
        "{'entities': [{'camera': {}, 'body': {'gravity': 0, 'velocity': [6, 0, 0]}}]}");
    const int rates[] = {10, 60, 144, 1000};
    for (int i = 0; i < COUNT_OF(rates); i++) {
        AshSimulation *game = simulate((AshSimulationDesc){.scene = scene});
        for (int frame = 1; frame <= rates[i]; frame++) {
            ash_simulation_advance(game, 1.0 / rates[i]);
            assert_near(ash_simulation_view(game).camera.position.x, 6.0 * frame / rates[i], 1e-9);
        }
        ash_simulation_advance(game, 3600);
        assert_near(ash_simulation_seconds(game), 1.25, 0.02);
        ash_simulation_destroy(game);
    }
    ash_scene_destroy(scene);
}

static void stopping_puts_a_borrowed_world_back(void **state) {
    (void)state;
    AshWorld *world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    AshSimulation *game = simulate((AshSimulationDesc){
        .world = world, .player = ASH_PLAYER_WALK, .building = true, .restores_world = true});
    AshCell below = ash_cell_beside(ash_cell_at(feet_of(game)), ASH_DOWN);
    look(game, 0, 1000);
    hold(game, ASH_MOUSE_RIGHT, 1);
    assert_int_equal(ash_world_height(world, below.x, below.z), 63); /* the player is in the way */
    hold(game, ASH_MOUSE_LEFT, 1);
    assert_string_equal(fixture_name_at(world, below), "air");
    ash_simulation_destroy(game);
    assert_string_equal(fixture_name_at(world, below), "grass");
    ash_world_close(world);
}

static void edit_project_world(const AshProject *project, AshCell cell) {
    AshError error;
    AshWorld *world = ash_project_open_world(project, ASH_WORLD_TO_EDIT, 1, &error);
    assert_ok(world, error);
    fixture_set(world, cell, "lamp");
    fixture_save_and_close(world);
}

static void progress_is_kept_outside_the_project(void **state) {
    (void)state;
    write_project(
        "town",
        "{'player': 'walk', 'building': true, 'world': {'preset': 'flat', 'file': 'w.ashlar'}}",
        CAMERA_ON_FLAT);
    AshProject *project = open_project("town");
    const AshCell lamp = {5, 64, 5}, built = {6, 64, 5};
    edit_project_world(project, lamp);
    double modified = ash_file_info(scratch_path("town/w.ashlar")).modified;
    AshSimulationDesc desc = {.project = project, .keeps_progress = true, .threads = 1};

    AshSimulation *game = simulate(desc);
    assert_string_equal(fixture_name_at(world_of(game), lamp), "lamp");
    fixture_set(world_of(game), built, "bricks");
    hold(game, ASH_KEY_W, 30);
    AshVec3 feet = feet_of(game);
    save_and_destroy(game);

    game = simulate(desc);
    assert_string_equal(fixture_name_at(world_of(game), built), "bricks");
    assert_vec_near(feet_of(game), feet, 0);
    save_and_destroy(game);

    game = simulate((AshSimulationDesc){.project = project, .threads = 1});
    assert_string_equal(fixture_name_at(world_of(game), built), "air");
    save_and_destroy(game);
    assert_near(ash_file_info(scratch_path("town/w.ashlar")).modified, modified, 0);

    edit_project_world(project, built);
    game = simulate(desc);
    assert_string_equal(fixture_name_at(world_of(game), built), "lamp");
    ash_simulation_destroy(game);
    ash_project_close(project);
}

static void state_is_saved_without_a_world_and_follows_an_id(void **state) {
    (void)state;
    const char *const folders[] = {"here", "there"};
    for (int i = 0; i < COUNT_OF(folders); i++) {
        write_project(folders[i], "{'id': '../quiz'}", "{'entities': []}");
        AshProject *project = open_project(folders[i]);
        AshSimulation *game =
            simulate((AshSimulationDesc){.project = project, .keeps_progress = true});
        if (i == 0) ash_scene_set_state(ash_simulation_scene(game), "best", "12");
        assert_string_equal(ash_scene_state(ash_simulation_scene(game), "best"), "12");
        save_and_destroy(game);
        ash_project_close(project);
    }
}

static void a_project_declares_components_and_slips_become_notices(void **state) {
    (void)state;
    write_project("rpg",
                  "{'components': {'enemy': {}, 'health': {'alive': {'type': 'bool'},"
                  "'points': {'type': 'int', 'default': 10, 'min': 0}}}}",
                  "{'entities': [{'health': {'pionts': 3}, 'enemy': {}, 'other': {}}]}");
    AshProject *project = open_project("rpg/project.json");
    AshSimulation *game = simulate((AshSimulationDesc){.project = project});
    AshScene *scene = ash_simulation_scene(game);
    AshComponent health = ash_scene_find_component(scene, "health", NULL);
    const AshField *points = ash_field_find(ash_component_desc(scene, health), "points", NULL);
    assert_near(
        ash_field_get(points, ash_entity_get(scene, ash_scene_next(scene, 0), health)).number, 10,
        0);
    AshError notice;
    assert_true(ash_simulation_take_notice(game, &notice));
    assert_contains(notice.message,
                    "main.json:1:27: unknown key \"pionts\"; did you mean \"points\"?");
    assert_false(ash_simulation_take_notice(game, &notice));
    ash_simulation_destroy(game);
    ash_project_close(project);
}

static void a_new_project_starts_on_the_ground_and_is_not_overwritten(void **state) {
    (void)state;
    AshProjectInfo info = {.folder = scratch_path("new/Mon jeu é"),
                           .player = ASH_PLAYER_WALK,
                           .has_world = true,
                           .preset = "flat",
                           .seed = INT64_MIN};
    AshError error;
    assert_ok(ash_project_create(&info, &error), error);
    assert_false(ash_project_create(&info, NULL));
    AshProject *project = open_project("new/Mon jeu é");
    AshSimulation *game = simulate((AshSimulationDesc){.project = project, .threads = 1});
    assert_true(ash_world_seed(world_of(game)) == INT64_MIN);
    assert_vec_near(feet_of(game), ash_world_spawn(world_of(game)), 1e-9);
    ash_simulation_destroy(game);
    ash_project_close(project);
}

static void read_project(const char *text, AshProblems *problems) {
    const char *path = scratch_file("probe/project.json", text);
    ash_project_close(ash_project_open(&(AshProjectDesc){.path = path}, problems));
}

static void the_project_schema_is_in_step(void **state) {
    (void)state;
    const char *sample = "{\"world\": {}, \"components\": {\"a\": {\"b\": {\"type\": \"int\"}}}}";
    assert_schema_in_step("schemas/project.schema.json", read_project, WORDS(sample));
}

static void a_range_that_holds_no_int_is_refused(void **state) {
    (void)state;
    AshProblems problems = {0};
    read_project(
        "{\"components\": {\"a\": {\"b\": {\"type\": \"int\", \"min\": 1e308, \"default\": 1}}}}",
        &problems);
    AshError error;
    assert_false(ash_problems_finish(&problems, &error));
    assert_contains(error.message, "none fits this range");
}

static void a_world_is_not_made_through_a_link_that_leads_out(void **state) {
    (void)state;
    write_project("linked", "{'world': {'preset': 'flat', 'file': 'out/new/w.ashlar'}}", "{}");
    scratch_file("elsewhere/note.txt", "");
    assert_int_equal(symlink("../elsewhere", scratch_path("linked/out")), 0);
    AshProject *project = open_project("linked");
    AshError error;
    assert_null(ash_project_open_world(project, ASH_WORLD_TO_EDIT, 1, &error));
    assert_contains(error.message, "leads outside");
    assert_false(ash_file_info(scratch_path("elsewhere/new")).exists);
    ash_project_close(project);
}

static void a_project_takes_no_preset_from_outside(void **state) {
    (void)state;
    for (const char *const *path = WORDS("/a/b", "../b.json", "b.json"); *path; path++) {
        char *text = string_format("{\"world\": {\"preset\": \"%s\"}}", *path);
        AshProblems problems = {0};
        AshError error;
        read_project(text, &problems);
        assert_false(ash_problems_finish(&problems, &error));
        assert_contains(error.message, "not a path");
        free(text);
    }
}

static void check_lists_the_faults_of_a_project(void **state) {
    (void)state;
    write_project(
        "faulty", "{'world': {'preset': 'flatt'}}",
        "{'entities': [{'renderable': {'texture': 'textures/stonne.png'}, 'camrea': {}}]}");
    scratch_file("faulty/scenes/other.json", "{\"entities\": [{\"parent\": 7}]}");
    ProgramResult result = RUN_ASHLAR("check", scratch_path("faulty"), "--json");
    assert_contains(assert_status(result, 1), "\"kind\": \"project\"");
    const char *const *parts = WORDS("\"flat\"", "main.json:1:42: ", "stone.png",
                                     "did you mean \"camera\"?", "other.json:1:26: no entity");
    for (; *parts; parts++) assert_contains(result.errors, *parts);

    write_project("escaping", "{'scene': '../faulty/scenes/main.json'}", "");
    assert_refused(RUN_ASHLAR("play", scratch_path("escaping")), 1, "inside the project");
    write_project("sound", "{}", CAMERA_ON_FLAT);
    assert_contains(assert_status(RUN_ASHLAR("check", scratch_path("sound/scenes/main.json")), 0),
                    "no problems");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_player_walks_jumps_swims_and_flies),
        cmocka_unit_test(a_body_and_a_walker_move_alike),
        cmocka_unit_test(the_player_follows_the_given_controls),
        cmocka_unit_test(a_vast_player_does_not_look_at_every_block),
        cmocka_unit_test(turning_half_a_door_spares_the_block_above),
        cmocka_unit_test(the_frame_rate_changes_nothing_and_drawing_is_smooth),
        cmocka_unit_test(stopping_puts_a_borrowed_world_back),
        cmocka_unit_test(progress_is_kept_outside_the_project),
        cmocka_unit_test(state_is_saved_without_a_world_and_follows_an_id),
        cmocka_unit_test(a_project_declares_components_and_slips_become_notices),
        cmocka_unit_test(a_new_project_starts_on_the_ground_and_is_not_overwritten),
        cmocka_unit_test(the_project_schema_is_in_step),
        cmocka_unit_test(a_range_that_holds_no_int_is_refused),
        cmocka_unit_test(a_world_is_not_made_through_a_link_that_leads_out),
        cmocka_unit_test(a_project_takes_no_preset_from_outside),
        cmocka_unit_test(check_lists_the_faults_of_a_project),
    };
    return cmocka_run_group_tests(tests, use_scratch_data, NULL);
}
