/* The frame round every subcommand: options, help, errors, progress and opening a world.
 *
 * A subcommand is one file that defines a `const Subcommand NAME_subcommand`, and one line in
 * subcommands.c. By the time its function runs, its options have been read and checked. Its
 * help, its part of the man page and its completion in shells follow from that definition. */
#ifndef CLI_CLI_H
#define CLI_CLI_H

#include <stdio.h>

#include "ashlar/json.h"
#include "ashlar/world.h"
#include "game/view_options.h"

/* Exit statuses. */
enum { CLI_DONE = 0, CLI_FAILED = 1, CLI_WRONG_USAGE = 2 };

enum { CLI_MAX_OPTIONS = 16, CLI_MAX_OPERANDS = 4, CLI_MAX_NUMBERS = 3, CLI_MAX_PACKS = 64 };

typedef enum CliType {
    CLI_FLAG,     /* takes no value */
    CLI_TEXT,     /* not empty */
    CLI_INTEGERS, /* as many as `value` shows: "N", "X,Z", "WxH" */
    CLI_NUMBERS,  /* likewise, and finite */
    CLI_CHOICE,   /* one of the words in `value`: "low|medium|high" */
} CliType;

typedef struct CliOption {
    const char *name; /* "--output" */
    CliType type;
    const char *value; /* as help shows it: "OUT.png" */
    const char *help;
    const char *alias; /* "-o" */
    double min, max;   /* of each number, inclusive; both 0: any */
    bool required;
} CliOption;

typedef struct CliValue {
    bool given;
    const char *text; /* as typed, or NULL */
    double numbers[CLI_MAX_NUMBERS];
    int integers[CLI_MAX_NUMBERS]; /* for CLI_CHOICE, [0] is the word's index */
} CliValue;

typedef struct Subcommand Subcommand;

typedef struct Cli {
    const Subcommand *subcommand;
    const char *operands[CLI_MAX_OPERANDS]; /* NULL after the last one given */
    int operand_count;
    CliValue values[CLI_MAX_OPTIONS]; /* in the order of the subcommand's options */
    ViewOptions view;
    int threads; /* 0 if not given */
    const char *packs[CLI_MAX_PACKS];
    int pack_count;
    bool trust;
    const CliOption *unfinished; /* if the line ends where this option's value should be */
} Cli;

struct Subcommand {
    const char *name;     /* "render", or two words such as "bench generate" */
    const char *operands; /* "WORLD [FILE]": those in brackets may be left out */
    const char *summary;  /* one line */
    const char *details;  /* more for its --help, or NULL */
    bool takes_view;
    CliOption options[CLI_MAX_OPTIONS]; /* up to the first without a name */
    int (*run)(const Cli *cli);         /* returns the exit status */
};

/* Every subcommand, then NULL. The one named "" runs when none is given. */
extern const Subcommand *const cli_subcommands[];

/* These print one line to standard error, and return CLI_FAILED and CLI_WRONG_USAGE. */
int cli_fail(const char *format, ...) ASH_PRINTF(1, 2);
int cli_wrong_usage(const Cli *cli, const char *format, ...) ASH_PRINTF(2, 3);

/* Prints a line that may hold text from a file, which then cannot steer the terminal. */
void cli_print_line(FILE *stream, const char *format, ...) ASH_PRINTF(2, 3);

/* Prints each problem as a failure, and frees them. Returns the exit status. */
int cli_report_problems(AshProblems *problems);

/* One line to standard error that is not a failure. */
void cli_note(const char *format, ...) ASH_PRINTF(1, 2);

/* Shows how far long work has come, from 0 to 1, if standard error is a terminal. Cheap enough to
 * call often. The line is wiped at 1, and by any other message. */
void cli_progress(const char *what, double fraction);

/* Finishes the writer and prints its text as a line of standard output. */
void cli_print_json(AshJsonWriter *writer);

/* The world at `path`, with the global options. */
AshWorldDesc cli_world_desc(const Cli *cli, const char *path);

/* Opens the world that the first operand names and prints its notices, or prints why not and
 * returns NULL. A world opened with CLI_READ is never written, and may be in use elsewhere. */
typedef enum CliAccess { CLI_READ, CLI_WRITE } CliAccess;
AshWorld *cli_open_world(const Cli *cli, CliAccess access);

void cli_print_notices(AshWorld *world);

/* Prints the last notices and closes the world without saving it. Accepts NULL. */
void cli_close_world(AshWorld *world);

/* Has `function` called if the process exits while a window is open. NULL calls that off. */
typedef bool CliRescue(void *context, AshError *error);
void cli_rescue_at_exit(CliRescue *function, void *context);

#endif
