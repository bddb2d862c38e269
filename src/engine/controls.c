/* From keys, the mouse and the sticks to what a player means by them. All of it is pure. */
#include "ashlar/controls.h"

#include <math.h>

static const double DEGREES_PER_MOUSE_STEP = 0.15;
static const double STICK_DEGREES_PER_SECOND = 200;

AshControls ash_controls_usual(void) {
    AshControls controls = {
        .bindings =
            {
                [ASH_ACTION_FORWARD] = {.key = ASH_KEY_W},
                [ASH_ACTION_BACK] = {.key = ASH_KEY_S},
                [ASH_ACTION_LEFT] = {.key = ASH_KEY_A},
                [ASH_ACTION_RIGHT] = {.key = ASH_KEY_D},
                [ASH_ACTION_JUMP] = {ASH_KEY_SPACE, ASH_PAD_A},
                [ASH_ACTION_SNEAK] = {ASH_KEY_LEFT_SHIFT, ASH_PAD_B},
                [ASH_ACTION_SPRINT] = {ASH_KEY_LEFT_CTRL, ASH_PAD_LEFT_STICK},
                [ASH_ACTION_BREAK] = {ASH_MOUSE_LEFT, ASH_PAD_RIGHT_TRIGGER},
                [ASH_ACTION_USE] = {ASH_MOUSE_RIGHT, ASH_PAD_LEFT_TRIGGER},
                [ASH_ACTION_PICK] = {ASH_MOUSE_MIDDLE, ASH_PAD_X},
                [ASH_ACTION_PREVIOUS_SLOT] = {.button = ASH_PAD_LEFT_BUMPER},
                [ASH_ACTION_NEXT_SLOT] = {.button = ASH_PAD_RIGHT_BUMPER},
            },
        .mouse_sensitivity = 1,
        .stick_sensitivity = 1,
    };
    for (AshAction action = ASH_ACTION_FIRST_SLOT; action <= ASH_ACTION_LAST_SLOT; action++) {
        controls.bindings[action].key = ASH_KEY_1 + (action - ASH_ACTION_FIRST_SLOT);
    }
    return controls;
}

static AshKey spare_arrow(const AshControls *controls, AshAction action) {
    static const AshKey ARROWS[] = {ASH_KEY_UP, ASH_KEY_DOWN, ASH_KEY_LEFT, ASH_KEY_RIGHT};
    if (action > ASH_ACTION_RIGHT) return ASH_KEY_NONE;
    for (int other = 0; other < ASH_MAX_ACTIONS; other++) {
        if (controls->bindings[other].key == ARROWS[action]) return ASH_KEY_NONE;
    }
    return ARROWS[action];
}

static bool has_key(const bool keys[ASH_KEY_COUNT], AshKey key) {
    return key != ASH_KEY_NONE && (unsigned)key < ASH_KEY_COUNT && keys[key];
}

static bool has_action(const AshControls *controls, const bool keys[ASH_KEY_COUNT],
                       AshAction action) {
    if ((unsigned)action >= ASH_MAX_ACTIONS) return false;
    AshBinding binding = controls->bindings[action];
    return has_key(keys, binding.key) || has_key(keys, binding.button) ||
           has_key(keys, spare_arrow(controls, action));
}

bool ash_action_is_pressed(const AshControls *controls, const AshInputState *input,
                           AshAction action) {
    return has_action(controls, input->pressed, action);
}

bool ash_action_is_held(const AshControls *controls, const AshInputState *input, AshAction action) {
    return has_action(controls, input->down, action) ||
           has_action(controls, input->pressed, action);
}

static AshTurn turn_by(const AshControls *controls, double right, double down, double degrees) {
    return (AshTurn){right * degrees, (controls->invert_look ? down : -down) * degrees};
}

AshTurn ash_mouse_turn(const AshControls *controls, double x, double y) {
    return turn_by(controls, x, y, DEGREES_PER_MOUSE_STEP * controls->mouse_sensitivity);
}

/* Squaring the push leaves most of the stick's travel for fine aim. */
AshTurn ash_stick_turn(const AshControls *controls, double x, double y, double seconds) {
    double speed = STICK_DEGREES_PER_SECOND * controls->stick_sensitivity * hypot(x, y);
    return turn_by(controls, x, y, speed * seconds);
}
