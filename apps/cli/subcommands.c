/* The table of subcommands, in the order that --help lists them. */
#include "cli.h"

/* clang-format off */
#define SUBCOMMANDS(X) \
    X(title) \
    X(new) \
    X(play) \
    X(exec) \
    X(render) \
    X(map) \
    X(import) \
    X(export) \
    X(api) \
    X(init) \
    X(check) \
    X(repair) \
    X(edit) \
    X(bundle) \
    X(bench) \
    X(bench_generate) \
    /* each stands for a NAME_subcommand in a file of its own */
/* clang-format on */

#define DECLARE(name) extern const Subcommand name##_subcommand;
#define POINT_TO(name) &name##_subcommand,

SUBCOMMANDS(DECLARE)

const Subcommand *const cli_subcommands[] = {SUBCOMMANDS(POINT_TO) NULL};
