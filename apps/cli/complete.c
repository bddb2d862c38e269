/* ashlar --complete WORD...: what a shell should offer for the last word, from the tables of
 * subcommands and options. The scripts in packaging/completion/ call it.
 *
 * Each line is a word, a tab and a description; or ":files" or ":folders", for the shell to list
 * those itself. The shell drops the words that do not start with what was typed. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/content.h"
#include "cli/bench/scenarios.h"
#include "frame.h"

static void offer(const char *word, size_t length, const char *description) {
    printf("%.*s\t%s\n", (int)length, word, description ? description : "");
}

static void offer_files(const Cli *cli) {
    (void)cli;
    puts(":files");
}

static void offer_folders(const Cli *cli) {
    (void)cli;
    puts(":folders");
}

static void offer_scenarios(const Cli *cli) {
    (void)cli;
    for (const Scenario *scenario = BENCH_SCENARIOS; scenario->name; scenario++) {
        offer(scenario->name, strlen(scenario->name), scenario->summary);
    }
}

static void offer_presets(const Cli *cli) {
    AshWorldDesc desc = cli_world_desc(cli, NULL);
    desc.preset = "flat";
    AshWorld *world = ash_world_create(&desc, NULL);
    if (!world) return;
    AshNames names = ash_content_presets(ash_world_content(world));
    for (int i = 0; i < names.count; i++) offer(names.items[i], strlen(names.items[i]), "a preset");
    ash_names_free(&names);
    ash_world_close(world);
}

/* What the capitals in help stand for. The only NAME is a preset's. */
static const struct {
    const char *start;
    void (*offer)(const Cli *cli);
} PLACEHOLDERS[] = {
    {"WORLD", offer_files},     {"FILE", offer_files},   {"PATH", offer_files},
    {"OUT", offer_files},       {"COPY", offer_files},   {"DIR", offer_folders},
    {"PROJECT", offer_folders}, {"NAME", offer_presets}, {"SCENARIO", offer_scenarios},
};

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* `shown` is a value or an operand as help shows it: "low|medium|high", "[PROJECT]". */
static void offer_values(const Cli *cli, const char *shown) {
    shown += *shown == '[';
    do {
        size_t length = strcspn(shown, "|] ");
        if (islower((unsigned char)*shown)) offer(shown, length, NULL);
        for (size_t i = 0; i < sizeof PLACEHOLDERS / sizeof *PLACEHOLDERS; i++) {
            if (starts_with(shown, PLACEHOLDERS[i].start)) PLACEHOLDERS[i].offer(cli);
        }
        shown += length;
    } while (*shown++ == '|');
}

/* The word that follows `group` in the names of subcommands. */
static void offer_subcommands(const char *group) {
    for (const Subcommand *const *entry = cli_subcommands; *entry; entry++) {
        const char *rest = cli_name_within(*entry, group);
        if (rest && *rest && !strchr(rest, ' ')) offer(rest, strlen(rest), (*entry)->summary);
    }
}

static void offer_options(const CliOption *options) {
    for (int i = 0; i < cli_option_count(options); i++) {
        offer(options[i].name, strlen(options[i].name), options[i].help);
        if (options[i].alias) offer(options[i].alias, strlen(options[i].alias), options[i].help);
    }
}

void cli_complete(char **words) {
    int count = 0;
    while (words[count]) count++;
    bool is_option = count > 0 && words[count - 1][0] == '-';
    if (count > 0) words[count - 1] = NULL;

    Cli cli = {0};
    CliRequest request;
    cli_parse(words, &cli, &request, NULL); /* an unfinished line fails, but is read that far */
    const Subcommand *subcommand = cli.subcommand;
    if (cli.unfinished) {
        offer_values(&cli, cli.unfinished->value);
    } else if (subcommand && is_option) {
        offer_options(subcommand->options);
        if (subcommand->takes_view) offer_options(cli_view_options);
        offer_options(cli_global_options);
    } else if (subcommand) {
        if (cli.operand_count == 0) offer_subcommands(subcommand->name);
        offer_values(&cli, cli_operand_name(subcommand, cli.operand_count));
    }
}
