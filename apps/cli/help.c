/* --help, made from the tables of subcommands and options. */
#include <stdio.h>

#include "frame.h"

enum { HELP_COLUMN = 30 };

/* Ends a line that is `width` characters long so far. */
static void print_explanation(int width, const char *text) {
    if (width + 2 > HELP_COLUMN) {
        putchar('\n');
        width = 0;
    }
    printf("%*s%s\n", HELP_COLUMN - width, "", text);
}

static void print_options(const char *heading, const CliOption *options) {
    if (cli_option_count(options) > 0) printf("\n%s:\n", heading);
    for (int i = 0; i < cli_option_count(options); i++) {
        const CliOption *option = &options[i];
        int width = printf("  ");
        if (option->alias) width += printf("%s, ", option->alias);
        width += printf("%s", option->name);
        if (option->type != CLI_FLAG) width += printf(" %s", option->value);
        print_explanation(width, option->help);
    }
}

static int print_name_and_operands(const Subcommand *subcommand) {
    int width = printf("%s", *subcommand->name ? subcommand->name : "(none)");
    if (subcommand->operands) width += printf(" %s", subcommand->operands);
    return width;
}

static void print_subcommands(const char *group) {
    const char *heading = "\nSubcommands:\n";
    for (const Subcommand *const *entry = cli_subcommands; *entry; entry++) {
        if (!cli_name_within(*entry, group)) continue;
        printf("%s  ", heading);
        heading = "";
        print_explanation(2 + print_name_and_operands(*entry), (*entry)->summary);
    }
}

static void print_usage(const Subcommand *subcommand) {
    printf("Usage: ashlar ");
    print_name_and_operands(subcommand);
    for (int i = 0; i < cli_option_count(subcommand->options); i++) {
        const CliOption *option = &subcommand->options[i];
        if (!option->required) continue;
        printf(" %s %s", cli_short_name(option), option->value);
    }
    printf(" [OPTIONS]\n\n%s\n", subcommand->summary);
    if (subcommand->details) printf("\n%s\n", subcommand->details);
}

void cli_print_help(const Subcommand *subcommand) {
    if (*subcommand->name) {
        print_usage(subcommand);
        print_subcommands(subcommand->name);
        print_options("Options", subcommand->options);
        if (subcommand->takes_view) print_options("View options", cli_view_options);
        print_options("General options", cli_global_options);
        return;
    }
    puts("Usage: ashlar [SUBCOMMAND] [OPTIONS]\n\nA voxel game engine, and a game built on it.");
    print_subcommands("");
    print_options("General options", cli_global_options);
    puts("\nEach subcommand has its own --help. Exit status: 0 done, 1 failed, 2 wrong usage.");
}
