/* Creating, renaming and deleting a world. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "ashlar/parse.h"
#include "game/app_state.h"

enum { WIDTH = 360, FIELD_WIDTH = 260, COMPLAINT_HEIGHT = 26, FORM_ROW = ROW_HEIGHT + GAP };

typedef enum Answer { NO_ANSWER, ANSWER_YES, ANSWER_NO } Answer;

static const Save *selected_save(const App *app) {
    return &app->world_menus.saves.items[app->world_menus.selected];
}

/* The name starts out selected, so that typing replaces it. */
static void open_form(App *app, Screen screen, const char *name) {
    WorldMenus *menus = &app->world_menus;
    ash_text_field_set(&menus->name, name);
    menus->name.anchor = 0;
    menus->complaint = (AshError){0};
    app_show(app, screen);
}

/* Goes back to the list with `save` selected, or to the title if there are no worlds. */
static void close_form(App *app, const Save *save) {
    Save kept = save ? *save : (Save){0}; /* it may be an item of the list */
    open_world_list(app, kept.path);
    if (app->world_menus.saves.count == 0) app_show(app, SCREEN_TITLE);
}

static AshRect next_row(App *app, AshRect *area, const char *label) {
    return layout_labelled(app->studio->canvas, ash_rect_cut_top(area, ROW_HEIGHT, GAP), label,
                           FIELD_WIDTH);
}

/* The complaint and the two buttons that end every form. Enter in a field means yes. */
static Answer run_ending(App *app, AshRect area, const char *verb, AshButtonStyle style) {
    AshUi *ui = app->ui;
    AshRect row = ash_rect_cut_bottom(&area, ROW_HEIGHT, 0);
    AshRect clip = ash_canvas_clip(app->studio->canvas, area);
    ash_canvas_text(app->studio->canvas, area, app->world_menus.complaint.message,
                    (AshTextStyle){.size = 9, .color = ash_theme()->danger, .wrap = true});
    ash_canvas_clip(app->studio->canvas, clip);
    bool yes = ash_ui_button(ui, ash_rect_column(row, 0, 2, GAP), verb, style);
    bool no = ash_ui_button(ui, ash_rect_column(row, 1, 2, GAP), "Cancel", ASH_BUTTON_PLAIN);
    if (no || ash_ui_back(ui)) return ANSWER_NO;
    return yes || ash_ui_key(ui, ASH_KEY_ENTER) || ash_ui_key(ui, ASH_PAD_A) ? ANSWER_YES
                                                                             : NO_ANSWER;
}

/* Creating */

void open_create_form(App *app) {
    WorldMenus *menus = &app->world_menus;
    ash_names_free(&menus->presets);
    menus->presets = ash_content_presets(ash_world_content(app->backdrop.world));
    menus->preset = 0;
    for (int i = 0; i < menus->presets.count; i++)
        if (strcmp(menus->presets.items[i], "default") == 0) menus->preset = i;
    menus->mode = MODE_CREATIVE;
    menus->seed = (AshTextField){0};

    char name[32] = "New World";
    Save save = {0};
    for (int number = 2; !save_for_name(app->worlds_folder, name, &save, NULL) && save.file.exists;
         number++)
        snprintf(name, sizeof name, "New World %d", number);
    open_form(app, SCREEN_CREATE, name);
}

static const char *chosen_preset(const WorldMenus *menus) {
    return menus->presets.count > 0 ? menus->presets.items[menus->preset] : "default";
}

static void create_world(App *app) {
    WorldMenus *menus = &app->world_menus;
    AshError *error = &menus->complaint;
    Save save;
    if (!save_for_name(app->worlds_folder, menus->name.text, &save, error) ||
        !ash_folder_make(app->worlds_folder, error))
        return;
    AshWorldDesc desc = app->desc.world;
    desc.path = save.path;
    desc.seed = ash_parse_seed(menus->seed.text);
    desc.preset = chosen_preset(menus);
    AshWorld *world = ash_world_create(&desc, error);
    if (!world || !app_enter_world(app, world, &save, error)) return;
    game_set_mode(app->game, (GameMode)menus->mode);
    app->play.wants_hints = true;
}

