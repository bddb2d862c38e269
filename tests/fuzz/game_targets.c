/* Fuzz targets for console commands, and for the files and saved states of a user's games. */
#include <math.h>
#include <string.h>

#include "ashlar/camera_path.h"
#include "ashlar/project.h"
#include "base/text.h"
#include "command/table.h"
#include "fuzz/target.h"
#include "game/game.h"
#include "game/ui/settings_file.h"
#include "support/world_fixture.h"
#include "world/world.h"

/* A game. Making a world takes longer than most inputs, so one serves many, each as a trial. */

enum { INPUTS_PER_WORLD = 300, MAX_COMMANDS = 64, MAX_LINES = 24 };

/* More is valid, and only slow. */
enum { MAX_BOX_SIDE = 40, MAX_STEPS = 40, MAX_REACH = 64 };

static AshWorld *world;
static const char *folder; /* holds every file that a command names */

static void close_world(void) {
    ash_world_close(world);
}

static void begin_trial(void) {
    static int inputs;
    if (inputs == 0) {
        folder = scratch_path("commands");
        scratch_file("commands/a.lua", "ashlar.set_block(1, 64, 1, 'sand')");
        atexit(close_world);
    }
    if (inputs++ % INPUTS_PER_WORLD == 0) {
        close_world();
        world = fixture_create(&(AshWorldDesc){.preset = "flat", .threads = 1});
    }
    ash_world_begin_trial(world);
}

static bool is_slow(const AshCommand *command, const AshArgument *arguments) {
    AshBox box = arguments[0].box;
    return box.max.x - box.min.x > MAX_BOX_SIDE || box.max.z - box.min.z > MAX_BOX_SIDE ||
           box.max.y - box.min.y > MAX_BOX_SIDE ||
           (strcmp(command->name, "tick") == 0 && arguments[0].integer > MAX_STEPS) ||
           (strcmp(command->name, "ray") == 0 &&
            arguments[command_parameter_count(command) - 1].number > MAX_REACH);
}

/* Any text may be a path, so each is made into a name in the scratch folder. */
static bool run_guarded(AshCall *call, AshError *error) {
    const CommandEntry *real = call->context;
    if (is_slow(real->command, call->arguments)) return ash_fail(error, "too slow to fuzz");
    AshArgument arguments[ASH_MAX_PARAMETERS];
    memcpy(arguments, call->arguments, sizeof arguments);
    AshNames paths = {0};
    for (int i = 0; i < command_parameter_count(real->command); i++) {
        if (real->command->parameters[i].type != ASH_PARAMETER_TEXT || !arguments[i].given)
            continue;
        const char *name = path_name(arguments[i].text);
        arguments[i].text = ARRAY_PUSH(paths, path_join(folder, name + strspn(name, ".")));
    }
    bool done =
        real->command->run(&(AshCall){call->world, real->context, arguments, call->reply}, error);
    ash_names_free(&paths);
    return done;
}

static Game *open_game(void) {
    static CommandEntry real[MAX_COMMANDS];
    static AshCommand guarded[MAX_COMMANDS];
    AshError error;
    Game *game = game_open(&(GameDesc){.world = world}, &error);
    assert_ok(game, error);
    AshCommands *commands = game_commands(game);
    assert_true(commands->entries.count <= MAX_COMMANDS);
    for (int i = 0; i < commands->entries.count; i++) {
        real[i] = commands->entries.items[i];
        guarded[i] = *real[i].command;
        guarded[i].run = run_guarded;
        commands->entries.items[i] = (CommandEntry){&guarded[i], &real[i]};
    }
    return game;
}

/* Returns whether the world had nothing to complain of. */
static bool end_trial(Game *game) {
    game_close(game);
    ash_world_end_trial(world);
    bool is_quiet = true;
    for (AshError notice; ash_world_take_notice(world, &notice);) is_quiet = false;
    return is_quiet;
}

/* Whatever was typed, the reply is one line of JSON. */
static bool run_line(AshCommands *commands, const char *line) {
    ash_free(ash_commands_complete(commands, line));
    AshError error;
    char *reply;
    bool accepted = ash_commands_run(commands, line, &reply, &error);
    if (!reply) return accepted;
    assert_null(strchr(reply, '\n'));
    AshProblems problems = {0};
    ash_json_free(ash_json_parse("reply", reply, &problems));
    assert_ok(ash_problems_finish(&problems, &error), error);
    ash_free(reply);
    return accepted;
}

