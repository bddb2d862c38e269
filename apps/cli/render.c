/* ashlar render: one picture of a world or a project, with no display. */
#include "ashlar/image.h"
#include "ashlar/model.h"
#include "cli.h"
#include "project.h"

enum { OUTPUT, JSON, STEPS, WIREFRAME };
enum { DEFAULT_WIDTH = 1280, DEFAULT_HEIGHT = 720 };

static AshView with_options(const ViewOptions *options, AshView view) {
    view.graphics = view_options_graphics(options, ash_graphics_preset(ASH_QUALITY_MEDIUM));
    if (options->has_time) view.hour = options->hour;
    if (options->has_position) view.camera.position = options->position;
    if (options->has_fov) view.camera.fov = options->fov;
    if (options->has_look) {
        view.camera.yaw = options->yaw;
        view.camera.pitch = options->pitch;
    }
    return view;
}

static void print_stats(AshRenderStats stats) {
    AshJsonWriter *json = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(json, NULL);
    ash_json_put_int(json, "quads", stats.quads);
    ash_json_put_int(json, "draw_calls", stats.draw_calls);
    ash_json_put_int(json, "entities", stats.entities);
    ash_json_put_int(json, "vertices", stats.vertices);
    ash_json_put_int(json, "triangles", stats.triangles);
    ash_json_put_int(json, "shadow_quads", stats.shadow_quads);
    ash_json_put_int(json, "stored_quads", stats.stored_quads);
    ash_json_put_int(json, "sections", stats.sections);
    ash_json_put_int(json, "gpu_bytes", (int64_t)stats.gpu_bytes);
    cli_print_json(json);
}

static bool has_bad_model(const AshScene *scene) {
    bool is_bad = false;
    const char *last = NULL;
    for (AshQuery query = {.with = {ASH_RENDERABLE}}; !is_bad && ash_query_next(scene, &query);) {
        const AshRenderable *renderable = query.data[0];
        if (renderable->mesh != ASH_MESH_MODEL || !renderable->visible || renderable->model == last)
            continue;
        last = renderable->model;
        char *file = ash_scene_find_file(scene, renderable->model, NULL);
        AshModelInfo info = {0};
        is_bad = !file || !ash_model_inspect(file, &info, NULL);
        ash_model_info_free(&info);
        ash_free(file);
    }
    return is_bad;
}

/* Of a world, a notice means that a shader or the sky is faulty, so the picture is not the one
 * asked for. A scene may show a placeholder for a texture, but not for a model. */
static bool take_notices(AshRenderer *renderer, const AshScene *scene, AshError *error) {
    if (!ash_renderer_take_notice(renderer, error)) return true;
    if (!scene) return false;
    do {
        cli_note("%s", error->message);
    } while (ash_renderer_take_notice(renderer, error));
    return !has_bad_model(scene) ||
           ash_fail(error, "no picture was saved, since a model is faulty");
}

static bool shoot(const Cli *cli, AshRenderer *renderer, AshWorld *world, const AshView *view,
                  AshError *error) {
    if (!ash_renderer_draw_complete(renderer, world, view, error)) return false;
    if (!take_notices(renderer, view->scene, error)) return false;
    AshImage image = ash_renderer_read(renderer);
    bool saved = ash_image_save_png(cli->values[OUTPUT].text, &image, error);
    ash_free(image.pixels);
    if (saved && cli->values[JSON].given) print_stats(ash_renderer_stats(renderer));
    return saved;
}

static bool render_view(const Cli *cli, AshWorld *world, AshView view, AshError *error) {
    view = with_options(&cli->view, view);
    view.debug.wireframe = cli->values[WIREFRAME].given;
    AshWindowDesc desc = view_options_window(&cli->view);
    desc.offscreen = true;
    if (!cli->view.has_size) {
        desc.width = DEFAULT_WIDTH;
        desc.height = DEFAULT_HEIGHT;
    }
    if (world) ash_view_prefetch(world, &view, desc.width, desc.height);

    AshWindow *window = ash_window_open(&desc, error);
    AshRenderer *renderer = window ? ash_renderer_create(window, error) : NULL;
    bool done = renderer && shoot(cli, renderer, world, &view, error);
    ash_renderer_destroy(renderer);
    ash_window_close(window);
    return done;
}

static bool render_world(const Cli *cli, AshWorld *world, AshError *error) {
    Game *game = game_open(&(GameDesc){.world = world}, error);
    if (!game) return false;
    AshView view = {.camera = game_camera(game), .hour = game_hour(game)};
    game_close(game);
    return render_view(cli, world, view, error);
}

/* One step lets the scripts set the scene up. */
static bool render_game(const Cli *cli, AshSimulation *game, AshError *error) {
    int steps = cli->values[STEPS].given ? cli->values[STEPS].integers[0] : 1;
    for (int i = 0; i < steps; i++) ash_simulation_step(game);
    while (ash_simulation_take_notice(game, error)) cli_note("%s", error->message);
    AshView view = ash_simulation_view(game);
    view.outline.shown = false;
    view.held = (AshHeldBlock){0};
    return render_view(cli, ash_scene_world(view.scene), view, error);
}

static int render_project(const Cli *cli) {
    AshScene *scene;
    AshProject *project = cli_open_project(cli, &scene);
    if (!project) return CLI_FAILED;
    AshError error;
    AshSimulationDesc desc = cli_game_desc(cli, project, scene);
    AshSimulation *game = ash_simulation_create(&desc, &error);
    bool done = game && render_game(cli, game, &error);
    ash_simulation_destroy(game);
    ash_scene_destroy(scene);
    ash_project_close(project);
    return done ? CLI_DONE : cli_fail("%s", error.message);
}

static int run(const Cli *cli) {
    if (cli_names_project(cli)) return render_project(cli);
    if (cli->values[STEPS].given) return cli_wrong_usage(cli, "--steps is only for projects");
    AshWorld *world = cli_open_world(cli, CLI_READ);
    if (!world) return CLI_FAILED;
    AshError error;
    bool done = render_world(cli, world, &error);
    cli_close_world(world);
    return done ? CLI_DONE : cli_fail("%s", error.message);
}

const Subcommand render_subcommand = {
    .name = "render",
    .operands = "WORLD|PROJECT",
    .summary = "Draw one picture of a world or a project, with no display",
    .details = "Waits for the whole view. Unless the options say otherwise, it is what the player\n"
               "last saw, without the HUD, at 1280x720 and medium quality. A project is shown\n"
               "from its camera, as a new game of it begins.",
    .takes_view = true,
    .options = {[OUTPUT] = {"--output", CLI_TEXT, "OUT.png", "the picture to write", .alias = "-o",
                            .required = true},
                [JSON] = {"--json", CLI_FLAG, NULL,
                          .help = "print the quads and draw calls as JSON"},
                [STEPS] = {"--steps", CLI_INTEGERS, "N",
                           "run a project for N steps first (default: 1)", .max = 1e6},
                [WIREFRAME] = {"--wireframe", CLI_FLAG, NULL,
                               .help = "draw only the edges of the quads and triangles"}},
    .run = run,
};
