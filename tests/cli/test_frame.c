/* Options, help, exit statuses and `new`, through the real program. */
#include <string.h>

#include "ashlar/files.h"
#include "ashlar/world.h"
#include "base/memory.h"
#include "support/program.h"

static int64_t seed_of(const char *name) {
    AshError error;
    AshWorld *world = ash_world_open(&(AshWorldDesc){.path = scratch_path(name)}, &error);
    assert_ok(world, error);
    int64_t seed = ash_world_seed(world);
    ash_world_close(world);
    return seed;
}

static void every_listed_subcommand_has_help(void **state) {
    (void)state;
    assert_string_equal(assert_status(RUN_ASHLAR("--version"), 0), "ashlar " ASH_VERSION "\n");
    const char *help = assert_status(RUN_ASHLAR("--help"), 0);
    assert_string_equal(assert_status(RUN_ASHLAR("help"), 0), help);
    const char *end = strstr(help, "General options");
    int count = 0;
    for (const char *line = strstr(help, "\n  "); line < end; line = strstr(line + 1, "\n  ")) {
        char name[32];
        if (line[3] == ' ' || sscanf(line, " %31[a-z]", name) != 1) continue;
        char *usage = string_format("Usage: ashlar %s", name);
        assert_contains(assert_status(RUN_ASHLAR(name, "--help"), 0), usage);
        free(usage);
        count++;
    }
    assert_true(count >= 8);
    assert_contains(assert_status(RUN_ASHLAR("help", "render"), 0), "--pos X,Y,Z");
    assert_contains(assert_status(RUN_ASHLAR("bench", "generate", "-h"), 0), "--radius N");
}

