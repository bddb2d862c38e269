/* What scripts can do, in Lua. test_python.c covers what differs in Python. */
#include <stdio.h>
#include <string.h>

#include "ashlar/files.h"
#include "script/playground.h"

#define assert_runs(text) assert_string_equal(playground_run(ground, "test.lua", text), "")
#define assert_fails(text, part) assert_contains(playground_run(ground, "test.lua", text), part)
#define assert_log(text) assert_string_equal(playground_log(ground), text)

static void a_file_is_one_step_of_undo(void **state) {
    Playground *ground = *state;
    assert_runs("for x = 0, 39 do ashlar.set_block(x, 70, -0.5, 'log[axis=x]') end\n"
                "print(ashlar.get_block(39, 70, -1), ashlar.get_height(0, -1),\n"
                "      ashlar.fill(0, 80, 0, 1, 81, 1, 'lamp'), ashlar.get_light(0, 82, 0).sky)");
    assert_log("log[axis=x] 70 8 15");
    assert_int_equal(ash_world_undo(ground->world), 48);
    assert_int_equal(ash_world_undo(ground->world), 0);
}

static void a_failed_file_changes_nothing(void **state) {
    Playground *ground = *state;
    assert_runs("ashlar.spawn('Old', {position = {1, 2, 3}}); ashlar.spawn('Other')\n"
                "ashlar.set_state('kept', 1); ashlar.set_block(5, 70, 5, 'glass')");
    char *before = ash_scene_to_text(ground->scene);
    assert_fails("ashlar.set_block(0, 70, 0, 'stone'); ashlar.spawn('New')\n"
                 "ashlar.find('Old').position = {0, 0, 0}; ashlar.find('Other'):destroy()\n"
                 "ashlar.set_state('kept', 2); ashlar.set_state('new', 3)\n"
                 "ashlar.after(0, print); ashlar.add_command('late', '', print)\n"
                 "ashlar.set_block(0, 71, 0, 'stoen')",
                 "test.lua:5: set_block: ");
    assert_contains(ground->error.message, "did you mean \"stone\"");
    char *after = ash_scene_to_text(ground->scene);
    assert_string_equal(before, after);
    free(before);
    free(after);
    assert_string_equal(playground_block(ground, 0, 70, 0), "air");
    assert_contains(playground_command(ground, "late"), "unknown command");
    assert_runs("print(ashlar.get_state('kept'), ashlar.get_state('new'))");
    playground_step(ground, 2);
    assert_log("1 nil");
    assert_int_equal(ash_world_undo(ground->world), 1);
}

static void wrong_uses_are_explained(void **state) {
    static const char *const CASES[][2] = {
        {"x = = 1", "test.lua:1: unexpected symbol"},
        {"\n\nerror({})", "test.lua:3: an error that is not text"},
        {"\nerror('plain', 0)", "test.lua:2: plain"},
        {"coroutine.wrap(function()\nerror('deep') end)()", "test.lua:2: deep"},
        {"ashlar.get_block(0, 0)", "\"z\" must be a number, not nothing"},
        {"ashlar.get_block(0/0, 0, 0)", "\"x\" must be a finite number"},
        {"ashlar.get_block(1e300, 0, 0)", "\"x\" is out of range"},
        {"ashlar.get_block(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)", "takes 3 arguments, not 10"},
        {"ashlar.set_block(0, 5000, 0, 'stone')", "set_block: "},
        {"ashlar.set_block(0, 70, 0, 'stone\\0x')", "zero byte"},
        {"ashlar.on('block_plcaed', print)", "did you mean \"block_placed\""},
        {"ashlar.key_down('Spcae')", "did you mean \"Space\""},
        {"ashlar.spawn('A').position.x = 1", "a vector cannot be changed"},
        {"print(ashlar.spawn('A').positoin)", "did you mean \"position\""},
        {"ashlar.spawn('A', {body = {bounce = 7}})", "\"bounce\" must be a number from 0 to 1"},
        {"local e = ashlar.spawn('A'); e:destroy(); e:move(1, 0, 0)", "has been destroyed"},
        {"local e = ashlar.spawn('A', {body = {}}); local b = e.body; e.body = nil; print(b.size)",
         "no longer has a body"},
        {"local t = {}; t.t = t; ashlar.set_state('k', t)", "holds itself"},
        {"ashlar.set_state('k', {1, a = 2})", "must be a list, or"},
        {"ashlar.set_state('k', ashlar.vec(1, 0, 0) / 0)", "only finite numbers"},
        {"ashlar.set_state('k', {['$vector'] = 1})", "\"$vector\" cannot be stored"},
        {"ashlar.add_command('a', ('b'):rep(501), print)", "may each have 500 bytes"},
        {"ashlar.set_state('k', {print})", "a function cannot be given"},
        {"ashlar.hud_text('a', 'b', {colour = '#ffffff'})", "did you mean \"color\""},
        {"ashlar.hud_image('a', '../x.png')", "hud_image: "},
        {"ashlar.add_command('UNDO', '', print)", "the program's own commands"},
        {"ashlar.on('message', function() ashlar.send('m') end); ashlar.send('m')", "without end"},
    };
    Playground *ground = *state;
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++)
        assert_fails(CASES[i][0], CASES[i][1]);
    assert_contains(playground_run(ground, "test.txt", ""), "must end in .lua or .py");
    assert_contains(playground_command(ground, "script no/such.lua"), "no/such.lua");
}

