/* The menus and the shortcuts, both made from the tables of actions, entities, panels and tools. */
#include "editor/actions.h"
#include "editor/model/entities.h"
#include "editor/viewport/viewport.h"

static const char *const MENU_NAMES[MENU_COUNT] = {"File", "Edit", "Create",
                                                   "View", "Game", "Help"};

static bool is_enabled(Editor *editor, const Action *action) {
    return !action->is_enabled || action->is_enabled(editor);
}

static void action_item(Editor *editor, const Action *action) {
    const char *detail = action->detail ? action->detail(editor->document) : NULL;
    const char *label = detail ? FORMAT("%s: %s", action->label, detail) : action->label;
    if (gui_menu_item(label, SHORTCUT_TEXT(action->shortcut),
                      action->is_checked && action->is_checked(editor), is_enabled(editor, action)))
        action->run(editor);
}

void menu_items(Editor *editor, Menu menu) {
    for (const Action *action = ACTIONS; action->label; action++) {
        if (action->menu != menu) continue;
        if (action->starts_group) gui_separator();
        action_item(editor, action);
    }
}

void menu_selection_items(Editor *editor) {
    for (const Action *action = ACTIONS; action->label; action++) {
        if (action->is_for_selection) action_item(editor, action);
    }
}

/* The number keys stand for the first ten of a list. */
static int numbered_shortcut(int modifiers, ptrdiff_t index) {
    return index <= ASH_KEY_0 - ASH_KEY_1 ? modifiers + ASH_KEY_1 + (int)index : 0;
}

static int creating_shortcut(const EntityKind *kind) {
    return numbered_shortcut(WITH_CTRL + WITH_SHIFT, kind - ENTITY_KINDS);
}

static int showing_shortcut(const Panel *const *panel) {
    return numbered_shortcut(WITH_CTRL, panel - PANELS);
}

static void create(Editor *editor, const EntityKind *kind, AshEntity parent) {
    const double light_height = 2;
    AshVec3 place = viewport_place_ahead(editor);
    if (kind->component == ASH_RENDERABLE) {
        place.y += kind->mesh == ASH_MESH_PLANE ? 0 : 0.5;
    } else if (kind->component) {
        place.y += light_height;
    }
    if (parent) place = ash_entity_pose(document_scene(editor->document), parent).position;
    entities_create(editor->document, kind, parent, place);
}

void menu_create_items(Editor *editor, AshEntity parent) {
    for (const EntityKind *kind = ENTITY_KINDS; kind->name; kind++) {
        bool is_shape = kind->component == ASH_RENDERABLE;
        if (kind > ENTITY_KINDS && is_shape != (kind[-1].component == ASH_RENDERABLE))
            gui_separator();
        int shortcut = parent ? 0 : creating_shortcut(kind);
        if (gui_menu_item(TITLE(kind->name), SHORTCUT_TEXT(shortcut), false, true))
            create(editor, kind, parent);
    }
}

static void panel_items(Editor *editor) {
    gui_separator();
    for (const Panel *const *panel = PANELS; *panel; panel++) {
        if (gui_menu_item((*panel)->name, SHORTCUT_TEXT(showing_shortcut(panel)),
                          panel_is_shown(editor, *panel), true))
            panel_show(editor, *panel);
    }
}

void menu_bar_draw(Editor *editor) {
    if (!gui_begin_menu_bar()) return;
    for (Menu menu = 0; menu < MENU_COUNT; menu++) {
        if (!gui_begin_menu(MENU_NAMES[menu])) continue;
        if (menu == MENU_CREATE) menu_create_items(editor, 0);
        menu_items(editor, menu);
        if (menu == MENU_VIEW) panel_items(editor);
        gui_end_menu();
    }
    gui_end_menu_bar();
}

int shortcut_of(const AshEvent *event) {
    return (int)gui_key_of(event) + (event->ctrl ? WITH_CTRL : 0) + (event->shift ? WITH_SHIFT : 0);
}

static void run_shortcut(Editor *editor, int shortcut, bool is_typing) {
    for (const Action *action = ACTIONS; action->label; action++) {
        if ((action->shortcut == shortcut || action->other_shortcut == shortcut) &&
            (!is_typing || action->works_while_typing) && is_enabled(editor, action))
            action->run(editor);
    }
    for (const Panel *const *panel = PANELS; *panel; panel++) {
        if (showing_shortcut(panel) == shortcut) panel_show(editor, *panel);
    }
    if (is_typing) return;
    for (const EntityKind *kind = ENTITY_KINDS; kind->name; kind++) {
        if (creating_shortcut(kind) == shortcut) create(editor, kind, 0);
    }
    for (const Tool *const *tool = TOOLS; *tool; tool++) {
        if ((int)(*tool)->key == shortcut) viewport_set_tool(editor, *tool);
    }
}

void actions_take_keys(Editor *editor, bool is_typing) {
    const GuiInput *input = gui_input();
    const Tool *tool = viewport_tool(editor);
    bool tool_listens = !is_typing && tool->take_key && panel_is_shown(editor, &viewport_panel);
    for (const AshEvent *event = input->events; event < input->events + input->event_count;
         event++) {
        bool repeats_undo = event->kind == ASH_EVENT_KEY_REPEAT && event->ctrl &&
                            (gui_key_of(event) == ASH_KEY_Z || gui_key_of(event) == ASH_KEY_Y);
        if ((event->kind != ASH_EVENT_KEY_DOWN && !repeats_undo) || event->key >= ASH_KEY_LEFT_CTRL)
            continue;
        if (tool_listens && tool->take_key(editor, event)) continue;
        run_shortcut(editor, shortcut_of(event), is_typing);
    }
}
