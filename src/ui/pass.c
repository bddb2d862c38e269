#include "ui/pass.h"

#include <math.h>

#include "base/numbers.h"

#define SIDEWAYS_PENALTY 4.0F /* the focus prefers a widget in line to a nearer one that is not */
#define LIST_MARGIN 2.0F

AshUi *ash_ui_create(AshWindow *window, AshCanvas *canvas) {
    AshUi *ui = NEW(AshUi);
    *ui = (AshUi){.window = window, .canvas = canvas, .dragging = NO_WIDGET};
    return ui;
}

void ash_ui_destroy(AshUi *ui) {
    if (ui) free(ui->placed.items);
    free(ui);
}

void ash_ui_begin(AshUi *ui, const AshEvent *event) {
    ui->event = event ? *event : (AshEvent){0};
    ui->placed.count = 0;
    ui->list_offset = NULL;
    AshKey key = ui->event.key;
    if (ui->event.kind == ASH_EVENT_POINTER || (key >= ASH_MOUSE_LEFT && key < ASH_PAD_A)) {
        ui->pointer_x = ui->event.x;
        ui->pointer_y = ui->event.y;
        ui->using_keys = false;
    } else if (key >= ASH_PAD_A || key == ASH_KEY_ENTER) {
        ui->using_keys = true;
    }
}

const AshEvent *ash_ui_event(const AshUi *ui) {
    return &ui->event;
}

void ash_ui_use_event(AshUi *ui) {
    ui->event = (AshEvent){0};
}

bool ash_ui_key(AshUi *ui, AshKey key) {
    AshKey pressed = ui->event.key == ASH_KEY_KEYPAD_ENTER ? ASH_KEY_ENTER : ui->event.key;
    if (ui->event.kind != ASH_EVENT_KEY_DOWN || pressed != key) return false;
    ash_ui_use_event(ui);
    return true;
}

bool ash_ui_back(AshUi *ui) {
    return ash_ui_key(ui, ASH_KEY_ESCAPE) || ash_ui_key(ui, ASH_PAD_B);
}

void ash_ui_set_focus(AshUi *ui, int widget) {
    ui->focus = widget;
    ui->dragging = NO_WIDGET;
}

int ash_ui_focus(const AshUi *ui) {
    return ui->focus;
}

int ash_ui_next(const AshUi *ui) {
    return ui->placed.count;
}

float pass_pointer_x(const AshUi *ui) {
    return ui->pointer_x / ash_canvas_scale(ui->canvas);
}

float pass_pointer_y(const AshUi *ui) {
    return ui->pointer_y / ash_canvas_scale(ui->canvas);
}

AshRect ash_ui_cursor(const AshUi *ui) {
    if (ui->using_keys) return ash_rect_centered(ui->focus_area, 0, 0);
    return (AshRect){pass_pointer_x(ui), pass_pointer_y(ui), 0, 0};
}

bool pass_is_stroke(const AshUi *ui, AshKey key) {
    return ui->event.key == key && ui->event.kind != ASH_EVENT_KEY_UP;
}

static bool is_any_stroke(const AshUi *ui, AshKey arrow, AshKey pad, AshKey stick) {
    return pass_is_stroke(ui, arrow) || pass_is_stroke(ui, pad) || pass_is_stroke(ui, stick);
}

Direction pass_direction(const AshUi *ui) {
    return (Direction){is_any_stroke(ui, ASH_KEY_RIGHT, ASH_PAD_RIGHT, ASH_PAD_STICK_RIGHT) -
                           is_any_stroke(ui, ASH_KEY_LEFT, ASH_PAD_LEFT, ASH_PAD_STICK_LEFT),
                       is_any_stroke(ui, ASH_KEY_DOWN, ASH_PAD_DOWN, ASH_PAD_STICK_DOWN) -
                           is_any_stroke(ui, ASH_KEY_UP, ASH_PAD_UP, ASH_PAD_STICK_UP)};
}

static bool is_left_release(const AshUi *ui) {
    return ui->event.kind == ASH_EVENT_KEY_UP && ui->event.key == ASH_MOUSE_LEFT;
}

