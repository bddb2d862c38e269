/* The settings, in pages. A change takes effect at once, and is saved when the screen closes. */
#include <stdio.h>

#include "game/app_state.h"

enum { WIDTH = 440, HEIGHT = 286, WIDGET_WIDTH = 220, SETTING_HEIGHT = 20, SETTING_GAP = 3 };
enum { SETTING_PITCH = SETTING_HEIGHT + SETTING_GAP };

/* The rows of a page, and the help for the one that the user is on. */
typedef struct Rows {
    App *app;
    AshRect area;
    const char *help;
} Rows;

static AshRect next_row(Rows *rows, const char *label, const char *help) {
    AshRect cursor = ash_ui_cursor(rows->app->ui);
    AshRect row = ash_rect_cut_top(&rows->area, SETTING_HEIGHT, SETTING_GAP);
    if (ash_rect_contains(ash_rect_inset(row, 0, -SETTING_GAP / 2.0F), cursor.x, cursor.y))
        rows->help = help;
    return layout_labelled(rows->app->studio->canvas, row, label, WIDGET_WIDTH);
}

static void run_quality(Rows *rows) {
    static const char *const NAMES[] = {"Custom", "Low", "Medium", "High"};
    Settings *settings = &rows->app->settings;
    AshRect area =
        next_row(rows, "Quality", "Sets all the effects at once, but not the distances.");
    int quality = settings_quality(settings), index = quality < 0 ? ASH_QUALITY_MEDIUM : quality;
    if (ash_ui_choice(rows->app->ui, area, NAMES[quality + 1], &index, ASH_QUALITY_HIGH + 1))
        settings->graphics = graphics_at_quality(settings->graphics, (AshQuality)index);
}

static void run_setting(Rows *rows, const Setting *setting) {
    AshUi *ui = rows->app->ui;
    Settings *settings = &rows->app->settings;
    AshRect area = next_row(rows, setting->label, setting->help);
    int value = setting_get(setting, settings);
    if (setting->max == 0) {
        bool on = value;
        if (ash_ui_toggle(ui, area, &on)) setting_set(setting, settings, on);
        return;
    }
    char number[32];
    snprintf(number, sizeof number, "%d%s", value, setting->unit);
    const char *label = value == 0 && setting->zero_label ? setting->zero_label : number;
    int stop = setting_nearest_stop(setting, value);
    /* A slider that resized the interface would move away under the pointer. */
    bool resizes = setting->offset == offsetof(Settings, interface_size);
    if ((resizes ? ash_ui_choice : ash_ui_slider)(ui, area, label, &stop,
                                                  setting_stop_count(setting)))
        setting_set(setting, settings, setting_stop(setting, stop));
}

static void draw_binding_headings(Rows *rows) {
    static const char *const HEADINGS[DEVICE_COUNT] = {"Key or mouse", "Gamepad"};
    AshRect area = next_row(rows, "", "");
    area.y += SETTING_GAP;
    AshTextStyle style = note_style();
    style.align = ASH_ALIGN_CENTER;
    for (int device = 0; device < DEVICE_COUNT; device++)
        ash_canvas_text(rows->app->studio->canvas,
                        ash_rect_column(area, device, DEVICE_COUNT, SETTING_GAP), HEADINGS[device],
                        style);
}

static void run_binding(Rows *rows, Control control) {
    App *app = rows->app;
    SettingsMenu *menu = &app->settings_menu;
    AshRect area = next_row(rows, control_table[control].label,
                            "Choose the key or the gamepad button to change it.");
    for (Device device = 0; device < DEVICE_COUNT; device++) {
        AshKey key = app->settings.bindings.keys[control][device];
        bool listening = menu->listening && menu->control == control && menu->device == device;
        const char *label = key == ASH_KEY_NONE ? "–" : ash_key_label(key);
        if (ash_ui_button(app->ui, ash_rect_column(area, (int)device, DEVICE_COUNT, SETTING_GAP),
                          listening ? "Press…" : label,
                          listening ? ASH_BUTTON_PRIMARY : ASH_BUTTON_PLAIN))
            *menu = (SettingsMenu){menu->page, menu->scroll, true, control, device};
    }
}

/* A press on the other device cancels, so that nobody is left waiting for one they lack. */
static void listen_for_key(App *app) {
    SettingsMenu *menu = &app->settings_menu;
    AshEvent event = *ash_ui_event(app->ui);
    ash_ui_use_event(app->ui);
    if (event.kind != ASH_EVENT_KEY_DOWN || event.key >= ASH_PAD_STICK_UP) return;
    menu->listening = false;
    if (event.key == ASH_KEY_BACKSPACE) {
        bindings_set(&app->settings.bindings, menu->control, menu->device, ASH_KEY_NONE);
    } else if (bindings_accepts(menu->device, event.key)) {
        bindings_set(&app->settings.bindings, menu->control, menu->device, event.key);
    }
}

