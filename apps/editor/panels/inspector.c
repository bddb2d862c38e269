/* The Inspector and the Environment: forms made from field tables.
 *
 * The inspector shows the last selected entity, and a change goes to every selected one. */
#include "editor/model/entities.h"
#include "editor/panels/fields.h"
#include "editor/viewport/viewport.h"

enum { MAX_FOLDED = 256 };

typedef struct Inspector {
    bool is_folded[MAX_FOLDED]; /* by AshComponent */

    /* What the script that was shown last declares. */
    char *script;
    int files_revision;
    AshComponentDesc *script_fields;
    AshScriptMessage script_fault;
} Inspector;

/* Some built-in fields mean nothing beside certain values of others, and would only be in the way.
 */
static bool is_relevant(AshComponent component, const void *data, const char *field) {
    if (component == ASH_RENDERABLE) {
        AshMesh mesh = ((const AshRenderable *)data)->mesh;
        if (strcmp(field, "block") == 0) return mesh == ASH_MESH_BLOCK;
        if (strcmp(field, "model") == 0 || strstr(field, "animation"))
            return mesh == ASH_MESH_MODEL;
    } else if (component == ASH_CAMERA) {
        bool is_perspective = ((const AshLens *)data)->projection == ASH_PERSPECTIVE;
        return strcmp(field, is_perspective ? "height" : "fov") != 0;
    }
    return true;
}

static void read_script(Editor *editor, Inspector *inspector, const char *file) {
    if (inspector->script && strcmp(inspector->script, file) == 0 &&
        inspector->files_revision == editor->files.revision)
        return;
    text_replace(&inspector->script, file);
    inspector->files_revision = editor->files.revision;
    ash_free(inspector->script_fields);
    inspector->script_fields =
        ash_script_fields(editor->document->scene, file, &inspector->script_fault);
}

static void draw_script_fields(Editor *editor, Inspector *inspector, AshEntity entity) {
    const AshScene *scene = document_scene(editor->document);
    const AshScript *script = ash_entity_get(scene, entity, ASH_SCRIPT);
    if (!script || !script->file || !*script->file) return;
    read_script(editor, inspector, script->file);
    const AshComponentDesc *desc = inspector->script_fields;
    if (!desc) {
        const AshScriptMessage *fault = &inspector->script_fault;
        gui_text(document_shorten(editor->document, fault->text), gui_color(COLOR_ERROR));
        if (fault->line > 0 && gui_button("Go to the fault", 0, false))
            script_panel_open(editor, script->file, fault->line);
        return;
    }
    gui_push_name("Fields");
    if (desc->field_count > 0) gui_separator();
    for (const AshField *field = desc->fields; field < desc->fields + desc->field_count; field++) {
        AshValue value = ash_entity_property(scene, entity, field->name);
        if (!value.type || !ash_field_fit(field, &value, NULL)) value = ash_field_initial(field);
        if (field_row(editor, field, &value)) entities_set_property(editor->document, field, value);
    }
    gui_pop_name();
}

static void draw_component_menu(Document *document, AshComponent component) {
    if (gui_menu_item("Reset", NULL, false, true)) entities_reset_component(document, component);
    if (gui_menu_item("Remove", NULL, false, component != ASH_TRANSFORM))
        entities_remove_component(document, component);
}

static void draw_component(Editor *editor, Inspector *inspector, AshEntity entity,
                           AshComponent component) {
    Document *document = editor->document;
    const AshScene *scene = document_scene(document);
    const AshComponentDesc *desc = ash_component_desc(scene, component);
    bool *is_folded = &inspector->is_folded[component % MAX_FOLDED];
    ToolButton more = {.name = "Options", ICON_MORE, .tooltip = "Reset or remove"};
    gui_push_name(TITLE(desc->name));
    bool opens = widget_section(TITLE(desc->name), component_icon(component), is_folded,
                                tool_button_width(more))
                     .wants_menu;
    gui_tooltip(desc->help);
    gui_same_line(0);
    opens |= widget_tool_button(more);
    if (widget_begin_dropdown("Options", opens)) {
        draw_component_menu(document, component);
        gui_end_popup();
    }
    const void *data = ash_entity_get(scene, entity, component);
    for (int i = 0; data && !*is_folded && i < desc->field_count; i++) {
        const AshField *field = &desc->fields[i];
        AshValue value = ash_field_get(field, data);
        if (is_relevant(component, data, field->name) && field_row(editor, field, &value))
            entities_set_field(document, component, field, value, NULL);
    }
    if (component == ASH_SCRIPT && !*is_folded) draw_script_fields(editor, inspector, entity);
    gui_space(0, gui_px(2));
    gui_pop_name();
}