AshTouch pass_touch_by_mouse(AshUi *ui, AshRect area) {
    int widget = ui->placed.count;
    ARRAY_PUSH(ui->placed, (Placed){area, ui->in_list});
    AshRect visible = ui->in_list ? ash_rect_overlap(area, ui->list_area) : area;
    bool hovered = ash_rect_contains(visible, pass_pointer_x(ui), pass_pointer_y(ui));
    AshTouch touch = {.shift = ui->event.shift};
    if (hovered) {
        touch.pressed = ash_ui_key(ui, ASH_MOUSE_LEFT);
        touch.secondary = ash_ui_key(ui, ASH_MOUSE_RIGHT);
        touch.dropped = is_left_release(ui) && ui->dragging >= 0 && ui->dragging != widget;
    }
    if (touch.pressed || touch.secondary) ui->focus = widget;
    if (touch.pressed) ui->dragging = widget;
    touch.focused = ui->focus == widget;
    touch.dragged = ui->dragging == widget;
    touch.lit = ui->using_keys ? touch.focused : hovered;
    if (touch.focused) ui->focus_area = area;
    return touch;
}

AshTouch ash_ui_touch(AshUi *ui, AshRect area) {
    AshTouch touch = pass_touch_by_mouse(ui, area);
    if (!touch.focused) return touch;
    if (ash_ui_key(ui, ASH_PAD_Y)) touch.pressed = touch.shift = true;
    touch.secondary |= ash_ui_key(ui, ASH_PAD_X);
    touch.pressed |=
        ash_ui_key(ui, ASH_KEY_ENTER) || ash_ui_key(ui, ASH_KEY_SPACE) || ash_ui_key(ui, ASH_PAD_A);
    return touch;
}

/* The space between two spans on one axis; negative if `to` does not start after `from` ends. */
static float gap_after(float from, float from_length, float to) {
    return to - (from + from_length);
}

/* How far `to` lies from `from` in a direction; infinite if it does not lie that way. */
static float travel_cost(AshRect from, AshRect to, Direction direction) {
    float right = gap_after(from.x, from.width, to.x), left = gap_after(to.x, to.width, from.x);
    float down = gap_after(from.y, from.height, to.y), up = gap_after(to.y, to.height, from.y);
    float ahead = direction.x ? (direction.x > 0 ? right : left) : (direction.y > 0 ? down : up);
    float aside = direction.x ? fmaxf(down, up) : fmaxf(right, left);
    if (ahead < -1 || (direction.x && aside >= 0)) return INFINITY;
    return ahead + SIDEWAYS_PENALTY * fmaxf(0, aside + 1);
}

/* Widgets that are scrolled out of sight can be reached only from within their list. */
static int nearest_widget(const AshUi *ui, Direction direction, bool within_list) {
    const Placed *placed = ui->placed.items;
    AshRect from = placed[ui->focus].area;
    if (placed[ui->focus].in_list && !within_list) from = ash_rect_overlap(from, ui->list_area);
    int nearest = NO_WIDGET;
    float lowest = INFINITY;
    for (int i = 0; i < ui->placed.count; i++) {
        AshRect area = placed[i].area;
        if (placed[i].in_list && !within_list) area = ash_rect_overlap(area, ui->list_area);
        if (i == ui->focus || area.height <= 0 || (within_list && !placed[i].in_list)) continue;
        float cost = travel_cost(from, area, direction);
        if (cost < lowest - 0.5F) {
            nearest = i;
            lowest = cost;
        }
    }
    return nearest;
}

static int focus_after_event(const AshUi *ui) {
    int count = ui->placed.count;
    if (pass_is_stroke(ui, ASH_KEY_TAB))
        return (ui->focus + (ui->event.shift ? count - 1 : 1)) % count;
    Direction direction = pass_direction(ui);
    if (!direction.x && !direction.y) return NO_WIDGET;
    int next =
        ui->placed.items[ui->focus].in_list ? nearest_widget(ui, direction, true) : NO_WIDGET;
    if (next == NO_WIDGET) next = nearest_widget(ui, direction, false);
    return next == NO_WIDGET ? ui->focus : next;
}

static void scroll_into_view(AshUi *ui, AshRect area) {
    AshRect list = ash_rect_inset(ui->list_area, 0, LIST_MARGIN);
    *ui->list_offset +=
        fminf(0, area.y - list.y) - fminf(0, gap_after(area.y, area.height, list.y + list.height));
}

void ash_ui_end(AshUi *ui) {
    if (is_left_release(ui)) ui->dragging = NO_WIDGET;
    if (ui->event.kind == ASH_EVENT_NONE || ui->placed.count == 0) return;
    ui->focus = clamp_int(ui->focus, 0, ui->placed.count - 1);
    int next = focus_after_event(ui);
    if (next == NO_WIDGET) return;
    ui->focus = next;
    ui->using_keys = true;
    if (ui->placed.items[next].in_list) scroll_into_view(ui, ui->placed.items[next].area);
}
