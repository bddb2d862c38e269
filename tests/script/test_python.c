/* The Python host and consent. A build without Python must say so, and skips the rest. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "ashlar/files.h"
#include "script/playground.h"
#include "script/script.h"

#define assert_runs(text) assert_string_equal(playground_run(ground, "test.py", text), "")
#define assert_fails(text, part) assert_contains(playground_run(ground, "test.py", text), part)
#define assert_log(text) assert_string_equal(playground_log(ground), text)

static void it_is_isolated_and_has_its_library(void **state) {
    Playground *ground = *state;
    scratch_file("stray/colorsys.py", "raise SystemExit(1)");
    setenv("PYTHONPATH", scratch_path("stray"), 1);
    setenv("PYTHONHOME", scratch_path("stray"), 1);
    assert_runs(
        "import colorsys, json, sqlite3, sys\n"
        "print(sys.flags.isolated, repr(sys.stdin.read()), 'caf\xC3\xA9', file=sys.__stdout__)\n"
        "print('no line end', end='')\n"
        "sys.exit()");
    assert_log("1 '' caf\xC3\xA9|no line end");
}

static void values_cross_both_ways(void **state) {
    Playground *ground = *state;
    assert_runs("import ashlar\n"
                "from ashlar import *\n"
                "set_block(1, 70, 2, 'glass')\n"
                "e = spawn('E', {'position': (1, 2, 3), 'body': {'kind': 'fixed'}})\n"
                "e.position += 2 * vec(1, 0, 0)\n"
                "e.body.bounce = 0.5\n"
                "e.move(0, 1, 0)\n"
                "set_state('k', {'a': [1, 2.5, None, True], 'e': e, 'v': e.position})\n"
                "print(ashlar.get_block(1, 70, 2), e.body.bounce, e.camera, get_state('k'))\n"
                "assert {e: 1}[find('E')] and raycast((9, 80, 9), (0, -1, 0), 99)['y'] == 63\n"
                "on('message', lambda name, value: value == [1, 'two'])");
    assert_log("glass 0.5 None {'a': [1, 2.5, None, True], 'e': Entity(E), "
               "'v': Vector(x=3.0, y=3.0, z=3.0)}");
    assert_string_equal(playground_run(ground, "other.lua", "assert(ashlar.send('m', {1, 'two'}))"),
                        "");
}

static void errors_name_their_line_and_change_nothing(void **state) {
    Playground *ground = *state;
    assert_fails("ashlar.set_block(0, 70, 0, 'stone')\n1 / 0", "test.py:2: ZeroDivisionError");
    assert_string_equal(playground_block(ground, 0, 70, 0), "air");
    assert_fails("\n\ndef (", "test.py:3: SyntaxError");
    assert_fails("import json\njson.loads('{')", "test.py:2: JSONDecodeError");
    assert_fails("raise SystemExit(3)", "test.py:1: SystemExit: 3");
    assert_fails("ashlar.get_block(0, 0, 10 ** 400)", "this int cannot be given");
    assert_fails("ashlar.set_state('k', {1: 2})", "keys must be text");
    assert_fails("a = []; a.append(a); ashlar.set_state('k', a)", "holds itself");
    assert_fails("ashlar.nope()", "ashlar has no 'nope'");
    playground_write(ground, "helper.py", "def work():\n    ashlar.get_block('x', 0, 0)");
    assert_fails("import helper\nhelper.work()", "helper.py:2: get_block: \"x\" must be a number");
    assert_runs("import concurrent.futures as f\n"
                "with f.ThreadPoolExecutor() as pool: print(pool.submit(ashlar.time).exception())");
    assert_log("ashlar works only on the game's own thread");
}

static void endless_loops_are_stopped(void **state) {
    static const char *const LOOPS[] = {
        "while True: pass",
        "while True:\n try:\n  while True: pass\n except BaseException: pass",
        "while True:\n try:\n  while True: pass\n finally: continue",
        "import itertools\n[0 for _ in itertools.count() if False]",
        "class A:\n def __del__(self):\n  while True: pass\nA()\nprint()",
    };
    Playground *ground = *state;
    playground_restart(ground, (AshScriptsDesc){.trust = true, .time_limit = 0.02});
    for (size_t i = 0; i < sizeof LOOPS / sizeof *LOOPS; i++)
        assert_fails(LOOPS[i], "still running");
    playground_restart(ground, (AshScriptsDesc){.trust = true, .time_limit = 0.1});
    assert_fails("\nwhile True: pass", "test.py:2: still running");
}

static void entity_scripts_run_and_reload(void **state) {
    Playground *ground = *state;
    playground_write(ground, "mover.py",
                     "fields = {'speed': 60}\n"
                     "def start(self): self.steps = 0\n"
                     "def update(self, dt):\n"
                     "    self.entity.move(self.speed * dt, 0, 0)\n"
                     "    self.steps += 1\n"
                     "    assert self.steps < 3");
    AshEntity mover = playground_entity(ground, "Mover", "mover.py");
    playground_step(ground, 5);
    assert_contains(playground_log(ground), "mover.py:6: AssertionError");
    assert_true(ash_entity_transform(ground->scene, mover)->position.x == 3);
    playground_write(ground, "mover.py", "def start(self): print('again')");
    playground_await(ground, "again");
}

static void nothing_runs_without_consent(void **state) {
    Playground *ground = *state;
    char text[1024];
    const char *mark = scratch_path("ran"), *folder = scratch_path(ground->folder);
    snprintf(text, sizeof text, "open('%s', 'w').close()\nfields = {'speed': 2}", mark);
    playground_write(ground, "init.py", text);
    playground_write(ground, "entity.py", text);
    playground_entity(ground, "Entity", "entity.py");
    playground_restart(ground, (AshScriptsDesc){0});
    ground->input.pressed[ASH_KEY_F9] = true; /* but nothing has been asked */
    playground_step(ground, 2);
    assert_contains(playground_log(ground), "init.py: Python can do anything");
    assert_fails(text, "--trust");
    AshComponentDesc *fields = ash_script_fields(ground->scene, "entity.py", NULL);
    assert_string_equal(fields->fields[0].name, "speed");
    free(fields);
    assert_false(ash_file_info(mark).exists);

    assert_ok(ash_consent_set(folder, true, &ground->error), ground->error);
    assert_true(ash_file_info(scratch_path("config/ashlar/trusted.json")).exists);
    assert_false(ash_consent_given(scratch_path("config")));
    playground_restart(ground, (AshScriptsDesc){0});
    assert_true(ash_file_info(mark).exists);
    assert_true(ash_consent_set(folder, false, NULL));
    assert_false(ash_consent_given(folder));
}

