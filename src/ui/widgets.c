/* The theme, and every widget but the text field. */
#include <math.h>

#include "base/numbers.h"
#include "ui/pass.h"

/* In canvas units. */
#define ARROW_WIDTH 16.0F
#define KNOB_WIDTH 8.0F
#define READING_WIDTH 80.0F
#define SWITCH_WIDTH 30.0F
#define BAR_WIDTH 5.0F
#define BAR_GAP 3.0F
#define SHORTEST_THUMB 16.0F
#define WHEEL_STEP 32.0F
#define TOOLTIP_OFFSET 12.0F

/* Large windows are seen from no nearer, so the interface grows more slowly than they do. */
#define GROWTH 0.75F

static const AshTheme THEME = {
    .text = {240, 232, 216, 255},
    .faint_text = {172, 161, 144, 255},
    .accent = {226, 172, 88, 255},
    .danger = {232, 122, 100, 255},
    .shade = {18, 15, 13, 140},
    .panel = {47, 42, 38, 255},
    .well = {30, 27, 24, 255},
    .face = {84, 76, 67, 255},
    .edge = {17, 15, 13, 255},
};

const AshTheme *ash_theme(void) {
    return &THEME;
}

float ash_ui_scale(AshSize window, float preference) {
    float fit = fminf((float)window.width / ASH_UI_WIDTH, (float)window.height / ASH_UI_HEIGHT);
    float quarters = floorf((1 + (fit - 1) * GROWTH) * preference * 4);
    return fminf(fit, fmaxf(1, quarters / 4));
}

static uint8_t mix_channel(uint8_t from, uint8_t to, float amount) {
    return (uint8_t)lroundf((float)from + (float)(to - from) * amount);
}

static AshColor mix(AshColor from, AshColor to, float amount) {
    return (AshColor){mix_channel(from.r, to.r, amount), mix_channel(from.g, to.g, amount),
                      mix_channel(from.b, to.b, amount), from.a};
}

void ash_canvas_slab(AshCanvas *canvas, AshRect area, AshColor color) {
    float line = ash_canvas_snap(canvas, HAIRLINE);
    ash_canvas_frame(canvas, area, line, THEME.edge);
    area = ash_rect_inset(area, line, line);
    ash_canvas_fill(canvas, ash_rect_cut_top(&area, line, 0), mix(color, THEME.text, 0.2F));
    ash_canvas_fill(canvas, ash_rect_cut_bottom(&area, 2 * line, 0), mix(color, THEME.edge, 0.35F));
    ash_canvas_fill(canvas, area, color);
}

void ash_canvas_well(AshCanvas *canvas, AshRect area) {
    float line = ash_canvas_snap(canvas, HAIRLINE);
    ash_canvas_fill(canvas, ash_rect_cut_top(&area, line, 0), THEME.edge);
    ash_canvas_fill(canvas, ash_rect_cut_bottom(&area, line, 0),
                    mix(THEME.panel, THEME.face, 0.5F));
    ash_canvas_fill(canvas, area, THEME.well);
}

static void draw_face(AshUi *ui, AshRect area, AshColor color, bool lit) {
    ash_canvas_slab(ui->canvas, area, lit ? mix(color, THEME.text, 0.14F) : color);
    if (lit) ash_canvas_frame(ui->canvas, area, HAIRLINE, THEME.text);
}

static void draw_label(AshUi *ui, AshRect area, const char *label, AshColor color) {
    ash_canvas_text(ui->canvas, area, label,
                    (AshTextStyle){.color = color, .align = ASH_ALIGN_CENTER});
}

static void draw_reading(AshUi *ui, AshRect area, const char *text) {
    ash_canvas_text(ui->canvas, area, text,
                    (AshTextStyle){.color = THEME.text, .align = ASH_ALIGN_RIGHT});
}

