/* Kills the real program at random moments while it edits and saves.
 *
 * The game follows an endless script in which each turn changes blocks, the player and a chest. A
 * moment is a number of its commands, and says exactly what all three must be. */
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "ashlar/files.h"
#include "support/program.h"

enum { KILLS = 200, UNWATCHED_TURNS = 3, LINE_BYTES = 128 };
typedef enum Step { FILL, MOVE, GIVE, PUT, SAVE, STEPS } Step;

#define WALL "30 94 30 33 97 33" /* 64 cells, in eight sections of four columns */
static const char *const WALL_BLOCKS[] = {"air", "stone", "bricks", "planks", "glass"};
enum { WALL_KINDS = sizeof WALL_BLOCKS / sizeof *WALL_BLOCKS };

typedef struct Line {
    char text[LINE_BYTES];
} Line;

static int times_done(Step step, int moment) {
    return (moment + STEPS - 1 - (int)step) / STEPS;
}

static double player_z(int moves) {
    return (2500 + moves) / 1e4; /* few enough digits for a reply to give them all */
}

static Line command_after(int moment) {
    Line line;
    int turn = moment / STEPS + 1;
    Step step = (Step)(moment % STEPS);
    if (step == FILL) {
        snprintf(line.text, LINE_BYTES, "fill " WALL " %s", WALL_BLOCKS[turn % WALL_KINDS]);
    } else if (step == MOVE) {
        snprintf(line.text, LINE_BYTES, "tp 0.5 64 %.17g", player_z(turn));
    } else {
        const char *text = step == GIVE ? "give coal 1" : step == PUT ? "put coal" : "save";
        snprintf(line.text, LINE_BYTES, "%s", text);
    }
    return line;
}

static const char *order(Program *game, const char *command) {
    const char *reply = program_ask(game, command);
    if (strstr(reply, "\"error\"")) fail_msg("%s: %s", command, reply);
    return reply;
}

/* The number that follows `part`, or 0. */
static double number_after(const char *text, const char *part) {
    const char *found = strstr(text, part);
    return found ? strtod(found + strlen(part), NULL) : 0;
}

/* Opens the chest, and finds the latest moment in a range that agrees with the whole world. */
static int find_moment(Program *game, int earliest, int latest) {
    Line wall;
    snprintf(wall.text, LINE_BYTES, "%s", order(game, "count " WALL));
    order(game, "hold use");
    order(game, "tick 1");
    order(game, "release use");
    const char *player = order(game, "player");
    assert_contains(player, "\"open\": \"chest\"");
    for (int moment = latest; moment >= earliest; moment--) {
        Line whole_wall;
        snprintf(whole_wall.text, LINE_BYTES, "{\"%s\": 64}",
                 WALL_BLOCKS[times_done(FILL, moment) % WALL_KINDS]);
        int stored = times_done(PUT, moment), held = times_done(GIVE, moment) - stored;
        if (strstr(wall.text, whole_wall.text) &&
            number_after(player, "\"pos\": [0.5, 64, ") == player_z(times_done(MOVE, moment)) &&
            number_after(player, "\"items\": {\"coal\": ") == held &&
            number_after(player, "\"contents\": {\"coal\": ") == stored) {
            return moment;
        }
    }
    fail_msg("no moment from %d to %d has %s and %s", earliest, latest, wall.text, player);
    return 0;
}

/* Sends the commands between two moments all at once, and kills the game a while later. Returns the
 * moment of the last reply. */
static int kill_while_playing(Program *game, int from, int to, double seconds) {
    char script[UNWATCHED_TURNS * STEPS * LINE_BYTES] = "player";
    for (int moment = from; moment < to; moment++) {
        size_t used = strlen(script);
        snprintf(script + used, sizeof script - used, "\n%s", command_after(moment).text);
    }
    order(game, script);
    usleep((useconds_t)(seconds * 1e6));
    ProgramResult result = program_finish(game, SIGKILL);
    const char *replies = assert_status(result, 128 + SIGKILL);
    assert_string_equal(result.errors, "");
    assert_null(strstr(replies, "\"error\""));
    for (; *replies; replies++) from += *replies == '\n';
    return from;
}

static void every_kill_leaves_one_moment_no_older_than_the_last_save(void **state) {
    (void)state;
    const char *world = scratch_path("world"), *journal = scratch_path("world-journal");
    assert_status(RUN_ASHLAR("new", world, "--preset", "flat"), 0);
    ProgramDesc exec = {.arguments = WORDS("exec", world, "--threads", "1"),
                        .input = "mode survival\ntp 0.5 64 0.25\nlook 90 0\nset 2 65 0 chest\n"};
    assert_status(program_run(&exec), 0);
    exec.input = NULL;

    Random random = {10};
    int confirmed = 0, sent = 0, kills_in_saves = 0;
    double turn_seconds = 1;
    for (int kills = 0; kills < KILLS; kills++) {
        Program *game = program_start(&exec);
        int moment = find_moment(game, confirmed, sent);

        /* One turn is watched, to learn this machine's pace. Slow ones are soon forgotten. */
        double start = ash_seconds();
        do {
            order(game, command_after(moment++).text);
        } while (moment % STEPS != 0);
        double seconds = ash_seconds() - start;
        turn_seconds = seconds < 2 * turn_seconds ? seconds : 2 * turn_seconds;

        sent = moment + UNWATCHED_TURNS * STEPS;
        moment = kill_while_playing(game, moment, sent, random_real(&random, 0, 2 * turn_seconds));
        confirmed = moment - moment % STEPS;
        kills_in_saves += ash_file_info(journal).exists;
    }
    Program *game = program_start(&exec);
    find_moment(game, confirmed, sent);
    assert_status(program_finish(game, 0), 0);
    assert_false(ash_file_info(journal).exists);
    assert_status(RUN_ASHLAR("check", world), 0);
    print_message("%d of %d kills cut a save short\n", kills_in_saves, KILLS);
    assert_true(kills_in_saves > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kill_leaves_one_moment_no_older_than_the_last_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
