#include "editor/design/designer.h"

#include <math.h>

#define FORM_SHARE 0.42F

enum { MAX_FORM_WIDTH = 520, GAP = 6, MAX_PAGE_KEYS = 64 };

DesignerAreas designer_begin(Designer *designer, Editor *editor) {
    editor->hint = "Drag a number, or Ctrl+click to type it. Rest the pointer on a label to see "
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
        widget_note("The form cannot read this. Mend the file as text.");
    }
    gui_end_panel();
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
