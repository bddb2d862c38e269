#include "editor/gui/widgets.h"

#include <math.h>
#include <string.h>

#include "ashlar/vector.h"
#include "editor/model/text.h"

#define ELLIPSIS "\u2026"
#define LABEL_SHARE 0.36F /* of a row */

enum { ICON_SIZE = 15, MAX_LABEL_WIDTH = 170, PIXELS_A_RANGE = 200 };

/* Bytes of whole characters. */
static int length_that_fits(const char *text, float width) {
    int low = 0, high = (int)strlen(text);
    while (low < high) {
        int middle = (low + high + 1) / 2, end = middle;
        while (byte_continues_character(text[end])) end++;
        if (gui_text_width(text, end) <= width) {
            low = end;
        } else {
            high = middle - 1;
        }
    }
    return low;
}

void draw_label(AshRect area, const char *text, AshColor color, AshAlign align) {
    GuiPoint at = {area.x, floorf(area.y + (area.height - gui_text_height()) / 2)};
    float spare = area.width - gui_text_width(text, -1);
    if (spare >= 0) {
        at.x += floorf(spare * (float)align / 2);
        gui_draw_text(at, text, -1, color);
    } else if (area.width > gui_text_width(ELLIPSIS, -1)) {
        int length = length_that_fits(text, area.width - gui_text_width(ELLIPSIS, -1));
        gui_draw_text(at, FORMAT("%.*s" ELLIPSIS, length, text), -1, color);
    }
}

void draw_line(GuiPoint from, GuiPoint to, AshColor color, float thickness) {
    gui_draw_path((GuiPoint[]){from, to}, 2, color, thickness, false);
}

void draw_badge(GuiPoint at, AshAlign align, const char *text, AshColor color) {
    AshRect plate = {at.x, at.y, gui_text_width(text, -1) + gui_px(16), gui_widget_height()};
    plate.x -= floorf(plate.width * (float)align / 2);
    gui_draw_fill(plate, color_with_alpha(gui_color(COLOR_BAR), 220), gui_px(4));
    draw_label(plate, text, color, ASH_ALIGN_CENTER);
    gui_name_area(text, plate);
}

AshRect square_round(GuiPoint middle, float half_side) {
    return (AshRect){middle.x - half_side, middle.y - half_side, 2 * half_side, 2 * half_side};
}

float pointer_distance(GuiPoint point) {
    GuiPoint pointer = gui_input()->pointer;
    return hypotf(point.x - pointer.x, point.y - pointer.y);
}

AshRect take_row(float height) {
    AshRect row = gui_free_area();
    row.height = height;
    gui_space(row.width, height);
    return row;
}

void widget_heading(const char *text) {
    gui_push_font(GUI_BOLD);
    draw_label(take_row(gui_widget_height()), text, gui_color(COLOR_TEXT), ASH_ALIGN_LEFT);
    gui_pop_font();
}

void widget_note(const char *text) {
    gui_text(text, gui_color(COLOR_FAINT));
}

void widget_placeholder(const char *text) {
    draw_label(ash_rect_inset(gui_visible_area(), gui_px(8), 0), text, gui_color(COLOR_FAINT),
               ASH_ALIGN_CENTER);
}

static GuiTouch draw_row_label(const char *label, const char *help, float width) {
    AshRect row = gui_free_area();
    row.height = gui_widget_height();
    AshRect area = ash_rect_cut_left(&row, width, gui_px(4));
    GuiTouch touch = gui_touch(FORMAT("%s:", label), area);
    gui_tooltip(gui_text_width(label, -1) > width ? FORMAT("%s\n%s", label, help ? help : "")
                                                  : help);
    draw_label(area, label, gui_color(touch.hovered ? COLOR_TEXT : COLOR_FAINT), ASH_ALIGN_LEFT);
    gui_same_line(gui_px(4));
    gui_next_width(row.width);
    return touch;
}

