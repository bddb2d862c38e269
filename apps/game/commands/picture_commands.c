/* The commands that take screenshots, and record, play and render camera paths. */
#include <limits.h>
#include <math.h>
#include <stdio.h>

#include "ashlar/command.h"
#include "ashlar/files.h"
#include "ashlar/process.h"
#include "game/state.h"

static const double DEFAULT_KEYFRAME_SECONDS = 3;
static const double DEFAULT_FRAME_RATE = 30;
enum { MAX_FRAMES = 100000 }; /* five digits */

static bool photograph(Game *game, const char *file, bool with_hud, AshError *error) {
    if (!game->desc.photographer) return ash_fail(error, "this game cannot take pictures");
    return game->desc.photographer(game->desc.photographer_context, game, file, with_hud, error);
}

static bool run_screenshot(AshCall *call, AshError *error) {
    return photograph(call->context, call->arguments[0].text, true, error);
}

static bool describe_path(AshCall *call, const AshCameraPath *path) {
    ash_json_put_int(call->reply, "keyframes", ash_camera_path_count(path));
    ash_json_put_number(call->reply, "seconds", ash_camera_path_seconds(path));
    return true;
}

static bool check_has_path(const Game *game, AshError *error) {
    if (ash_camera_path_count(game->flight.path) > 0) return true;
    return ash_fail(error, "there is no camera path yet; use path_add or path_load");
}

static void replace_path(Game *game, AshCameraPath *path) {
    ash_camera_path_destroy(game->flight.path);
    game->flight = (PathPlayer){.path = path};
}

static bool run_path_add(AshCall *call, AshError *error) {
    Game *game = call->context;
    AshCameraPath *path = game->flight.path;
    const AshWalker *player = &game->player;
    AshKeyframe keyframe = {
        0, {ash_walker_eye(player), player->yaw, player->pitch, .fov = game->desc.fov}};
    if (ash_camera_path_count(path) > 0) {
        double gap =
            call->arguments[0].given ? call->arguments[0].number : DEFAULT_KEYFRAME_SECONDS;
        keyframe.seconds = ash_camera_path_seconds(path) + gap;
    }
    return ash_camera_path_add(path, keyframe, error) && describe_path(call, path);
}

static bool run_path_clear(AshCall *call, AshError *error) {
    (void)error;
    replace_path(call->context, ash_camera_path_create());
    return true;
}

static bool run_path_save(AshCall *call, AshError *error) {
    const Game *game = call->context;
    return check_has_path(game, error) &&
           ash_camera_path_save(game->flight.path, call->arguments[0].text, error);
}

static bool run_path_load(AshCall *call, AshError *error) {
    AshCameraPath *path = ash_camera_path_load(call->arguments[0].text, error);
    if (!path) return false;
    replace_path(call->context, path);
    return describe_path(call, path);
}

static bool run_path_play(AshCall *call, AshError *error) {
    Game *game = call->context;
    if (!check_has_path(game, error)) return false;
    game->flight.playing = true;
    game->flight.seconds = 0;
    return true;
}

static bool run_path_stop(AshCall *call, AshError *error) {
    (void)error;
    game_stop_path(call->context);
    return true;
}

/* The picture is taken with the game moved on to that moment of the path, and then put back. */
static bool render_frame(Game *game, const char *folder, int frame, double seconds,
                         AshError *error) {
    if (ash_process_is_interrupted()) return ash_fail(error, "interrupted");
    char file[PATH_MAX];
    if (snprintf(file, sizeof file, "%s/frame_%05d.png", folder, frame) >= (int)sizeof file) {
        return ash_fail(error, "the folder's name is too long");
    }
    PathPlayer flight = game->flight;
    double now = game->seconds, drawn_behind = game->drawn_behind;
    game->flight = (PathPlayer){flight.path, true, seconds};
    game->seconds += seconds;
    game->drawn_behind = 0;
    bool taken = photograph(game, file, false, error);
    game->flight = flight;
    game->seconds = now;
    game->drawn_behind = drawn_behind;
    return taken;
}

static bool run_path_render(AshCall *call, AshError *error) {
    Game *game = call->context;
    if (!check_has_path(game, error)) return false;
    const char *folder = call->arguments[0].text;
    double rate = call->arguments[1].given ? call->arguments[1].number : DEFAULT_FRAME_RATE;
    double frames = round(ash_camera_path_seconds(game->flight.path) * rate) + 1;
    if (frames > MAX_FRAMES) {
        return ash_fail(error, "that makes %.0f frames, and the most is %d", frames, MAX_FRAMES);
    }
    if (!ash_folder_make(folder, error)) return false;
    for (int frame = 0; frame < (int)frames; frame++) {
        if (!render_frame(game, folder, frame, frame / rate, error)) return false;
    }
    ash_json_put_int(call->reply, "frames", (int)frames);
    return true;
}

static const AshCommand commands[] = {
    {"screenshot",
     "Writes what the player sees, with the HUD, as a PNG.",
     run_screenshot,
     {{.name = "FILE"}}},
    {"path_add",
     "Adds the view to the camera path, SECONDS (3) after the last keyframe.",
     run_path_add,
     {{"SECONDS", ASH_PARAMETER_NUMBER, .min = 0.01, .max = 3600, .optional = true}}},
    {.name = "path_clear", .help = "Forgets the camera path.", .run = run_path_clear},
    {"path_save", "Writes the camera path as JSON.", run_path_save, {{.name = "FILE"}}},
    {"path_load", "Reads a camera path.", run_path_load, {{.name = "FILE"}}},
    {.name = "path_play", .help = "Flies the camera along its path.", .run = run_path_play},
    {.name = "path_stop", .help = "Gives the camera back to the player.", .run = run_path_stop},
    {"path_render",
     "Renders the camera path to numbered pictures, FPS (30) for each second.",
     run_path_render,
     {{.name = "FOLDER"}, {"FPS", ASH_PARAMETER_NUMBER, .min = 0.1, .max = 240, .optional = true}}},
};

void add_picture_commands(Game *game) {
    ash_commands_add(game->commands, commands, sizeof commands / sizeof *commands, game);
}
