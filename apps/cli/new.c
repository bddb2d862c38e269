/* ashlar new: makes a world file. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/parse.h"
#include "cli.h"

enum { SEED, PRESET };

static bool packs_have_preset(const Cli *cli, const char *name) {
    AshWorldDesc desc = cli_world_desc(cli, NULL);
    desc.preset = name;
    AshWorld *world = ash_world_create(&desc, NULL);
    bool made = world != NULL;
    ash_world_close(world);
    return made;
}

static int run(const Cli *cli) {
    AshWorldDesc desc = cli_world_desc(cli, cli->operands[0]);
    desc.seed = ash_parse_seed(cli->values[SEED].text);
    desc.preset = cli->values[PRESET].text;
    char file[FILENAME_MAX]; /* the library takes a bare word for a name, and never for a file */
    if (desc.preset && !strchr(desc.preset, '/') && ash_file_info(desc.preset).size > 0 &&
        !ash_file_info(desc.preset).is_folder && !packs_have_preset(cli, desc.preset)) {
        snprintf(file, sizeof file, "./%s", desc.preset);
        desc.preset = file;
    }
    AshError error;
    AshWorld *world = ash_world_create(&desc, &error);
    if (!world) return cli_fail("%s", error.message);
    cli_close_world(world);
    printf("Made %s with seed %" PRId64 "\n", desc.path, desc.seed);
    return CLI_DONE;
}

const Subcommand new_subcommand = {
    .name = "new",
    .operands = "WORLD",
    .summary = "Make a world; never overwrites a file",
    .details = "Give it a name that ends in .ashlar, as the menu does.",
    .options =
        {
            [SEED] = {"--seed", CLI_TEXT, "N",
                      .help = "any 64-bit number, or text (default: random)"},
            [PRESET] = {"--preset", CLI_TEXT, "NAME|FILE",
                        .help = "the terrain: default, forest, flat or another"},
        },
    .run = run,
};