/* Shows "blend_map" as "Blend map". */
static void run_named_choice(AshUi *ui, AshRect area, const char *name, int *index, int count) {
    char label[NAME_MAX + 1];
    snprintf(label, sizeof label, "%s", name);
    label[0] = (char)toupper((unsigned char)label[0]);
    for (char *joint; (joint = strchr(label, '_'));) *joint = ' ';
    ash_ui_choice(ui, area, label, index, count);
}

void create_screen(App *app) {
    WorldMenus *menus = &app->world_menus;
    AshUi *ui = app->ui;
    AshRect area = layout_panel(app->studio->canvas, "New world", WIDTH,
                                4 * FORM_ROW + COMPLAINT_HEIGHT + ROW_HEIGHT);
    if (ash_ui_text_field(ui, next_row(app, &area, "Name"), &menus->name, ""))
        menus->complaint = (AshError){0};
    ash_ui_text_field(ui, next_row(app, &area, "Seed"), &menus->seed,
                      "A number or any text; empty for random");
    run_named_choice(ui, next_row(app, &area, "Terrain"), chosen_preset(menus), &menus->preset,
                     menus->presets.count);
    run_named_choice(ui, next_row(app, &area, "Mode"), game_mode_name((GameMode)menus->mode),
                     &menus->mode, MODE_COUNT);
    Answer answer = run_ending(app, area, "Create", ASH_BUTTON_PRIMARY);
    if (answer == ANSWER_YES) create_world(app);
    if (answer == ANSWER_NO) close_form(app, NULL);
}

/* Renaming */

void open_rename_form(App *app) {
    open_form(app, SCREEN_RENAME, selected_save(app)->name);
}

static void rename_world(App *app) {
    WorldMenus *menus = &app->world_menus;
    const Save *old = selected_save(app);
    Save save = {0};
    bool is_free = save_for_name(app->worlds_folder, menus->name.text, &save, &menus->complaint);
    if (strcmp(save.path, old->path) == 0 ||
        (is_free && ash_world_rename(old->path, save.path, &menus->complaint)))
        close_form(app, &save);
}

void rename_screen(App *app) {
    WorldMenus *menus = &app->world_menus;
    AshRect area = layout_panel(app->studio->canvas, "Rename world", WIDTH,
                                FORM_ROW + COMPLAINT_HEIGHT + ROW_HEIGHT);
    if (ash_ui_text_field(app->ui, next_row(app, &area, "Name"), &menus->name, ""))
        menus->complaint = (AshError){0};
    Answer answer = run_ending(app, area, "Rename", ASH_BUTTON_PRIMARY);
    if (answer == ANSWER_YES) rename_world(app);
    if (answer == ANSWER_NO) close_form(app, selected_save(app));
}

/* Deleting */

void open_delete_form(App *app) {
    open_form(app, SCREEN_DELETE, "");
    ash_ui_set_focus(app->ui, 1); /* Cancel: a stray Enter must not delete a world */
}

void delete_screen(App *app) {
    AshCanvas *canvas = app->studio->canvas;
    const Save *save = selected_save(app);
    AshRect area = layout_panel(canvas, "Delete this world?", WIDTH,
                                2 * LINE_HEIGHT + 2 + COMPLAINT_HEIGHT + ROW_HEIGHT);
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, 2), save->name,
                    (AshTextStyle){.color = ash_theme()->accent, .bold = true});
    ash_canvas_text(canvas, ash_rect_cut_top(&area, LINE_HEIGHT, 0),
                    "It will be gone for good, with everything built in it.", body_style());
    Answer answer = run_ending(app, area, "Delete", ASH_BUTTON_DANGER);
    if (answer == ANSWER_NO ||
        (answer == ANSWER_YES && ash_world_delete(save->path, &app->world_menus.complaint)))
        close_form(app, save);
}