static bool runs(Playground *ground, const char *name, const char *text) {
    return !playground_run(ground, name, text)[0];
}

static void consent_ends_when_the_python_or_the_folder_changes(void **state) {
    Playground *ground = *state;
    const char *folder = scratch_path(ground->folder);
    playground_write(ground, "main.py", "pass");
    playground_write(ground, "lib/deep/tool.py", "x = 1");
    assert_true(ash_consent_set(folder, true, NULL));
    playground_write(ground, "notes.txt", "other files do not count");
    assert_true(ash_consent_given(folder));
    playground_write(ground, "lib/deep/tool.py", "x = 2");
    assert_false(ash_consent_given(folder));
    assert_true(ash_consent_set(folder, true, NULL));
    playground_write(ground, "lib/NEW.PY", "");
    assert_false(ash_consent_given(folder));

    /* A game that has been allowed the folder goes on loading what is saved there. */
    assert_true(ash_consent_set(folder, true, NULL));
    playground_restart(ground, (AshScriptsDesc){.time_limit = 30});
    assert_true(runs(ground, "main.py", "pass"));
    assert_true(runs(ground, "main.py", "from lib.deep.tool import x"));

    assert_int_equal(rename(folder, scratch_path("old download")), 0);
    assert_false(runs(ground, "main.py", "pass"));
    assert_false(ash_consent_given(folder));
}

static void consent_does_not_reach_hidden_files(void **state) {
    Playground *ground = *state;
    playground_write(ground, ".hidden/tool.py", "print('ran')");
    const char *link = playground_write(ground, "shown", "");
    assert_true(remove(link) == 0 && symlink(".hidden", link) == 0);
    playground_write(ground, "init.py", "from shown.tool import *");
    playground_entity(ground, "Entity", ".hidden/tool.py");
    assert_true(ash_consent_set(scratch_path(ground->folder), true, NULL));
    playground_restart(ground, (AshScriptsDesc){.time_limit = 30});
    playground_step(ground, 1);
    const char *log = playground_log(ground);
    assert_contains(log, "init.py:1: shown.tool: Python in a hidden file");
    assert_contains(log, "tool.py: Python in a hidden file");
    assert_null(strstr(log, "ran"));
}

static void any_three_numbers_will_do_for_a_vector(void **state) {
    Playground *ground = *state;
    assert_true(runs(ground, "sums.py",
                     "v = ashlar.vec(1, 2, 3)\n"
                     "assert (1, 1, 1) + v == v + (1, 1, 1) == (2, 3, 4)\n"
                     "assert (1, 1, 1) - v == (0, -1, -2) and v.dot((0, 1, 0)) == 2"));
    assert_true(runs(ground, "sums.lua",
                     "local v = ashlar.vec(1, 2, 3)\n"
                     "assert({1, 1, 1} + v == ashlar.vec(2, 3, 4))\n"
                     "assert(v - {x = 1, y = 1, z = 1} == ashlar.vec(0, 1, 2))\n"
                     "assert(v:dot({0, 1, 0}) == 2 and not pcall(v.dot, v, {1, 2}))"));
}

static void its_absence_is_explained(void **state) {
    Playground *ground = *state;
    assert_fails("pass", "test.py: this program was built without Python");
}

int main(void) {
    const struct CMUnitTest without[] = {PLAYGROUND_TEST(its_absence_is_explained)};
    const struct CMUnitTest tests[] = {
        PLAYGROUND_TEST(it_is_isolated_and_has_its_library),
        PLAYGROUND_TEST(values_cross_both_ways),
        PLAYGROUND_TEST(errors_name_their_line_and_change_nothing),
        PLAYGROUND_TEST(endless_loops_are_stopped),
        PLAYGROUND_TEST(entity_scripts_run_and_reload),
        PLAYGROUND_TEST(nothing_runs_without_consent),
        PLAYGROUND_TEST(consent_ends_when_the_python_or_the_folder_changes),
        PLAYGROUND_TEST(consent_does_not_reach_hidden_files),
        PLAYGROUND_TEST(any_three_numbers_will_do_for_a_vector),
    };
    if (!python_language.call) return cmocka_run_group_tests(without, NULL, NULL);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
