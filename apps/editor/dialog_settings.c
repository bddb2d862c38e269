/* The settings of the editor and of the project, and the two dialogs of the Help menu. */
#include "ashlar/content.h"
#include "editor/actions.h"
#include "editor/panels/fields.h"
#include "editor/viewport/tool.h"

static void draw_settings(Editor *editor) {
    for (const AshField *field = SETTING_FIELDS; field->name; field++) setting_row(editor, field);
    dialog_draw_closing(editor);
}

void dialog_settings(Editor *editor) {
    dialog_show(editor, &(Dialog){.title = "Editor settings", draw_settings, .width = 400}, NULL,
                NULL);
}

/* The project */

static void set_key(Editor *editor, const char *key, const char *json) {
    editor->dialog.error = (AshError){""};
    document_set_project_key(editor->document, key, json, &editor->dialog.error);
}

static void draw_world_adding(Editor *editor) {
    Document *document = editor->document;
    const AshContent *content = ash_scene_content(document->scene, NULL);
    widget_label("Voxel world", "Terrain to build in. Choose what it starts as.");
    if (!content || !gui_begin_combo("Voxel world", "None")) return;
    AshNames presets = ash_content_presets(content);
    for (int i = 0; i < presets.count; i++) {
        if (!gui_choice(TITLE(presets.items[i]), false)) continue;
        document_stop(document);
        document_set_terrain(document, presets.items[i], 0, false, &editor->dialog.error);
    }
    ash_names_free(&presets);
    gui_end_popup();
}

static void draw_project_settings(Editor *editor) {
    static const char *const PLAYERS[] = {"none", "walk", "fly", NULL};
    static const AshField NAME = {
        .name = "name", ASH_TYPE_TEXT, .help = "The title of its window."};
    static const AshField SCENE = {.name = "start_scene",
                                   ASH_TYPE_FILE,
                                   .file_kind = ASH_FILE_SCENE,
                                   .help = "The scene that the game starts in."};
    static const AshField PLAYER = {.name = "player",
                                    ASH_TYPE_CHOICE,
                                    .choices = PLAYERS,
                                    .help = "A first-person player who moves the camera."};
    static const AshField BUILDING = {
        .name = "building", ASH_TYPE_BOOL, .help = "The player breaks and places blocks."};
    const AshProjectInfo *info = ash_project_info(editor->document->project);
    AshValue value = {ASH_TYPE_TEXT, .text = info->name};
    if (field_row(editor, &NAME, &value)) set_key(editor, "name", QUOTED(value.text));
    value = (AshValue){ASH_TYPE_FILE, .text = info->scene};
    if (field_row(editor, &SCENE, &value)) set_key(editor, "scene", QUOTED(value.text));
    value = (AshValue){ASH_TYPE_CHOICE, .number = info->player};
    if (field_row(editor, &PLAYER, &value))
        set_key(editor, "player", QUOTED(PLAYERS[(int)value.number]));
    value = (AshValue){ASH_TYPE_BOOL, .flag = info->building};
    if (info->has_world && field_row(editor, &BUILDING, &value))
        set_key(editor, "building", value.flag ? "true" : "false");
    if (!info->has_world) draw_world_adding(editor);
    gui_space(0, gui_px(2));
    widget_note(
        "These are kept in project.json, where you can also declare components of your own.");
    dialog_draw_closing(editor);
}

void dialog_project_settings(Editor *editor) {
    dialog_show(editor, &(Dialog){.title = "Project settings", draw_project_settings}, NULL, NULL);
}

/* Help */

static void draw_controls(Editor *editor) {
    static const char *const MOUSE[][2] = {
        {"Fly", "Right button with W A S D, E and Q"},
        {"Orbit", "Middle button, or Alt and the left"},
        {"Pan", "The same with Shift"},
        {"Zoom", "Wheel"},
        {"Select more", "Shift or Ctrl and a click, or a drag"},
        {"Change a number", "Drag it, or click it and type"},
        {"Move a panel", "Drag its tab to other tabs"},
    };
    widget_begin_list("Controls", dialog_room(editor, 400));
    widget_heading("Mouse");
    for (int i = 0; i < COUNT_OF(MOUSE); i++) widget_fact(MOUSE[i][0], MOUSE[i][1]);
    widget_heading("Tools");
    for (const Tool *const *tool = TOOLS; *tool; tool++)
        widget_fact((*tool)->name, ash_key_name((*tool)->key));
    widget_heading("Actions");
    for (const Action *action = ACTIONS; action->label; action++)
        widget_fact(action->label, SHORTCUT_TEXT(action->shortcut));
    gui_end_panel();
    dialog_draw_closing(editor);
}

void dialog_controls(Editor *editor) {
    dialog_show(editor, &(Dialog){.title = "Controls", draw_controls, .width = 500}, NULL, NULL);
}

static void draw_about(Editor *editor) {
    gui_space(0, gui_px(4));
    widget_fact("Version", ASH_VERSION);
    widget_fact("Graphics", ash_renderer_device(editor->renderer));
    widget_fact("Widgets", "Dear ImGui");
    dialog_draw_closing(editor);
}

void dialog_about(Editor *editor) {
    dialog_show(
        editor, &(Dialog){.title = "Ashlar", draw_about},
        "A voxel game engine, and the editor in which its games are made, tried and shipped.",
        NULL);
}
