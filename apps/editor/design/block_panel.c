/* The Block types panel: a block's form beside a live preview. */
#include "editor/design/designer.h"
#include "editor/design/form_source.h"

enum { DAY = 10, NIGHT = 0 }; /* hours */

static const Page PAGES[] = {
    {"Look",
     TEXTS("title", "extends", "texture", "tint", "transparency", "shine", "foliage", "shape",
           "orientation"),
     "boxes"},
    {"Light", TEXTS("emission", "glow", "light"), NULL},
    {"Flow", TEXTS("falls", "washable", "pace", "spread"), "meets"},
    {"Behaviour", NULL, NULL},
};

static void set_up(Designer *designer, Document *document) {
    form_view_init(&designer->view, FORM_BLOCK, document);
    AshNames own = source_own_blocks(document);
    form_open(&designer->view.form, document, own.count > 0 ? own.items[0] : "bricks");
    ash_names_free(&own);
    designer->preview = (Preview){.yaw = -35, .pitch = -24, .distance = 5.5, .hour = DAY};
}

static void choose_block(Designer *designer, Editor *editor) {
    Form *form = &designer->view.form;
    const char *choice = palette_button(&designer->view.palette, "Block", form->name, gui_px(170));
    if (choice && strcmp(choice, "air") != 0) form_open(form, editor->document, choice);
    designer_show_new(designer, editor);
    gui_same_line(gui_px(4));
    ToolButton own = {"Own", ICON_DOWN, "This project's",
                      .tooltip = "The types that this project adds or changes"};
    if (!widget_begin_dropdown("Own types", widget_tool_button(own))) return;
    AshNames names = source_own_blocks(editor->document);
    if (names.count == 0) gui_menu_item("None yet", NULL, false, false);
    for (int i = 0; i < names.count; i++) {
        if (gui_choice(names.items[i], strcmp(names.items[i], form->name) == 0))
            form_open(form, editor->document, names.items[i]);
    }
    ash_names_free(&names);
    gui_end_popup();
}

static void draw(Editor *editor, void *state) {
    Designer *designer = state;
    Preview *preview = &designer->preview;
    if (!designer->view.form.name) set_up(designer, editor->document);
    DesignerAreas areas = designer_begin(designer, editor);
    choose_block(designer, editor);
    designer_show_file(designer, editor);
    bool is_night = preview->hour == NIGHT;
    gui_move_to(areas.bar.x + areas.bar.width - gui_px(70), areas.bar.y);
    if (gui_checkbox("Night", &is_night)) {
        preview->hour = is_night ? NIGHT : DAY;
        preview->is_finished = false;
    }
    designer_show_form(designer, editor, PAGES, areas.form);
    preview_show_view(preview, editor, FORM_BLOCK, areas.previews);
}

const Panel block_panel = {"Block types",    DOCK_CENTER, GUI_FIXED | PANEL_FILLS_WINDOW,
                           sizeof(Designer), draw,        designer_close};
