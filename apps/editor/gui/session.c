#include "editor/gui/backend.h"

#include <ctype.h>
#include <math.h>

#include "editor/gui/fonts.h"
#include "editor/gui/probe.h"
#include "editor/model/text.h"

/* ImGui needs a few frames to size a popup or to move the keyboard's focus. */
enum { FRAMES_AFTER_INPUT = 4, FRAMES_BEFORE_KEYS = 2 };

#define TOOLTIP_SECONDS 0.45

struct GuiSession {
    AshWindow *window;
    GuiFonts *fonts;
    AshColor palette[COLOR_COUNT];
    Theme theme;
    float scale, next_scale;
    bool needs_style;

    LIST(AshEvent) queue;
    GuiInput input;
    int frames_owed;
    int frames_before_keys;
    double last_frame, last_input;
    bool awaits_tooltip, shows_tooltip;
    Probe probe;
};

GuiSession *gui_session_open(AshWindow *window, AshError *error) {
    GuiSession *session = allocate_zeroed(sizeof *session);
    *session = (GuiSession){window, gui_fonts_create(), .next_scale = 1, .needs_style = true};
    session->input.state.pointer_x = session->input.state.pointer_y = -1;
    gui_session_wake(session);
    if (bridge_open(session, window)) return session;
    ash_fail(error, "the editor needs libGL.so.1; install it (libgl1)");
    gui_session_close(session);
    return NULL;
}

void gui_session_close(GuiSession *session) {
    if (!session) return;
    bridge_close();
    gui_fonts_destroy(session->fonts);
    free(session->queue.items);
    free(session);
}

void gui_session_set_look(GuiSession *session, Theme theme, float scale) {
    if (theme == session->theme && scale == session->next_scale) return;
    session->theme = theme;
    session->next_scale = scale;
    session->needs_style = true;
    gui_session_wake(session);
}

void gui_session_wake(GuiSession *session) {
    session->frames_owed = FRAMES_AFTER_INPUT;
}

bool gui_session_is_awake(const GuiSession *session) {
    return session->frames_owed > 0 || session->queue.count > 0 || session->probe.frames_to_wait ||
           (session->awaits_tooltip && ash_seconds() > session->last_input + TOOLTIP_SECONDS);
}

/* Input */

void gui_session_add_event(GuiSession *session, const AshEvent *event) {
    AshEvent *last = session->queue.count ? &session->queue.items[session->queue.count - 1] : NULL;
    bool is_superseded = last && last->kind == ASH_EVENT_POINTER && event->kind == last->kind;
    *(is_superseded ? last : LIST_ADD(session->queue)) = *event;
}

static bool is_key_change(const AshEvent *event) {
    return event->kind == ASH_EVENT_KEY_DOWN || event->kind == ASH_EVENT_KEY_UP;
}

static bool is_modifier(AshKey key) {
    return key >= ASH_KEY_LEFT_CTRL && key <= ASH_KEY_RIGHT_SUPER;
}

/* A button, or a key that does something other than type. Each gets a frame to itself. */
static bool is_command(const AshEvent *event) {
    if (!is_key_change(event) || is_modifier(event->key)) return false;
    if (event->key >= ASH_MOUSE_LEFT) return true;
    bool types = !event->ctrl && (!isascii((int)event->symbol) || isprint((int)event->symbol));
    return event->kind == ASH_EVENT_KEY_DOWN && !types;
}

static bool fits_frame(const GuiSession *session, const AshEvent *event) {
    const GuiInput *input = &session->input;
    bool is_typed = event->kind == ASH_EVENT_TEXT ||
                    (event->kind == ASH_EVENT_KEY_DOWN && event->key < ASH_KEY_LEFT_CTRL);
    if (is_typed && session->frames_before_keys > 0) return false;
    if (input->event_count == 0) return true;
    if (input->event_count == GUI_MAX_EVENTS || is_command(&input->events[0]) || is_command(event))
        return false;
    return !is_key_change(event) ||
           (!input->state.pressed[event->key] && !input->state.released[event->key]);
}

