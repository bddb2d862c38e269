/* Fuzz targets for text, JSON, scenes and scripts. */
#include <string.h>

#include "ashlar/script.h"
#include "base/text.h"
#include "fuzz/target.h"

/* Text */

static bool run_text(Bytes input) {
    AshError error;
    char *text = text_decode("input", input.data, input.size, &error);
    if (!text) return false;
    assert_null(strchr(text, '\r'));
    Text again = {0};
    for (const char *cursor = text; *cursor;) text_add_character(&again, utf8_next(&cursor));
    assert_string_equal(again.chars ? again.chars : "", text);
    free(again.chars);
    free(text);
    return true;
}

static void add_texts(Seeds *seeds) {
    static const char LITTLE[] = "\xff\xfeh\0\r\0\n\0\x3d\xd8\0\xde", BIG[] = "\0h\0i\0\r\0\xe9";
    seeds_add(seeds, LITTLE, sizeof LITTLE - 1);
    seeds_add(seeds, BIG, sizeof BIG - 1);
    seeds_add_text(seeds, "\xef\xbb\xbfna\xc3\xafve\r\n\xe2\x82\xac \xf0\x9f\x98\x80\n");
    seeds_add_text(seeds, "\x93na\xefve\x94\r\x80");
}

const FuzzTarget FUZZ_TEXT = {"text", run_text, 2000, .add_seeds = add_texts};

/* JSON */

/* NULL if `text` is not JSON. */
static char *rewrite_json(const char *text) {
    AshProblems problems = {0};
    AshJson *root = ash_json_parse("input", text, &problems);
    char *written = NULL;
    if (root) {
        AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
        ash_json_begin_array(writer, NULL);
        ash_json_put_value(writer, NULL, root);
        written = ash_json_finish(writer);
    }
    ash_json_free(root);
    ash_problems_finish(&problems, NULL);
    return written;
}

static bool run_json(Bytes input) {
    AshError error;
    char *text = text_decode("input", input.data, input.size, &error);
    if (!text) return false;
    char *written = rewrite_json(text);
    char *edited = ash_json_edit(text, (const char *[]){"a", "b", NULL}, "1", &error);
    char *edited_again = edited && written ? rewrite_json(edited) : NULL;
    bool accepted = written != NULL;
    if (edited && accepted) assert_contains(edited_again, "\"b\"");
    free(edited_again);
    free(edited);
    free(written);
    free(text);
    return accepted;
}

static void add_json(Seeds *seeds) {
    seeds_add_text(seeds, "// one\n{\"a\": {\"b\": [1, -2.5e3, null,], /* two */ \"c\": true},\n"
                          " \"d\": \"\\u00e9\\n\", \"e\": \"maps\\valley.png\",}");
    seeds_add_files(seeds, "examples/*/project.json");
}

const FuzzTarget FUZZ_JSON = {"json", run_json, 1000, true, .add_seeds = add_json};

/* Scenes */

static char *rewrite_scene(const char *text, AshError *error) {
    static const char *const PACKS[] = {"examples/gallery", "examples/gem_hunt", "examples/wander"};
    AshSceneDesc desc = {.packs = PACKS, .pack_count = COUNT_OF(PACKS)};
    AshProblems problems = {0};
    AshScene *scene = ash_scene_parse(&desc, "input", text, &problems);
    ash_problems_finish(&problems, error);
    char *written = scene ? ash_scene_to_text(scene) : NULL;
    ash_scene_destroy(scene);
    return written;
}

/* As the editor does with its clipboard. The second time, the ids are taken. */
static void paste_twice(const char *text) {
    AshError error;
    AshScene *scene = ash_scene_create(&(AshSceneDesc){.empty = true}, &error);
    assert_ok(scene, error);
    AshEntity first = ash_entity_from_text(scene, text, 0, 0, &error);
    if (first) assert_ok(ash_entity_from_text(scene, text, first, 0, &error), error);
    ash_scene_destroy(scene);
}

/* A scene that loads must load again once it is saved. */
static bool run_scene(Bytes input) {
    AshError error;
    paste_twice((const char *)input.data);
    char *written = rewrite_scene((const char *)input.data, &error);
    if (!written) return false;
    char *again = rewrite_scene(written, &error);
    assert_ok(again, error);
    assert_string_equal(again, written);
    free(again);
    free(written);
    return true;
}

const FuzzTarget FUZZ_SCENE = {"scene",
                               run_scene,
                               200,
                               true,
                               .files = "examples/*/scenes/*.json",
                               .dictionary = "schemas/scene.schema.json"};

