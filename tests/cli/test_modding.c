/* What a modder does with the real program: init and check. */
#include <sqlite3.h>
#include <string.h>

#include "base/files.h"
#include "base/memory.h"
#include "content/scratch_pack.h"
#include "support/program.h"

static ProgramResult run_in_scratch(const char *const *arguments, const char *input) {
    return program_run(&(ProgramDesc){arguments, .input = input, .folder = scratch_path("")});
}

#define RUN(...) run_in_scratch(WORDS(__VA_ARGS__), "")

static void the_reference_names_every_key_of_the_schemas(void **state) {
    (void)state;
    char *page = ash_file_read_text("docs/packs.md", NULL);
    AshProblems problems = {0};
    AshJson *roots[] = {ash_json_load("schemas/blocks.schema.json", &problems),
                        ash_json_load("schemas/pack.schema.json", &problems)};
    ARRAY(AshJson *) waiting = {0};
    for (int i = 0; i < COUNT_OF(roots); i++) ARRAY_PUSH(waiting, roots[i]);
    int keys = 0;
    while (waiting.count > 0) {
        AshJson *value = waiting.items[--waiting.count];
        bool lists_keys = ash_json_key(value) && strcmp(ash_json_key(value), "properties") == 0;
        for (int i = 0; i < ash_json_count(value); i++) {
            const char *key = ash_json_key(ARRAY_PUSH(waiting, ash_json_at(value, i)));
            if (!lists_keys || key[0] == '$') continue;
            char *quoted = string_format("`%s`", key);
            if (!strstr(page, quoted)) fail_msg("docs/packs.md lacks %s", quoted);
            free(quoted);
            keys++;
        }
    }
    assert_true(keys > 40);
    for (int i = 0; i < COUNT_OF(roots); i++) ash_json_free(roots[i]);
    free(waiting.items);
    free(page);
}

static void init_writes_a_working_pack_and_overwrites_nothing(void **state) {
    (void)state;
    assert_status(RUN("init", "mön paks/first"), 0);
    assert_contains(assert_status(RUN("check", "mön paks/first", "--json"), 0), "\"ok\": true");
    assert_status(RUN("check", "mön paks/first/presets/amethyst_hills.json"), 0);
    assert_status(RUN("new", "a.world", "--pack", "mön paks/first", "--preset", "amethyst_hills"),
                  0);
    ProgramResult counted = run_in_scratch(WORDS("exec", "a.world"), "count 0 0 0 63 100 63\n");
    assert_contains(assert_status(counted, 0), "\"amethyst\"");
    assert_refused(RUN("init", "mön paks/first"), 1, "already exists");
    assert_refused(RUN("init", "a.world"), 1, "already exists");
}

static void check_lists_every_problem_at_once(void **state) {
    (void)state;
    scratch_json("bad/blocks/a.json", "{'a': {'texture': 'stoen',\n  'emision': 3, 'shine': 7}}");
    scratch_json("bad/blocks/b.json", "{'b': {}, 'b': {}}");
    scratch_json("bad/blocks/c.json.txt", "{}");
    scratch_json("bad/presets/p.json",
                 "{'extends': 'flat', 'stone': 'a', 'sea': {'block': 'watr'}}");
    scratch_json("bad/sky.json", "{'clowds': {}}");
    scratch_json("bad/textures/unused.png", "words");
    scratch_json("bad/shader/x.glsl", "");
    const char *expected[] = {
        "a.json:1:19: unknown texture", "a.json:2:3: unknown key",
        "a.json:2:26: \"shine\"",       "b.json:1:11: duplicate key",
        "c.json.txt: nothing reads",    "p.json:1:52: unknown block",
        "sky.json:1:2: unknown key",    "unused.png: not a PNG",
        "did you mean \"shaders\"?",    "9 problems",
    };
    ProgramResult result = RUN("check", "bad");
    assert_string_equal(assert_status(result, 1), "");
    for (int i = 0; i < COUNT_OF(expected); i++) assert_contains(result.errors, expected[i]);

    AshProblems problems = {0};
    const char *output = assert_status(RUN("check", "bad/blocks/a.json", "--json"), 1);
    AshJson *reply = ash_json_parse("reply", output, &problems);
    assert_false(ash_json_bool(reply, "ok", true));
    assert_int_equal(ash_json_count(ash_json_get(reply, "problems")), 9);
    assert_int_equal(ash_json_int(ash_json_at(ash_json_get(reply, "problems"), 1), "line", 0, 0, 9),
                     2);
    ash_json_free(reply);
}