static void any_encoding_reads_the_same(void **state) {
    Playground *ground = *state;
    assert_runs("\xEF\xBB\xBF#!/bin/lua\r\nprint('caf\xC3\xA9')\r\n");
    assert_runs("print('caf\xE9')\r");
    static const char WIDE[] = "\xFF\xFEp\0r\0i\0n\0t\0'\0c\0a\0f\0\xE9\0'\0";
    const char *path = playground_write(ground, "WIDE.LUA", "");
    assert_true(ash_file_write(path, WIDE, sizeof WIDE - 1, NULL));
    assert_true(ash_scripts_run_file(ground->scripts, path, NULL));
    assert_log("caf\xC3\xA9|caf\xC3\xA9|caf\xC3\xA9");
}

static void components_follow_their_field_tables(void **state) {
    typedef struct Health {
        int points;
        AshEntity healer;
    } Health;
    static const AshField FIELDS[] = {
        {ASH_FIELD(Health, points, ASH_TYPE_INT), .initial.number = 7},
        {ASH_FIELD(Health, healer, ASH_TYPE_ENTITY)}};
    Playground *ground = *state;
    AshComponentDesc desc = {"health", sizeof(Health), FIELDS, .field_count = 2};
    AshComponent health = ash_scene_register(ground->scene, &desc, NULL);
    assert_runs(
        "local top = ashlar.spawn('Top', {position = {0, 70, 0}, body = {kind = 'fixed'}})\n"
        "local e = ashlar.spawn('E', {parent = top, health = {healer = top},\n"
        "                             renderable = {color = '#102030'}})\n"
        "e.health.points = e.health.points + 1\n"
        "e.position = ashlar.vec(1, 0, 0) * 2 + -ashlar.vec(0, 1, 0)\n"
        "print(e:world_position(), e.renderable.color, top.body.kind, e.body, e.parent)\n"
        "assert(({[top] = true})[ashlar.find('Top')] and top:children()[1] == e)\n"
        "assert(#ashlar.find_with('health') == 1)\n"
        "ashlar.environment().hour = 3\n"
        "assert(ashlar.raycast({0, 80, 0}, {0, -2, 0}, 50).entity == top)\n"
        "local hit = ashlar.raycast({5.5, 80, 0.5}, {0, -2, 0}, 50)\n"
        "print(hit.block, hit.y, hit.distance, hit.point, hit.normal)\n"
        "print(ashlar.raycast({5, 80, 0}, {0, 1, 0}, 50))");
    assert_log("(2.0, 69.0, 0.0) #102030 fixed nil Entity(Top)|"
               "grass 63 16.0 (5.5, 64.0, 0.5) (0.0, 1.0, 0.0)|nil");
    const Health *data = ash_entity_get(ground->scene, ash_scene_find(ground->scene, "E"), health);
    assert_int_equal(data->points, 8);
    assert_int_equal(data->healer, ash_scene_find(ground->scene, "Top"));
    assert_true(ash_scene_environment(ground->scene)->hour == 3);
}

static void entities_start_update_and_collide(void **state) {
    Playground *ground = *state;
    playground_write(
        ground, "scripts/ball.lua",
        "fields = {mass = 1, tag = 'plain'}\n"
        "function start(self) print('start', self.mass, self.tag) end\n"
        "function update(self, dt) if ashlar.key_pressed('e') then print(dt * 60) end end\n"
        "function collision(self, other, normal) print('hit', other, normal.y) end\n"
        "function separation(self, other) print('left', other) end");
    AshEntity ball = playground_entity(ground, "Ball", "scripts/ball.lua");
    ash_entity_set_property(ground->scene, ball, "mass",
                            (AshValue){ASH_TYPE_NUMBER, .number = 2.5});
    assert_runs("local ball = ashlar.find('Ball'); ball.body = {}; ball.position = {0, 69, 0}\n"
                "ashlar.spawn('Hoop', {position = {0, 67, 0}, body = {kind = 'trigger'}})");
    ground->input.pressed[ASH_KEY_E] = true;
    playground_step(ground, 90);
    assert_log("start 2.5 plain|1.0|hit Entity(Hoop) 0.0|left Entity(Hoop)|hit nil 1.0");

    ((AshScript *)ash_entity_get(ground->scene, ball, ASH_SCRIPT))->enabled = false;
    ground->input.pressed[ASH_KEY_E] = true;
    playground_step(ground, 1);
    assert_log("");
}

