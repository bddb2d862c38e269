/* ashlar --manual: the tables of subcommands and options as roff, which the build sets into
 * packaging/ashlar.1.in. */
#include <stdio.h>

#include "frame.h"

/* In `font`: 'R' for roman, 'B' for bold, 'I' for italic. Naming it at the start of each line also
 * keeps a full stop there from being read as a request. */
static void print_text(char font, const char *text) {
    printf("\\f%c", font);
    for (; *text; text++) {
        if (*text == '-') putchar('\\');
        if (*text == '\\') {
            fputs("\\e", stdout);
        } else if (*text == '`') {
            fputs("\\(dq", stdout);
        } else {
            putchar(*text);
        }
        if (*text == '\n') printf("\\f%c", font);
    }
    fputs("\\fR", stdout);
}

static void print_word(char font, const char *word) {
    if (!word || !*word) return;
    putchar(' ');
    print_text(font, word);
}

static void print_paragraph(const char *text) {
    putchar('\n');
    print_text('R', text);
    putchar('\n');
}

static void print_options(const CliOption *options) {
    for (int i = 0; i < cli_option_count(options); i++) {
        puts(".TP");
        if (options[i].alias) {
            print_text('B', options[i].alias);
            fputs(", ", stdout);
        }
        print_text('B', options[i].name);
        print_word('I', options[i].value);
        print_paragraph(options[i].help);
    }
}

static void print_subcommand(const Subcommand *subcommand) {
    fputs(".SS ashlar", stdout);
    print_word('B', subcommand->name);
    print_word('I', subcommand->operands);
    for (int i = 0; i < cli_option_count(subcommand->options); i++) {
        const CliOption *option = &subcommand->options[i];
        if (!option->required) continue;
        print_word('B', cli_short_name(option));
        print_word('I', option->value);
    }
    if (subcommand->takes_view) print_word('I', "[VIEW OPTIONS]");
    print_paragraph(subcommand->summary);
    if (subcommand->details) {
        fputs(".PP", stdout);
        print_paragraph(subcommand->details);
    }
    print_options(subcommand->options);
}

void cli_print_manual(void) {
    puts(".SH SUBCOMMANDS");
    for (const Subcommand *const *entry = cli_subcommands; *entry; entry++)
        print_subcommand(*entry);
    puts(".SH VIEW OPTIONS");
    print_options(cli_view_options);
    puts(".SH GENERAL OPTIONS");
    print_options(cli_global_options);
}
