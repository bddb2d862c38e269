/* ashlar bench: runs named scenarios in new worlds, and prints what they measured. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/image.h"
#include "cli/bench/scenarios.h"
#include "cli/cli.h"

enum { SEED, OUTPUT, LIST, JSON };

/* A real window where there is a display, since showing a frame is a part of its cost. */
static bool open_window(Stage *stage, const Cli *cli) {
    AshWindowDesc desc = view_options_window(&cli->view);
    desc.title = "Ashlar benchmark";
    if (!cli->view.has_size) desc.width = 1280, desc.height = 720;
    stage->window = ash_window_open(&desc, NULL);
    desc.offscreen = true;
    if (!stage->window) stage->window = ash_window_open(&desc, &stage->error);
    if (stage->window) stage->renderer = ash_renderer_create(stage->window, &stage->error);
    return stage->renderer != NULL;
}

static void save_picture(Stage *stage, const char *path) {
    ash_renderer_draw_complete(stage->renderer, stage->world, &stage->view, &stage->error);
    AshImage image = ash_renderer_read(stage->renderer);
    ash_image_save_png(path, &image, &stage->error);
    ash_free(image.pixels);
}

static void perform(Stage *stage, const Scenario *scenario, const Cli *cli) {
    AshWorldDesc desc = cli_world_desc(cli, NULL);
    desc.preset = scenario->preset;
    desc.seed = cli->values[SEED].given ? cli->values[SEED].integers[0] : 1;
    AshGraphics graphics = ash_graphics_preset(ASH_QUALITY_LOW);
    graphics.distance = scenario->distance;
    graphics.horizon = scenario->horizon;
    stage->view = (AshView){.graphics = view_options_graphics(&cli->view, graphics),
                            .hour = cli->view.has_time ? cli->view.hour : 12};
    if (scenario->preset) stage->world = ash_world_create(&desc, &stage->error);
    if (!stage_failed(stage) && (scenario->distance == 0 || open_window(stage, cli))) {
        scenario->run(stage);
        const char *picture = cli->values[OUTPUT].text;
        if (picture && stage->renderer && !stage_failed(stage)) save_picture(stage, picture);
    }
    ash_renderer_destroy(stage->renderer);
    ash_window_close(stage->window);
    ash_scene_destroy(stage->view.scene);
    cli_close_world(stage->world);
}

static void print_figures(const Stage *stage, const Scenario *scenario, AshJsonWriter *json) {
    if (json) ash_json_begin_object(json, scenario->name);
    if (!json) printf("%s: %s\n", scenario->name, scenario->summary);
    for (int i = 0; i < stage->figure_count; i++) {
        Figure figure = stage->figures[i];
        if (json) ash_json_put_number(json, figure.name, round(figure.value * 1e3) / 1e3);
        if (!json)
            printf("  %-26s %12.*f\n", figure.name, figure.value < 100 ? 2 : 0, figure.value);
    }
    if (json) ash_json_end(json);
    fflush(stdout);
}

static bool is_chosen(const Scenario *scenario, const Cli *cli) {
    return !cli->operands[0] || strcmp(cli->operands[0], scenario->name) == 0;
}

static int run_chosen(const Cli *cli, AshJsonWriter *json) {
    for (const Scenario *scenario = BENCH_SCENARIOS; scenario->name; scenario++) {
        if (!is_chosen(scenario, cli)) continue;
        Stage stage = {0};
        if (!cli->values[LIST].given) perform(&stage, scenario, cli);
        if (stage_failed(&stage)) return cli_fail("%s", stage.error.message);
        print_figures(&stage, scenario, json);
    }
    return CLI_DONE;
}

static int run(const Cli *cli) {
    const Scenario *first = BENCH_SCENARIOS;
    while (first->name && !is_chosen(first, cli)) first++;
    if (!first->name) {
        return cli_wrong_usage(cli, "there is no scenario \"%s\"; --list names them",
                               cli->operands[0]);
    }
    if (!cli->values[JSON].given) return run_chosen(cli, NULL);

    AshJsonWriter *json = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(json, NULL);
    int status = run_chosen(cli, json);
    ash_json_end(json);
    cli_print_json(json);
    return status;
}

const Subcommand bench_subcommand = {
    .name = "bench",
    .operands = "[SCENARIO]",
    .summary = "Run the benchmark scenarios, or one of them",
    .details = "Each runs in a new world, at 1280x720 and low quality unless told otherwise.\n"
               "The scenario places the camera.",
    .takes_view = true,
    .options = {[SEED] = {"--seed", CLI_INTEGERS, "N", .help = "the worlds' seed (1)"},
                [OUTPUT] = {"--output", CLI_TEXT, "OUT.png", "save the last view", .alias = "-o"},
                [LIST] = {"--list", CLI_FLAG, NULL,
                          .help = "name the scenarios without running them"},
                [JSON] = {"--json", CLI_FLAG, NULL, .help = "print the figures as JSON"}},
    .run = run,
};