GuiTouch widget_label(const char *label, const char *help) {
    float width = fminf(gui_free_area().width * LABEL_SHARE, gui_px(MAX_LABEL_WIDTH));
    return draw_row_label(label, help, floorf(width));
}

GuiTouch widget_short_label(const char *label, float width) {
    return draw_row_label(label, NULL, width);
}

void widget_fact(const char *label, const char *value) {
    AshRect row = take_row(gui_text_height());
    draw_label(ash_rect_cut_left(&row, gui_text_width(label, -1), gui_px(8)), label,
               gui_color(COLOR_FAINT), ASH_ALIGN_LEFT);
    draw_label(row, value, gui_color(COLOR_TEXT), ASH_ALIGN_RIGHT);
    gui_name_area(FORMAT("%s: %s", label, value), row);
}

float tool_button_width(ToolButton button) {
    float icon = button.icon ? gui_widget_height() + gui_px(2) : gui_px(7);
    return icon + (button.text ? gui_text_width(button.text, -1) + gui_px(7) : 0);
}

bool widget_tool_button(ToolButton button) {
    AshRect area = gui_free_area();
    area.width = tool_button_width(button);
    area.height = gui_widget_height();
    GuiTouch touch = gui_touch(button.name, area);
    gui_tooltip(button.tooltip ? button.tooltip : button.name);
    if (button.is_on || (touch.hovered && !button.is_disabled))
        gui_draw_fill(area, gui_color(button.is_on ? COLOR_ACCENT : COLOR_HOVER), gui_px(4));
    AshColor color = gui_color(button.is_on ? COLOR_ON_ACCENT : COLOR_TEXT);
    if (button.is_disabled) color = color_with_alpha(gui_color(COLOR_FAINT), 110);
    float before_text = tool_button_width((ToolButton){.icon = button.icon});
    icon_draw(button.icon, ash_rect_cut_left(&area, before_text, 0), gui_px(ICON_SIZE), color);
    if (button.text) draw_label(area, button.text, color, ASH_ALIGN_LEFT);
    return touch.clicked && !button.is_disabled;
}

bool widget_begin_dropdown(const char *name, bool opens) {
    AshRect button = gui_last_area();
    if (opens) gui_open_popup(name);
    gui_place_popup(button.x, button.y + button.height + gui_px(2));
    return gui_begin_popup(name);
}

bool widget_begin_context_menu(const char *name, bool opens) {
    if (opens) gui_open_popup(name);
    return gui_begin_popup(name);
}

bool widget_number(const char *name, double *value, GuiNumber how) {
    if (how.speed > 0) return gui_number(name, value, how);
    how.speed = (float)((how.max - how.min) / PIXELS_A_RANGE);
    bool changed = gui_number(name, value, how);
    AshRect area = ash_rect_inset(gui_last_area(), gui_px(2), 1);
    AshRect bar = ash_rect_cut_bottom(&area, gui_px(2), 0);
    bar.width =
        floorf(bar.width * (float)ash_clamp((*value - how.min) / (how.max - how.min), 0, 1));
    if (bar.width > gui_px(2)) gui_draw_fill(bar, gui_color(COLOR_ACCENT), 0);
    return changed;
}

void widget_share_row(int index, int count, float width) {
    float gap = gui_px(3);
    if (index > 0) gui_same_line(gap);
    gui_next_width(floorf((width + gap) / (float)count - gap));
}

/* The box of a field, where the next widget goes. */
static GuiTouch draw_field(const char *name, float width) {
    AshRect area = gui_free_area();
    area = (AshRect){area.x, area.y, width, gui_widget_height()};
    GuiTouch touch = gui_touch(name, area);
    gui_draw_fill(area, gui_color(touch.hovered ? COLOR_BUTTON : COLOR_FIELD), gui_px(3));
    gui_draw_frame(area, gui_color(COLOR_LINE), gui_px(3), 1);
    return touch;
}