static void an_error_stops_only_that_script_until_it_is_saved(void **state) {
    Playground *ground = *state;
    const char *path =
        playground_write(ground, "scripts/helper.lua", "return function()\nnope() end");
    playground_write(ground, "scripts/bad.lua",
                     "local help = require 'helper'\n"
                     "function start() ashlar.spawn('Made'); ashlar.every(0, print); help() end");
    playground_write(ground, "good.lua", "function update(self) self.entity:move(1, 0, 0) end");
    playground_entity(ground, "Bad", "scripts/bad.lua");
    playground_entity(ground, "Lost", "scripts/lost.lua");
    AshEntity good = playground_entity(ground, "Good", "good.lua");
    playground_step(ground, 5);
    const char *log = playground_log(ground);
    assert_contains(log, "lost.lua");
    assert_contains(strchr(log, '|'), "/scripts/helper.lua:2: attempt to call a nil value");
    assert_ptr_equal(strchr(log, '|'), strrchr(log, '|'));
    assert_string_equal(ground->fault.file, path);
    assert_int_equal(ground->fault.line, 2);
    assert_true(ash_entity_transform(ground->scene, good)->position.x == 5);

    playground_write(ground, "scripts/helper.lua", "return function() print 'mended' end");
    playground_await(ground, "mended");
    assert_int_equal(ash_scene_entity_count(ground->scene), 4);
    playground_write(ground, "scripts/lost.lua", "function start() print 'found' end");
    playground_await(ground, "found");
}

static void pack_scripts_hear_events_and_add_commands(void **state) {
    Playground *ground = *state;
    playground_write(
        ground, "init.lua",
        "ashlar.on('block_used', function(x, y, z, name) return y == 2 and name == 'air' end)\n"
        "ashlar.add_command('tower X [BLOCK]', 'Builds one.', function(x, block)\n"
        "    ashlar.set_block(x, 70, 0, 'stone')\n"
        "    ashlar.set_block(x, 71, 0, block or 'glass')\n"
        "    return {top = 71, at = {x, 0}}\n"
        "end)");
    assert_contains(playground_command(ground, "tower 3 nope"), "init.lua:4: set_block");
    assert_string_equal(playground_block(ground, 3, 70, 0), "air");
    assert_string_equal(playground_command(ground, "tower 3"), "{\"at\": [3, 0], \"top\": 71}");
    assert_int_equal(ash_world_undo(ground->world), 2);
    assert_contains(playground_command(ground, "help tower"), "tower X [BLOCK]");
    assert_true(ash_scripts_emit_block(ground->scripts, "block_used", (AshCell){1, 2, 3}, ASH_AIR));
    assert_false(
        ash_scripts_emit_block(ground->scripts, "block_used", (AshCell){1, 4, 3}, ASH_AIR));

    assert_fails("ashlar.add_command('tower', '', print); error('no')", "no");
    assert_contains(playground_command(ground, "help tower"), "Builds one.");
    playground_write(ground, "init.lua", "print 'second'");
    playground_await(ground, "second");
    assert_contains(playground_command(ground, "tower 3"), "unknown command");
}

static void timers_count_steps_and_end_with_their_entity(void **state) {
    Playground *ground = *state;
    playground_write(ground, "brief.lua",
                     "function start(self) ashlar.every(0.05, function()\n"
                     "    print('brief'); self.entity:destroy() end) end");
    playground_entity(ground, "Brief", "brief.lua");
    assert_runs("local id = ashlar.every(0.5, function() print(ashlar.time()) end)\n"
                "ashlar.after(1.2, function() ashlar.cancel(id) end)");
    playground_step(ground, 200);
    assert_log("brief|0.5|1.0");
}

static void state_keeps_its_shape(void **state) {
    Playground *ground = *state;
    assert_runs(
        "ashlar.set_state('k', {n = 3, f = 0.1, list = {true, 'x'}, at = ashlar.vec(1, 2, 3)})");
    playground_restart(ground, (AshScriptsDesc){0});
    assert_runs("local k = ashlar.get_state('k'); print(k.n, k.f, k.list[1], k.list[2], k.at)\n"
                "ashlar.set_state('k'); print(ashlar.get_state('k', 'gone'))");
    assert_log("3 0.1 true x (1.0, 2.0, 3.0)|gone");
}

