/* Opening and closing the world that a subcommand works on. */
#include "cli.h"

AshWorldDesc cli_world_desc(const Cli *cli, const char *path) {
    return (AshWorldDesc){.path = path,
                          .packs = cli->packs,
                          .pack_count = cli->pack_count,
                          .threads = cli->threads,
                          .trust = cli->trust};
}

AshWorld *cli_open_world(const Cli *cli, CliAccess access) {
    AshWorldDesc desc = cli_world_desc(cli, cli->operands[0]);
    desc.read_only = access == CLI_READ;
    AshError error;
    AshWorld *world = ash_world_open(&desc, &error);
    if (!world) {
        cli_fail("%s", error.message);
        return NULL;
    }
    cli_print_notices(world);
    return world;
}

void cli_print_notices(AshWorld *world) {
    AshError notice;
    while (ash_world_take_notice(world, &notice)) cli_note("%s", notice.message);
}

void cli_close_world(AshWorld *world) {
    if (!world) return;
    cli_print_notices(world);
    ash_world_close(world);
}
