/* Scripts through the real program, the example projects, and the generated reference. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/files.h"
#include "ashlar/simulation.h"
#include "script/script.h"
#include "support/program.h"

static ProgramResult exec_with_pack(const char *name, const char *option, const char *input) {
    const char *world = scratch_path(name);
    if (!ash_file_info(world).exists)
        assert_status(RUN_ASHLAR("new", world, "--preset", "flat"), 0);
    return program_run(&(ProgramDesc){.arguments = WORDS("exec", world, "--pack", "pack", option),
                                      .input = input,
                                      .folder = scratch_path("")});
}

static int write_pack(void **state) {
    (void)state;
    scratch_file("pack/pack.json", "{}");
    scratch_file("pack/init.lua",
                 "for _, event in ipairs{'block_broken', 'block_placed'} do\n"
                 "    ashlar.on(event, function(...) ashlar.set_state(event, {...}) end)\n"
                 "end\n"
                 "ashlar.on('item_used', function(item)\n"
                 "    if item ~= 'stick' then return end\n"
                 "    return ashlar.take_item(item, 2) and ashlar.give_item('apple')\n"
                 "end)\n"
                 "ashlar.add_command('last EVENT', '', ashlar.get_state)");
    return 0;
}

static void printing_leaves_the_replies_alone(void **state) {
    (void)state;
    scratch_file("a.lua",
                 "print('from lua'); ashlar.set_block(0, 70, 0, ashlar.get_block(0, 63, 0))");
    scratch_file("b.py", "import ashlar\nprint('from python')\nashlar.set_block(1, 70, 0, 'ice')");
    ProgramResult result = exec_with_pack("a.world", NULL, "script a.lua\nscript b.py\nundo\n");
    assert_contains(assert_status(result, 1), "{}\n{\"error\": ");
    assert_contains(result.output, "}\n{\"changed\": 1}\n");
    assert_contains(result.errors, "from lua");
    assert_null(strstr(result.errors, "from python"));
    if (!python_language.call) return;
    result = exec_with_pack("a.world", "--trust", "script b.py\nundo\n");
    assert_string_equal(assert_status(result, 0), "{}\n{\"changed\": 1}\n");
    assert_contains(result.errors, "from python");
}

static void pack_scripts_follow_the_player_and_keep_their_state(void **state) {
    (void)state;
    ProgramResult result =
        exec_with_pack("b.world", NULL,
                       "tp 0.5 64 0.5\nlook 0 -45\nhold break\ntick 1\nrelease break\ntick 20\n"
                       "select bricks\nhold use\ntick 1\nrelease use\ntick 20\n"
                       "mode survival\ngive stick 3\nselect stick\nhold use\ntick 1\nplayer\n");
    assert_contains(assert_status(result, 0), "\"stick\": 1");
    assert_contains(result.output, "\"apple\": 1");
    result = exec_with_pack("b.world", NULL, "last block_broken\nlast block_placed\n");
    assert_contains(assert_status(result, 0), "{\"result\": [0, 63, -2, \"grass\"]}\n");
    assert_contains(result.output, "\"bricks\"]}");
}

static void a_failed_file_leaves_the_player_as_they_were(void **state) {
    (void)state;
    scratch_file("c.lua", "ashlar.give_item('stone', 5); ashlar.teleport_player{900, 70, 0}\n"
                          "ashlar.hurt_player(20, 'of a script'); error('late')");
    const char *before = assert_status(
        exec_with_pack("c.world", NULL, "mode survival\ngive apple 2\nplayer\ndrops\n"), 0);
    const char *after =
        assert_status(exec_with_pack("c.world", NULL, "script c.lua\nplayer\ndrops\n"), 1);
    assert_contains(after, "c.lua:2: late");
    assert_string_equal(strchr(after, '\n') + 1, before + strlen("{}\n{}\n"));
}

static void a_failed_journey_makes_no_items(void **state) {
    (void)state;
    scratch_file("d.lua", "ashlar.teleport_player{900, 70, 0}; error('late')");
    scratch_file("e.lua",
                 "ashlar.drop_item('bone', 1, ashlar.player_position() + ashlar.vec(9, 0, 0))");
    const char *output =
        exec_with_pack("d.world", NULL, "script e.lua\nscript d.lua\ntick 1\ndrops\n").output;
    assert_contains(output, "\"bone\", \"count\": 1");
    assert_null(strstr(strstr(output, "bone") + 1, "bone"));
}

static void check_finds_faults_without_playing(void **state) {
    (void)state;
    scratch_file("game/project.json", "{}");
    scratch_file("game/init.lua", "ashlar.set_block(0, 0, 0, 'stone')");
    scratch_file("game/a.lua", "fields = {speed = 1}");
    scratch_file(
        "game/scenes/main.json",
        "{\"entities\": [{\"script\": {\"file\": \"a.lua\", \"properties\": {\"sped\": 2}}}]}");
    ProgramResult result = RUN_ASHLAR("check", scratch_path("game"), "--json");
    assert_contains(assert_status(result, 1), "did you mean \\\"speed");
    assert_null(strstr(result.output, "init.lua"));
    scratch_file("game/init.lua", "\nif then");
    assert_contains(RUN_ASHLAR("check", scratch_path("game"), "--json").output,
                    "game/init.lua:2: ");

    scratch_file("lone/init.lua", "ashlar.push_player({0, 9, 0})");
    assert_status(RUN_ASHLAR("check", scratch_path("lone")), 0);
    scratch_file("lone/init.lua", "\nif then");
    assert_refused(RUN_ASHLAR("check", scratch_path("lone")), 1, "lone/init.lua:2: ");
}

static void no_subcommand_runs_python_unasked(void **state) {
    (void)state;
    if (!python_language.call) skip();
    setenv("XDG_CONFIG_HOME", scratch_path("config"), true);
    const char *mark = scratch_path("ran"), *project = scratch_path("snake");
    char text[1024];
    snprintf(text, sizeof text, "fields = {'a': 1}\nopen('%s', 'w').close()", mark);
    scratch_file("snake/init.py", text);
    scratch_file("snake/a.py", text);
    assert_status(RUN_ASHLAR("check", project), 0); /* as a pack */
    scratch_file("snake/project.json", "{}");
    scratch_file("snake/scenes/main.json", "{\"entities\": [{\"script\": {\"file\": \"a.py\"}}]}");
    assert_status(RUN_ASHLAR("check", project, "--trust"), 0);
    assert_status(RUN_ASHLAR("bundle", project, "-o", scratch_path("bundled"), "--trust"), 0);
    const char *picture = scratch_path("snake.png");
    assert_contains(RUN_ASHLAR("render", project, "-o", picture, "--size", "32x32").errors,
                    "only with --trust");
    assert_false(ash_file_info(mark).exists);
    RUN_ASHLAR("render", project, "-o", picture, "--size", "32x32", "--trust");
    assert_true(ash_file_info(mark).exists);
}