bool ash_ui_button(AshUi *ui, AshRect area, const char *label, AshButtonStyle style) {
    AshTouch touch = ash_ui_touch(ui, area);
    AshColor face = THEME.face;
    AshTextStyle text = {.color = THEME.text, .align = ASH_ALIGN_CENTER};
    if (style == ASH_BUTTON_PRIMARY) {
        face = THEME.accent;
        text.color = THEME.well;
        text.bold = true;
    } else if (style == ASH_BUTTON_DANGER) {
        face = mix(THEME.danger, THEME.edge, 0.4F);
    } else if (style == ASH_BUTTON_DISABLED) {
        face = mix(THEME.face, THEME.panel, 0.7F);
        text.color = mix(THEME.faint_text, THEME.panel, 0.4F);
        touch.lit &= ui->using_keys;
    }
    draw_face(ui, area, face, touch.lit);
    ash_canvas_text(ui->canvas, ash_rect_inset(area, PADDING, 0), label, text);
    return touch.pressed && style != ASH_BUTTON_DISABLED;
}

/* -1 or 1 if a focused widget is told to go left or right. */
static int take_sideways_step(AshUi *ui, AshTouch touch) {
    int step = touch.focused ? pass_direction(ui).x : 0;
    if (step) {
        ash_ui_use_event(ui);
        ui->using_keys = true;
    }
    return step;
}

bool ash_ui_toggle(AshUi *ui, AshRect area, bool *value) {
    AshTouch touch = ash_ui_touch(ui, area);
    bool changed = touch.pressed || take_sideways_step(ui, touch);
    *value ^= changed;
    draw_face(ui, area, THEME.face, touch.lit);
    AshRect inside = ash_rect_inset(area, PADDING, area.height / 4);
    AshRect track = ash_rect_cut_left(&inside, SWITCH_WIDTH, 0);
    ash_canvas_fill(ui->canvas, track, THEME.well);
    ash_canvas_slab(ui->canvas, ash_rect_column(track, *value, 2, 0),
                    *value ? THEME.accent : THEME.faint_text);
    draw_reading(ui, inside, *value ? "On" : "Off");
    return changed;
}

bool ash_ui_choice(AshUi *ui, AshRect area, const char *label, int *index, int count) {
    AshTouch touch = ash_ui_touch(ui, area);
    draw_face(ui, area, THEME.face, touch.lit);
    AshRect before = ash_rect_cut_left(&area, ARROW_WIDTH, 0);
    AshRect after = ash_rect_cut_right(&area, ARROW_WIDTH, 0);
    draw_label(ui, before, "◂", THEME.accent);
    draw_label(ui, after, "▸", THEME.accent);
    draw_label(ui, area, label, THEME.text);

    bool on_before = touch.dragged && pass_pointer_x(ui) < area.x + PADDING;
    int step = take_sideways_step(ui, touch);
    if (touch.pressed || touch.secondary) step = on_before || touch.secondary ? -1 : 1;
    if (step == 0 || count < 1) return false;
    *index = (*index + step + count) % count;
    return true;
}

bool ash_ui_slider(AshUi *ui, AshRect area, const char *label, int *index, int count) {
    bool by_mouse = ui->event.kind == ASH_EVENT_POINTER || pass_is_stroke(ui, ASH_MOUSE_LEFT);
    AshTouch touch = pass_touch_by_mouse(ui, area);
    AshRect track = ash_rect_inset(area, PADDING, 0);
    AshRect reading = ash_rect_cut_right(&track, READING_WIDTH, PADDING);
    int before = *index, last = max_int(1, count - 1);
    float travel = track.width - KNOB_WIDTH;
    if (touch.pressed && pass_pointer_x(ui) > reading.x) ui->dragging = NO_WIDGET;
    if (touch.dragged && ui->dragging != NO_WIDGET && by_mouse) {
        float along = (pass_pointer_x(ui) - track.x - KNOB_WIDTH / 2) / travel;
        *index = (int)lroundf(along * (float)last);
    }
    *index = clamp_int(*index + take_sideways_step(ui, touch), 0, max_int(count - 1, 0));

    float filled = travel * (float)*index / (float)last;
    AshRect groove = ash_rect_centered(track, track.width, ash_canvas_snap(ui->canvas, 3));
    draw_face(ui, area, THEME.face, touch.lit || touch.dragged);
    ash_canvas_fill(ui->canvas, groove, THEME.well);
    ash_canvas_fill(ui->canvas, ash_rect_cut_left(&groove, filled, 0), THEME.accent);
    AshRect knob = {track.x + filled, track.y, KNOB_WIDTH, track.height};
    ash_canvas_slab(ui->canvas, ash_rect_inset(knob, 0, area.height / 6), THEME.accent);
    draw_reading(ui, reading, label);
    return *index != before;
}

