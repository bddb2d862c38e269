#include "platform/events.h"

#include <math.h>

#define STICK_DEAD_ZONE 0.2
/* An axis acts as a key between these two, so that a trembling thumb presses it once. */
#define AXIS_PRESS 0.5
#define AXIS_RELEASE 0.35
#define SECONDS_TO_FIRST_REPEAT 0.35
#define SECONDS_BETWEEN_REPEATS 0.09

static bool is_pad_direction(AshKey key) {
    return (key >= ASH_PAD_UP && key <= ASH_PAD_RIGHT) || key >= ASH_PAD_STICK_UP;
}

static void set_key(Events *events, AshEvent event, bool down) {
    if (event.key == ASH_KEY_NONE || events->down[event.key] == down) return;
    events->down[event.key] = down;
    event.kind = down ? ASH_EVENT_KEY_DOWN : ASH_EVENT_KEY_UP;
    ARRAY_PUSH(events->queue, event);
    if (down && is_pad_direction(event.key)) {
        events->repeating = event.key;
        events->next_repeat = ash_seconds() + SECONDS_TO_FIRST_REPEAT;
    }
}

static void release_from(Events *events, AshKey first) {
    for (AshKey key = first; key < ASH_KEY_COUNT; key++)
        set_key(events, (AshEvent){.key = key}, false);
    for (int axis = 0; axis < ASH_AXIS_COUNT; axis++) events->tilt[axis] = 0;
}

static void add_keyboard(Events *events, const SDL_KeyboardEvent *from) {
    SDL_Keysym key = from->keysym;
    AshEvent event = {
        .key = (AshKey)key.scancode,
        .symbol = key.sym & SDLK_SCANCODE_MASK ? 0 : (uint32_t)key.sym,
        .shift = key.mod & KMOD_SHIFT,
        .ctrl = key.mod & KMOD_CTRL,
    };
    if (from->repeat) {
        event.kind = ASH_EVENT_KEY_REPEAT;
        ARRAY_PUSH(events->queue, event);
    } else {
        set_key(events, event, from->state == SDL_PRESSED);
    }
}

/* SDL places the pointer in window units, which a scaled display makes larger than pixels. */
static AshEvent pointer_at(SDL_Window *window, int x, int y) {
    int width, height, pixels_wide, pixels_high;
    SDL_GetWindowSize(window, &width, &height);
    SDL_GL_GetDrawableSize(window, &pixels_wide, &pixels_high);
    return (AshEvent){
        .kind = ASH_EVENT_POINTER,
        .x = (float)x * (float)pixels_wide / (float)width,
        .y = (float)y * (float)pixels_high / (float)height,
    };
}

static void add_motion(Events *events, SDL_Window *window, const SDL_MouseMotionEvent *from) {
    AshEvent look = {.kind = ASH_EVENT_LOOK, .x = (float)from->xrel, .y = (float)from->yrel};
    ARRAY_PUSH(events->queue,
               SDL_GetRelativeMouseMode() ? look : pointer_at(window, from->x, from->y));
}

static void add_mouse_button(Events *events, SDL_Window *window, const SDL_MouseButtonEvent *from) {
    if (from->button < SDL_BUTTON_LEFT || from->button > SDL_BUTTON_X2) return;
    AshEvent event = pointer_at(window, from->x, from->y);
    event.key = (AshKey)(ASH_MOUSE_LEFT + from->button - SDL_BUTTON_LEFT);
    event.shift = events->down[ASH_KEY_LEFT_SHIFT] || events->down[ASH_KEY_RIGHT_SHIFT];
    event.ctrl = events->down[ASH_KEY_LEFT_CTRL] || events->down[ASH_KEY_RIGHT_CTRL];
    set_key(events, event, from->state == SDL_PRESSED);
}

static void add_pad_button(Events *events, const SDL_ControllerButtonEvent *from) {
    if (from->button > SDL_CONTROLLER_BUTTON_DPAD_RIGHT) return;
    AshEvent event = {.key = (AshKey)(ASH_PAD_A + from->button)};
    set_key(events, event, from->state == SDL_PRESSED);
}

static void tilt_key(Events *events, AshKey key, double tilt) {
    set_key(events, (AshEvent){.key = key}, tilt > (events->down[key] ? AXIS_RELEASE : AXIS_PRESS));
}

