#include "editor/start_screen.h"

#include <math.h>

#include "editor/model/templates.h"

enum { PAGE_WIDTH = 960, PAGE_HEIGHT = 600, ITEM_HEIGHT = 48, MAX_NAME = 128 };

struct StartScreen {
    Templates templates;
    int chosen;
    char name[MAX_NAME], location[TEXT_SIZE];
    AshError error;
    AshTexture *logo;
};

static bool load_emblem(const char *name, AshImage *image) {
    char *path =
        ash_folder_path(ASH_FOLDER_PROGRAM_DATA, FORMAT("packs/base/images/%s", name), NULL);
    bool loaded = path && ash_image_load(path, image, NULL);
    ash_free(path);
    return loaded;
}

StartScreen *start_screen_create(Editor *editor) {
    StartScreen *screen = allocate_zeroed(sizeof *screen);
    *screen = (StartScreen){.templates = templates_find(), .name = "My game"};

    const char *latest = editor->settings.recent.count ? editor->settings.recent.items[0] : NULL;
    text_print(screen->location, "%s", latest ? FOLDER_OF(latest) : FROM_HOME("~/Ashlar"));
    AshImage image;
    if (load_emblem("icon.png", &image)) {
        ash_window_set_icon(editor->window, &image);
        ash_free(image.pixels);
    }
    if (load_emblem("logo.png", &image)) {
        screen->logo = ash_texture_create(&image, ASH_FILTER_NEAREST);
        ash_free(image.pixels);
    }
    return screen;
}

void start_screen_destroy(StartScreen *screen) {
    if (!screen) return;
    templates_free(&screen->templates);
    ash_texture_destroy(screen->logo);
    free(screen);
}

static GuiTouch draw_item(AshRect area, Icon icon, const char *title, const char *detail,
                          bool is_selected) {
    GuiTouch touch = widget_list_row(title, area, is_selected);
    area = ash_rect_inset(area, gui_px(10), gui_px(6));
    icon_draw(icon, ash_rect_cut_left(&area, gui_px(26), gui_px(12)), gui_px(24),
              gui_color(is_selected ? COLOR_TEXT : COLOR_ACCENT));
    if (gui_text_width(detail, -1) > area.width) gui_tooltip(detail);
    gui_push_font(GUI_BOLD);
    draw_label(ash_rect_cut_top(&area, area.height / 2, 0), title, gui_color(COLOR_TEXT),
               ASH_ALIGN_LEFT);
    gui_pop_font();
    draw_label(area, detail, gui_color(is_selected ? COLOR_TEXT : COLOR_FAINT), ASH_ALIGN_LEFT);
    return touch;
}

static void draw_title(const char *text) {
    gui_push_font(GUI_HEADING);
    gui_text(text, gui_color(COLOR_TEXT));
    gui_pop_font();
    gui_space(0, gui_px(2));
}

/* New projects */

static void create_project(Editor *editor, StartScreen *screen) {
    const char *name = screen->name, *folder = JOINED(FROM_HOME(screen->location), name);
    if (!name[strspn(name, " ")] || *name == '.' || strpbrk(name, "/\\")) {
        ash_fail(&screen->error, "Give it a name without / or \\ that does not start with a dot.");
    } else if (template_create(&screen->templates.items[screen->chosen], folder, name,
                               &screen->error)) {
        /* An autosave here would be that of some earlier project. */
        text_replace(&editor->next_project, folder);
        editor->transition = OPEN_PROJECT;
    }
}

static bool accept_location(Editor *editor, const char *folder, AshError *error) {
    (void)error;
    text_print(editor->start_screen->location, "%s", folder);
    return true;
}

static void draw_templates(StartScreen *screen, float height) {
    widget_begin_list("Templates", height);
    Rows rows = rows_begin(screen->templates.count, gui_px(ITEM_HEIGHT));
    for (int i = rows.first; i < rows.end; i++) {
        const Template *template = &screen->templates.items[i];
        Icon icon = template->folder ? ICON_PLAY : template->has_world ? ICON_CUBE : ICON_SCENE;
        if (draw_item(rows_area(&rows, i), icon, template->name, template->description,
                      i == screen->chosen)
                .clicked)
            screen->chosen = i;
    }
    gui_end_panel();
}

