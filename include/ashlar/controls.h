/* Which keys do what for the ready-made player, and how the mouse and the stick turn the view. */
#ifndef ASHLAR_CONTROLS_H
#define ASHLAR_CONTROLS_H

#include "ashlar/input.h"

typedef enum AshAction {
    ASH_ACTION_FORWARD,
    ASH_ACTION_BACK,
    ASH_ACTION_LEFT,
    ASH_ACTION_RIGHT,
    ASH_ACTION_JUMP,
    ASH_ACTION_SNEAK,
    ASH_ACTION_SPRINT,
    ASH_ACTION_BREAK,
    ASH_ACTION_USE,
    ASH_ACTION_PICK,
    ASH_ACTION_PREVIOUS_SLOT,
    ASH_ACTION_NEXT_SLOT,
    ASH_ACTION_FIRST_SLOT, /* and the eight after it */
    ASH_ACTION_LAST_SLOT = ASH_ACTION_FIRST_SLOT + 8,
} AshAction;

enum { ASH_MAX_ACTIONS = 32 };

/* Either may be ASH_KEY_NONE. */
typedef struct AshBinding {
    AshKey key; /* of the keyboard or the mouse */
    AshKey button;
} AshBinding;

/* Start from ash_controls_usual. */
typedef struct AshControls {
    AshBinding bindings[ASH_MAX_ACTIONS];        /* by AshAction */
    double mouse_sensitivity, stick_sensitivity; /* times the usual */
    bool invert_look;
    ASH_RESERVED(8);
} AshControls;

ASH_API AshControls ash_controls_usual(void);

/* Whether an action's key went down since the last step; and whether it did or is still down. An
 * arrow key that is bound to nothing moves that way. */
ASH_API bool ash_action_is_pressed(const AshControls *controls, const AshInputState *input,
                                   AshAction action);
ASH_API bool ash_action_is_held(const AshControls *controls, const AshInputState *input,
                                AshAction action);

/* Degrees to add to a view. */
typedef struct AshTurn {
    double yaw, pitch;
} AshTurn;

/* For the motion of an ASH_EVENT_LOOK; and for the right stick's push, held this long. */
ASH_API AshTurn ash_mouse_turn(const AshControls *controls, double x, double y);
ASH_API AshTurn ash_stick_turn(const AshControls *controls, double x, double y, double seconds);

#endif