static const char *run_page(App *app, AshRect area) {
    SettingsMenu *menu = &app->settings_menu;
    static const int EXTRA_ROWS[PAGE_COUNT] = {
        [PAGE_GRAPHICS] = 1, [PAGE_CONTROLS] = 1 + CONTROL_COUNT};
    int count = EXTRA_ROWS[menu->page];
    for (int i = 0; i < setting_count; i++) count += setting_table[i].page == menu->page;
    float height = (float)(count * SETTING_PITCH - SETTING_GAP);
    Rows rows = {app, ash_ui_begin_list(app->ui, area, height, &menu->scroll), ""};
    if (menu->page == PAGE_GRAPHICS) run_quality(&rows);
    for (int i = 0; i < setting_count; i++)
        if (setting_table[i].page == menu->page) run_setting(&rows, &setting_table[i]);
    if (menu->page == PAGE_CONTROLS) draw_binding_headings(&rows);
    for (Control control = 0; menu->page == PAGE_CONTROLS && control < CONTROL_COUNT; control++)
        run_binding(&rows, control);
    ash_ui_end_list(app->ui);
    AshRect cursor = ash_ui_cursor(app->ui);
    return ash_rect_contains(area, cursor.x, cursor.y) ? rows.help : "";
}

static void turn_to_page(App *app, int page) {
    page = (page + PAGE_COUNT) % PAGE_COUNT;
    app->settings_menu = (SettingsMenu){.page = (SettingsPage)page};
    ash_ui_set_focus(app->ui, page);
}

static void run_tabs(App *app, AshRect row) {
    static const char *const NAMES[PAGE_COUNT] = {"Graphics", "General", "Controls"};
    AshCanvas *canvas = app->studio->canvas;
    const AshTheme *theme = ash_theme();
    int current = (int)app->settings_menu.page;
    if (ash_ui_key(app->ui, ASH_PAD_LEFT_BUMPER)) turn_to_page(app, current - 1);
    if (ash_ui_key(app->ui, ASH_PAD_RIGHT_BUMPER)) turn_to_page(app, current + 1);
    for (int page = 0; page < PAGE_COUNT; page++) {
        AshRect tab = ash_rect_column(row, page, PAGE_COUNT, 0);
        AshTouch touch = ash_ui_touch(app->ui, tab);
        if (touch.pressed) turn_to_page(app, page);
        bool open = page == current;
        if (touch.lit) ash_canvas_fill(canvas, tab, faded(theme->face, 0.6F));
        ash_canvas_text(canvas, tab, NAMES[page],
                        (AshTextStyle){.color = open || touch.lit ? theme->text : theme->faint_text,
                                       .bold = open,
                                       .align = ASH_ALIGN_CENTER});
        AshRect line = ash_rect_cut_bottom(&tab, ash_canvas_snap(canvas, open ? 2 : 0.8F), 0);
        ash_canvas_fill(canvas, line, open ? theme->accent : theme->face);
    }
}

static void reset_page(App *app) {
    SettingsPage page = app->settings_menu.page;
    for (const Setting *setting = setting_table; setting < setting_table + setting_count; setting++)
        if (setting->page == page)
            setting_set(setting, &app->settings, setting_get(setting, &app->usual_settings));
    if (page == PAGE_CONTROLS) app->settings.bindings = app->usual_settings.bindings;
}

void settings_screen(App *app) {
    AshUi *ui = app->ui;
    AshCanvas *canvas = app->studio->canvas;
    if (app->settings_menu.listening) listen_for_key(app);
    AshRect area = layout_panel(canvas, "Settings", WIDTH, HEIGHT);
    AshRect heading = {area.x, area.y - GAP - HEADING_HEIGHT - 2, area.width, HEADING_HEIGHT + 2};
    run_tabs(app, ash_rect_cut_right(&heading, 270, 0));
    ash_rect_cut_top(&area, GAP, 0);
    AshRect buttons = ash_rect_cut_bottom(&area, ROW_HEIGHT, GAP);
    AshRect footnote = ash_rect_cut_bottom(&area, LINE_HEIGHT, GAP);
    const char *help = run_page(app, area);
    if (app->settings_menu.listening) help = "Press the new one. Backspace clears it; Esc cancels.";
    ash_canvas_text(canvas, footnote, help, note_style());

    AshRect done = ash_rect_cut_right(&buttons, WIDGET_WIDTH, GAP);
    if (ash_ui_button(ui, ash_rect_cut_left(&buttons, 110, 0), "Reset this page", ASH_BUTTON_PLAIN))
        reset_page(app);
    if (ash_ui_button(ui, done, "Done", ASH_BUTTON_PRIMARY) || ash_ui_back(ui)) {
        app_save_settings(app);
        app->settings_menu = (SettingsMenu){0};
        app_show(app, app->game ? SCREEN_PAUSE : SCREEN_TITLE);
    }
}
