/* The list of saved worlds. */
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "game/app_state.h"

enum { WIDTH = 420, LIST_HEIGHT = 200, ENTRY_HEIGHT = 36 };
static const double DOUBLE_CLICK_SECONDS = 0.5;

static void select_world(App *app, int index) {
    WorldMenus *menus = &app->world_menus;
    menus->selected = index;
    menus->scroll = (float)(index * ENTRY_HEIGHT) - (LIST_HEIGHT - ENTRY_HEIGHT) / 2.0F;
    ash_ui_set_focus(app->ui, index);
}

void open_world_list(App *app, const char *path) {
    Saves *saves = &app->world_menus.saves;
    saves_list(saves, app->worlds_folder);
    if (saves->count == 0) {
        open_create_form(app);
        return;
    }
    app_show(app, SCREEN_WORLDS);
    select_world(app, 0);
    for (int i = 0; path && i < saves->count; i++)
        if (strcmp(saves->items[i].path, path) == 0) select_world(app, i);
}

static void draw_entry(AshCanvas *canvas, AshRect area, const Save *save, bool selected, bool lit) {
    const AshTheme *theme = ash_theme();
    if (selected || lit) ash_canvas_fill(canvas, area, faded(theme->face, selected ? 0.7F : 0.3F));
    if (selected && lit) ash_canvas_frame(canvas, area, 0.8F, theme->faint_text);
    AshRect mark = ash_rect_cut_left(&area, 3, 0);
    if (selected) ash_canvas_fill(canvas, mark, theme->accent);

    AshRect inside = ash_rect_inset(area, GAP + 2, 4);
    ash_canvas_text(canvas, ash_rect_cut_top(&inside, LINE_HEIGHT, 0), save->name,
                    (AshTextStyle){.color = theme->text, .bold = true});
    char text[64];
    time_t played = (time_t)save->file.modified;
    strftime(text, sizeof text, "Played %-d %B %Y, %H:%M", localtime_r(&played, &(struct tm){0}));
    AshTextStyle note = note_style();
    ash_canvas_text(canvas, inside, text, note);
    double kibibytes = (double)save->file.size / 1024;
    snprintf(text, sizeof text, kibibytes < 1024 ? "%.0f KiB" : "%.1f MiB",
             kibibytes < 1024 ? kibibytes : kibibytes / 1024);
    note.align = ASH_ALIGN_RIGHT;
    ash_canvas_text(canvas, inside, text, note);
}

/* The selection follows the focus. Returns whether the selected world is to be played. */
static bool run_entries(App *app, AshRect area) {
    WorldMenus *menus = &app->world_menus;
    bool chosen = false;
    ash_canvas_well(app->studio->canvas, area);
    AshRect rows = ash_ui_begin_list(app->ui, ash_rect_inset(area, 3, 3),
                                     (float)(menus->saves.count * ENTRY_HEIGHT), &menus->scroll);
    for (int i = 0; i < menus->saves.count; i++) {
        AshRect row = ash_rect_cut_top(&rows, ENTRY_HEIGHT, 0);
        AshTouch touch = ash_ui_touch(app->ui, row);
        if (touch.pressed) {
            bool again =
                i == menus->selected && ash_seconds() - menus->clicked_at < DOUBLE_CLICK_SECONDS;
            chosen = again || !touch.dragged;
            menus->clicked_at = ash_seconds();
        }
        if (touch.focused) menus->selected = i;
        draw_entry(app->studio->canvas, row, &menus->saves.items[i], i == menus->selected,
                   touch.lit);
    }
    ash_ui_end_list(app->ui);
    /* Tab leaves the list from any world, rather than select each of the others on its way. */
    const AshEvent *event = ash_ui_event(app->ui);
    if (event->key == ASH_KEY_TAB && event->kind != ASH_EVENT_KEY_UP &&
        ash_ui_focus(app->ui) < menus->saves.count)
        ash_ui_set_focus(app->ui, event->shift ? 0 : menus->saves.count - 1);
    return chosen;
}

/* The buttons are beside the list, so that keys reach them without passing over other worlds. */
void world_list_screen(App *app) {
    AshUi *ui = app->ui;
    AshRect area = layout_panel(app->studio->canvas, "Worlds", WIDTH + 2 * MARGIN, LIST_HEIGHT);
    AshRect side = ash_rect_cut_right(&area, 104, MARGIN);
    bool chosen = run_entries(app, area);
    chosen |=
        ash_ui_button(ui, ash_rect_cut_top(&side, ROW_HEIGHT, GAP), "Play", ASH_BUTTON_PRIMARY);
    if (ash_ui_button(ui, ash_rect_cut_top(&side, ROW_HEIGHT, GAP), "Rename", ASH_BUTTON_PLAIN))
        open_rename_form(app);
    if (ash_ui_button(ui, ash_rect_cut_top(&side, ROW_HEIGHT, GAP), "Delete", ASH_BUTTON_PLAIN) ||
        ash_ui_key(ui, ASH_KEY_DELETE))
        open_delete_form(app);
    AshRect back = ash_rect_cut_bottom(&side, ROW_HEIGHT, GAP);
    if (ash_ui_button(ui, ash_rect_cut_bottom(&side, ROW_HEIGHT, 0), "New world", ASH_BUTTON_PLAIN))
        open_create_form(app);
    if (ash_ui_button(ui, back, "Back", ASH_BUTTON_PLAIN) || ash_ui_back(ui))
        app_show(app, SCREEN_TITLE);
    if (chosen) play_selected_world(app);
}
