/* Turns the words of a command line into a subcommand with its operands and options. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/files.h"
#include "frame.h"

enum { MAX_NAMES = 3 * CLI_MAX_OPTIONS, MAX_NAME_BYTES = 128 };

typedef struct Parser {
    char *const *next; /* the words that are left */
    Cli *cli;
    CliValue globals[CLI_MAX_OPTIONS], view[CLI_MAX_OPTIONS];

    /* The options that are allowed so far, and where each one's value goes. */
    const char *names[MAX_NAMES];
    const CliOption *options[MAX_NAMES];
    CliValue *values[MAX_NAMES];
    int option_count;
} Parser;

static bool is_option(const char *word) {
    return word[0] == '-' && word[1] && !isdigit((unsigned char)word[1]);
}

static void allow_options(Parser *parser, const CliOption *options, CliValue *values) {
    for (int i = 0; i < cli_option_count(options); i++) {
        parser->names[parser->option_count] = options[i].name;
        parser->options[parser->option_count] = &options[i];
        parser->values[parser->option_count++] = &values[i];
    }
}

static bool fail_unknown(const char *kind, const char *word, const char *const *names, int count,
                         AshError *error) {
    const char *nearest = ash_nearest_name(word, names, count);
    if (!nearest) return ash_fail(error, "unknown %s \"%s\"", kind, word);
    return ash_fail(error, "unknown %s \"%s\"; did you mean \"%s\"?", kind, word, nearest);
}

/* Whether `word` is `name`, alone or before "=". */
static bool spells(const char *word, const char *name) {
    size_t length = strcspn(word, "=");
    return name && strlen(name) == length && strncmp(word, name, length) == 0;
}

static int find_option(const Parser *parser, const char *word) {
    for (int i = 0; i < parser->option_count; i++) {
        if (spells(word, parser->names[i]) || spells(word, parser->options[i]->alias)) return i;
    }
    return -1;
}

static bool add_pack(Cli *cli, const char *folder, AshError *error) {
    if (cli->pack_count == CLI_MAX_PACKS) {
        return ash_fail(error, "--pack may be given at most %d times", CLI_MAX_PACKS);
    }
    cli->packs[cli->pack_count++] = folder;
    return true;
}

static bool read_option(Parser *parser, AshError *error) {
    const char *word = *parser->next++;
    int index = find_option(parser, word);
    if (index < 0) {
        char name[MAX_NAME_BYTES];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
        return fail_unknown("option", name, parser->names, parser->option_count, error);
    }
    const CliOption *option = parser->options[index];
    const char *text = strchr(word, '=');
    if (text) {
        text++;
    } else if (option->type != CLI_FLAG && !*parser->next) {
        parser->cli->unfinished = option;
    } else if (option->type != CLI_FLAG && strncmp(*parser->next, "--", 2) != 0) {
        text = *parser->next++;
    }
    if (!cli_read_value(option, text, parser->values[index], error)) return false;
    return option != &cli_global_options[GLOBAL_PACK] || add_pack(parser->cli, text, error);
}

static bool read_global_options(Parser *parser, AshError *error) {
    while (*parser->next && find_option(parser, *parser->next) >= 0) {
        if (!read_option(parser, error)) return false;
    }
    return true;
}

static const Subcommand *find_subcommand(const char *name) {
    for (const Subcommand *const *entry = cli_subcommands; *entry; entry++) {
        if (strcmp((*entry)->name, name) == 0) return *entry;
    }
    return NULL;
}

static bool fail_unknown_subcommand(const char *name, AshError *error) {
    const char *names[MAX_NAMES];
    int count = 0;
    for (; count < MAX_NAMES && cli_subcommands[count]; count++) {
        names[count] = cli_subcommands[count]->name;
    }
    return fail_unknown("subcommand", name, names, count, error);
}

/* A name of two words wins over its first word alone. */
static bool read_subcommand(Parser *parser, AshError *error) {
    Cli *cli = parser->cli;
    if (!*parser->next || is_option(*parser->next)) {
        cli->subcommand = find_subcommand("");
        return cli->subcommand != NULL;
    }
    const char *first = *parser->next++;
    if (!read_global_options(parser, error)) return false;
    char both[MAX_NAME_BYTES];
    snprintf(both, sizeof both, "%s %s", first, *parser->next ? *parser->next : "");
    cli->subcommand = find_subcommand(both);
    if (cli->subcommand) {
        parser->next++;
    } else {
        cli->subcommand = find_subcommand(first);
    }
    if (!cli->subcommand) fail_unknown_subcommand(first, error);
    return cli->subcommand != NULL;
}

static bool read_operand(Parser *parser, AshError *error) {
    Cli *cli = parser->cli;
    const char *word = *parser->next++;
    const char *name = cli_operand_name(cli->subcommand, cli->operand_count);
    if (!*name || cli->operand_count == CLI_MAX_OPERANDS) {
        return ash_fail(error, "unexpected argument \"%s\"", word);
    }
    if (!*word) return ash_fail(error, "%.*s is empty", (int)strcspn(name, " "), name);
    cli->operands[cli->operand_count++] = word;
    return true;
}

static bool read_rest(Parser *parser, AshError *error) {
    const Subcommand *subcommand = parser->cli->subcommand;
    allow_options(parser, subcommand->options, parser->cli->values);
    if (subcommand->takes_view) allow_options(parser, cli_view_options, parser->view);
    bool options_ended = false;
    while (*parser->next) {
        if (options_ended || !is_option(*parser->next)) {
            if (!read_operand(parser, error)) return false;
        } else if (strcmp(*parser->next, "--") == 0) {
            options_ended = true;
            parser->next++;
        } else if (!read_option(parser, error)) {
            return false;
        }
    }
    return true;
}

static bool check_complete(const Cli *cli, AshError *error) {
    const char *operand = cli_operand_name(cli->subcommand, cli->operand_count);
    if (*operand && *operand != '[') {
        return ash_fail(error, "%.*s is missing", (int)strcspn(operand, " "), operand);
    }
    const CliOption *options = cli->subcommand->options;
    for (int i = 0; i < cli_option_count(options); i++) {
        if (!options[i].required || cli->values[i].given) continue;
        return ash_fail(error, "%s %s is missing", cli_short_name(&options[i]), options[i].value);
    }
    if (cli->view.pitch < -90 || cli->view.pitch > 90) {
        return ash_fail(error, "the pitch of --look must be from -90 to 90, not %g",
                        cli->view.pitch);
    }
    return true;
}

bool cli_parse(char *const *words, Cli *cli, CliRequest *request, AshError *error) {
    Parser parser = {.next = words, .cli = cli};
    allow_options(&parser, cli_global_options, parser.globals);
    if (*words && strcmp(*words, "help") == 0) {
        parser.globals[GLOBAL_HELP].given = true;
        parser.next++;
    }
    if (!read_global_options(&parser, error) || !read_subcommand(&parser, error)) return false;
    if (!read_rest(&parser, error)) return false;

    cli->view = cli_view_from(parser.view);
    cli->threads = parser.globals[GLOBAL_THREADS].integers[0];
    cli->trust = parser.globals[GLOBAL_TRUST].given;
    *request = parser.globals[GLOBAL_HELP].given      ? CLI_SHOW_HELP
               : parser.globals[GLOBAL_VERSION].given ? CLI_SHOW_VERSION
                                                      : CLI_RUN;
    return *request != CLI_RUN || check_complete(cli, error);
}
