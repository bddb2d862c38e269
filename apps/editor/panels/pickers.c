/* Choosing one of the project's files, or one of the scene's entities. */
#include "editor/panels/fields.h"
#include "editor/panels/thumbnails.h"
#include "editor/viewport/viewport.h"

enum { LIST_WIDTH = 320, LIST_HEIGHT = 230, FILE_HEIGHT = 36 };

static const char *take_drop(const char *kind, bool *dropped) {
    const char *payload = gui_drag_over(kind, dropped);
    if (payload) gui_draw_frame(gui_last_area(), gui_color(COLOR_ACCENT), gui_px(3), gui_px(2));
    return payload;
}

static void draw_search(char *search) {
    widget_start_typing(search);
    widget_search(search, TEXT_SIZE, fmaxf(gui_free_area().width, gui_px(LIST_WIDTH)));
}

/* Files */

static bool draw_file(Editor *editor, const ProjectFile *file, AshRect row, bool is_current) {
    bool clicked = widget_list_row(file->path, row, is_current).clicked;
    row = ash_rect_inset(row, gui_px(3), gui_px(3));
    thumbnail_draw(editor, file, ash_rect_cut_left(&row, row.height, gui_px(8)));
    const char *name = file_name_of(file->path);
    draw_label(ash_rect_cut_left(&row, fminf(gui_text_width(name, -1), row.width), gui_px(10)),
               name, gui_color(COLOR_TEXT), ASH_ALIGN_LEFT);
    draw_label(row, FOLDER_OF(file->path), gui_color(COLOR_FAINT), ASH_ALIGN_RIGHT);
    return clicked;
}

const char *file_chooser(Editor *editor, AshFileKind kind, const char *current, char *search) {
    draw_search(search);
    LIST(const ProjectFile *) found = {0};
    for (int i = 0; i < editor->files.all.count; i++) {
        const ProjectFile *file = &editor->files.all.items[i];
        if ((kind == ASH_FILE_ANY || file->kind == kind) && text_contains(file->path, search))
            *LIST_ADD(found) = file;
    }
    const char *chosen =
        found.count > 0 && gui_key_pressed(ASH_KEY_ENTER) ? found.items[0]->path : NULL;
    widget_begin_list("Files", gui_px(LIST_HEIGHT));
    Rows rows = rows_begin(found.count, gui_px(FILE_HEIGHT));
    for (int i = rows.first; found.items && i < rows.end; i++) {
        const ProjectFile *file = found.items[i];
        if (draw_file(editor, file, rows_area(&rows, i),
                      current && strcmp(current, file->path) == 0))
            chosen = file->path;
    }
    if (found.count == 0)
        widget_placeholder(*search ? "Nothing matches" : "The project has none of these yet");
    gui_end_panel();
    free((void *)found.items);
    return chosen;
}

static bool file_is_missing(Editor *editor, const char *path) {
    if (!*path || project_files_find(&editor->files, path)) return false;
    char *found = ash_scene_find_file(editor->document->scene, path, NULL);
    ash_free(found);
    return !found;
}

static const char *choose_in_popup(Editor *editor, const AshField *field, const char *current) {
    const char *chosen = file_chooser(editor, field->file_kind, current, editor->picker_search);
    /* A file of the base pack is not listed, but may be typed. */
    if (!chosen && gui_key_pressed(ASH_KEY_ENTER) && *editor->picker_search)
        chosen = editor->picker_search;
    if (gui_button("None", gui_px(80), false)) chosen = "";
    gui_same_line(-1);
    bool is_script = field->file_kind == ASH_FILE_SCRIPT;
    bool makes = gui_button(is_script ? "New script…" : "Import…", 0, false);
    if (makes && is_script) dialog_new_script(editor, strcmp(field->name, "file") == 0);
    if (makes && !is_script) dialog_import(editor);
    if (chosen || makes) gui_close_popup();
    return chosen;
}

bool file_picker(Editor *editor, const AshField *field, AshValue *value) {
    const char *name = TITLE(field->name), *path = value->text;
    ToolButton edit = {.name = "Edit the script", ICON_PENCIL};
    bool is_editable =
        field->file_kind == ASH_FILE_SCRIPT && project_files_find(&editor->files, path);
    bool is_missing = file_is_missing(editor, path), dropped;
    float spare = is_editable ? tool_button_width(edit) + gui_px(2) : 0;
    GuiTouch touch =
        widget_list_button(name, is_missing ? ICON_WARNING : file_icon(path),
                           *path ? file_name_of(path) : NULL, gui_free_area().width - spare);
    gui_tooltip(is_missing ? FORMAT("%s is missing", path) : path);
    const char *chosen = take_drop("file", &dropped);
    if (!dropped || (field->file_kind && file_kind_of(chosen) != field->file_kind)) chosen = NULL;
    if (widget_begin_dropdown(name, touch.clicked)) {
        chosen = choose_in_popup(editor, field, path);
        gui_end_popup();
    }
    if (is_editable) gui_same_line(gui_px(2));
    if (is_editable && widget_tool_button(edit)) script_panel_open(editor, path, 0);
    if (chosen) value->text = text_print(editor->field_text, "%s", chosen);
    return chosen != NULL;
}

/* Entities */

static bool choose_entity(const AshScene *scene, char *search, AshEntity *entity) {
    draw_search(search);
    EntityList found = {0};
    if (!*search) *LIST_ADD(found) = 0;
    for (AshEntity each = 0; (each = ash_scene_next(scene, each));) {
        if (text_contains(ash_entity_name(scene, each), search)) *LIST_ADD(found) = each;
    }
    int chosen = found.count > 0 && gui_key_pressed(ASH_KEY_ENTER) ? 0 : -1;
    widget_begin_list("Entities", gui_px(LIST_HEIGHT));
    Rows rows = rows_begin(found.count, gui_widget_height());
    for (int i = rows.first; found.items && i < rows.end; i++) {
        AshEntity each = found.items[i];
        gui_push_number(i);
        if (widget_list_item(each ? ash_entity_name(scene, each) : "None", rows_area(&rows, i),
                             each ? entity_icon(scene, each) : ICON_NONE, NULL, each == *entity)
                .clicked)
            chosen = i;
        gui_pop_name();
    }
    gui_end_panel();
    if (chosen >= 0) *entity = found.items[chosen];
    free(found.items);
    return chosen >= 0;
}

bool entity_picker(Editor *editor, const char *name, AshEntity *entity) {
    const AshScene *scene = document_scene(editor->document);
    GuiTouch touch = widget_list_button(name, entity_icon(scene, *entity),
                                        ash_entity_name(scene, *entity), gui_free_area().width);
    bool changed;
    const char *id = take_drop("entity", &changed);
    if (changed) *entity = ash_scene_find_id(scene, (int)strtol(id, NULL, 10));
    if (!widget_begin_dropdown(name, touch.clicked)) return changed;
    changed = choose_entity(scene, editor->picker_search, entity);
    if (changed) gui_close_popup();
    gui_end_popup();
    return changed;
}
