/* ashlar play, and plain ashlar: the game in a window. */
#include <stdlib.h>

#include "cli.h"
#include "game/app.h"

enum { NO_VSYNC };

/* Xlib calls exit() when the window is destroyed or the display goes away. */
static App *playing;

static void save_at_exit(void) {
    AshError error;
    if (playing && !app_rescue(playing, &error)) cli_fail("%s", error.message);
}

static int run(const Cli *cli) {
    AppDesc desc = {
        .world = cli_world_desc(cli, cli->operands[0]),
        .view = cli->view,
        .uncapped = cli->values[NO_VSYNC].given,
        .report = cli_note,
    };
    AshError error;
    App *app = app_open(&desc, &error);
    if (!app) return cli_fail("%s", error.message);
    playing = app;
    atexit(save_at_exit);
    while (app_frame(app)) continue;
    playing = NULL;
    return app_close(app, &error) ? CLI_DONE : cli_fail("%s", error.message);
}

const Subcommand title_subcommand = {
    .name = "",
    .operands = "",
    .summary = "Open the title menu",
    .run = run,
};

const Subcommand play_subcommand = {
    .name = "play",
    .operands = "WORLD",
    .summary = "Play a world in a window",
    .details = "The view options override the settings for this run, and are not saved.\n"
               "With --pos the player starts there, as a spectator.",
    .takes_view = true,
    .options = {[NO_VSYNC] = {"--no-vsync", CLI_FLAG, .help = "draw as many frames as possible"}},
    .run = run,
};
