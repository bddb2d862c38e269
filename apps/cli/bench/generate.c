/* ashlar bench generate: times generation and light over a square of the world. */
#include <stdio.h>

#include "ashlar/content.h"
#include "cli/cli.h"

enum { RADIUS, JSON };

static int run(const Cli *cli) {
    AshWorld *world = cli_open_world(cli, CLI_READ);
    if (!world) return CLI_FAILED;
    AshBlock log_block = ASH_AIR;
    AshError error;
    if (!ash_block_find(ash_world_content(world), "log", &log_block, &error)) {
        cli_close_world(world);
        return cli_fail("%s", error.message);
    }

    int radius = cli->values[RADIUS].integers[0];
    int64_t columns = 4 * (int64_t)radius * radius;
    double start = ash_seconds();
    int64_t logs = ash_world_survey(world, radius, log_block);
    double seconds = ash_seconds() - start;
    cli_close_world(world);

    if (!cli->values[JSON].given) {
        printf("%lld columns with %lld logs in %.3f s: %.0f columns a second\n", (long long)columns,
               (long long)logs, seconds, (double)columns / seconds);
        return CLI_DONE;
    }
    AshJsonWriter *reply = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(reply, NULL);
    ash_json_put_int(reply, "columns", columns);
    ash_json_put_number(reply, "seconds", seconds);
    ash_json_put_int(reply, "logs", logs);
    ash_json_end(reply);
    cli_print_json(reply);
    return CLI_DONE;
}

const Subcommand bench_generate_subcommand = {
    .name = "bench generate",
    .operands = "WORLD",
    .summary = "Time generating and lighting a square of the world",
    .details = "The square runs from -N to N-1 on both axes. Nothing is kept.",
    .options = {[RADIUS] = {"--radius", CLI_INTEGERS, "N", "half the square's side, in blocks",
                            .min = 1, .max = 65536, .required = true},
                [JSON] = {"--json", CLI_FLAG, NULL, .help = "print the result as JSON"}},
    .run = run,
};