static void check_knows_what_it_is_given(void **state) {
    (void)state;
    assert_contains(assert_status(RUN_ASHLAR("check", "packs/base"), 0), "The pack");
    scratch_json("loose.preset", "// hills\n{'extends': 'flat'}");
    assert_contains(assert_status(RUN("check", "loose.preset"), 0), "The preset");
    assert_refused(RUN("check", "absent"), 1, "absent: no such file");
    scratch_file("papers/letter.txt", "Some words, and no world.");
    assert_refused(RUN("check", "papers"), 1, "not a pack");
    assert_refused(RUN("check", "papers/letter.txt"), 1, "letter.txt");
}

static void a_world_outlives_its_pack_and_a_renamed_block(void **state) {
    (void)state;
    scratch_json("gems/blocks/a.json", "{'ruby': {'extends': 'log'}}");
    assert_status(RUN("new", "b.world", "--pack", "gems", "--preset", "flat"), 0);
    assert_status(run_in_scratch(WORDS("exec", "b.world"), "set 0 70 0 ruby[axis=x]\n"), 0);
    assert_contains(assert_status(RUN("check", "b.world"), 0), "The world");

    assert_true(ash_file_rename(scratch_path("gems"), scratch_path("moved"), NULL));
    ProgramResult result = RUN("check", "b.world");
    assert_status(result, 1);
    assert_contains(result.errors, "gems: this world's pack is missing");
    assert_contains(result.errors, "no pack defines the block \"ruby[axis=x]\"");
    assert_status(RUN("check", "b.world", "--pack", "moved"), 0);
    assert_status(run_in_scratch(WORDS("exec", "b.world"), "set 1 70 0 stone\n"), 0);

    scratch_json("moved/blocks/a.json", "{'garnet': {'extends': 'log'}}");
    scratch_json("moved/pack.json", "{'aliases': {'ruby': 'garnet'}}");
    result = run_in_scratch(WORDS("exec", "b.world", "--pack", "moved"), "get 0 70 0\n");
    assert_contains(assert_status(result, 0), "\"garnet[axis=x]\"");
}

static void a_picture_never_replaces_a_world(void **state) {
    (void)state;
    assert_status(RUN("new", "d.world", "--preset", "flat"), 0);
    assert_status(RUN("map", "d.world", "-o", "d.world", "--radius", "16"), 1);
    assert_status(RUN("check", "d.world"), 0);
}

static void check_finds_a_damaged_section(void **state) {
    (void)state;
    assert_status(RUN("new", "c.world", "--preset", "flat"), 0);
    assert_status(run_in_scratch(WORDS("exec", "c.world"), "set 40 70 0 stone\n"), 0);
    sqlite3 *database;
    assert_int_equal(sqlite3_open(scratch_path("c.world"), &database), SQLITE_OK);
    const char *damage = "UPDATE sections SET data = x'0102030405'";
    assert_int_equal(sqlite3_exec(database, damage, NULL, NULL, NULL), SQLITE_OK);
    sqlite3_close(database);
    assert_refused(RUN("check", "c.world"), 1, "damaged");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reference_names_every_key_of_the_schemas),
        cmocka_unit_test(init_writes_a_working_pack_and_overwrites_nothing),
        cmocka_unit_test(check_lists_every_problem_at_once),
        cmocka_unit_test(check_knows_what_it_is_given),
        cmocka_unit_test(a_world_outlives_its_pack_and_a_renamed_block),
        cmocka_unit_test(a_picture_never_replaces_a_world),
        cmocka_unit_test(check_finds_a_damaged_section),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
