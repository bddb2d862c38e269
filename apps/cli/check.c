/* ashlar check: lists every problem of a pack, a project, a preset, a model or a world. */
#include <stdio.h>

#include "ashlar/check.h"
#include "ashlar/model.h"
#include "check_scripts.h"
#include "cli.h"
#include "project.h"

enum { JSON };

static void put_names(AshJsonWriter *writer, const char *key, const AshNames *names) {
    ash_json_begin_array(writer, key);
    for (int i = 0; i < names->count; i++) ash_json_put_string(writer, NULL, names->items[i]);
    ash_json_end(writer);
}

static void put_model(AshJsonWriter *writer, const AshModelInfo *model) {
    ash_json_put_int(writer, "triangles", model->triangles);
    ash_json_put_int(writer, "vertices", model->vertices);
    put_names(writer, "animations", &model->animations);
    put_names(writer, "warnings", &model->warnings);
}

static void print_model(const char *path, const AshModelInfo *model) {
    AshBounds box = model->bounds;
    printf("The model %s has %lld triangles, and is %.3g x %.3g x %.3g blocks\n", path,
           (long long)model->triangles, box.max.x - box.min.x, box.max.y - box.min.y,
           box.max.z - box.min.z);
    for (int i = 0; i < model->animations.count; i++)
        cli_print_line(stdout, "  animation: %s", model->animations.items[i]);
}

/* A model with warnings can still be shown, so it passes. */
static const char *check_model(const char *path, AshModelInfo *model, AshProblems *problems) {
    AshError error;
    if (!ash_model_inspect(path, model, &error))
        ash_problems_add(problems, NULL, 0, 0, "%s", error.message);
    for (int i = 0; i < model->warnings.count; i++)
        cli_note("warning: %s", model->warnings.items[i]);
    return "model";
}

/* A project is a pack too. */
static const char *check_project(const Cli *cli, AshCheckDesc desc, AshProblems *problems) {
    AshProject *project = cli_read_project(cli, desc.path, problems);
    if (!project) return "project";
    desc.path = ash_project_info(project)->folder;
    ash_check(&desc, problems);
    ash_project_check(project, problems);
    cli_check_scripts(project, problems);
    ash_project_close(project);
    return "project";
}

static const char *check_other(AshCheckDesc desc, AshProblems *problems) {
    const char *kind = ash_check(&desc, problems);
    if (ash_file_info(desc.path).is_folder) cli_check_pack_scripts(desc.path, problems);
    return kind;
}

static void print_json(const char *kind, const AshModelInfo *model, const AshProblems *problems) {
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(writer, NULL);
    ash_json_put_bool(writer, "ok", problems->count == 0);
    ash_json_put_string(writer, "kind", kind);
    if (model->triangles > 0) put_model(writer, model);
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
    char *around = ash_project_of_scene(cli->operands[0]);
    AshCheckDesc desc = {.path = around ? around : cli->operands[0],
                         .packs = cli->packs,
                         .pack_count = cli->pack_count,
                         .trust = cli->trust};
    AshProblems problems = {0};
    AshModelInfo model = {0};
    bool is_model = ash_is_model_path(desc.path) && !ash_file_info(desc.path).is_folder;
    const char *kind = is_model                    ? check_model(desc.path, &model, &problems)
                       : ash_is_project(desc.path) ? check_project(cli, desc, &problems)
                                                   : check_other(desc, &problems);
    for (int i = 0; i < problems.count; i++)
        cli_print_line(stderr, "%s", problems.items[i].message);
    if (cli->values[JSON].given) {
        print_json(kind, &model, &problems);
    } else if (model.triangles > 0) {
        print_model(desc.path, &model);
    } else if (problems.count == 0) {
        printf("The %s %s has no problems\n", kind, desc.path);
    } else if (problems.count > 1) {
        cli_note("%d problems", problems.count);
    }
    ash_model_info_free(&model);
    ash_free(around);
    return ash_problems_finish(&problems, NULL) ? CLI_DONE : CLI_FAILED;
}

const Subcommand check_subcommand = {
    .name = "check",
    .operands = "PATH",
    .summary = "List every problem of a pack, project, preset, model or world",
    .details = "Each problem is a line on standard error, as file:line:column: cause. Name any\n"
               "packs that it builds on with --pack. Nothing is changed.",
    .options = {[JSON] = {"--json", CLI_FLAG, NULL, .help = "also print the problems as JSON"}},
    .run = run,
};