static void take_events(GuiSession *session) {
    GuiInput *input = &session->input;
    AshEvent *queue = session->queue.items;
    int taken = 0;
    while (taken < session->queue.count && !session->probe.frames_to_wait &&
           fits_frame(session, &queue[taken])) {
        const AshEvent *event = &queue[taken++];
        if (probe_take_event(&session->probe, event)) break;
        ash_input_add_event(&input->state, event);
        input->events[input->event_count++] = *event;
        if (event->kind == ASH_EVENT_TEXT) session_note_text(event->text, -1);
    }
    if (session->frames_before_keys > 0) session->frames_before_keys--;
    if (taken == 0) return;
    session->last_input = ash_seconds();
    if (input->event_count > 0 && is_command(&input->events[0]))
        session->frames_before_keys = FRAMES_BEFORE_KEYS;
    session->queue.count -= taken;
    memmove(queue, queue + taken, (size_t)session->queue.count * sizeof *queue);
    gui_session_wake(session);
}

static void gather_input(GuiSession *session) {
    GuiInput *input = &session->input;
    ash_input_end_step(&input->state);
    input->event_count = 0;
    take_events(session);
    const bool *down = input->state.down;
    GuiPoint pointer = {input->state.pointer_x, input->state.pointer_y};
    input->moved = (GuiPoint){pointer.x - input->pointer.x, pointer.y - input->pointer.y};
    input->pointer = pointer;
    input->ctrl = down[ASH_KEY_LEFT_CTRL] || down[ASH_KEY_RIGHT_CTRL];
    input->shift = down[ASH_KEY_LEFT_SHIFT] || down[ASH_KEY_RIGHT_SHIFT];
    input->alt = down[ASH_KEY_LEFT_ALT];
    input->has_backlog = session->queue.count > 0;
    double now = ash_seconds();
    input->seconds = now - session->last_frame;
    session->last_frame = now;
}

/* Frames */

AshRect gui_session_begin(GuiSession *session, bool has_menu_bar) {
    if (session->frames_owed > 0) session->frames_owed--;
    gather_input(session);
    session->scale = session->next_scale;
    gui_fonts_update(session->fonts, session->scale);
    if (session->needs_style) {
        theme_palette(session->theme, session->palette);
        bridge_set_style(session->palette, session->scale);
    }
    session->needs_style = session->awaits_tooltip = false;
    probe_begin_frame(&session->probe);
    bridge_begin_frame(&session->input, ash_window_size(session->window), has_menu_bar);
    return gui_free_area();
}

void gui_session_end(GuiSession *session) {
    ash_window_set_cursor(session->window, bridge_end_frame(session->palette[COLOR_PANEL]));
    probe_end_frame(&session->probe);
}

/* For widgets and the bridge */

const GuiInput *gui_input(void) {
    return &bridge_session()->input;
}

AshColor gui_color(ThemeColor color) {
    return bridge_session()->palette[color];
}

float gui_px(float length) {
    return roundf(length * bridge_session()->scale);
}

AshKey gui_key_of(const AshEvent *event) {
    if (event->symbol >= 'a' && event->symbol <= 'z')
        return (AshKey)(ASH_KEY_A + event->symbol - 'a');
    return event->key == ASH_KEY_KEYPAD_ENTER ? ASH_KEY_ENTER : event->key;
}

bool gui_key_pressed(AshKey key) {
    const GuiInput *input = gui_input();
    for (const AshEvent *event = input->events; event < input->events + input->event_count;
         event++) {
        bool is_press = event->kind == ASH_EVENT_KEY_DOWN || event->kind == ASH_EVENT_KEY_REPEAT;
        if (is_press && gui_key_of(event) == key) return true;
    }
    return false;
}

void gui_name_area(const char *name, AshRect area) {
    probe_add(&bridge_session()->probe, name, area);
}

const char *session_note_text(const char *text, int length) {
    GuiSession *session = bridge_session();
    if (gui_fonts_want(session->fonts, text, length)) gui_session_wake(session);
    return text;
}

bool session_pointer_rests(void) {
    GuiSession *session = bridge_session();
    double rest = ash_seconds() - session->last_input;
    session->awaits_tooltip = rest < TOOLTIP_SECONDS || !session->shows_tooltip;
    session->shows_tooltip = rest >= TOOLTIP_SECONDS; /* its first frame only measures it */
    return session->shows_tooltip;
}

void session_enter(const char *name) {
    probe_enter(&bridge_session()->probe, name);
}

void session_leave(void) {
    probe_leave(&bridge_session()->probe);
}
