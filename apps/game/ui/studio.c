#include "game/ui/studio.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "ashlar/ui.h"
#include "game/player/vitals.h"
#include "game/ui/hud.h"

enum { CRACK_STAGES = 8 };

static const double FLINCH_DEGREES = 5;

Studio *studio_create(const AshWindowDesc *desc, AshError *error) {
    Studio *studio = allocate(sizeof *studio);
    studio->window = ash_window_open(desc, error);
    if (studio->window) studio->renderer = ash_renderer_create(studio->window, error);
    if (studio->renderer) studio->canvas = ash_canvas_create(studio->window, error);
    if (studio->canvas) return studio;
    studio_destroy(studio);
    return NULL;
}

void studio_destroy(Studio *studio) {
    if (!studio) return;
    icons_use_content(&studio->icons, NULL);
    ash_canvas_destroy(studio->canvas);
    ash_renderer_destroy(studio->renderer);
    ash_window_close(studio->window);
    free(studio);
}

bool studio_use_content(Studio *studio, const AshContent *content, AshError *error) {
    icons_use_content(&studio->icons, content);
    return ash_canvas_set_font(studio->canvas, ash_content_font(content), error);
}

void studio_begin_canvas(Studio *studio, float interface_size) {
    ash_canvas_begin(studio->canvas, ash_ui_scale(ash_window_size(studio->window), interface_size));
    icons_begin(&studio->icons, studio->canvas);
}

static AshOutline outline_of(Studio *studio, Game *game, const AshRayHit *target) {
    AshOutline outline = {.shown = true, .cell = target->cell, .side = target->side};
    double dug = game_dug(game, target->cell);
    if (dug == 0) return outline;
    char path[32];
    snprintf(path, sizeof path, "images/cracks/%d.png", (int)(dug * CRACK_STAGES));
    outline.cracks = pictures_image(&studio->icons.pictures, path);
    return outline;
}

/* A hand that is lowered out of view still carries its torch. */
static AshHeldBlock hand_of(Studio *studio, Game *game, bool is_shown) {
    AshHeldBlock held = {game_held_block(game), game_arm_swing(game), .lowered = !is_shown};
    const AshItemInfo *item = game_held_item(game);
    held.is_arm = !item;
    const char *path = item ? item->picture : "images/hud/arm.png";
    bool glows = item && ash_block_info(game_content(game), item->block)->emission[0] > 0;
    if (path && !glows) held.picture = pictures_image(&studio->icons.pictures, path);
    return held;
}

AshView studio_view(Studio *studio, Game *game, AshGraphics graphics, bool with_hud) {
    game_pose_scene(game);
    AshView view = {
        .camera = game_camera(game),
        .graphics = graphics,
        .hour = game_hour(game),
        .seconds = game_seconds(game),
        .scene = game_scene(game),
    };
    AshRayHit target;
    if (with_hud && game_target(game, &target)) view.outline = outline_of(studio, game, &target);
    if (game_mode(game) == MODE_SPECTATOR || game_is_playing_path(game)) return view;
    view.camera.roll += FLINCH_DEGREES * pow((double)game_vitals(game)->safe_steps / SAFE_STEPS, 3);
    bool shows_hand = with_hud && game_viewpoint(game) == VIEWPOINT_EYE;
    if (!game_is_dead(game)) view.held = hand_of(studio, game, shows_hand);
    return view;
}

bool studio_save_picture(Studio *studio, const char *file, AshError *error) {
    AshImage image = ash_renderer_read(studio->renderer);
    bool saved = ash_image_save_png(file, &image, error);
    ash_free(image.pixels);
    return saved;
}

bool studio_photograph(Studio *studio, Game *game, AshGraphics graphics, const char *file,
                       bool with_hud, AshError *error) {
    AshView view = studio_view(studio, game, graphics, with_hud);
    if (!ash_renderer_draw_complete(studio->renderer, game_world(game), &view, error)) return false;
    if (with_hud) {
        studio_begin_canvas(studio, 1);
        hud_draw(studio, game, 1);
        ash_canvas_draw(studio->canvas);
    }
    return studio_save_picture(studio, file, error);
}