static void the_reference_is_fresh(void **state) {
    (void)state;
    static const char *const FILES[][2] = {{"markdown", "docs/scripting-api.md"},
                                           {"lua", "docs/stubs/ashlar.lua"},
                                           {"python", "docs/stubs/ashlar.pyi"}};
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        const char *made = assert_status(RUN_ASHLAR("api", FILES[i][0]), 0), *path = FILES[i][1];
        if (getenv("UPDATE_REFERENCE")) assert_true(ash_file_write(path, made, strlen(made), NULL));
        char *kept = ash_file_read_text(path, NULL);
        bool is_fresh = kept && strcmp(kept, made) == 0;
        free(kept);
        if (!is_fresh)
            fail_msg("%s is out of date; run: ashlar api %s > %s", path, FILES[i][0], path);
    }
}

/* The examples */

typedef struct Example {
    AshProject *project;
    AshSimulation *game;
    AshScene *scene;
    AshEntity player;
} Example;

static Example open_example(const char *path) {
    AshProblems problems = {0};
    AshError error;
    Example example = {.project = ash_project_open(&(AshProjectDesc){.path = path}, &problems)};
    if (example.project) ash_project_check(example.project, &problems);
    assert_ok(ash_problems_finish(&problems, &error), error);
    example.game = ash_simulation_create(
        &(AshSimulationDesc){.project = example.project, .trust = true}, &error);
    assert_ok(example.game, error);
    example.scene = ash_simulation_scene(example.game);
    example.player = ash_simulation_player(example.game);
    return example;
}