static void wrong_usage_gets_one_line(void **state) {
    (void)state;
    const struct {
        const char *const *words, *cause;
    } cases[] = {
        {WORDS("rendr"), "did you mean \"render\"?"},
        {WORDS("new"), "WORLD is missing (see ashlar new --help)"},
        {WORDS("new", ""), "WORLD is empty"},
        {WORDS("new", "a", "two\nlines"), "unexpected argument \"two lines\""},
        {WORDS("new", "a", "--sed=1"), "did you mean \"--seed\"?"},
        {WORDS("new", "a", "--seed"), "--seed needs a value"},
        {WORDS("new", "a", "--seed", "--preset", "flat"), "--seed needs a value"},
        {WORDS("new", "a", "--trust=no"), "--trust takes no value"},
        {WORDS("new", "a", "--pos", "1,2,3"), "unknown option \"--pos\""},
        {WORDS("--threads", "0", "new", "a"), "--threads must be from 1 to"},
        {WORDS("render", "a"), "-o OUT.png is missing"},
        {WORDS("exec", "a", "--pos", "1,2"), "--pos takes X,Y,Z"},
        {WORDS("exec", "a", "--pos", "1,nan,3"), "must be a number"},
        {WORDS("exec", "a", "--size", "0x10"), "each part of --size must be from 1"},
        {WORDS("exec", "a", "--look", "0,91"), "pitch"},
        {WORDS("exec", "a", "--quality", "ultra"), "low|medium|high"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        ProgramDesc desc = {.arguments = cases[i].words, .folder = scratch_path("")};
        assert_refused(program_run(&desc), 2, cases[i].cause);
    }
    assert_false(ash_file_info(scratch_path("a")).exists);
}

static void completion_follows_the_tables(void **state) {
    (void)state;
    const struct {
        const char *const *words, *offered, *withheld;
    } cases[] = {
        {WORDS("--complete", ""), "\nrender\tDraw one picture", "generate\t"},
        {WORDS("--complete", "bench", ""), "generate\t", "render\tDraw"},
        {WORDS("--complete", "render", "w", "--"), "\n--pos\t", "--seed"},
        {WORDS("--complete", "new", "-"), "--seed\t", "--pos"},
        {WORDS("--complete", "play", "--gl", ""), "core\t\nes\t\n", ":files"},
        {WORDS("--complete", "new", "--preset", ""), "\nforest\t", ":folders"},
        {WORDS("--complete", "exec", "w", ""), ":files", ":folders"},
        {WORDS("--complete", "--pack", ""), ":folders", "render"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char *offers =
            assert_status(program_run(&(ProgramDesc){.arguments = cases[i].words}), 0);
        assert_contains(offers, cases[i].offered);
        assert_null(strstr(offers, cases[i].withheld));
    }
    assert_string_equal(assert_status(RUN_ASHLAR("--complete", "new", "w", ""), 0), "");
    assert_string_equal(assert_status(RUN_ASHLAR("--complete", "rendr", ""), 0), "");
}

/* The page is written by hand, for its links and longer notes. */
static void the_docs_name_every_subcommand_and_option(void **state) {
    (void)state;
    char *page = ash_file_read_text("docs/commands.md", NULL), name[32], option[32];
    const char *names = assert_status(RUN_ASHLAR("--complete", ""), 0);
    for (; sscanf(names, "%31s", name) == 1; names = strchr(names, '\n') + 1) {
        char *row = string_format("\n| `%s ", name);
        assert_contains(page, row);
        free(row);
        const char *options = assert_status(RUN_ASHLAR("--complete", name, "-"), 0);
        for (; sscanf(options, "%31s", option) == 1; options = strchr(options, '\n') + 1)
            assert_contains(page, option);
    }
    free(page);
}

static void text_from_a_file_cannot_steer_the_terminal(void **state) {
    (void)state;
    scratch_file("rude/pack.json", "{\"\\u001b[2J\": 1}");
    ProgramResult result = RUN_ASHLAR("check", scratch_path("rude"));
    assert_contains(result.errors, "[2J");
    assert_null(strchr(result.errors, '\033'));
}

static void options_come_in_any_form_and_place(void **state) {
    (void)state;
    ProgramDesc make = {
        WORDS("--threads", "1", "new", "--seed", "-5", "--preset=flat", "--trust", "--", "-w é"),
        .folder = scratch_path(""),
    };
    assert_status(program_run(&make), 0);
    assert_true(seed_of("-w é") == -5);
    ProgramDesc ask = {
        WORDS("exec", "--pos", "-5,71.62,-7.5", scratch_path("-w é"), "--threads=2"),
        .input = "player",
    };
    const char *reply = assert_status(program_run(&ask), 0);
    assert_contains(reply, "[-5, 70");
    assert_contains(reply, ", -7.5]");
}

static void new_picks_a_seed_and_leaves_nothing_after_a_failure(void **state) {
    (void)state;
    const char *first = scratch_path("first"), *failed = scratch_path("failed");
    assert_status(RUN_ASHLAR("new", first), 0);
    assert_status(RUN_ASHLAR("new", scratch_path("second")), 0);
    int64_t seed = seed_of("first");
    assert_true(seed != seed_of("second"));
    assert_refused(RUN_ASHLAR("new", first, "--seed", "1"), 1, "already exists");
    assert_true(seed == seed_of("first"));

    assert_refused(RUN_ASHLAR("new", failed, "--preset", "forrest"), 1, "\"forest\"");
    assert_refused(RUN_ASHLAR("new", failed, "--pack", scratch_path("no pack")), 1, "no pack");
    assert_false(ash_file_info(failed).exists);
    assert_refused(RUN_ASHLAR("exec", scratch_file("notes", "text")), 1, "not an Ashlar world");
}

static void blocks_outlive_a_missing_pack(void **state) {
    (void)state;
    scratch_file("pack/pack.json", "{}");
    scratch_file("pack/blocks/marble.json", "{\"marble\": {\"texture\": \"stone\"}}");
    const char *world = scratch_path("modded"), *pack = scratch_path("pack");
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat", "--pack", pack), 0);
    ProgramDesc exec = {WORDS("exec", world), .input = "set 1 64 1 marble"};
    assert_status(program_run(&exec), 0);

    assert_true(ash_file_rename(pack, scratch_path("away"), NULL));
    exec.input = "set 2 64 1 bricks";
    ProgramResult without = program_run(&exec);
    assert_status(without, 0);
    assert_contains(without.errors, pack);

    assert_true(ash_file_rename(scratch_path("away"), pack, NULL));
    exec.input = "dump 1 64 1 2 64 1";
    ProgramResult with = program_run(&exec);
    assert_contains(assert_status(with, 0), "[\"marble\", \"bricks\"]");
    assert_string_equal(with.errors, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_listed_subcommand_has_help),
        cmocka_unit_test(wrong_usage_gets_one_line),
        cmocka_unit_test(completion_follows_the_tables),
        cmocka_unit_test(the_docs_name_every_subcommand_and_option),
        cmocka_unit_test(text_from_a_file_cannot_steer_the_terminal),
        cmocka_unit_test(options_come_in_any_form_and_place),
        cmocka_unit_test(new_picks_a_seed_and_leaves_nothing_after_a_failure),
        cmocka_unit_test(blocks_outlive_a_missing_pack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
