/* ashlar play, and plain ashlar: the game in a window. */
#include "cli.h"
#include "game/app.h"
#include "project.h"

enum { NO_VSYNC, FRESH };

static bool rescue(void *app, AshError *error) {
    return app_rescue(app, error);
}

static int run(const Cli *cli) {
    if (cli_names_project(cli)) {
        return cli_play_project(cli, cli->values[NO_VSYNC].given, cli->values[FRESH].given);
    }
    if (cli->values[FRESH].given) return cli_wrong_usage(cli, "--fresh is only for projects");
    AppDesc desc = {
        .world = cli_world_desc(cli, cli->operands[0]),
        .view = cli->view,
        .uncapped = cli->values[NO_VSYNC].given,
        .trust = cli->trust,
        .report = cli_note,
    };
    AshError error;
    App *app = app_open(&desc, &error);
    if (!app) return cli_fail("%s", error.message);
    cli_rescue_at_exit(rescue, app);
    while (app_frame(app)) continue;
    cli_rescue_at_exit(NULL, NULL);
    return app_close(app, &error) ? CLI_DONE : cli_fail("%s", error.message);
}

const Subcommand title_subcommand = {
    .name = "",
    .summary = "Open the title menu",
    .run = run,
};

const Subcommand play_subcommand = {
    .name = "play",
    .operands = "WORLD|PROJECT",
    .summary = "Play a world or a project in a window",
    .details = "The view options override the settings for this run, and are not saved.\n"
               "With --pos the player starts there, as a spectator.\n"
               "A project is a folder with a project.json. Progress in it is kept in your data\n"
               "folder, unless --fresh or --pos is given.",
    .takes_view = true,
    .options = {[NO_VSYNC] = {"--no-vsync", CLI_FLAG, .help = "draw as many frames as possible"},
                [FRESH] = {"--fresh", CLI_FLAG, .help = "start a project anew, and save nothing"}},
    .run = run,
};