static void play(const Example *example, int steps) {
    for (int i = 0; i < steps; i++) ash_simulation_step(example->game);
    AshError notice;
    assert_ok(!ash_simulation_take_notice(example->game, &notice), notice);
}

static void close_example(const Example *example) {
    ash_simulation_destroy(example->game);
    ash_project_close(example->project);
}

static void drop_player_on(const Example *example, AshEntity entity, double height) {
    AshVec3 place = ash_entity_pose(example->scene, entity).position;
    place.y += height;
    ash_entity_set_position(example->scene, example->player, place);
}

static void the_gem_hunt_can_be_won_and_lost(void **state) {
    (void)state;
    Example example = open_example("examples/gem_hunt");
    play(&example, 20);
    AshEntity hopper = ash_scene_find(example.scene, "Hopper");
    drop_player_on(&example, hopper, 0.45);
    play(&example, 30);
    assert_false(ash_entity_exists(example.scene, hopper));
    int gems = 0;
    for (AshEntity gem; (gem = ash_scene_find(example.scene, "Gem")) && gems < 99; gems++) {
        drop_player_on(&example, gem, -0.8);
        play(&example, 2);
    }
    assert_int_equal(gems, 6);
    assert_non_null(ash_scene_state(example.scene, "script/best"));

    ash_entity_set_position(example.scene, example.player, (AshVec3){0, 90, 0});
    ash_simulation_input(example.game)->pressed[ASH_KEY_R] = true;
    play(&example, 1);
    assert_true(ash_scene_find(example.scene, "Gem"));
    for (int second = 0; second < 300 && ash_scene_find(example.scene, "Hopper"); second++) {
        play(&example, ASH_STEPS_PER_SECOND);
    }
    assert_false(ash_scene_find(example.scene, "Round"));
    close_example(&example);
}

static void the_gallery_turns(void **state) {
    (void)state;
    if (!python_language.call) skip();
    Example example = open_example("examples/gallery");
    ash_simulation_input(example.game)->pressed[ASH_KEY_SPACE] = true;
    play(&example, ASH_STEPS_PER_SECOND);
    AshEntity knot = ash_scene_find(example.scene, "Knot");
    assert_true(fabs(ash_entity_transform(example.scene, knot)->rotation.y - 25) < 1e-6);
    close_example(&example);
}

static void the_walk_never_ends(void **state) {
    (void)state;
    Example example = open_example("examples/wander");
    play(&example, 2);
    int entities = ash_scene_entity_count(example.scene);
    ash_entity_set_position(example.scene, example.player, (AshVec3){1e6, 40, -1e6});
    play(&example, 2 * ASH_STEPS_PER_SECOND);
    assert_true(((AshBody *)ash_entity_get(example.scene, example.player, ASH_BODY))->on_ground);
    assert_in_range(ash_scene_entity_count(example.scene), entities / 2, entities * 3 / 2);
    assert_true(ash_entity_pose(example.scene, ash_scene_find(example.scene, "Tree")).position.x >
                9e5);
    close_example(&example);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(printing_leaves_the_replies_alone),
        cmocka_unit_test(pack_scripts_follow_the_player_and_keep_their_state),
        cmocka_unit_test(a_failed_file_leaves_the_player_as_they_were),
        cmocka_unit_test(a_failed_journey_makes_no_items),
        cmocka_unit_test(check_finds_faults_without_playing),
        cmocka_unit_test(no_subcommand_runs_python_unasked),
        cmocka_unit_test(the_reference_is_fresh),
        cmocka_unit_test(the_gem_hunt_can_be_won_and_lost),
        cmocka_unit_test(the_gallery_turns),
        cmocka_unit_test(the_walk_never_ends),
    };
    return cmocka_run_group_tests(tests, write_pack, NULL);
}
