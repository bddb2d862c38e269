#include "editor/design/designer.h"

#include <math.h>

#define FORM_SHARE 0.42F

enum { MAX_FORM_WIDTH = 520, GAP = 6, MAX_PAGE_KEYS = 64 };

DesignerAreas designer_begin(Designer *designer, Editor *editor) {
    editor->hint = "Drag a number, or click it and type. Rest the pointer on a label to see "
                   "what it means.";
    form_follow(&designer->view.form);
    if (designer->view.form.name) preview_follow(&designer->preview, editor, &designer->view.form);
    DesignerAreas areas = {.previews =
                               ash_rect_inset(gui_visible_area(), gui_px(GAP), gui_px(GAP))};
    areas.bar = ash_rect_cut_top(&areas.previews, gui_widget_height(), gui_px(GAP));
    float width = floorf(fminf(areas.previews.width * FORM_SHARE, gui_px(MAX_FORM_WIDTH)));
    areas.form = ash_rect_cut_left(&areas.previews, width, gui_px(GAP));
    gui_move_to(areas.bar.x, areas.bar.y);
    return areas;
}

/* Those of one page, or of all of them, ending with NULL. */
static void gather_keys(const Page *pages, const Page *only, const char **keys) {
    for (const Page *page = pages; page->keys; page++) {
        if (only && page != only) continue;
        for (const char *const *key = page->keys; *key; key++) *keys++ = *key;
        if (page->listed) *keys++ = page->listed;
    }
    *keys = NULL;
}

static const Page *page_of(const Page *pages, const char *place) {
    for (const Page *page = pages;; page++) {
        const char *keys[MAX_PAGE_KEYS];
        gather_keys(pages, page, keys);
        for (const char **key = keys; *key; key++) {
            if (strncmp(place, FORMAT("%s/", *key), strlen(*key) + 1) == 0) return page;
        }
        if (!page->keys) return page;
    }
}

static void show_tabs(Designer *designer, const Page *pages, AshRect bar) {
    const Form *form = &designer->view.form;
    gui_draw_fill(bar, gui_color(COLOR_BAR), 0);
    for (const Page *page = pages; page == pages || page[-1].keys; page++) {
        if (widget_tab(&bar, page->name, page->name, page == pages + designer->page, NULL).clicked)
            designer->page = (int)(page - pages);
        for (int i = 0; i < form->faults.count; i++) {
            const char *place = form->faults.items[i].place;
            if (*place && page_of(pages, place) == page)
                gui_draw_circle((GuiPoint){bar.x - gui_px(6), bar.y + gui_px(8)}, gui_px(3),
                                gui_color(COLOR_ERROR), 0);
        }
    }
}

static void show_page(FormView *view, const Page *pages, const Page *page) {
    Node root = form_root(&view->form);
    AshJson *schema = form_view_schema(view);
    if (!page->keys) {
        const char *keys[MAX_PAGE_KEYS];
        gather_keys(pages, NULL, keys);
        show_other_members(view, &root, schema, keys);
        return;
    }
    show_members(view, &root, schema, page->keys);
    if (!page->listed) return;
    Node listed = node_member(&root, page->listed);
    AshJson *each = schema_member(schema, page->listed);
    gui_push_name(page->listed);
    widget_heading(TITLE(page->listed));
    show_fault(view, form_fault(&view->form, &listed, false));
    show_children(view, &listed, each);
    gui_pop_name();
}

/* Names */

static FormView *view_of(Editor *editor, FormKind kind) {
    Designer *designer = panel_state(editor, kind == FORM_PRESET ? &world_panel : &block_panel);
    return &designer->view;
}

static bool accept_new(Editor *editor, const char *name, AshError *error) {
    return form_create(&view_of(editor, (FormKind)editor->dialog.variant)->form, name, error);
}

void designer_show_new(Designer *designer, Editor *editor) {
    const Form *form = &designer->view.form;
    bool is_preset = form->kind == FORM_PRESET;
    gui_same_line(gui_px(4));
    ToolButton button = {"New", ICON_PLUS, "New\u2026",
                         .tooltip = "One of your own that starts as this one"};
    if (!widget_tool_button(button)) return;
    Dialog dialog = {is_preset ? "New preset" : "New block type", dialog_draw_question,
                     .verb = "Create", .accept = accept_new, .variant = (int)form->kind};
    dialog_show(editor, &dialog, FORMAT("Its name. It starts as \"%s\".", form->name),
                is_preset ? "my_world" : "my_block");
}

static bool accept_rename(Editor *editor, const char *name, AshError *error) {
    FormView *view = view_of(editor, FORM_PRESET);
    return form_rename(&view->form, view->renamed_in, view->renamed, name, error);
}

static void ask_to_rename(FormView *view, Editor *editor) {
    view->asks_to_rename = false;
    bool is_field = strcmp(view->renamed_in, "fields") == 0;
    Dialog dialog = {"Rename", dialog_draw_question, .verb = "Rename", .accept = accept_rename};
    dialog_show(editor, &dialog,
                FORMAT("Whatever in this preset names \"%s\" will follow.%s", view->renamed,
                       is_field ? " A noise without a seed of its own changes with the name." : ""),
                view->renamed);
}

/* The form */

void designer_show_form(Designer *designer, Editor *editor, const Page *pages, AshRect area) {
    FormView *view = &designer->view;
    const Form *form = &view->form;
    show_tabs(designer, pages, ash_rect_cut_top(&area, gui_widget_height() + gui_px(2), gui_px(4)));
    gui_begin_panel(FORMAT("%s page", pages[designer->page].name), area, 0);
    for (int i = 0; i < form->faults.count; i++) {
        if (!form->faults.items[i].place[0]) show_fault(view, form->faults.items[i].text);
    }
    if (!view->schema) {
        show_fault(view, "The schemas are missing from Ashlar's data folder.");
    } else if (ash_json_kind(form->shown) == ASH_JSON_OBJECT) {
        show_page(view, pages, &pages[designer->page]);
    } else {
        widget_note("The form cannot read this. Mend the file as text; the log may say more.");
    }
    gui_end_panel();
    if (view->asks_to_rename) ask_to_rename(view, editor);
    if (form->file_revision != editor->document->file_revision) editor_wake(editor);
}

void designer_show_file(Designer *designer, Editor *editor) {
    const Form *form = &designer->view.form;
    bool exists = form->modified != 0;
    gui_same_line(gui_px(12));
    ToolButton file = {
        "File", ICON_FILE, exists ? form->path : FORMAT("Changes will go to %s", form->path),
        "Changes are saved here at once. Click to see it as text.", .is_disabled = !exists};
    if (widget_tool_button(file)) script_panel_open(editor, form->path, 0);
}

void designer_close(void *state) {
    Designer *designer = state;
    preview_free(&designer->preview);
    form_view_free(&designer->view);
}