static void draw_new_project(Editor *editor, StartScreen *screen, float list_height) {
    draw_title("New project");
    draw_templates(screen, list_height);
    gui_space(0, gui_px(4));
    float label = gui_px(70), browse = gui_px(90);
    widget_short_label("Name", label);
    bool typed = gui_text_input("Name", screen->name, sizeof screen->name, (GuiTextInput){0});
    widget_short_label("Location", label);
    gui_next_width(gui_free_area().width - browse - gui_px(6));
    typed |=
        gui_text_input("Location", screen->location, sizeof screen->location, (GuiTextInput){0});
    if (typed) screen->error = (AshError){""};
    gui_same_line(gui_px(6));
    if (gui_button("Browse…", browse, false))
        dialog_browse(editor, "Where to keep projects", BROWSE_FOR_FOLDER, screen->location,
                      accept_location);
    gui_space(0, gui_px(4));
    bool is_entered = gui_key_pressed(ASH_KEY_ENTER) && !editor->dialog.draw;
    if (gui_button("Create", gui_px(140), true) || is_entered) create_project(editor, screen);
    if (*screen->error.message) gui_text(screen->error.message, gui_color(COLOR_ERROR));
}

/* Existing projects */

static bool accept_project(Editor *editor, const char *path, AshError *error) {
    if (!ash_is_project(path))
        return ash_fail(error, "This is not a project: it has no project.json.");
    editor_open_project(editor, path);
    return true;
}

static void draw_recent(Editor *editor) {
    EditorSettings *settings = &editor->settings;
    Rows rows = rows_begin(settings->recent.count, gui_px(ITEM_HEIGHT));
    int forgotten = -1;
    for (int i = rows.first; i < rows.end; i++) {
        const char *folder = settings->recent.items[i];
        bool exists = ash_is_project(folder);
        AshRect row = rows_area(&rows, i);
        AshRect button = ash_rect_cut_right(&row, gui_widget_height() + gui_px(2), gui_px(2));
        gui_push_number(i);
        GuiTouch touch = draw_item(row, exists ? ICON_FOLDER : ICON_WARNING, file_name_of(folder),
                                   exists ? folder : FORMAT("Missing: %s", folder), false);
        if (touch.clicked && exists) editor_open_project(editor, folder);
        gui_move_to(button.x, button.y + floorf((button.height - gui_widget_height()) / 2));
        if (widget_tool_button((ToolButton){.name = "Take off this list", ICON_CLOSE}))
            forgotten = i;
        gui_pop_name();
    }
    if (settings->recent.count == 0)
        widget_placeholder("The projects that you open will be listed here.");
    if (forgotten >= 0) settings_forget_recent(settings, forgotten);
}

static void draw_open_project(Editor *editor, const StartScreen *screen, float list_height) {
    draw_title("Recent projects");
    widget_begin_list("Recent", list_height);
    draw_recent(editor);
    gui_end_panel();
    gui_space(0, gui_px(4));
    if (gui_button("Open a project…", gui_px(160), false))
        dialog_browse(editor, "Open a project", BROWSE_FOR_PROJECT, screen->location,
                      accept_project);
    gui_same_line(-1);
    if (gui_button("Settings…", gui_px(110), false)) dialog_settings(editor);
}

static void draw_logo(const StartScreen *screen, AshRect area) {
    draw_label(area, "Editor " ASH_VERSION, gui_color(COLOR_FAINT), ASH_ALIGN_RIGHT);
    if (!screen->logo) return;
    AshSize size = ash_texture_size(screen->logo);
    float scale = fmaxf(floorf(area.height / (float)size.height), 1);
    gui_draw_image(ash_texture_gl_name(screen->logo),
                   (AshRect){area.x, area.y, (float)size.width * scale, (float)size.height * scale},
                   WHOLE_TEXTURE);
}

void start_screen_draw(Editor *editor, StartScreen *screen, AshRect area) {
    const float form_height = 180, tall_page = 560;
    area = ash_rect_inset(area, gui_px(16), gui_px(12));
    AshRect page = ash_rect_centered(area, fminf(area.width, gui_px(PAGE_WIDTH)),
                                     fminf(area.height, gui_px(PAGE_HEIGHT)));
    page.x = floorf(page.x);
    page.y = floorf(page.y);
    bool is_tall = page.height >= gui_px(tall_page);
    draw_logo(screen,
              ash_rect_cut_top(&page, gui_px(is_tall ? 84 : 42), gui_px(is_tall ? 30 : 10)));
    float list_height = fmaxf(page.height - gui_px(form_height), gui_px(ITEM_HEIGHT + 16));
    gui_begin_panel("New", ash_rect_cut_left(&page, floorf(page.width * 0.55F), gui_px(28)), 0);
    draw_new_project(editor, screen, list_height);
    gui_end_panel();
    gui_begin_panel("Open", page, 0);
    draw_open_project(editor, screen, list_height);
    gui_end_panel();
}
