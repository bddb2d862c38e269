#include "project.h"

#include "ashlar/files.h"
#include "game/ui/settings_file.h"

bool cli_names_project(const Cli *cli) {
    const char *path = cli->operands[0];
    return path && (ash_file_info(path).is_folder || ash_is_project(path));
}

AshProject *cli_read_project(const Cli *cli, const char *path, AshProblems *problems) {
    AshProjectDesc desc = {.path = path, .packs = cli->packs, .pack_count = cli->pack_count};
    return ash_project_open(&desc, problems);
}

AshProject *cli_open_project(const Cli *cli, AshScene **scene) {
    AshProblems problems = {0};
    AshProject *project = cli_read_project(cli, cli->operands[0], &problems);
    *scene = project ? ash_project_load_scene(project, NULL, &problems) : NULL;
    cli_report_problems(&problems);
    if (*scene) return project;
    ash_project_close(project);
    return NULL;
}

AshSimulationDesc cli_game_desc(const Cli *cli, const AshProject *project, const AshScene *scene) {
    return (AshSimulationDesc){
        .project = project, .scene = scene, .trust = cli->trust, .threads = cli->threads};
}

/* Playing */

/* The options move the scene's own camera, so that a player carries on from there. */
static void place_camera(const ViewOptions *options, AshScene *scene) {
    AshEntity camera = ash_scene_camera(scene);
    if (options->has_position) ash_entity_set_position(scene, camera, options->position);
    if (options->has_look) {
        AshVec3 eye = ash_entity_pose(scene, camera).position;
        AshVec3 way = ash_direction(options->yaw, options->pitch);
        ash_entity_look_at(scene, camera, (AshVec3){eye.x + way.x, eye.y + way.y, eye.z + way.z});
    }
}

static void adjust_view(AshView *view, void *context) {
    const ViewOptions *options = context;
    view->graphics = view_options_graphics(options, view->graphics);
    if (options->has_time) view->hour = options->hour;
    if (options->has_fov) view->camera.fov = options->fov;
}

static void print_notice(const char *message, void *context) {
    (void)context;
    cli_note("%s", message);
}

static bool rescue(void *app, AshError *error) {
    return ash_simulation_save(ash_app_simulation(app), error);
}

int cli_play_project(const Cli *cli, bool uncapped, bool fresh) {
    AshScene *scene;
    AshProject *project = cli_open_project(cli, &scene);
    if (!project) return CLI_FAILED;
    ViewOptions options = cli->view;
    place_camera(&options, scene);
    AshAppDesc desc = {.window = view_options_window(&options),
                       .game = cli_game_desc(cli, project, scene),
                       .uncapped = uncapped,
                       .view = adjust_view,
                       .notice = print_notice};
    desc.game.context = &options;
    desc.game.keeps_progress = !fresh && !options.has_position;
    if (options.has_position) desc.game.player = ASH_PLAYER_FLY;

    AshError error;
    AshControls controls;
    if (!settings_load_user_controls(&controls, &error)) cli_note("%s", error.message);
    desc.game.controls = &controls;
    AshApp *app = ash_app_open(&desc, &error);
    if (app) cli_rescue_at_exit(rescue, app);
    while (app && ash_app_frame(app)) continue;
    cli_rescue_at_exit(NULL, NULL);
    bool is_well = app && ash_app_close(app, &error);
    ash_scene_destroy(scene);
    ash_project_close(project);
    return is_well ? CLI_DONE : cli_fail("%s", error.message);
}
