/* Keyboard, mouse and gamepads, as the events of a window.
 *
 * A key is a physical position, named after its label on a US keyboard: ASH_KEY_W is above
 * ASH_KEY_S on every layout. Mouse and gamepad buttons are keys too, so one binding can hold any of
 * them. Pointer positions are drawable pixels from the top left. */
#ifndef ASHLAR_INPUT_H
#define ASHLAR_INPUT_H

#include "ashlar/base.h"

/* Keyboard keys have their USB usage numbers, including those that are not listed. */
/* clang-format off */
typedef enum AshKey {
    ASH_KEY_NONE,
    ASH_KEY_A = 4, ASH_KEY_B, ASH_KEY_C, ASH_KEY_D, ASH_KEY_E, ASH_KEY_F, ASH_KEY_G, ASH_KEY_H,
    ASH_KEY_I, ASH_KEY_J, ASH_KEY_K, ASH_KEY_L, ASH_KEY_M, ASH_KEY_N, ASH_KEY_O, ASH_KEY_P,
    ASH_KEY_Q, ASH_KEY_R, ASH_KEY_S, ASH_KEY_T, ASH_KEY_U, ASH_KEY_V, ASH_KEY_W, ASH_KEY_X,
    ASH_KEY_Y, ASH_KEY_Z,
    ASH_KEY_1, ASH_KEY_2, ASH_KEY_3, ASH_KEY_4, ASH_KEY_5, ASH_KEY_6, ASH_KEY_7, ASH_KEY_8,
    ASH_KEY_9, ASH_KEY_0,
    ASH_KEY_ENTER, ASH_KEY_ESCAPE, ASH_KEY_BACKSPACE, ASH_KEY_TAB, ASH_KEY_SPACE,
    ASH_KEY_SLASH = 56,
    ASH_KEY_F1 = 58, ASH_KEY_F2, ASH_KEY_F3, ASH_KEY_F4, ASH_KEY_F5, ASH_KEY_F6, ASH_KEY_F7,
    ASH_KEY_F8, ASH_KEY_F9, ASH_KEY_F10, ASH_KEY_F11, ASH_KEY_F12,
    ASH_KEY_HOME = 74, ASH_KEY_PAGE_UP, ASH_KEY_DELETE, ASH_KEY_END, ASH_KEY_PAGE_DOWN,
    ASH_KEY_RIGHT, ASH_KEY_LEFT, ASH_KEY_DOWN, ASH_KEY_UP,
    ASH_KEY_KEYPAD_ENTER = 88,
    ASH_KEY_LEFT_CTRL = 224, ASH_KEY_LEFT_SHIFT, ASH_KEY_LEFT_ALT, ASH_KEY_LEFT_SUPER,
    ASH_KEY_RIGHT_CTRL, ASH_KEY_RIGHT_SHIFT, ASH_KEY_RIGHT_ALT, ASH_KEY_RIGHT_SUPER,

    ASH_MOUSE_LEFT = 512, ASH_MOUSE_MIDDLE, ASH_MOUSE_RIGHT, ASH_MOUSE_BACK, ASH_MOUSE_FORWARD,

    /* Named as on an Xbox controller. All connected gamepads act as one. */
    ASH_PAD_A, ASH_PAD_B, ASH_PAD_X, ASH_PAD_Y, ASH_PAD_BACK, ASH_PAD_GUIDE, ASH_PAD_START,
    ASH_PAD_LEFT_STICK, ASH_PAD_RIGHT_STICK, ASH_PAD_LEFT_BUMPER, ASH_PAD_RIGHT_BUMPER,
    ASH_PAD_UP, ASH_PAD_DOWN, ASH_PAD_LEFT, ASH_PAD_RIGHT,
    ASH_PAD_LEFT_TRIGGER, ASH_PAD_RIGHT_TRIGGER,
    /* The left stick, pushed more than half way. */
    ASH_PAD_STICK_UP, ASH_PAD_STICK_DOWN, ASH_PAD_STICK_LEFT, ASH_PAD_STICK_RIGHT,
    ASH_KEY_COUNT
} AshKey;
/* clang-format on */

/* Each -1 to 1, and 0 at rest; positive is right or down. */
typedef enum AshAxis {
    ASH_AXIS_LEFT_X,
    ASH_AXIS_LEFT_Y,
    ASH_AXIS_RIGHT_X,
    ASH_AXIS_RIGHT_Y,
    ASH_AXIS_COUNT
} AshAxis;

typedef enum AshEventKind {
    ASH_EVENT_NONE,
    ASH_EVENT_QUIT,       /* the window's close button, SIGINT or SIGTERM */
    ASH_EVENT_FOCUS_LOST, /* every key that was down has been released before this */
    ASH_EVENT_KEY_DOWN,
    ASH_EVENT_KEY_REPEAT, /* while a keyboard key or a gamepad direction stays down */
    ASH_EVENT_KEY_UP,
    ASH_EVENT_TEXT,
    ASH_EVENT_POINTER, /* the free pointer moved to x, y */
    ASH_EVENT_LOOK,    /* the captured mouse moved by x, y */
    ASH_EVENT_WHEEL,   /* by y notches; positive is away from the user */
    ASH_EVENT_EXPOSED, /* the window was uncovered or resized, and needs drawing again */
    ASH_EVENT_DROP,    /* the file at `path` was dropped on the window */
} AshEventKind;

typedef struct AshEvent {
    AshEventKind kind;
    AshKey key;
    uint32_t symbol; /* key events: the code point that the layout gives the key unshifted, or 0 */
    bool shift, ctrl;
    bool from_signal; /* of ASH_EVENT_QUIT: nobody may be there to answer a question */
    float x, y;       /* mouse buttons carry the pointer's position too */
    char text[32];    /* what was typed */
    const char *path; /* lasts until the next event is taken */
    ASH_RESERVED(1);
} AshEvent;

/* What the events since the last step add up to. Zero is at rest. */
typedef struct AshInputState {
    bool down[ASH_KEY_COUNT];
    bool pressed[ASH_KEY_COUNT], released[ASH_KEY_COUNT]; /* since the last step */
    double axes[ASH_AXIS_COUNT];
    float pointer_x, pointer_y;
    float look_x, look_y, wheel; /* summed since the last step */
    ASH_RESERVED(8);
} AshInputState;

ASH_API void ash_input_add_event(AshInputState *input, const AshEvent *event);

/* Forgets what happened, and keeps what is held. */
ASH_API void ash_input_end_step(AshInputState *input);

/* A name for files, the same on every layout: "W", "Left Shift", "Mouse Left", "Pad A". It is empty
 * for ASH_KEY_NONE and for numbers that are no key. */
ASH_API const char *ash_key_name(AshKey key);

/* Ignores letter case. ASH_KEY_NONE for an unknown name. */
ASH_API AshKey ash_key_from_name(const char *name);

/* What the user's layout prints on a key. Needs an open window, and lasts until the next call. */
ASH_API const char *ash_key_label(AshKey key);

#endif