GuiTouch widget_list_button(const char *name, Icon icon, const char *choice, float width) {
    GuiTouch touch = draw_field(name, width);
    AshRect area = gui_last_area();
    AshColor faint = gui_color(COLOR_FAINT);
    icon_draw(icon, ash_rect_cut_left(&area, icon ? area.height : gui_px(6), 0), gui_px(14),
              icon == ICON_WARNING ? gui_color(COLOR_WARNING) : faint);
    icon_draw(ICON_DOWN, ash_rect_cut_right(&area, area.height, 0), gui_px(13), faint);
    draw_label(area, choice ? choice : "None", choice ? gui_color(COLOR_TEXT) : faint,
               ASH_ALIGN_LEFT);
    return touch;
}

bool widget_color_button(const char *name, AshColor color, float width) {
    bool clicked = draw_field(name, width).clicked;
    gui_draw_fill(ash_rect_inset(gui_last_area(), 1, 1), color, gui_px(2));
    bool is_bright = 0.3 * color.r + 0.6 * color.g + 0.1 * color.b > 0.55 * UINT8_MAX;
    AshColor ink = color.a < UINT8_MAX / 2 ? gui_color(COLOR_FAINT)
                   : is_bright             ? (AshColor){0, 0, 0, 190}
                                           : (AshColor){255, 255, 255, 220};
    draw_label(gui_last_area(),
               color.a ? FORMAT("#%02x%02x%02x", color.r, color.g, color.b) : "Transparent", ink,
               ASH_ALIGN_CENTER);
    return clicked;
}

void widget_start_typing(char *text) {
    if (!gui_popup_is_new()) return;
    *text = '\0';
    gui_focus_next();
}

bool widget_search(char *text, size_t size, float width) {
    gui_next_width(width);
    bool changed = gui_text_input("Search", text, size, (GuiTextInput){.hint = "Search"});
    AshRect area = gui_last_area();
    if (!*text) {
        icon_draw(ICON_SEARCH, ash_rect_cut_right(&area, area.height, 0), gui_px(13),
                  gui_color(COLOR_FAINT));
    }
    return changed;
}

bool widget_was_entered(void) {
    return gui_last_was_left() && gui_key_pressed(ASH_KEY_ENTER);
}

bool widget_choose(const char *name, int *chosen, const char *const *choices) {
    int count = 0, before = *chosen;
    while (choices[count]) count++;
    if (!gui_begin_combo(name, before >= 0 && before < count ? TITLE(choices[before]) : ""))
        return false;
    for (int i = 0; i < count; i++) {
        gui_push_number(i);
        if (gui_choice(TITLE(choices[i]), i == before)) *chosen = i;
        gui_pop_name();
    }
    gui_end_popup();
    return *chosen != before;
}

GuiTouch widget_section(const char *title, Icon icon, bool *is_folded, float spare) {
    AshRect area = gui_free_area();
    area.height = gui_widget_height();
    gui_draw_fill(area, gui_color(COLOR_BUTTON), gui_px(3));
    area.width -= spare;
    GuiTouch touch = gui_touch(title, area);
    if (is_folded && touch.clicked) *is_folded = !*is_folded;
    AshColor color = gui_color(COLOR_TEXT);
    icon_draw(!is_folded   ? ICON_NONE
              : *is_folded ? ICON_RIGHT
                           : ICON_DOWN,
              ash_rect_cut_left(&area, gui_px(is_folded ? 20 : 6), 0), gui_px(13), color);
    if (icon) icon_draw(icon, ash_rect_cut_left(&area, gui_px(16), gui_px(6)), gui_px(14), color);
    gui_push_font(GUI_BOLD);
    draw_label(area, title, color, ASH_ALIGN_LEFT);
    gui_pop_font();
    return touch;
}

