/* What the frame's own files share. A subcommand needs only cli.h. */
#ifndef CLI_FRAME_H
#define CLI_FRAME_H

#include "cli.h"

enum { GLOBAL_THREADS, GLOBAL_PACK, GLOBAL_TRUST, GLOBAL_HELP, GLOBAL_VERSION };

extern const CliOption cli_global_options[CLI_MAX_OPTIONS], cli_view_options[CLI_MAX_OPTIONS];

int cli_option_count(const CliOption options[CLI_MAX_OPTIONS]);

/* Checks `text` against the option's type and range. */
bool cli_read_value(const CliOption *option, const char *text, CliValue *value, AshError *error);

/* `values` are in the order of cli_view_options. */
ViewOptions cli_view_from(const CliValue *values);

typedef enum CliRequest { CLI_RUN, CLI_SHOW_HELP, CLI_SHOW_VERSION } CliRequest;

/* `words` follow the program's name, and end with NULL. */
bool cli_parse(char *const *words, Cli *cli, CliRequest *request, AshError *error);

/* For NULL, or the subcommand without a name, the help of the whole program. */
void cli_print_help(const Subcommand *subcommand);

#endif
