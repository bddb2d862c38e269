/* The table of subcommands, in the order that --help lists them. */
#include <string.h>

#include "frame.h"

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

const char *cli_operand_name(const Subcommand *subcommand, int index) {
    const char *name = subcommand->operands ? subcommand->operands : "";
    for (; index > 0; index--) {
        name += strcspn(name, " ");
        name += strspn(name, " ");
    }
    return name;
}

const char *cli_name_within(const Subcommand *subcommand, const char *group) {
    const char *name = subcommand->name;
    size_t length = strlen(group);
    if (length == 0) return name;
    return strncmp(name, group, length) == 0 && name[length] == ' ' ? name + length + 1 : NULL;
}