static void add_pad_axis(Events *events, const SDL_ControllerAxisEvent *from) {
    double tilt = fmax(-1, (double)from->value / SDL_JOYSTICK_AXIS_MAX);
    if (from->axis < ASH_AXIS_COUNT) events->tilt[from->axis] = tilt;
    switch (from->axis) {
    case SDL_CONTROLLER_AXIS_LEFTX:
        tilt_key(events, ASH_PAD_STICK_LEFT, -tilt);
        tilt_key(events, ASH_PAD_STICK_RIGHT, tilt);
        break;
    case SDL_CONTROLLER_AXIS_LEFTY:
        tilt_key(events, ASH_PAD_STICK_UP, -tilt);
        tilt_key(events, ASH_PAD_STICK_DOWN, tilt);
        break;
    case SDL_CONTROLLER_AXIS_TRIGGERLEFT:
        tilt_key(events, ASH_PAD_LEFT_TRIGGER, tilt);
        break;
    case SDL_CONTROLLER_AXIS_TRIGGERRIGHT:
        tilt_key(events, ASH_PAD_RIGHT_TRIGGER, tilt);
        break;
    default:
        break;
    }
}

static void add_text(Events *events, const SDL_TextInputEvent *from) {
    AshEvent event = {.kind = ASH_EVENT_TEXT};
    SDL_utf8strlcpy(event.text, from->text, sizeof event.text);
    ARRAY_PUSH(events->queue, event);
}

static void add_window_change(Events *events, const SDL_WindowEvent *from) {
    if (from->event == SDL_WINDOWEVENT_CLOSE) {
        ARRAY_PUSH(events->queue, (AshEvent){.kind = ASH_EVENT_QUIT});
    } else if (from->event == SDL_WINDOWEVENT_FOCUS_LOST) {
        release_from(events, ASH_KEY_NONE);
        ARRAY_PUSH(events->queue, (AshEvent){.kind = ASH_EVENT_FOCUS_LOST});
    } else if (from->event == SDL_WINDOWEVENT_EXPOSED ||
               from->event == SDL_WINDOWEVENT_SIZE_CHANGED) {
        ARRAY_PUSH(events->queue, (AshEvent){.kind = ASH_EVENT_EXPOSED});
    }
}

static void add_drop(Events *events, const SDL_DropEvent *from) {
    SDL_free(events->dropped);
    events->dropped = from->file;
    if (from->type == SDL_DROPFILE)
        ARRAY_PUSH(events->queue, (AshEvent){.kind = ASH_EVENT_DROP, .path = from->file});
}

static void add_event(Events *events, SDL_Window *window, const SDL_Event *from) {
    switch (from->type) {
    case SDL_QUIT:
        ARRAY_PUSH(events->queue, (AshEvent){.kind = ASH_EVENT_QUIT, .from_signal = true});
        break;
    case SDL_WINDOWEVENT:
        add_window_change(events, &from->window);
        break;
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        add_keyboard(events, &from->key);
        break;
    case SDL_TEXTINPUT:
        add_text(events, &from->text);
        break;
    case SDL_DROPFILE:
    case SDL_DROPTEXT:
        add_drop(events, &from->drop);
        break;
    case SDL_MOUSEMOTION:
        add_motion(events, window, &from->motion);
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        add_mouse_button(events, window, &from->button);
        break;
    case SDL_MOUSEWHEEL:
        ARRAY_PUSH(events->queue, (AshEvent){.kind = ASH_EVENT_WHEEL, .y = from->wheel.preciseY});
        break;
    case SDL_CONTROLLERDEVICEADDED:
        SDL_GameControllerOpen(from->cdevice.which);
        break;
    case SDL_CONTROLLERDEVICEREMOVED:
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(from->cdevice.which));
        release_from(events, ASH_PAD_A);
        break;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        add_pad_button(events, &from->cbutton);
        break;
    case SDL_CONTROLLERAXISMOTION:
        add_pad_axis(events, &from->caxis);
        break;
    default:
        break;
    }
}

static bool take_pad_repeat(Events *events, AshEvent *event) {
    double now = ash_seconds();
    if (!events->down[events->repeating] || now < events->next_repeat) return false;
    events->next_repeat = now + SECONDS_BETWEEN_REPEATS;
    *event = (AshEvent){.kind = ASH_EVENT_KEY_REPEAT, .key = events->repeating};
    return true;
}

bool events_poll(Events *events, SDL_Window *window, AshEvent *event) {
    while (events->taken == events->queue.count) {
        events->taken = events->queue.count = 0;
        SDL_Event from;
        if (!SDL_PollEvent(&from)) return take_pad_repeat(events, event);
        add_event(events, window, &from);
    }
    *event = events->queue.items[events->taken++];
    return true;
}

/* The dead zone is round, so that a stick does not snap to its axes. */
double events_axis(const Events *events, AshAxis axis) {
    double reach = hypot(events->tilt[axis], events->tilt[axis ^ 1]);
    if (reach <= STICK_DEAD_ZONE) return 0;
    double strength = fmin(1, (reach - STICK_DEAD_ZONE) / (1 - STICK_DEAD_ZONE));
    return events->tilt[axis] / reach * strength;
}
