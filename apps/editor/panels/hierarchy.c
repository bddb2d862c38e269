/* The Hierarchy: the scene's tree. It is flattened into rows when it changes, and only the rows
 * that can be seen are drawn. */
#include "editor/actions.h"
#include "editor/model/entities.h"
#include "editor/viewport/viewport.h"

enum { INDENT = 14, MAX_SEARCH = 128, FRAMES_TO_FOCUS = 3 };

typedef struct TreeRow {
    AshEntity entity;
    int depth;
} TreeRow;

typedef struct Hierarchy {
    char search[MAX_SEARCH];
    Selection folded;
    LIST(TreeRow) rows;
    int revision;     /* of the document, when the rows were made; 0 to make them again */
    AshEntity seen;   /* the last selected entity, once it has been scrolled to */
    AshEntity anchor; /* where a range starts */
    AshEntity renamed;
    int renaming_frames;
    bool was_dragged;
    char name[TEXT_SIZE];
} Hierarchy;

/* Rows */

static void make_rows(Hierarchy *tree, const AshScene *scene) {
    tree->rows.count = 0;
    int depth = 0;
    for (AshEntity entity = ash_scene_next(scene, 0); entity;) {
        if (!*tree->search || text_contains(ash_entity_name(scene, entity), tree->search))
            *LIST_ADD(tree->rows) = (TreeRow){entity, *tree->search ? 0 : depth};
        AshEntity child = ash_entity_first_child(scene, entity);
        if (child && (*tree->search || !selection_has(&tree->folded, entity))) {
            entity = child;
            depth++;
            continue;
        }
        for (; entity && !ash_entity_next_sibling(scene, entity); depth--)
            entity = ash_entity_parent(scene, entity);
        if (entity) entity = ash_entity_next_sibling(scene, entity);
    }
}

static int row_of(const Hierarchy *tree, AshEntity entity) {
    for (int i = 0; i < tree->rows.count; i++) {
        if (tree->rows.items[i].entity == entity) return i;
    }
    return -1;
}

static void set_folded(Hierarchy *tree, AshEntity entity, bool folded) {
    if (selection_has(&tree->folded, entity) == folded) return;
    selection_toggle(&tree->folded, entity);
    tree->revision = 0;
}

void hierarchy_rename(Editor *editor) {
    Hierarchy *tree = panel_state(editor, &hierarchy_panel);
    tree->renamed = selection_last(&editor->document->selection);
    text_print(tree->name, "%s", ash_entity_name(document_scene(editor->document), tree->renamed));
    tree->renaming_frames = 0;
    tree->seen = 0;
    if (!text_contains(tree->name, tree->search)) *tree->search = '\0';
    tree->revision = 0;
    panel_show(editor, &hierarchy_panel);
}

/* Selecting and dragging */

static void select_row(Hierarchy *tree, Selection *selection, int row) {
    AshEntity entity = tree->rows.items[row].entity;
    int from = gui_input()->shift ? row_of(tree, tree->anchor) : -1;
    if (!gui_input()->ctrl) selection_set(selection, 0);
    if (from < 0) {
        selection_toggle(selection, entity);
        tree->anchor = entity;
        return;
    }
    for (; from != row; from += from < row ? 1 : -1)
        selection_add(selection, tree->rows.items[from].entity);
    selection_add(selection, entity);
}

static void move_dragged(Editor *editor, const char *id, AshEntity parent, AshEntity before) {
    Document *document = editor->document;
    AshEntity dragged = ash_scene_find_id(document_scene(document), (int)strtol(id, NULL, 10));
    if (!selection_has(&document->selection, dragged)) selection_set(&document->selection, dragged);
    AshError error;
    if (!entities_reparent(document, parent, before, &error))
        log_add(&editor->log, LOG_INFO, TITLE(error.message));
}

