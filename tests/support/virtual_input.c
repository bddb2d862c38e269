#include "support/virtual_input.h"

#include "support/check.h"

static SDL_Point pointer;

void use_virtual_display(void) {
    setenv("SDL_VIDEODRIVER", "offscreen", 1);
    setenv("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS", "1", 1);
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    setenv("XDG_DATA_HOME", scratch_path("data"), 1);
}

static void push(SDL_Event event) {
    assert_int_equal(SDL_PushEvent(&event), 1);
}

void push_key(AshKey key, bool down) {
    Uint8 state = down ? SDL_PRESSED : SDL_RELEASED;
    if (key >= ASH_MOUSE_LEFT) {
        push((SDL_Event){.button = {.type = down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                                    .button = (Uint8)(SDL_BUTTON_LEFT + key - ASH_MOUSE_LEFT),
                                    .state = state,
                                    .x = pointer.x,
                                    .y = pointer.y}});
        return;
    }
    SDL_Keysym symbol = {.scancode = (SDL_Scancode)key,
                         .sym = SDL_GetKeyFromScancode((SDL_Scancode)key)};
    push((SDL_Event){
        .key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP, .state = state, .keysym = symbol}});
}

void push_tap(AshKey key) {
    push_key(key, true);
    push_key(key, false);
}

void push_text(const char *text) {
    while (*text) {
        SDL_Event event = {.type = SDL_TEXTINPUT};
        text += SDL_utf8strlcpy(event.text.text, text, sizeof event.text.text);
        push(event);
    }
}

void push_pointer(int x, int y) {
    pointer = (SDL_Point){x, y};
    push((SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y}});
}

void push_wheel(int notches) {
    push((SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .preciseY = (float)notches}});
}

void push_window_event(SDL_WindowEventID id) {
    push((SDL_Event){.window = {.type = SDL_WINDOWEVENT, .event = (Uint8)id}});
}

SDL_Joystick *plug_in_gamepad(void) {
    int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                          SDL_CONTROLLER_BUTTON_MAX, 0);
    SDL_Joystick *pad = SDL_JoystickOpen(index);
    assert_non_null(pad);
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, -1); /* where a trigger rests */
    set_pad_axis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, -1);
    return pad;
}

void unplug_gamepad(SDL_Joystick *pad) {
    for (int index = 0; index < SDL_NumJoysticks(); index++)
        if (SDL_JoystickGetDeviceInstanceID(index) == SDL_JoystickInstanceID(pad))
            SDL_JoystickDetachVirtual(index);
    SDL_JoystickClose(pad);
}

void set_pad_button(SDL_Joystick *pad, AshKey button, bool down) {
    assert_int_equal(SDL_JoystickSetVirtualButton(pad, (int)(button - ASH_PAD_A), down), 0);
}

void set_pad_axis(SDL_Joystick *pad, SDL_GameControllerAxis axis, double tilt) {
    assert_int_equal(SDL_JoystickSetVirtualAxis(pad, axis, (Sint16)(tilt * SDL_JOYSTICK_AXIS_MAX)),
                     0);
}