static void draw_adding(Document *document, AshEntity entity) {
    const AshScene *scene = document_scene(document);
    if (!widget_begin_dropdown("Add", gui_button("Add component", gui_free_area().width, false)))
        return;
    for (AshComponent kind = ASH_TRANSFORM; (kind = ash_scene_next_component(scene, kind));) {
        const AshComponentDesc *desc = ash_component_desc(scene, kind);
        if (ash_entity_get(scene, entity, kind) && document->selection.chosen.count == 1) continue;
        AshRect row = gui_free_area();
        row = (AshRect){row.x, row.y, gui_px(230), gui_widget_height()};
        if (widget_list_item(TITLE(desc->name), row, component_icon(kind), NULL, false).clicked) {
            entities_add_component(document, kind);
            gui_close_popup();
        }
        gui_tooltip(desc->help);
    }
    gui_end_popup();
}

static void draw_name(Document *document, AshEntity entity) {
    const AshScene *scene = document_scene(document);
    AshRect row = gui_free_area();
    row.height = gui_widget_height();
    icon_draw(entity_icon(scene, entity), ash_rect_cut_left(&row, gui_px(20), gui_px(6)),
              gui_px(18), gui_color(COLOR_ACCENT));
    char *name = FORMAT("%s", ash_entity_name(scene, entity));
    gui_move_to(row.x, row.y);
    gui_next_width(row.width);
    if (gui_text_input("Name", name, TEXT_SIZE, (GuiTextInput){.hint = "Name"}))
        entities_rename(document, entity, name);
    int others = document->selection.chosen.count - 1;
    if (others > 0) widget_note(FORMAT("Changes below also go to %d more.", others));
    if (document->game) gui_text("Changes last until the game stops.", gui_color(COLOR_WARNING));
    gui_space(0, gui_px(1));
}

static void draw_inspector(Editor *editor, void *state) {
    Document *document = editor->document;
    const AshScene *scene = document_scene(document);
    AshEntity entity = selection_last(&document->selection);
    if (!ash_entity_exists(scene, entity)) {
        widget_placeholder("Select an entity to edit it.");
        return;
    }
    gui_push_number(ash_entity_id(scene, entity));
    draw_name(document, entity);
    for (AshComponent kind = ASH_NAME; (kind = ash_scene_next_component(scene, kind));) {
        if (ash_entity_get(scene, entity, kind)) draw_component(editor, state, entity, kind);
    }
    draw_adding(document, entity);
    bool dropped;
    gui_touch("Rest", gui_free_area());
    const char *path = gui_drag_over("file", &dropped);
    if (dropped && file_kind_of(path) == ASH_FILE_SCRIPT) entities_attach_script(document, path);
    gui_pop_name();
}

static void close_inspector(void *state) {
    Inspector *inspector = state;
    free(inspector->script);
    ash_free(inspector->script_fields);
}

const Panel inspector_panel = {"Inspector",       DOCK_RIGHT,     GUI_PADDED,
                               sizeof(Inspector), draw_inspector, close_inspector};

/* The environment */

static bool is_in_effect(const AshEnvironment *environment, const char *field) {
    if (strcmp(field, "color") == 0) return environment->background == ASH_BACKGROUND_COLOR;
    if (strcmp(field, "skybox") == 0) return environment->background == ASH_BACKGROUND_SKYBOX;
    if (strcmp(field, "clouds") == 0) return environment->background == ASH_BACKGROUND_DAY_CYCLE;
    return environment->fog || !strstr(field, "fog_");
}

static void draw_environment(Editor *editor, void *state) {
    static const struct {
        const char *first_field, *title;
        Icon icon;
    } SECTIONS[] = {{"background", "Sky", ICON_IMAGE},
                    {"hour", "Time of day", ICON_SUN},
                    {"fog", "Fog", ICON_EYE},
                    {"gravity", "Physics", ICON_BODY}};
    (void)state;
    const AshComponentDesc *desc = ash_environment_desc();
    const AshEnvironment *environment = ash_scene_environment(document_scene(editor->document));
    for (const AshField *field = desc->fields; field < desc->fields + desc->field_count; field++) {
        for (int i = 0; i < COUNT_OF(SECTIONS); i++) {
            if (strcmp(SECTIONS[i].first_field, field->name) != 0) continue;
            gui_push_name("Sections");
            widget_section(SECTIONS[i].title, SECTIONS[i].icon, NULL, 0);
            gui_pop_name();
        }
        AshValue value = ash_field_get(field, environment);
        gui_begin_disabled(!is_in_effect(environment, field->name));
        if (field_row(editor, field, &value))
            environment_set_field(editor->document, field, value, NULL);
        gui_end_disabled();
    }
}

const Panel environment_panel = {"Environment", DOCK_RIGHT, GUI_PADDED, .draw = draw_environment};