/* The top and bottom quarters of a row put the entity beside it, and the middle under it. */
static void take_drop(Editor *editor, Hierarchy *tree, AshEntity entity, AshRect area) {
    const AshScene *scene = document_scene(editor->document);
    bool dropped;
    const char *path = gui_drag_over("file", &dropped);
    if (path && file_kind_of(path) == ASH_FILE_SCRIPT) {
        gui_draw_frame(area, gui_color(COLOR_ACCENT), gui_px(3), gui_px(2));
        if (dropped) selection_set(&editor->document->selection, entity);
        if (dropped) entities_attach_script(editor->document, path);
    }
    const char *id = gui_drag_over("entity", &dropped);
    if (!id) return;
    float share = (gui_input()->pointer.y - area.y) / area.height;
    if (share > 0.25F && share < 0.75F) {
        gui_draw_frame(area, gui_color(COLOR_ACCENT), gui_px(3), gui_px(2));
        if (dropped) set_folded(tree, entity, false);
        if (dropped) move_dragged(editor, id, entity, 0);
        return;
    }
    bool is_above = share < 0.5F;
    gui_draw_fill(
        (AshRect){area.x, area.y + (is_above ? 0 : area.height) - 1, area.width, gui_px(2)},
        gui_color(COLOR_ACCENT), 0);
    if (dropped)
        move_dragged(editor, id, ash_entity_parent(scene, entity),
                     is_above ? entity : ash_entity_next_sibling(scene, entity));
}

/* Drawing */

static void draw_renaming(Document *document, Hierarchy *tree, AshRect area) {
    gui_move_to(area.x, area.y);
    gui_next_width(area.width);
    if (tree->renaming_frames++ == 0) gui_focus_next();
    gui_text_input("New name", tree->name, sizeof tree->name, (GuiTextInput){0});
    bool is_starting = tree->renaming_frames <= FRAMES_TO_FOCUS && !gui_last_was_left();
    if (gui_last_is_active() || is_starting) return;
    entities_rename(document, tree->renamed, tree->name);
    tree->renamed = 0;
}

static void draw_entity(const AshScene *scene, AshEntity entity, AshRect area, bool shows_name) {
    const char *name = ash_entity_name(scene, entity);
    const AshRenderable *renderable = ash_entity_get(scene, entity, ASH_RENDERABLE);
    bool is_faint = !*name || (renderable && !renderable->visible);
    Icon icon = entity_icon(scene, entity);
    ThemeColor tint = icon == ICON_BULB || icon == ICON_SUN ? COLOR_WARNING
                      : icon == ICON_CUBE                   ? COLOR_CALL
                                                            : COLOR_FAINT;
    icon_draw(icon, ash_rect_cut_left(&area, gui_px(16), gui_px(6)), gui_px(15), gui_color(tint));
    if (!shows_name) return;
    if (ash_entity_get(scene, entity, ASH_SCRIPT))
        icon_draw(ICON_SCRIPT, ash_rect_cut_right(&area, gui_px(22), 0), gui_px(13),
                  gui_color(COLOR_FAINT));
    draw_label(area, *name ? name : "(no name)", gui_color(is_faint ? COLOR_FAINT : COLOR_TEXT),
               ASH_ALIGN_LEFT);
}

/* Returns whether it wants the menu. A click selects on release, so that an entity can be dragged
 * into the inspector of another. */
static bool draw_row(Editor *editor, Hierarchy *tree, int row, AshRect area) {
    Document *document = editor->document;
    const AshScene *scene = document_scene(document);
    AshEntity entity = tree->rows.items[row].entity;
    const char *name = ash_entity_name(scene, entity);
    AshRect rest = area;
    ash_rect_cut_left(
        &rest, fminf(gui_px(INDENT) * (float)tree->rows.items[row].depth, area.width / 2), 0);
    AshRect arrow = ash_rect_cut_left(&rest, gui_px(16), 0);
    bool can_fold = !*tree->search && ash_entity_first_child(scene, entity);
    bool is_folded = selection_has(&tree->folded, entity);
    if (can_fold && gui_touch(FORMAT("Fold %s", name), arrow).clicked)
        set_folded(tree, entity, !is_folded);
    GuiTouch touch = {0};
    if (entity != tree->renamed) {
        touch = widget_list_row(name, area, selection_has(&document->selection, entity));
        tree->was_dragged |=
            gui_drag_from("entity", FORMAT("%d", ash_entity_id(scene, entity)), name);
        take_drop(editor, tree, entity, area);
    }
    if (can_fold)
        icon_draw(is_folded ? ICON_RIGHT : ICON_DOWN, arrow, gui_px(12), gui_color(COLOR_FAINT));
    draw_entity(scene, entity, rest, entity != tree->renamed);
    ash_rect_cut_left(&rest, gui_px(18), 0);
    if (entity == tree->renamed) draw_renaming(document, tree, rest);
    if (touch.pressed) tree->was_dragged = false;
    if (touch.clicked && !tree->was_dragged) {
        select_row(tree, &document->selection, row);
        if (panel_is_shown(editor, &voxel_panel)) panel_show(editor, &inspector_panel);
    }
    if (touch.double_clicked && !gui_input()->ctrl) camera_focus_selection(editor);
    if (touch.wants_menu && !selection_has(&document->selection, entity))
        selection_set(&document->selection, entity);
    return touch.wants_menu;
}