/* Scripts. Lua parses them, but the patterns, the declared fields and every value that reaches the
 * API are read here. There is no world, in which one call could take long. */

static bool run_script(Bytes input) {
    static const char *pack;
    if (!pack) pack = scratch_path("scripted");
    const char *path = fuzz_file("scripted/input.lua", input);
    AshError error;
    AshScene *scene = ash_scene_create(&(AshSceneDesc){.packs = &pack, .pack_count = 1}, &error);
    assert_ok(scene, error);
    if (strstr((const char *)input.data, "fields"))
        ash_free(ash_script_fields(scene, "input.lua", NULL));
    AshCommands *commands = ash_commands_create(NULL);
    AshScripts *scripts = ash_scripts_create(&(AshScriptsDesc){
        .scene = scene, .commands = commands, .time_limit = 0.05, .memory_limit = 4 << 20});
    bool accepted = ash_scripts_run_file(scripts, path, &error);
    for (int step = 0; step < 2; step++) ash_scripts_step(scripts);
    ash_commands_run(commands, "go 1 two", NULL, NULL);
    ash_scripts_destroy(scripts);
    ash_commands_destroy(commands);
    ash_scene_destroy(scene);
    return accepted;
}

static void add_scripts(Seeds *seeds) {
    static const char *const SCRIPTS[] = {
        "print((\"key = (a(b)c) 12\"):find(\"^(%a+)%s*=%s-(%b())()[^%d]?%f[%d]\", 1))",
        "for a, b in (\"aa,bb]\"):gmatch(\"([%l-z])%1(.?)\", -6) do print(a, b) end",
        "print((\"x.y z\"):gsub(\"[]%w]+$\", \"<%0>\", 2), (\"ab\"):rep(3, \",\"):match(\"%U*\"))",
        "local t = {3, 1, 2}\ntable.insert(t, 1, 4)\ntable.move(t, 1, 2, 3)\ntable.sort(t)\n"
        "print(table.remove(t, 1), table.concat(t, \",\", 1, 2), table.unpack(t, 1, 2))",
        "fields = {speed = {default = 4.5, min = 0, max = 20, help = \"How fast\"}, on = true,\n"
        " side = {type = \"choice\", choices = {\"a\", \"b\"}}, picture = {type = \"file\", kind = "
        "\"image\"},\n"
        " count = {type = \"int\", default = 1}, tint = {type = \"color\", default = \"#ff0000\"}}",
        "local e = ashlar.spawn(\"Box\", {position = {1, 2, 3}, body = {}, point_light = {color = "
        "\"#ff8000\"}})\n"
        "e:move(1, 0, 2)\ne:rotate(0, 90, 0)\ne:look_at(ashlar.vec(0, 1, 0):unit() * 2)\n"
        "e.body.velocity = {0, 1, 0}\ne:clone().parent = e\nprint(e:children(), e:forward())\n"
        "print(ashlar.raycast({0, 0, 0}, {1, 2, 3}, 20), ashlar.find_with(\"body\"))\ne:destroy()",
        "ashlar.set_state(\"a\", {1, \"b\", {c = true}, ashlar.vec(1, 2, 3), ashlar.camera()})\n"
        "print(ashlar.get_state(\"a\", 0), ashlar.key_down(\"w\"), ashlar.terrain_height(1, 2))",
        "ashlar.add_command(\"go N [WORD]\", \"Goes.\", function(n, word) return {n, word} end)\n"
        "ashlar.on(\"message\", print)\nashlar.send(\"hello\", {1})\n"
        "ashlar.cancel(ashlar.every(1, print))\nashlar.after(0, function() error(\"a.lua:3: b\") "
        "end)",
        "ashlar.hud_text(\"a\", \"text\", {x = 1, y = 2, color = "
        "\"#ffffff\"})\nashlar.hud_remove(\"a\")\n"
        "print(pcall(require, \"input\"), coroutine.wrap(function() coroutine.yield(1) end)())",
    };
    for (int i = 0; i < COUNT_OF(SCRIPTS); i++) seeds_add_text(seeds, SCRIPTS[i]);
}

const FuzzTarget FUZZ_SCRIPT = {"script",
                                run_script,
                                200,
                                true,
                                .add_seeds = add_scripts,
                                .dictionary =
                                    "{examples/*/scripts/*.lua,schemas/scene.schema.json}"};
