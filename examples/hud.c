/* Sprites and text over the world: a logo, a compass and the player's position. */
#include <ashlar/ashlar.h>
#include <math.h>
#include <stdio.h>

static const AshColor PANEL = {0, 0, 0, 140}, GOLD = {255, 205, 80, 255};

static void draw_compass(AshCanvas *canvas, AshRect strip, double yaw) {
    static const char *const POINTS[] = {"N", "NE", "E", "SE", "S", "SW", "W", "NW"};
    ash_canvas_fill(canvas, strip, PANEL);
    AshRect unclipped = ash_canvas_clip(canvas, strip);
    for (int i = 0; i < 8; i++) {
        AshRect label = strip;
        label.x += (float)remainder(i * 45 - yaw, 360);
        AshTextStyle style = {.bold = i % 2 == 0, .align = ASH_ALIGN_CENTER};
        if (i == 0) style.color = GOLD;
        ash_canvas_text(canvas, label, POINTS[i], style);
    }
    ash_canvas_clip(canvas, unclipped);
}

static void draw_hud(AshSimulation *game, AshCanvas *canvas, void *context) {
    AshTexture *const *logo = context;
    AshCamera eye = ash_simulation_view(game).camera;
    AshRect screen = ash_rect_inset(ash_canvas_bounds(canvas), 8, 8);
    ash_canvas_sprite(canvas,
                      &(AshSprite){*logo, .area = {.x = screen.x, .y = screen.y}, .scale = 0.5F});
    draw_compass(canvas, ash_rect_centered(ash_rect_cut_top(&screen, 18, 0), 220, 18), eye.yaw);

    char text[64];
    snprintf(text, sizeof text, "%.0f, %.0f, %.0f", eye.position.x, eye.position.y, eye.position.z);
    ash_canvas_text(canvas, ash_rect_cut_bottom(&screen, 16, 0), text,
                    (AshTextStyle){.background = PANEL});
}

/* A texture needs the window, so this runs the app's loop itself. */
static bool play(AshWorld *world, AshError *error) {
    AshImage image;
    if (!ash_content_image(ash_world_content(world), "images/logo.png", &image, error))
        return false;
    AshTexture *logo = NULL;
    AshSimulationDesc game = {
        .world = world, .player = ASH_PLAYER_WALK, .hud = draw_hud, .context = &logo};
    AshApp *app = ash_app_open(&(AshAppDesc){.game = game}, error);
    if (app) logo = ash_texture_create(&image, ASH_FILTER_NEAREST);
    ash_free(image.pixels);
    while (app && ash_app_frame(app)) continue;
    ash_texture_destroy(logo);
    return app && ash_app_close(app, error);
}

int main(void) {
    AshError error;
    AshWorld *world = ash_world_create(&(AshWorldDesc){.preset = "forest"}, &error);
    bool is_well = world && play(world, &error);
    if (!is_well) fprintf(stderr, "%s\n", error.message);
    ash_world_close(world);
    return is_well ? 0 : 1;
}
