/* Creatures through the real program: where they appear, how they are kept, and packs' own. */
#include <string.h>

#include "support/program.h"

static const char *new_world(const char *name, const char *preset) {
    assert_status(RUN_ASHLAR("new", scratch_path(name), "--seed", "7", "--preset", preset), 0);
    return scratch_path(name);
}

/* The last reply to some lines of commands. */
static const char *run_with(const char *world, const char *option, const char *value,
                            const char *lines) {
    ProgramDesc desc = {.arguments = WORDS("exec", world, option, value), .input = lines};
    const char *output = assert_status(program_run(&desc), 0), *next;
    while ((next = strchr(output, '\n')) && next[1]) output = next + 1;
    return output;
}

static const char *run(const char *world, const char *lines) {
    return run_with(world, "--threads", "1", lines);
}

static int count_of(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)); text++) count++;
    return count;
}

static const char *meadow(const char *name) {
    return new_world(name,
                     scratch_file("meadow.json", "{\"extends\": \"flat\", \"creatures\": 1}"));
}

static void flat_has_none(void **state) {
    (void)state;
    assert_contains(run(new_world("flat", "flat"), "tick 600\ntime 0\ntick 600\ncreatures\n"),
                    "[]");
}

static void they_appear_by_biome_and_light_within_a_cap(void **state) {
    (void)state;
    const char *world = meadow("meadow");
    assert_contains(run(world, "biome 5 -5\n"), "plains");
    const char *day = run(world, "tick 1200\ncreatures\n");
    assert_int_equal(count_of(day, "\"kind\""), 16);
    assert_true(count_of(day, "tuffet") > 0);
    assert_int_equal(count_of(day, "gloam") + count_of(day, "truffler"), 0);
    assert_int_equal(count_of(run(world, "time 23\ntick 600\ncreatures\n"), "gloam"), 6);
    assert_int_equal(count_of(run(world, "time 9\ntick 400\ncreatures\n"), "gloam"), 0);

    const char *lit = "fill -64 63 -64 64 63 64 lamp\ntime 23\ntick 600\ncreatures\n";
    assert_int_equal(count_of(run(world, lit), "gloam"), 0);
}

#define DUSK "mode survival\ntime 18.5\ntick 900\nspawn gloam\nspawn aurox\ntick 133\n"
#define NIGHT "tick 900\ncreatures\n"

static void threads_loading_and_reopening_change_nothing(void **state) {
    (void)state;
    const char *expected = run(new_world("one", "forest"), DUSK NIGHT);
    assert_true(count_of(expected, "\"kind\"") > 8);
    const char *loaded = "count -100 60 -100 100 60 100\n" DUSK NIGHT;
    assert_string_equal(run_with(new_world("four", "forest"), "--threads", "4", loaded), expected);
    const char *reopened = new_world("reopened", "forest");
    run(reopened, DUSK);
    assert_string_equal(run(reopened, NIGHT), expected);
}

static void they_sleep_in_their_columns(void **state) {
    (void)state;
    const char *world = new_world("sleep", "flat");
    const char *before = run(world, "spawn aurox -40 64 3\nspawn dabble\ntick 400\ncreatures\n");
    assert_contains(run(world, "tp 999000000 64 0\ntick 100\ncreatures\n"), "[]");
    assert_string_equal(run(world, "tp 0.5 64 0.5\ncreatures\n"), before);
}

static void a_packs_creature_outlasts_the_pack(void **state) {
    (void)state;
    const char *world = new_world("modded", "flat"), *pack = scratch_path("calves");
    const char *file = "calves/creatures/calf.json";
    const char *calf = "{\"calf\": {\"extends\": \"aurox\", \"scale\": 0.6, \"health\": 3}}";
    scratch_file(file, calf);
    const char *before = run_with(world, "--pack", pack, "spawn calf\ntick 400\ncreatures\n");
    assert_contains(before, "\"health\": 3");
    scratch_file(file, "{}");
    assert_contains(run_with(world, "--pack", pack, "tick 400\ncreatures\n"), "\"unknown\"");
    scratch_file(file, calf);
    assert_string_equal(run_with(world, "--pack", pack, "creatures\n"), before);
}

static void check_places_each_fault(void **state) {
    (void)state;
    const char *file = scratch_file("faulty/creatures/a.json",
                                    "{\"imp\": {\"model\": \"models/glaom.glb\",\n"
                                    "\"temper\": \"hostil\",\n\"drops\": \"bones\",\n"
                                    "\"spawn\": {\"ground\": [\"gras\"]}},\n\"elf\": {}}");
    ProgramResult result = RUN_ASHLAR("check", file);
    assert_int_equal(result.status, 1);
    const char *const parts[] = {"a.json:1:", "gloam.glb", "a.json:2:", "hostile",   "a.json:3:",
                                 "\"bone\"",  "a.json:4:", "\"grass\"", "a.json:5:", "\"model\""};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        assert_contains(result.errors, parts[i]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flat_has_none),
        cmocka_unit_test(they_appear_by_biome_and_light_within_a_cap),
        cmocka_unit_test(threads_loading_and_reopening_change_nothing),
        cmocka_unit_test(they_sleep_in_their_columns),
        cmocka_unit_test(a_packs_creature_outlasts_the_pack),
        cmocka_unit_test(check_places_each_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