GuiTouch widget_tab(AshRect *bar, const char *name, const char *text, bool is_current,
                    bool *closes) {
    float padding = gui_px(10), button = closes ? gui_px(14) : 0;
    float width = fminf(gui_text_width(text, -1) + 2 * padding + button, bar->width);
    AshRect area = ash_rect_cut_left(bar, width, 0);
    AshRect cross = {area.x + area.width - button - gui_px(5), area.y, button, area.height};
    GuiTouch on_cross = closes ? gui_touch(FORMAT("Close %s", name), cross) : (GuiTouch){0};
    GuiTouch touch = gui_touch(name, area);
    if (is_current) {
        gui_draw_fill(area, gui_color(closes ? COLOR_FIELD : COLOR_PANEL), 0);
        gui_draw_fill((AshRect){area.x, area.y, area.width, gui_px(2)}, gui_color(COLOR_ACCENT), 0);
    }
    draw_label((AshRect){area.x + padding, area.y, area.width - padding, area.height}, text,
               gui_color(is_current || touch.hovered ? COLOR_TEXT : COLOR_FAINT), ASH_ALIGN_LEFT);
    if (!closes) return touch;
    icon_draw(ICON_CLOSE, cross, gui_px(12),
              gui_color(on_cross.hovered ? COLOR_ERROR : COLOR_FAINT));
    *closes = on_cross.clicked;
    return touch;
}

void widget_begin_list(const char *name, float height) {
    AshRect area = gui_free_area();
    area.height = height;
    gui_draw_fill(area, gui_color(COLOR_FIELD), gui_px(4));
    gui_draw_frame(area, gui_color(COLOR_LINE), gui_px(4), 1);
    gui_begin_panel(name, area, GUI_PADDED);
}

Rows rows_begin(int count, float height) {
    AshRect top = gui_free_area(), visible = gui_visible_area();
    top.height = height;
    gui_space(1, (float)count * height);
    float first = floorf((visible.y - top.y) / height);
    float end = ceilf((visible.y + visible.height - top.y) / height);
    return (Rows){top, (int)fmaxf(first, 0), (int)fminf(end, (float)count)};
}

AshRect rows_area(const Rows *rows, int row) {
    AshRect area = rows->top;
    area.y += (float)row * area.height;
    return area;
}

GuiTouch widget_list_row(const char *name, AshRect area, bool is_selected) {
    GuiTouch touch = gui_touch(name, area);
    if (is_selected || touch.hovered)
        gui_draw_fill(area, gui_color(is_selected ? COLOR_SELECTED : COLOR_BUTTON), gui_px(3));
    return touch;
}

GuiTouch widget_list_item(const char *text, AshRect area, Icon icon, const char *detail,
                          bool is_selected) {
    GuiTouch touch = widget_list_row(text, area, is_selected);
    area = ash_rect_inset(area, gui_px(5), 0);
    icon_draw(icon, ash_rect_cut_left(&area, gui_px(16), gui_px(6)), gui_px(ICON_SIZE),
              gui_color(COLOR_FAINT));
    float width = fminf(gui_text_width(text, -1), area.width);
    draw_label(ash_rect_cut_left(&area, width, gui_px(10)), text, gui_color(COLOR_TEXT),
               ASH_ALIGN_LEFT);
    if (detail) draw_label(area, detail, gui_color(COLOR_FAINT), ASH_ALIGN_RIGHT);
    return touch;
}

static float distance_to_show(float start, float length, float window_start, float window_length) {
    if (start < window_start) return start - window_start;
    return fmaxf(start + length - window_start - window_length, 0);
}

void scroll_to_show(AshRect area) {
    AshRect visible = gui_visible_area();
    GuiPoint scroll = gui_scroll();
    scroll.x += distance_to_show(area.x, area.width, visible.x, visible.width);
    scroll.y += distance_to_show(area.y, area.height, visible.y, visible.height);
    gui_set_scroll((GuiPoint){fmaxf(scroll.x, 0), fmaxf(scroll.y, 0)});
}