static void take_arrow_keys(Hierarchy *tree, Selection *selection) {
    AshEntity current = selection_last(selection);
    int step = gui_key_pressed(ASH_KEY_DOWN) - gui_key_pressed(ASH_KEY_UP);
    int row = step ? row_of(tree, current) + step : -1;
    if (row >= 0 && row < tree->rows.count) select_row(tree, selection, row);
    if (gui_key_pressed(ASH_KEY_LEFT)) set_folded(tree, current, true);
    if (gui_key_pressed(ASH_KEY_RIGHT)) set_folded(tree, current, false);
}

/* Returns whether its empty part wants the menu. */
static bool draw_empty_part(Editor *editor, const Rows *rows, int count) {
    AshRect rest = rows_area(rows, count), visible = gui_visible_area();
    rest.height = fmaxf(visible.y + visible.height - rest.y - gui_scroll().y, rest.height);
    GuiTouch touch = gui_touch("Empty part", rest);
    bool dropped;
    const char *id = gui_drag_over("entity", &dropped);
    if (id)
        gui_draw_fill((AshRect){rest.x, rest.y, rest.width, gui_px(2)}, gui_color(COLOR_ACCENT), 0);
    if (id && dropped) move_dragged(editor, id, 0, 0);
    if (touch.clicked || touch.wants_menu) selection_set(&editor->document->selection, 0);
    return touch.wants_menu;
}

static void draw_menu(Editor *editor) {
    AshEntity parent = selection_last(&editor->document->selection);
    if (gui_begin_menu(parent ? "Create a child" : "Create")) {
        menu_create_items(editor, parent);
        gui_end_menu();
    }
    gui_separator();
    menu_selection_items(editor);
}

static void draw_tree(Editor *editor, Hierarchy *tree) {
    Document *document = editor->document;
    const AshScene *scene = document_scene(document);
    AshEntity last = selection_last(&document->selection);
    bool reveals = last != tree->seen;
    tree->seen = last;
    for (AshEntity above = last; reveals && (above = ash_entity_parent(scene, above));)
        set_folded(tree, above, false);
    if (tree->revision != document->revision) make_rows(tree, scene);
    tree->revision = document->revision;

    Rows rows = rows_begin(tree->rows.count, gui_widget_height());
    if (reveals && row_of(tree, last) >= 0) scroll_to_show(rows_area(&rows, row_of(tree, last)));
    bool wants_menu = false;
    for (int row = rows.first; row < rows.end; row++) {
        gui_push_number(ash_entity_id(scene, tree->rows.items[row].entity));
        wants_menu |= draw_row(editor, tree, row, rows_area(&rows, row));
        gui_pop_name();
    }
    wants_menu |= draw_empty_part(editor, &rows, tree->rows.count);
    if (tree->rows.count == 0)
        widget_placeholder(*tree->search ? "Nothing matches" : "No entities");
    if (gui_panel_is_focused() && !gui_is_busy()) take_arrow_keys(tree, &document->selection);
    if (!widget_begin_context_menu("Menu", wants_menu)) return;
    draw_menu(editor);
    gui_end_popup();
}

static void draw(Editor *editor, void *state) {
    Hierarchy *tree = state;
    AshRect area = ash_rect_inset(gui_free_area(), gui_px(4), gui_px(4));
    AshRect bar = ash_rect_cut_top(&area, gui_widget_height(), gui_px(5));
    ToolButton add = {.name = "Create", ICON_PLUS, .tooltip = "Create an entity"};
    gui_move_to(bar.x, bar.y);
    if (widget_begin_dropdown("Create", widget_tool_button(add))) {
        menu_create_items(editor, 0);
        gui_end_popup();
    }
    gui_same_line(gui_px(4));
    if (widget_search(tree->search, sizeof tree->search,
                      bar.width - tool_button_width(add) - gui_px(4)))
        tree->revision = 0;
    gui_begin_panel("Tree", area, 0);
    draw_tree(editor, tree);
    gui_end_panel();
}

static void close_panel(void *state) {
    Hierarchy *tree = state;
    selection_free(&tree->folded);
    free(tree->rows.items);
}

const Panel hierarchy_panel = {"Hierarchy",       DOCK_LEFT, GUI_FIXED,
                               sizeof(Hierarchy), draw,      close_panel};
