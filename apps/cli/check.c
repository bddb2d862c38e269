/* ashlar check: lists every problem of a pack, a preset or a world. */
#include <stdio.h>

#include "ashlar/check.h"
#include "cli.h"

enum { JSON };

static void print_json(const char *kind, const AshProblems *problems) {
    AshJsonWriter *writer = ash_json_writer(ASH_JSON_ONE_LINE);
    ash_json_begin_object(writer, NULL);
    ash_json_put_bool(writer, "ok", problems->count == 0);
    ash_json_put_string(writer, "kind", kind);
    ash_json_begin_array(writer, "problems");
    for (int i = 0; i < problems->count; i++) {
        const AshProblem *problem = &problems->items[i];
        ash_json_begin_object(writer, NULL);
        ash_json_put_string(writer, "message", problem->message);
        if (problem->file) ash_json_put_string(writer, "file", problem->file);
        if (problem->line) ash_json_put_int(writer, "line", problem->line);
        if (problem->line) ash_json_put_int(writer, "column", problem->column);
        ash_json_put_string(writer, "cause", problem->cause);
        ash_json_end(writer);
    }
    cli_print_json(writer);
}

static int run(const Cli *cli) {
    AshCheckDesc desc = {cli->operands[0], cli->packs, cli->pack_count};
    AshProblems problems = {0};
    const char *kind = ash_check(&desc, &problems);
    for (int i = 0; i < problems.count; i++) fprintf(stderr, "%s\n", problems.items[i].message);
    if (cli->values[JSON].given) {
        print_json(kind, &problems);
    } else if (problems.count == 0) {
        printf("The %s %s has no problems\n", kind, desc.path);
    } else if (problems.count > 1) {
        cli_note("%d problems", problems.count);
    }
    return ash_problems_finish(&problems, NULL) ? CLI_DONE : CLI_FAILED;
}

const Subcommand check_subcommand = {
    .name = "check",
    .operands = "PATH",
    .summary = "List every problem of a pack, preset or world",
    .details = "Each problem is a line on standard error, as file:line:column: cause. Name any\n"
               "packs that it builds on with --pack. Nothing is changed.",
    .options = {[JSON] = {"--json", CLI_FLAG, NULL, "also print the problems as JSON"}},
    .run = run,
};
