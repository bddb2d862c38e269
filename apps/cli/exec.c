/* ashlar exec: runs console commands without a window, and answers each with a line of JSON. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/command.h"
#include "ashlar/files.h"
#include "ashlar/process.h"
#include "cli.h"
#include "game/scripting.h"
#include "game/ui/photographer.h"

/* To standard error, since standard output holds only replies. */
static void print_script_messages(Game *game) {
    for (AshScriptMessage message; ash_scripts_take_message(game_scripts(game), &message);) {
        cli_note("%s", message.text);
    }
}

/* As ash_lines_next, but autosaves first, and wakes once a second to go on doing so. */
static const char *next_line(Game *game, AshLineReader *lines, AshError *error) {
    do {
        game_autosave(game);
        cli_print_notices(game_world(game));
        print_script_messages(game);
        if (ash_lines_wait(lines, 1)) return ash_lines_next(lines, error);
    } while (!ash_process_is_interrupted());
    error->message[0] = '\0';
    return NULL;
}

/* Unlike in `play`, --pos leaves the mode alone: a script says `mode` if it wants another. */
static void apply_view(Game *game, const ViewOptions *view) {
    GameMode mode = game_mode(game);
    view_options_place_player(view, game);
    game_set_mode(game, mode);
    if (view->has_fov) game_set_fov(game, view->fov);
}

/* Prints and frees a reply, if there is one. False if nobody can read it. */
static bool send_reply(char *reply) {
    bool sent = !reply || (puts(reply) != EOF && fflush(stdout) == 0);
    if (!sent) cli_note("cannot write the replies: %s", strerror(errno));
    ash_free(reply);
    return sent;
}

/* Returns the exit status. A signal that comes between two commands is a normal end. */
static int run_lines(Game *game, AshLineReader *lines, const char *file) {
    int status = CLI_DONE;
    for (int64_t number = 1; !ash_process_is_interrupted(); number++) {
        AshError error;
        const char *line = next_line(game, lines, &error);
        if (!line) return error.message[0] ? cli_fail("%s", error.message) : status;
        char *reply = NULL;
        ash_scripts_reload_if_changed(game_scripts(game));
        if (!ash_commands_run(game_commands(game), line, &reply, &error)) {
            status = CLI_FAILED;
            if (file) cli_note("%s:%lld: %s", file, (long long)number, error.message);
        }
        if (!send_reply(reply)) return CLI_FAILED;
    }
    return file ? cli_fail("%s: interrupted", file) : status;
}

static int run_game(const Cli *cli, AshWorld *world, AshLineReader *lines, const char *file) {
    AshError error;
    Photographer photographer = {.options = cli->view};
    GameDesc desc = {
        .world = world,
        .photographer = photographer_shoot,
        .photographer_context = &photographer,
        .trust = cli->trust,
    };
    Game *game = game_open(&desc, &error);
    if (!game) return cli_fail("%s: %s", cli->operands[0], error.message);
    apply_view(game, &cli->view);
    int status = run_lines(game, lines, file);
    if (!game_save(game, &error)) status = cli_fail("%s", error.message);
    game_close(game);
    photographer_close(&photographer);
    return status;
}

static int run(const Cli *cli) {
    const char *file = cli->operands[1];
    if (file && strcmp(file, "-") == 0) file = NULL;
    AshError error;
    AshLineReader *lines = ash_lines_open(file, &error);
    if (!lines) return cli_fail("%s", error.message);
    ash_process_catch_interruptions();
    AshWorld *world = cli_open_world(cli, CLI_WRITE);
    int status = world ? run_game(cli, world, lines, file) : CLI_FAILED;
    cli_close_world(world);
    ash_lines_close(lines);
    return status;
}

const Subcommand exec_subcommand = {
    .name = "exec",
    .operands = "WORLD [FILE]",
    .summary = "Run console commands from a file or standard input",
    .details = "No window opens. Each command prints one line of JSON; `help` lists them all.\n"
               "After a failed command the rest still run, and the exit status is 1. Time passes\n"
               "only by `tick`. The world is saved at the end.",
    .takes_view = true,
    .run = run,
};
