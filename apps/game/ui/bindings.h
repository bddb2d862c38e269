/* What the player can do with a key, and which key and gamepad button does each. */
#ifndef GAME_UI_BINDINGS_H
#define GAME_UI_BINDINGS_H

#include "ashlar/controls.h"
#include "game/game.h"

/* The first ACTION_COUNT controls are the game's actions. */
typedef enum Control {
    CONTROL_PICK = ACTION_COUNT,
    CONTROL_INVENTORY,
    CONTROL_THROW,
    CONTROL_FLY,
    CONTROL_CONSOLE,
    CONTROL_PREVIOUS_SLOT,
    CONTROL_NEXT_SLOT,
    CONTROL_FIRST_SLOT,
    CONTROL_HUD = CONTROL_FIRST_SLOT + HOTBAR_SLOTS,
    CONTROL_SCREENSHOT,
    CONTROL_DEBUG,
    CONTROL_VSYNC,
    CONTROL_VIEWPOINT,
    CONTROL_FREEZE_FRUSTUM,
    CONTROL_DAY_OR_NIGHT,
    CONTROL_BACKFACE_CULLING,
    CONTROL_FRUSTUM_CULLING,
    CONTROL_WIREFRAME,
    CONTROL_FULLSCREEN,
    CONTROL_COUNT
} Control;

typedef enum Device { DEVICE_KEYBOARD, DEVICE_GAMEPAD, DEVICE_COUNT } Device; /* mouse: keyboard */

typedef struct ControlInfo {
    const char *name; /* in the settings file */
    const char *label;
    AshKey usual[DEVICE_COUNT];
} ControlInfo;

extern const ControlInfo control_table[CONTROL_COUNT];

/* No key does two things. */
typedef struct Bindings {
    AshKey keys[CONTROL_COUNT][DEVICE_COUNT];
} Bindings;

Device device_of(AshKey key);
Control control_of(AshAction action);

Bindings bindings_usual(void);

/* CONTROL_COUNT if the key does nothing. */
Control bindings_find(const Bindings *bindings, AshKey key);

/* Escape and Start always pause, and the left stick always walks. */
bool bindings_accepts(Device device, AshKey key);

/* A control that had this key gets the old one in exchange. */
void bindings_set(Bindings *bindings, Control control, Device device, AshKey key);

#endif
