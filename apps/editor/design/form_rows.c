/* The frame round every value of a form: its label, its buttons and its fault. */
#include <math.h>

#include "editor/design/form_view.h"
#include "editor/gui/widgets.h"

enum { INDENT = 9, MAX_INDENTS = 8, GAP = 2, LIST_WIDTH = 220, LIST_ROWS = 12 };

const char *text_or(AshJson *value, const char *fallback) {
    return ash_json_kind(value) == ASH_JSON_STRING ? ash_json_string(value, NULL, "") : fallback;
}

double number_or(AshJson *value, double fallback) {
    bool is_number = ash_json_kind(value) == ASH_JSON_NUMBER;
    return is_number ? ash_json_number(value, NULL, 0, -INFINITY, INFINITY) : fallback;
}

void form_indent(const FormView *view) {
    AshRect area = gui_free_area();
    gui_move_to(area.x + gui_px(INDENT) * fminf((float)view->depth, MAX_INDENTS), area.y);
}

void show_fault(const FormView *view, const char *fault) {
    if (!fault) return;
    form_indent(view);
    gui_text(fault, gui_color(COLOR_ERROR));
    gui_name_area("Fault", gui_last_area());
}

float row_button_width(void) {
    return tool_button_width((ToolButton){.icon = ICON_CLOSE}) + gui_px(GAP);
}

static bool can_move_up(Entry entry) {
    const Node *list = entry.node->parent;
    return entry.is_removable && ash_json_kind(list->value) == ASH_JSON_ARRAY &&
           ash_json_kind(entry.node->value) == ASH_JSON_OBJECT && strcmp(entry.node->key, "0") != 0;
}

static float buttons_width(Entry entry) {
    return row_button_width() *
           (can_move_up(entry) || node_can_be_renamed(entry.node) ? 2.0F : 1.0F);
}

static void show_buttons(FormView *view, Entry entry) {
    Form *form = &view->form;
    const Node *node = entry.node;
    if (node_can_be_renamed(node)) {
        gui_same_line(gui_px(GAP));
        if (widget_tool_button((ToolButton){"Rename", .icon = ICON_PENCIL})) {
            memcpy(view->renamed_in, node->parent->key, FORM_KEY_SIZE);
            memcpy(view->renamed, node->key, FORM_KEY_SIZE);
            view->asks_to_rename = true;
        }
    } else if (can_move_up(entry)) {
        gui_same_line(gui_px(GAP));
        Node above = node_at(node->parent, (int)strtol(node->key, NULL, 10) - 1);
        if (widget_tool_button((ToolButton){"Move up", .icon = ICON_UP}))
            form_swap(form, node, &above);
    }
    if (entry.is_removable) {
        gui_same_line(gui_px(GAP));
        if (widget_tool_button((ToolButton){"Remove", .icon = ICON_CLOSE}))
            form_set(form, node, NULL);
    } else if (form_can_revert(form, node)) {
        gui_same_line(gui_px(GAP));
        ToolButton revert = {"Revert", ICON_REVERT,
                             .tooltip = "Back to the inherited or usual value"};
        if (widget_tool_button(revert)) form_revert(form, node);
    }
}

static const char *help_of(Entry entry) {
    return text_or(ash_json_get(entry.schema, "description"), NULL);
}

float row_begin(FormView *view, Entry entry) {
    gui_push_name(entry.node->key);
    form_indent(view);
    widget_label(entry.label, help_of(entry));
    float width = gui_free_area().width - buttons_width(entry);
    gui_next_width(width);
    return width;
}

void row_end(FormView *view, Entry entry) {
    show_buttons(view, entry);
    show_fault(view, form_fault(&view->form, entry.node, true));
    gui_pop_name();
}

/* Groups */

void group_open(FormView *view, const Node *node) {
    names_include(&view->toggled, PLACE_OF(node));
}

static void toggle(FormView *view, const Node *node) {
    int index = names_index(&view->toggled, PLACE_OF(node));
    if (index < 0) {
        group_open(view, node);
    } else {
        free(view->toggled.items[index]);
        LIST_REMOVE(view->toggled, index);
    }
}

static void draw_bar(AshRect bar, Entry entry, const char *summary, bool is_open, AshColor color) {
    icon_draw(is_open ? ICON_DOWN : ICON_RIGHT, ash_rect_cut_left(&bar, gui_px(18), 0), gui_px(13),
              color);
    float width = fminf(gui_text_width(entry.label, -1), bar.width);
    draw_label(ash_rect_cut_left(&bar, width, gui_px(8)), entry.label, color, ASH_ALIGN_LEFT);
    bar.width -= gui_px(6);
    if (summary) draw_label(bar, summary, gui_color(COLOR_FAINT), ASH_ALIGN_RIGHT);
}

bool group_begin(FormView *view, Entry entry, const char *summary) {
    gui_push_name(entry.node->key);
    form_indent(view);

    AshRect bar = gui_free_area();
    bar.width -= buttons_width(entry);
    bar.height = gui_widget_height();
    GuiTouch touch = gui_touch("Fold", bar);
    gui_tooltip(help_of(entry));
    if (touch.clicked) toggle(view, entry.node);
    bool has_fault = form_fault(&view->form, entry.node, true) != NULL;
    bool is_open =
        has_fault || entry.starts_open == (names_index(&view->toggled, PLACE_OF(entry.node)) < 0);
    is_open &= view->depth < FORM_MAX_DEPTH / 2 - 2; /* a group goes down at most two keys */
    gui_draw_fill(bar, gui_color(touch.hovered ? COLOR_HOVER : COLOR_BUTTON), gui_px(3));
    draw_bar(bar, entry, summary, is_open, gui_color(has_fault ? COLOR_ERROR : COLOR_TEXT));
    show_buttons(view, entry);
    view->depth++;
    if (touch.clicked && is_open) {
        view->unfolded_depth = view->depth;
        view->unfolded_bar = bar;
    }
    show_fault(view, form_fault(&view->form, entry.node, false));
    if (!is_open) group_end(view);
    return is_open;
}

static void reveal_unfolded(FormView *view) {
    AshRect area = view->unfolded_bar;
    area.height = fminf(gui_free_area().y - area.y, gui_visible_area().height);
    scroll_to_show(area);
    view->unfolded_depth = 0;
}

void group_end(FormView *view) {
    if (view->depth == view->unfolded_depth) reveal_unfolded(view);
    view->depth--;
    gui_pop_name();
}

const char *choose_name(FormView *view, const AshNames *names, const char *chosen) {
    widget_start_typing(view->typed);
    widget_search(view->typed, sizeof view->typed, gui_px(LIST_WIDTH));
    bool takes_first = widget_was_entered();
    AshRect area = gui_free_area();
    area.width = gui_px(LIST_WIDTH);
    area.height = gui_widget_height() * fminf((float)names->count + 1, LIST_ROWS);
    const char *choice = NULL;
    gui_begin_panel("Names", area, 0);
    for (int i = 0; i < names->count; i++) {
        const char *name = names->items[i];
        if (!text_contains(name, view->typed)) continue;
        bool is_best = !choice || strcasecmp(name, view->typed) == 0;
        if (gui_choice(name, chosen && strcmp(name, chosen) == 0) || (takes_first && is_best))
            choice = name;
    }
    gui_end_panel();
    if (choice) gui_close_popup();
    return choice;
}