static bool run_lines(Game *game, const char *text) {
    char *copy = string_copy(text), *rest = copy;
    bool accepted = true;
    for (int i = 0; rest && i < MAX_LINES; i++)
        accepted &= run_line(game_commands(game), strsep(&rest, "\n"));
    free(copy);
    return accepted;
}

/* Commands */

static bool run_commands(Bytes input) {
    begin_trial();
    Game *game = open_game();
    bool accepted = run_lines(game, (const char *)input.data);
    end_trial(game);
    return accepted;
}

static const char BUSY_GAME[] =
    "mode survival\ntp 4.5 64 4.5\nlook 0 -30\nset 4 64 2 furnace\ngive coal 9\ngive iron_ore 2\n"
    "hold use\ntick 1\nrelease use\nput coal\nput iron_ore\ngive apple 3\nselect apple\nthrow 1\n"
    "spawn truffler 8 64 8\nset 9 66 9 water\ntick 20\n";

static void add_commands(Seeds *seeds) {
    static const char *const SCRIPTS[] = {
        "set 1 70 -2 \"log[axis=x]\"\nundo\nredo\nget 1 70 -2\n",
        "fill 0 60 0 3 66 3 glass\nreplace 0 60 0 3 66 3 glass sand\ntick 9\n",
        "count 0 60 0 3 66 3\ndump 0 63 0 1 64 1\nhash 0 60 0 3 66 3\n",
        "height 4 -5\nray 0.5 70 0.5 0.1 -1 0.2 20\nbiome 1 2\n/help fill # why\n",
        "set 0 64 0 door\nexport 0 63 0 2 65 1 a.schem\nimport a.schem 4 64 4 1 air\n",
        "export 0 63 0 1 64 1 a.vox\nimport a.vox 0 70 0\n",
        "export 0 63 0 1 63 1 a.glb\nexport 0 63 0 0 63 0 a.obj\nexport 0 63 0 1 64 0 a.json\n",
        "mode creative\nslot 7\nlook 90 -45\nhold use\nhold forward\nhold jump\ntick 9\nplayer\n",
        "mode survival\ngive log 2\ncraft planks\ntake log\n",
        "mode survival\nlook 0 -90\nhold break\ntick 40\ndrops\n",
        "spawn gloam\ntime 23.5\ntick 5\ncreatures\ndespawn 1\nview behind\nsave\n",
        "path_add\ntp 1 70 2\npath_add 0.1\npath_save p.json\npath_load p.json\n",
        "path_add\npath_add\npath_play\ntick 3\n",
        "path_add\npath_stop\npath_render frames 2\npath_clear\nscreenshot a.png\nscript a.lua\n"};
    for (int i = 0; i < COUNT_OF(SCRIPTS); i++) seeds_add_text(seeds, SCRIPTS[i]);
}

const FuzzTarget FUZZ_COMMANDS = {"commands",
                                  run_commands,
                                  100,
                                  true,
                                  BUSY_GAME,
                                  .add_seeds = add_commands,
                                  .dictionary = "packs/base/{blocks,items}/*.json"};

/* Saved states. Each is an @, its key and a line end, and then its text. */

static bool run_states(Bytes input) {
    begin_trial();
    for (char *rest = (char *)input.data; rest;) {
        char *text = strsep(&rest, "@"), *key = strsep(&text, "\n");
        if (text) ash_world_set_state(world, key, text);
    }
    agenda_restore(world);
    Game *game = open_game();
    run_lines(game, "tick 2\nhold use\ntick 1\ntake coal\nspawn gloam\ncreatures\nplayer\nsave");
    return end_trial(game);
}

static void add_states(Seeds *seeds) {
    static const char *const KEYS[] = {"player",        "clock",     "creatures",
                                       "creatures/0/0", "drops/0/0", "containers/0/0",
                                       "block_updates"};
    begin_trial();
    Game *game = open_game();
    assert_true(run_lines(game, BUSY_GAME));
    game_save(game, NULL); /* stores the states, though the world has no file */
    agenda_store(world);
    Text all = {0};
    for (int i = 0; i < COUNT_OF(KEYS); i++) {
        assert_non_null(ash_world_state(world, KEYS[i]));
        text_add_format(&all, "@%s\n%s", KEYS[i], ash_world_state(world, KEYS[i]));
    }
    seeds_add_text(seeds, all.chars);
    seeds_add_text(seeds, "@block_updates\nclock 5\nbox 0 60 0 9 66 9\ncell 1 64 1 6\n");
    free(all.chars);
    end_trial(game);
}