static void run_scroll_bar(AshUi *ui, AshRect track, float content_height, float *offset) {
    float hidden = content_height - track.height;
    AshRect thumb = track;
    thumb.height = fmaxf(SHORTEST_THUMB, track.height * track.height / content_height);
    float travel = track.height - thumb.height, y = pass_pointer_y(ui);
    bool hovered = ash_rect_contains(ash_rect_inset(track, -BAR_GAP, 0), pass_pointer_x(ui), y);
    if (hovered && ash_ui_key(ui, ASH_MOUSE_LEFT)) {
        float grip = y - track.y - travel * *offset / hidden;
        ui->bar_grip = grip >= 0 && grip <= thumb.height ? grip : thumb.height / 2;
        ui->dragging = LIST_BAR;
    }
    bool held = ui->dragging == LIST_BAR;
    if (held) *offset = fminf(1, fmaxf(0, (y - ui->bar_grip - track.y) / travel)) * hidden;
    thumb.y += travel * *offset / hidden;
    ash_canvas_fill(ui->canvas, track, THEME.well);
    ash_canvas_fill(ui->canvas, thumb, hovered || held ? THEME.text : THEME.faint_text);
}

AshRect ash_ui_begin_list(AshUi *ui, AshRect area, float content_height, float *offset) {
    if (ui->event.kind == ASH_EVENT_WHEEL) *offset -= ui->event.y * WHEEL_STEP;
    if (pass_is_stroke(ui, ASH_KEY_PAGE_UP)) *offset -= area.height;
    if (pass_is_stroke(ui, ASH_KEY_PAGE_DOWN)) *offset += area.height;
    *offset = fmaxf(0, fminf(*offset, content_height - area.height));
    if (content_height > area.height)
        run_scroll_bar(ui, ash_rect_cut_right(&area, BAR_WIDTH, BAR_GAP), content_height, offset);
    ui->in_list = true;
    ui->list_area = area;
    ui->list_offset = offset;
    ui->clip_outside_list = ash_canvas_clip(ui->canvas, area);
    ash_canvas_clip(ui->canvas, ash_rect_overlap(area, ui->clip_outside_list));
    return (AshRect){area.x, area.y - *offset, area.width, content_height};
}

void ash_ui_end_list(AshUi *ui) {
    ui->in_list = false;
    ash_canvas_clip(ui->canvas, ui->clip_outside_list);
}

void ash_ui_tooltip(AshUi *ui, const char *title, const char *detail) {
    AshCanvas *canvas = ui->canvas;
    AshTextStyle large = {.color = THEME.text}, small = {.size = 9, .color = THEME.faint_text};
    float title_height = 15, detail_height = detail ? 12 : 0;
    float width = fmaxf(ash_canvas_text_width(canvas, title, large),
                        detail ? ash_canvas_text_width(canvas, detail, small) : 0);

    AshRect cursor = ash_ui_cursor(ui), bounds = ash_canvas_bounds(canvas);
    AshRect box = {cursor.x + TOOLTIP_OFFSET, 0, width + 2 * PADDING,
                   title_height + detail_height + PADDING};
    if (box.x + box.width > bounds.width) box.x = fmaxf(0, cursor.x - TOOLTIP_OFFSET - box.width);
    box.y = fmaxf(0, cursor.y - TOOLTIP_OFFSET / 2 - box.height);
    ash_canvas_fill(canvas, box, THEME.edge);
    ash_canvas_frame(canvas, box, HAIRLINE, THEME.face);
    AshRect inside = ash_rect_inset(box, PADDING, PADDING / 2);
    ash_canvas_text(canvas, ash_rect_cut_top(&inside, title_height, 0), title, large);
    if (detail) ash_canvas_text(canvas, inside, detail, small);
}
