/* The light that `dump` reports after random edits, against a flood by the documented rule. */
#include <string.h>

#include "ashlar/json.h"
#include "base/memory.h"
#include "support/program.h"

/* Edits stay in a cube of side EDITED. The dumped cube adds the reach of light all round it. */
enum { EDITED = 12, MARGIN = 15, SIDE = EDITED + 2 * MARGIN, CELLS = SIDE * SIDE * SIDE };
enum { LOWEST_EDIT = 58, SKY = 0, CHANNELS = 4, FULL = 15 };

/* From the clear, through those that dim the sky, to the opaque. */
static const char *const kinds[] = {"air",      "glass",      "torch",     "water", "ice",
                                    "leaves",   "stone",      "dirt",      "grass", "lamp",
                                    "lamp_red", "lamp_green", "lamp_blue", NULL};
enum { FIRST_DIM = 3, FIRST_OPAQUE = 6, KINDS = COUNT_OF(kinds) - 1 };

typedef struct Cube {
    int emission[KINDS][CHANNELS];
    int kind[CELLS];
    int reported[CHANNELS][CELLS], flooded[CELLS];
} Cube;

/* The caller frees the reply. */
static AshJson *ask(Program *program, AshProblems *problems, char *line) {
    AshJson *reply = ash_json_parse(line, program_ask(program, line), problems);
    if (!reply || ash_json_get(reply, "error")) fail_msg("%s failed", line);
    free(line);
    return reply;
}

static int int_at(AshJson *list, int index) {
    return ash_json_int(ash_json_at(list, index), NULL, -1, 0, FULL);
}

/* What a block emits is the light in its cell when it is alone in the sky. */
static void measure_emission(Program *program, AshProblems *problems, Cube *cube) {
    for (int kind = 0; kind < KINDS; kind++) {
        ash_json_free(ask(program, problems, string_format("set 500 500 500 %s", kinds[kind])));
        AshJson *reply = ask(program, problems, string_copy("get 500 500 500"));
        for (int channel = 1; channel < CHANNELS; channel++) {
            cube->emission[kind][channel] = int_at(ash_json_get(reply, "light"), channel - 1);
        }
        ash_json_free(reply);
    }
}

static void dump(Program *program, AshProblems *problems, AshCell corner, Cube *cube) {
    AshCell low = {corner.x - MARGIN, corner.y - MARGIN, corner.z - MARGIN};
    AshJson *reply = ask(program, problems,
                         string_format("dump %d %d %d %d %d %d", low.x + SIDE - 1, low.y,
                                       low.z + SIDE - 1, low.x, low.y + SIDE - 1, low.z));
    AshJson *blocks = ash_json_get(reply, "blocks");
    assert_int_equal(ash_json_count(blocks), CELLS);
    for (int i = 0; i < CELLS; i++) {
        cube->kind[i] = ash_json_choice(ash_json_at(blocks, i), NULL, 0, kinds);
        cube->reported[SKY][i] = int_at(ash_json_get(reply, "sky"), i);
        AshJson *color = ash_json_at(ash_json_get(reply, "light"), i);
        for (int c = 1; c < CHANNELS; c++) cube->reported[c][i] = int_at(color, c - 1);
    }
    ash_json_free(reply);
}

static void flood(Cube *cube, int channel) {
    static const int strides[] = {1, SIDE, SIDE * SIDE};
    int *light = cube->flooded;
    for (int i = CELLS - 1; i >= 0; i--) {
        bool open_above = i + SIDE * SIDE >= CELLS || light[i + SIDE * SIDE] == FULL;
        bool sunlit = channel == SKY && open_above && cube->kind[i] < FIRST_DIM;
        light[i] = sunlit ? FULL : cube->emission[cube->kind[i]][channel];
    }
    for (int level = FULL; level > 1; level--) {
        for (int i = 0; i < CELLS; i++) {
            for (int side = 0; side < 6 && light[i] == level; side++) {
                int stride = strides[side / 2];
                if (i / stride % SIDE == (side % 2 ? 0 : SIDE - 1)) continue;
                int next = side % 2 ? i - stride : i + stride;
                if (cube->kind[next] < FIRST_OPAQUE && light[next] < level) light[next] = level - 1;
            }
        }
    }
}

static char *random_edit(Random *random, AshCell corner) {
    int choice = random_int(random, 0, 9);
    if (choice == 0) return string_copy(random_int(random, 0, 2) ? "undo" : "redo");
    int size = choice < 5 ? random_int(random, 1, 8) : 1;
    int x = corner.x + random_int(random, 0, EDITED - size);
    int y = corner.y + random_int(random, 0, EDITED - 2);
    int z = corner.z + random_int(random, 0, EDITED - size);
    const char *kind = kinds[random_int(random, 0, size > 1 ? FIRST_OPAQUE + 1 : KINDS - 1)];
    return string_format("fill %d %d %d %d %d %d %s", x, y, z, x + size - 1, y + (size > 1),
                         z + size - 1, kind);
}

static void check_light_at(const char *name, AshCell corner, const char *threads) {
    const char *world = scratch_path(name);
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat"), 0);
    ProgramDesc desc = {.arguments = WORDS("exec", world, "--threads", threads)};
    Program *program = program_start(&desc);
    AshProblems problems = {0};
    Random random = {(uint64_t)corner.x};
    static Cube cube;
    measure_emission(program, &problems, &cube);
    for (int round = 0; round < 3; round++) {
        for (int i = 0; i < 40; i++) {
            ash_json_free(ask(program, &problems, random_edit(&random, corner)));
        }
        if (round == 2) {
            assert_status(program_finish(program, 0), 0);
            program = program_start(&desc);
        }
        dump(program, &problems, corner, &cube);
        for (int channel = 0; channel < CHANNELS; channel++) {
            flood(&cube, channel);
            assert_memory_equal(cube.reported[channel], cube.flooded, sizeof cube.flooded);
        }
    }
    assert_status(program_finish(program, 0), 0);
    AshError error;
    assert_ok(ash_problems_finish(&problems, &error), error);
}

/* Each cube holds a corner where eight sections meet. */
static void light_follows_the_rule_across_the_origin(void **state) {
    (void)state;
    check_light_at("origin", (AshCell){-6, LOWEST_EDIT, -6}, "1");
}

static void light_follows_the_rule_far_away(void **state) {
    (void)state;
    check_light_at("far", (AshCell){999000000 - 6, LOWEST_EDIT, -999000000 - 6}, "3");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(light_follows_the_rule_across_the_origin),
        cmocka_unit_test(light_follows_the_rule_far_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