/* Files */

static bool run_project(Bytes input) {
    AshProblems problems = {0};
    const char *path = fuzz_file("project/project.json", input);
    AshProject *project = ash_project_open(&(AshProjectDesc){.path = path}, &problems);
    ash_problems_finish(&problems, NULL);
    if (!project) return false;
    ash_free(ash_project_save_folder(project, NULL));
    AshError error;
    AshScene *scene = ash_scene_create(ash_project_scene_desc(project), &error);
    assert_ok(scene, error);
    ash_scene_destroy(scene);
    ash_project_close(project);
    return true;
}

static bool run_settings(Bytes input) {
    Settings settings = settings_usual((AshGraphics){0});
    return settings_load(fuzz_file("settings.json", input), &settings, &(AshError){0});
}

static bool run_camera_path(Bytes input) {
    AshCameraPath *path = ash_camera_path_load(fuzz_file("path.json", input), NULL);
    if (!path) return false;
    for (int i = 0; i <= 8; i++) {
        AshCamera camera = ash_camera_path_at(path, ash_camera_path_seconds(path) * i / 8);
        assert_true(
            isfinite(camera.position.x + camera.position.y + camera.position.z + camera.yaw));
        assert_true(camera.fov >= ASH_MIN_FOV && camera.fov <= ASH_MAX_FOV);
    }
    ash_camera_path_destroy(path);
    return true;
}

static bool run_line_reader(Bytes input) {
    AshError error;
    AshLineReader *reader = ash_lines_open(fuzz_file("lines.txt", input), &error);
    assert_ok(reader, error);
    for (const char *line; (line = ash_lines_next(reader, &error));)
        assert_null(strpbrk(line, "\r\n"));
    ash_lines_close(reader);
    return !error.message[0];
}

static void add_lines(Seeds *seeds) {
    FUZZ_TEXT.add_seeds(seeds);
}

/* The first line is a path of keys, the second the new value or nothing, and the rest a document.
 */
static bool run_json_edit(Bytes input) {
    char *text = (char *)input.data, *keys = strsep(&text, "\n"), *value = strsep(&text, "\n");
    if (!text) return false;
    const char *path[8] = {0};
    for (int i = 0; keys && i < COUNT_OF(path) - 1; i++) path[i] = strsep(&keys, " ");
    AshError error;
    char *edited = ash_json_edit(text, path, value[0] ? value : NULL, &error);
    if (!edited) return false;
    AshProblems problems = {0};
    ash_json_free(ash_json_parse("edited", edited, &problems));
    assert_ok(ash_problems_finish(&problems, &error), error);
    free(edited);
    return true;
}

static void add_json_edits(Seeds *seeds) {
    seeds_add_text(seeds, "a 0\n\n{\"a\": [1, /* c */ 2,], // d\n \"b\": {}}");
    seeds_add_text(seeds, "b c\n\n{\n  \"b\": {\n    \"c\": 1 // d\n  }\n}");
}

static const FuzzTarget FILE_PARTS[] = {
    {"states", run_states, 60, true, .add_seeds = add_states},
    {"project", run_project, 100, true,
     "{\"name\": \"A\", \"id\": \"a\", \"components\": {\"health\": {\n"
     " \"points\": {\"type\": \"int\", \"default\": 10, \"min\": 0, \"max\": 100, \"help\": \"Of "
     "life\"},\n"
     " \"side\": {\"type\": \"choice\", \"choices\": [\"friend\", \"foe\"]}}}}",
     "examples/*/project.json", .dictionary = "schemas/project.schema.json"},
    {"settings", run_settings, 200, true, .files = "tests/released/v1/settings.json",
     .dictionary = "schemas/settings.schema.json"},
    {"camera_path", run_camera_path, 200, true, .files = "tests/released/v1/path.json"},
    {"lines", run_line_reader, 300, .add_seeds = add_lines},
    {"json_edit", run_json_edit, 500, true, "a 1 c\n[1, {}]\n{\"a\": [0, {\"b\": 2}]} // e",
     .add_seeds = add_json_edits},
};

const FuzzTarget FUZZ_FILES = {"files", .parts = FILE_PARTS, COUNT_OF(FILE_PARTS)};
