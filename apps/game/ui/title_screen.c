/* The first screen. */
#include <math.h>

#include "game/app_state.h"

enum { LOGO_HEIGHT = 96, MENU_WIDTH = 190, TALL_ROW = 28 };
static const float FADE_IN_SECONDS = 1.5F;

void draw_logo(App *app, AshRect area) {
    AshCanvas *canvas = app->studio->canvas;
    if (!app->logo) return;
    AshSize size = ash_texture_size(app->logo);
    float scale = ash_canvas_scale(canvas);
    float fit = scale * fminf(area.width / (float)size.width, area.height / (float)size.height);
    float texel = (fit >= 1 ? floorf(fit) : fit) / scale;
    area = ash_rect_centered(area, (float)size.width * texel, (float)size.height * texel);
    ash_canvas_sprite(canvas, &(AshSprite){.texture = app->logo, .area = area});
}

void title_screen(App *app) {
    AshCanvas *canvas = app->studio->canvas;
    const AshTheme *theme = ash_theme();
    AshRect screen = ash_canvas_bounds(canvas);
    /* The fade hides the land as it arrives. */
    float shown = (float)(ash_seconds() - app->backdrop.opened) / FADE_IN_SECONDS;
    ash_canvas_fill(canvas, screen, faded(theme->well, 1 - shown * shown));

    AshRect middle = ash_rect_centered(screen, screen.width - 2 * MARGIN, 260);
    draw_logo(app, ash_rect_cut_top(&middle, LOGO_HEIGHT, 3 * MARGIN));
    AshRect menu = ash_rect_centered(middle, MENU_WIDTH, middle.height);
    if (ash_ui_button(app->ui, ash_rect_cut_top(&menu, TALL_ROW, GAP), "Play", ASH_BUTTON_PRIMARY))
        open_world_list(app, NULL);
    if (ash_ui_button(app->ui, ash_rect_cut_top(&menu, TALL_ROW, GAP), "Settings",
                      ASH_BUTTON_PLAIN))
        app_show(app, SCREEN_SETTINGS);
    if (ash_ui_button(app->ui, ash_rect_cut_top(&menu, TALL_ROW, GAP), "Quit", ASH_BUTTON_PLAIN))
        app_stop(app, NULL);

    AshRect corner = ash_rect_inset(screen, GAP + 2, GAP / 2.0F);
    ash_canvas_text(canvas, ash_rect_cut_bottom(&corner, LINE_HEIGHT, 0), "Ashlar " ASH_VERSION,
                    (AshTextStyle){.size = 9, .color = theme->text, .shadow = theme->edge});
}
