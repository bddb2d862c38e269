/* ashlar import and ashlar export. */
#include <stdio.h>

#include "ashlar/build.h"
#include "ashlar/process.h"
#include "cli.h"

static bool show_progress(void *what, double fraction) {
    cli_progress(what, fraction);
    return !ash_process_is_interrupted();
}

/* Ctrl-C cancels the work at its next report, before anything has been saved. */
static AshBuildOptions cancellable(char *what) {
    ash_process_catch_interruptions();
    return (AshBuildOptions){.progress = show_progress, .context = what};
}

static AshCell cell_of(const CliValue *value) {
    return (AshCell){value->integers[0], value->integers[1], value->integers[2]};
}

enum { AT, TURN, MIRROR, AIR, EXACT_COLORS, JSON };

static void print_report(const AshBuild *build) {
    AshCell size = ash_build_size(build);
    printf("Placed %lld blocks, in %d x %d x %d\n", (long long)ash_build_count(build), size.x,
           size.y, size.z);
    int count = 0;
    const AshStandIn *stand_ins = ash_build_stand_ins(build, &count);
    if (count > 0) puts("These have no match, and got a stand-in:");
    for (int i = 0; i < count; i++) {
        printf("%9lld  ", (long long)stand_ins[i].count);
        /* The name comes from the file, and must not be able to steer a terminal. */
        for (const char *c = stand_ins[i].name; *c; c++) putchar(*c >= ' ' && *c <= '~' ? *c : '?');
        printf(" -> %s\n", stand_ins[i].type);
    }
}

static AshBuild *import_into(AshWorld *world, const Cli *cli, AshError *error) {
    AshBuildOptions options = cancellable("Reading");
    options.exact_colors = cli->values[EXACT_COLORS].given;
    options.with_air = cli->values[AIR].given;
    AshBuild *build = ash_build_load(world, cli->operands[1], &options, error);
    options.context = "Placing";
    bool mirrored = cli->values[MIRROR].given;
    int turns = cli->values[TURN].integers[0];
    bool placed = build &&
                  (!(mirrored || turns) || ash_build_turn(build, mirrored, turns, error)) &&
                  ash_build_place(build, world, cell_of(&cli->values[AT]), &options, error) >= 0;
    if (build && !placed) ash_fail(error, "%s: %s", cli->operands[1], error->message);
    bool done =
        placed &&
        (!ash_process_is_interrupted() || ash_fail(error, "cancelled; nothing was changed")) &&
        ash_world_save(world, error);
    cli_progress("Placing", 1);
    if (done) return build;
    ash_build_destroy(build);
    return NULL;
}

static int run_import(const Cli *cli) {
    AshWorld *world = cli_open_world(cli, CLI_WRITE);
    if (!world) return CLI_FAILED;
    AshError error;
    AshBuild *build = import_into(world, cli, &error);
    int status = build ? CLI_DONE : cli_fail("%s", error.message);
    if (build && cli->values[JSON].given) {
        AshJsonWriter *json = ash_json_start(ASH_JSON_ONE_LINE);
        ash_json_begin_object(json, NULL);
        ash_build_report(build, json);
        cli_print_json(json);
    } else if (build) {
        print_report(build);
    }
    ash_build_destroy(build);
    cli_close_world(world);
    return status;
}

const Subcommand import_subcommand = {
    .name = "import",
    .operands = "WORLD FILE",
    .summary = "Place a MagicaVoxel .vox, a .schem or an old .schematic",
    .options = {[AT] = {"--at", CLI_INTEGERS, "X,Y,Z", "where its lowest corner goes",
                        .required = true},
                [TURN] = {"--turn", CLI_INTEGERS, "N", "quarter turns, clockwise from above",
                          .min = 0, .max = 3},
                [MIRROR] = {"--mirror", CLI_FLAG, NULL,
                            .help = "mirror it along x, before turning"},
                [AIR] = {"--air", CLI_FLAG, NULL, .help = "let its air clear the world's blocks"},
                [EXACT_COLORS] = {"--exact-colors", CLI_FLAG, NULL,
                                  .help = "make blocks of a .vox's own colours"},
                [JSON] = {"--json", CLI_FLAG, NULL, .help = "print the report as JSON"}},
    .run = run_import,
};

enum { FROM, TO, OUTPUT };

static int run_export(const Cli *cli) {
    const char *path = cli->values[OUTPUT].text;
    AshError error;
    if (!ash_build_can_save(path, &error)) return cli_wrong_usage(cli, "%s", error.message);
    AshWorld *world = cli_open_world(cli, CLI_READ);
    if (!world) return CLI_FAILED;
    AshBuildOptions options = cancellable("Reading");
    AshBuild *build = ash_build_copy(
        world, ash_box(cell_of(&cli->values[FROM]), cell_of(&cli->values[TO])), &options, &error);
    options.context = "Writing";
    bool saved = build && ash_build_save(build, path, &options, &error);
    cli_progress("Writing", 1);
    if (saved) printf("Wrote %lld blocks to %s\n", (long long)ash_build_count(build), path);
    ash_build_destroy(build);
    cli_close_world(world);
    return saved ? CLI_DONE : cli_fail("%s", error.message);
}

const Subcommand export_subcommand = {
    .name = "export",
    .operands = "WORLD",
    .summary = "Write a box as .vox, .schem, .glb, .obj or a structure's .json",
    .options = {[FROM] = {"--from", CLI_INTEGERS, "X,Y,Z", "one corner", .required = true},
                [TO] = {"--to", CLI_INTEGERS, "X,Y,Z", "the opposite corner, included",
                        .required = true},
                [OUTPUT] = {"--output", CLI_TEXT, "OUT", "the format follows its extension",
                            .alias = "-o", .required = true}},
    .run = run_export,
};
