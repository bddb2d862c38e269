/* ashlar repair: writes a sound copy of a damaged world. */
#include <stdio.h>

#include "ashlar/check.h"
#include "cli.h"

enum { OUTPUT, TERRAIN_FROM };

static int run(const Cli *cli) {
    AshRepairDesc desc = {.path = cli->operands[0],
                          .copy = cli->values[OUTPUT].text,
                          .terrain_from = cli->values[TERRAIN_FROM].text};
    AshProblems losses = {0};
    AshError error;
    bool done = ash_world_repair(&desc, &losses, &error);
    if (done) {
        for (int i = 0; i < losses.count; i++) cli_note("%s", losses.items[i].message);
        printf("Made %s; parts known to be lost: %d\n", desc.copy, losses.count);
    }
    ash_problems_finish(&losses, NULL);
    return done ? CLI_DONE : cli_fail("%s", error.message);
}

const Subcommand repair_subcommand = {
    .name = "repair",
    .operands = "WORLD",
    .summary = "Copy all that can be read of a damaged world into a new one",
    .details = "WORLD is never changed, and no file is overwritten. Each part that is known to be\n"
               "lost is a line on standard error.",
    .options =
        {
            [OUTPUT] = {"--output", CLI_TEXT, "COPY", "the new world", "-o", .required = true},
            [TERRAIN_FROM] = {"--terrain-from", CLI_TEXT, "WORLD",
                              .help = "gives the seed, preset and packs, if the seed is lost"},
        },
    .run = run,
};