static bool add_to_total(AshScriptCall *call, AshError *error) {
    double *total = call->context;
    if (call->arguments[0].number < 0) return ash_fail(error, "no debts");
    *total += call->arguments[0].number;
    call->result = (AshScriptValue){.type = ASH_SCRIPT_INTEGER, .number = *total};
    return true;
}

static void a_program_extends_the_table(void **state) {
    static const AshScriptFunction FUNCTION = {
        "pay", "Pays.", add_to_total, {ASH_NEEDS("sum", INTEGER)}, ASH_GIVES(INTEGER)};
    static const AshScriptEvent EVENT = {"bill", "Is due.",
                                         .parameters = {ASH_NEEDS("sum", INTEGER)}};
    Playground *ground = *state;
    double total = 10;
    AshScriptExtension extension = {"Money", &FUNCTION, 1, &EVENT, 1, .context = &total};
    playground_restart(ground, (AshScriptsDesc){.extensions = &extension, .extension_count = 1});
    assert_runs("ashlar.on('bill', function(sum) print(ashlar.pay(sum)) end)");
    ash_scripts_emit(ground->scripts, "bill", &(AshScriptValue){ASH_SCRIPT_INTEGER, .number = 5},
                     1);
    assert_log("15");
    assert_fails("ashlar.pay(-1)", "test.lua:1: pay: no debts");
}

static void note_sound(void *context, const char *name, const AshVec3 *position) {
    ash_fail(context, "%s at %g", name, position ? position->y : -1);
}

static void sounds_go_to_the_program(void **state) {
    Playground *ground = *state;
    AshError heard;
    playground_restart(ground, (AshScriptsDesc){.play_sound = note_sound, .context = &heard});
    assert_runs("ashlar.play_sound('bell', {1, 2, 3})");
    assert_string_equal(heard.message, "bell at 2");
    assert_fails("ashlar.quit()", "cannot end this game");
}

static void fields_are_listed_without_running_the_game(void **state) {
    Playground *ground = *state;
    playground_write(
        ground, "door.lua",
        "fields = {speed = 2, tint = '#ff0000', hinge = {1, 0, 0}, key = {type = 'entity'},\n"
        "  way = {choices = {'in', 'out'}, default = 'out', help = 'Of opening.'},\n"
        "  sound = {kind = 'sound'}, uses = {type = 'int', default = 3, min = 1}}\n"
        "ashlar.spawn('Stray'); ashlar.set_block(0, 70, 0, 'stone')");
    AshComponentDesc *desc = ash_script_fields(ground->scene, "door.lua", &ground->fault);
    assert_non_null(desc);
    static const AshType TYPES[] = {ASH_TYPE_VEC3,   ASH_TYPE_ENTITY, ASH_TYPE_FILE,
                                    ASH_TYPE_NUMBER, ASH_TYPE_COLOR,  ASH_TYPE_INT,
                                    ASH_TYPE_CHOICE};
    assert_int_equal(desc->field_count, 7);
    for (int i = 0; i < 7; i++) assert_int_equal(desc->fields[i].type, TYPES[i]);
    assert_string_equal(desc->fields[6].choices[(int)desc->fields[6].initial.number], "out");
    assert_string_equal(desc->fields[6].help, "Of opening.");
    free(desc);
    assert_int_equal(ash_scene_entity_count(ground->scene), 0);
    assert_string_equal(playground_block(ground, 0, 70, 0), "air");

    playground_write(ground, "door.lua", "fields = {speed = {default = 9, mxa = 5}}");
    assert_null(ash_script_fields(ground->scene, "door.lua", &ground->fault));
    assert_contains(ground->fault.text, "field \"speed\"");
    assert_contains(ground->fault.text, "did you mean \"max\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        PLAYGROUND_TEST(a_file_is_one_step_of_undo),
        PLAYGROUND_TEST(a_failed_file_changes_nothing),
        PLAYGROUND_TEST(wrong_uses_are_explained),
        PLAYGROUND_TEST(any_encoding_reads_the_same),
        PLAYGROUND_TEST(components_follow_their_field_tables),
        PLAYGROUND_TEST(entities_start_update_and_collide),
        PLAYGROUND_TEST(an_error_stops_only_that_script_until_it_is_saved),
        PLAYGROUND_TEST(pack_scripts_hear_events_and_add_commands),
        PLAYGROUND_TEST(timers_count_steps_and_end_with_their_entity),
        PLAYGROUND_TEST(state_keeps_its_shape),
        PLAYGROUND_TEST(a_program_extends_the_table),
        PLAYGROUND_TEST(sounds_go_to_the_program),
        PLAYGROUND_TEST(fields_are_listed_without_running_the_game),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
