/* Opening a world of the list. One that names packs or a preset elsewhere on this computer, which
 * the player has never chosen, reads them only once the player agrees. */
#include <math.h>
#include <stdio.h>

#include "game/app_state.h"

enum { WIDTH = 440, LONGEST_LIST = 130, SCROLL_ROOM = 12, WITHOUT_WIDGET = 1 };

typedef enum Consent { CONSENT_UNASKED, CONSENT_GIVEN, CONSENT_REFUSED } Consent;

static void play(App *app, Consent consent) {
    WorldMenus *menus = &app->world_menus;
    const Save *save = &menus->saves.items[menus->selected];
    AshWorldDesc desc = app->desc.world;
    desc.path = save->path;
    desc.trust = consent == CONSENT_GIVEN;
    AshError error;
    AshWorld *world = ash_world_open(&desc, &error);
    ash_names_free(&menus->withheld);
    if (world && consent == CONSENT_UNASKED) menus->withheld = ash_world_withheld(world);
    if (menus->withheld.count > 0) {
        ash_world_close(world);
        menus->withheld_scroll = 0;
        app_show(app, SCREEN_CONSENT);
        ash_ui_set_focus(app->ui, WITHOUT_WIDGET); /* a stray Enter must not allow anything */
    } else if (!world || !app_enter_world(app, world, save, &error)) {
        app_warn(app, error.message);
        app_show(app, SCREEN_WORLDS);
        ash_ui_set_focus(app->ui, menus->selected);
    }
}

void play_selected_world(App *app) {
    play(app, CONSENT_UNASKED);
}

/* Paths are wrapped and never cut short, so that the player sees all that they would allow. */
static AshTextStyle path_style(void) {
    return (AshTextStyle){.size = 10, .color = ash_theme()->accent, .wrap = true};
}

static float path_height(App *app, int index) {
    const char *path = app->world_menus.withheld.items[index];
    float width = WIDTH - 2 * (MARGIN + GAP) - SCROLL_ROOM;
    return ash_canvas_text_height(app->studio->canvas, width, path, path_style()) + GAP;
}

static void run_paths(App *app, AshRect area, float height) {
    WorldMenus *menus = &app->world_menus;
    ash_canvas_well(app->studio->canvas, area);
    area = ash_rect_inset(area, GAP, GAP);
    AshRect rows = ash_ui_begin_list(app->ui, area, height, &menus->withheld_scroll);
    rows.width = area.width - SCROLL_ROOM;
    for (int i = 0; i < menus->withheld.count; i++) {
        ash_canvas_text(app->studio->canvas, ash_rect_cut_top(&rows, path_height(app, i), 0),
                        menus->withheld.items[i], path_style());
    }
    ash_ui_end_list(app->ui);
}

void consent_screen(App *app) {
    AshCanvas *canvas = app->studio->canvas;
    WorldMenus *menus = &app->world_menus;
    int count = menus->withheld.count;
    float height = 0;
    for (int i = 0; i < count; i++) height += path_height(app, i);
    float well = fminf(height, LONGEST_LIST) + 2 * GAP;
    AshRect area = layout_panel(canvas, "Let this world read other folders?", WIDTH,
                                well + 3 * LINE_HEIGHT + 2 * GAP + MARGIN + ROW_HEIGHT);
    char request[96];
    snprintf(request, sizeof request,
             "It asks for %d %s on this computer, outside its own folder:", count,
             count == 1 ? "place" : "places");
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, GAP), request, body_style());
    run_paths(app, ash_rect_cut_top(&area, well, GAP), height);
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, 0),
                    "Allow them if you know what they are. Their Lua scripts will run.",
                    note_style());
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, MARGIN),
                    "Without them, their blocks show as placeholders, and nothing is lost.",
                    note_style());

    AshUi *ui = app->ui;
    bool allows = ash_ui_button(ui, ash_rect_column(area, 0, 3, GAP), "Allow", ASH_BUTTON_PLAIN);
    bool refuses =
        ash_ui_button(ui, ash_rect_column(area, 1, 3, GAP), "Play without", ASH_BUTTON_PRIMARY);
    if (ash_ui_button(ui, ash_rect_column(area, 2, 3, GAP), "Cancel", ASH_BUTTON_PLAIN) ||
        ash_ui_back(ui)) {
        Save save = menus->saves.items[menus->selected];
        open_world_list(app, save.path);
    } else if (allows || refuses) {
        play(app, allows ? CONSENT_GIVEN : CONSENT_REFUSED);
    }
}
