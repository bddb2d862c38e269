/* ashlar render: one picture of a world, with no display. */
#include "ashlar/image.h"
#include "cli.h"

enum { OUTPUT, JSON };
enum { DEFAULT_WIDTH = 1280, DEFAULT_HEIGHT = 720 };

/* What the player would see, with the options laid over it. */
static bool choose_view(const Cli *cli, AshWorld *world, AshView *view, AshError *error) {
    const ViewOptions *options = &cli->view;
    Game *game = game_open(&(GameDesc){.world = world}, error);
    if (!game) return false;
    *view = (AshView){.camera = game_camera(game),
                      .graphics =
                          view_options_graphics(options, ash_graphics_preset(ASH_QUALITY_MEDIUM)),
                      .hour = options->has_time ? options->hour : game_hour(game)};
    game_close(game);

    if (options->has_position) view->camera.position = options->position;
    if (options->has_fov) view->camera.fov = options->fov;
    if (options->has_look) {
        view->camera.yaw = options->yaw;
        view->camera.pitch = options->pitch;
    }
    return true;
}

static void print_stats(AshRenderStats stats) {
    AshJsonWriter *json = ash_json_writer(ASH_JSON_ONE_LINE);
    ash_json_begin_object(json, NULL);
    ash_json_put_int(json, "quads", stats.quads);
    ash_json_put_int(json, "draw_calls", stats.draw_calls);
    ash_json_put_int(json, "shadow_quads", stats.shadow_quads);
    ash_json_put_int(json, "stored_quads", stats.stored_quads);
    ash_json_put_int(json, "sections", stats.sections);
    ash_json_put_int(json, "gpu_bytes", (int64_t)stats.gpu_bytes);
    cli_print_json(json);
}

/* A notice means that a pack's shader or sky is faulty, so the picture is not the one asked for. */
static bool shoot(const Cli *cli, AshRenderer *renderer, AshWorld *world, const AshView *view,
                  AshError *error) {
    if (!ash_renderer_draw_complete(renderer, world, view, error) ||
        ash_renderer_take_notice(renderer, error))
        return false;
    AshImage image;
    image.pixels = ash_renderer_read_pixels(renderer, &image.width, &image.height);
    bool saved = ash_image_save_png(cli->values[OUTPUT].text, &image, error);
    ash_free(image.pixels);
    if (saved && cli->values[JSON].given) print_stats(ash_renderer_stats(renderer));
    return saved;
}

static bool render_world(const Cli *cli, AshWorld *world, AshError *error) {
    AshView view;
    if (!choose_view(cli, world, &view, error)) return false;
    AshWindowDesc desc = view_options_window(&cli->view);
    desc.offscreen = true;
    if (!cli->view.has_size) {
        desc.width = DEFAULT_WIDTH;
        desc.height = DEFAULT_HEIGHT;
    }
    ash_view_prefetch(world, &view, desc.width, desc.height);

    AshWindow *window = ash_window_open(&desc, error);
    AshRenderer *renderer = window ? ash_renderer_create(window, error) : NULL;
    bool done = renderer && shoot(cli, renderer, world, &view, error);
    ash_renderer_destroy(renderer);
    ash_window_close(window);
    return done;
}

static int run(const Cli *cli) {
    AshWorld *world = cli_open_world(cli, CLI_READ);
    if (!world) return CLI_FAILED;
    AshError error;
    bool done = render_world(cli, world, &error);
    cli_close_world(world);
    return done ? CLI_DONE : cli_fail("%s", error.message);
}

const Subcommand render_subcommand = {
    .name = "render",
    .operands = "WORLD",
    .summary = "draw one picture of a world, with no display",
    .details = "Waits for the whole view. Unless the options say otherwise, it is what the player\n"
               "last saw, without the HUD, at 1280x720 and medium quality.",
    .takes_view = true,
    .options = {[OUTPUT] = {"--output", CLI_TEXT, "OUT.png", "the picture to write", .alias = "-o",
                            .required = true},
                [JSON] = {"--json", CLI_FLAG, NULL, "print the quads and draw calls as JSON"}},
    .run = run};
