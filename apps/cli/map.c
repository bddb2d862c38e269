/* ashlar map: draws a world from above. */
#include <stdio.h>

#include "ashlar/map.h"
#include "cli.h"

enum { OUTPUT, CENTER, RADIUS, SCALE };

static void show_progress(void *context, double fraction) {
    (void)context;
    cli_progress("Drawing the map", fraction);
}

static int run(const Cli *cli) {
    AshWorld *world = cli_open_world(cli, CLI_READ);
    if (!world) return CLI_FAILED;
    AshMapDesc desc = {.x = cli->values[CENTER].integers[0],
                       .z = cli->values[CENTER].integers[1],
                       .radius = cli->values[RADIUS].integers[0],
                       .scale = cli->values[SCALE].integers[0],
                       .progress = show_progress};
    const char *path = cli->values[OUTPUT].text;
    AshImage image = {0};
    AshError error;
    bool drawn = ash_world_draw_map(world, &desc, &image, &error) &&
                 ash_image_save_png(path, &image, &error);
    ash_free(image.pixels);
    cli_close_world(world);
    if (!drawn) return cli_fail("%s", error.message);
    printf("Drew %s, %dx%d\n", path, image.width, image.height);
    return CLI_DONE;
}

const Subcommand map_subcommand = {
    .name = "map",
    .operands = "WORLD",
    .summary = "Draw a shaded picture of a world from above",
    .details = "North (-Z) is at the top. What players have built is shown as last saved.",
    .options =
        {
            [OUTPUT] = {"--output", CLI_TEXT, "OUT.png", "the picture to write", .alias = "-o",
                        .required = true},
            [CENTER] = {"--center", CLI_INTEGERS, "X,Z", "the block in the middle (default: 0,0)",
                        .min = -ASH_MAX_XZ, .max = ASH_MAX_XZ},
            [RADIUS] = {"--radius", CLI_INTEGERS, "N", "blocks from middle to edge (default: 512)",
                        .min = 1, .max = 10000000},
            [SCALE] = {"--scale", CLI_INTEGERS, "N", "blocks to a pixel (default: fit 2048 pixels)",
                       .min = 1, .max = 100000},
        },
    .run = run,
};
