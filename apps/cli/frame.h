/* What the frame's own files share. A subcommand needs only cli.h. */
#ifndef CLI_FRAME_H
#define CLI_FRAME_H

#include "cli.h"

enum { GLOBAL_THREADS, GLOBAL_PACK, GLOBAL_TRUST, GLOBAL_HELP, GLOBAL_VERSION };

extern const CliOption cli_global_options[CLI_MAX_OPTIONS], cli_view_options[CLI_MAX_OPTIONS];

int cli_option_count(const CliOption options[CLI_MAX_OPTIONS]);

/* "-o" if it has such a name. */
const char *cli_short_name(const CliOption *option);

/* The name of a subcommand's operand, up to the next space; "" past the last. */
const char *cli_operand_name(const Subcommand *subcommand, int index);

/* The words of its name that follow `group`, or NULL if it is not in that group. All are in "". */
const char *cli_name_within(const Subcommand *subcommand, const char *group);

/* Checks `text` against the option's type and range. */
bool cli_read_value(const CliOption *option, const char *text, CliValue *value, AshError *error);

/* `values` are in the order of cli_view_options. */
ViewOptions cli_view_from(const CliValue *values);

typedef enum CliRequest { CLI_RUN, CLI_SHOW_HELP, CLI_SHOW_VERSION } CliRequest;

/* `words` follow the program's name, and end with NULL. */
bool cli_parse(char *const *words, Cli *cli, CliRequest *request, AshError *error);

/* For the subcommand without a name, the help of the whole program. */
void cli_print_help(const Subcommand *subcommand);

/* For the build and for shells, and so not in the help. Each file says what it prints. */
void cli_print_manual(void);
void cli_complete(char **words);

#endif
