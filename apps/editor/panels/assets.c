/* The Assets: the project's files as tiles, one folder at a time, or all that match a search. */
#include <math.h>

#include "editor/panels/thumbnails.h"

enum { TILE_WIDTH = 96, TILE_HEIGHT = 92, MAX_SEARCH = 128, KIB = 1 << 10, MIB = 1 << 20 };

typedef struct AssetsPanel {
    char folder[TEXT_SIZE], selected[TEXT_SIZE];
    char search[MAX_SEARCH];
} AssetsPanel;

typedef LIST(const ProjectFile *) FileList;

static FileList list_shown(const ProjectFiles *files, const AssetsPanel *panel) {
    FileList shown = {0};
    int length = (int)strlen(panel->folder);
    for (int takes_folders = 1; takes_folders >= 0; takes_folders--) {
        for (int i = 0; i < files->all.count; i++) {
            const ProjectFile *file = &files->all.items[i];
            bool is_here = *panel->search
                               ? text_contains(file_name_of(file->path), panel->search)
                               : folder_length_of(file->path) == length &&
                                     strncmp(file->path, panel->folder, (size_t)length) == 0;
            if (is_here && file->is_folder == takes_folders) *LIST_ADD(shown) = file;
        }
    }
    return shown;
}

static void open_file(Editor *editor, AssetsPanel *panel, const ProjectFile *file) {
    if (file->is_folder) {
        text_print(panel->folder, "%s", file->path);
        *panel->search = '\0';
    } else {
        editor_open_file(editor, file->path);
    }
}

static void draw_file_menu(Editor *editor, AssetsPanel *panel, const ProjectFile *file) {
    Document *document = editor->document;
    bool places = file->kind == ASH_FILE_MODEL || file->kind == ASH_FILE_IMAGE;
    if (gui_menu_item(places ? "Place in the scene" : "Open", NULL, false,
                      places || file->is_folder || file_is_text(file->path)))
        open_file(editor, panel, file);
    if (file->kind == ASH_FILE_SCENE && gui_menu_item("Open as text", NULL, false, true))
        script_panel_open(editor, file->path, 0);
    if (gui_menu_item("Copy the path", NULL, false, true))
        ash_window_set_clipboard(editor->window, file->path);
    bool is_needed = file->is_folder || strcmp(file->path, "project.json") == 0 ||
                     text_ends_with(file->path, ".ashlar");
    if (!gui_menu_item("Delete", NULL, false, !is_needed)) return;
    AshError error;
    const char *label = FORMAT("Delete %s", file_name_of(file->path));
    if (editor_check(editor, document_write_file(document, label, file->path, NULL, 0, &error),
                     &error))
        log_add(&editor->log, LOG_INFO, FORMAT("Deleted %s; Undo brings it back", file->path));
}

static void draw_tile(Editor *editor, AssetsPanel *panel, const ProjectFile *file, AshRect tile) {
    const char *name = file_name_of(file->path);
    tile = ash_rect_inset(tile, gui_px(2), gui_px(2));
    GuiTouch touch = widget_list_row(file->path, tile, strcmp(panel->selected, file->path) == 0);
    bool is_large = file->size >= MIB;
    const char *size =
        FORMAT("%.1f %s", (double)file->size / (is_large ? MIB : KIB), is_large ? "MiB" : "KiB");
    gui_tooltip(file->is_folder ? file->path : FORMAT("%s\n%s", file->path, size));
    gui_drag_from("file", file->path, name);
    tile = ash_rect_inset(tile, gui_px(3), gui_px(4));
    draw_label(ash_rect_cut_bottom(&tile, gui_text_height(), gui_px(4)), name,
               gui_color(COLOR_TEXT), ASH_ALIGN_CENTER);
    thumbnail_draw(editor, file, ash_rect_centered(tile, tile.height, tile.height));
    if (touch.pressed || touch.wants_menu) text_print(panel->selected, "%s", file->path);
    if (touch.double_clicked) open_file(editor, panel, file);
    if (!widget_begin_context_menu(file->path, touch.wants_menu)) return;
    draw_file_menu(editor, panel, file);
    gui_end_popup();
}

static void draw_tiles(Editor *editor, AssetsPanel *panel) {
    FileList shown = list_shown(&editor->files, panel);
    int columns = (int)fmaxf(gui_free_area().width / gui_px(TILE_WIDTH), 1);
    Rows rows = rows_begin((shown.count + columns - 1) / columns, gui_px(TILE_HEIGHT));
    for (int i = rows.first * columns; shown.items && i < rows.end * columns && i < shown.count;
         i++) {
        AshRect tile = rows_area(&rows, i / columns);
        tile.width = floorf(tile.width / (float)columns);
        tile.x += (float)(i % columns) * tile.width;
        draw_tile(editor, panel, shown.items[i], tile);
    }
    if (shown.count == 0)
        widget_placeholder(*panel->search ? "Nothing matches" : "This folder is empty");
    free((void *)shown.items);
}

static void draw_path(const Editor *editor, AssetsPanel *panel) {
    const char *name = ash_project_info(editor->document->project)->name;
    int kept = -1;
    if (widget_tool_button(
            (ToolButton){.name = "Project", ICON_FOLDER, name, editor->document->folder}))
        kept = 0;
    for (const char *part = panel->folder; *part;) {
        int length = (int)strcspn(part, "/"), end = (int)(part - panel->folder) + length;
        gui_same_line(0);
        if (widget_tool_button((ToolButton){.name = FORMAT("%.*s", end, panel->folder),
                                            ICON_RIGHT,
                                            FORMAT("%.*s", length, part)}))
            kept = end;
        part += length + (part[length] == '/');
    }
    if (kept >= 0) panel->folder[kept] = *panel->search = '\0';
}

static void draw(Editor *editor, void *state) {
    AssetsPanel *panel = state;
    if (!project_files_find(&editor->files, panel->folder)) *panel->folder = '\0';
    AshRect area = ash_rect_inset(gui_free_area(), gui_px(4), gui_px(4));
    AshRect bar = ash_rect_cut_top(&area, gui_widget_height(), gui_px(4));
    ToolButton script = {.name = "New script", ICON_SCRIPT, "New script", ""};
    ToolButton import = {.name = "Import",
                         ICON_PLUS,
                         "Import",
                         "Copies a file into the project. You can also drop one on the window."};
    if (bar.width < gui_px(520)) script.text = import.text = NULL;
    float search = fminf(gui_px(180), floorf(bar.width / 3));
    AshRect right = ash_rect_cut_right(
        &bar, search + tool_button_width(script) + tool_button_width(import) + gui_px(8),
        gui_px(4));
    gui_push_clip(bar);
    gui_move_to(bar.x, bar.y);
    draw_path(editor, panel);
    gui_pop_clip();
    gui_move_to(right.x, right.y);
    if (widget_tool_button(script)) dialog_new_script(editor, false);
    gui_same_line(gui_px(2));
    if (widget_tool_button(import)) dialog_import(editor);
    gui_same_line(gui_px(6));
    widget_search(panel->search, sizeof panel->search, search);
    gui_begin_panel("Files", area, 0);
    draw_tiles(editor, panel);
    gui_end_panel();
}

const Panel assets_panel = {"Assets", DOCK_BOTTOM, GUI_FIXED, sizeof(AssetsPanel), .draw = draw};
