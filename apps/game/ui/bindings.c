#include "game/ui/bindings.h"

/* Those that the engine's own player has too get their usual keys from there. */
const ControlInfo control_table[CONTROL_COUNT] = {
    [ACTION_FORWARD] = {.name = "forward", .label = "Forward"},
    [ACTION_BACK] = {.name = "back", .label = "Back"},
    [ACTION_LEFT] = {.name = "left", .label = "Left"},
    [ACTION_RIGHT] = {.name = "right", .label = "Right"},
    [ACTION_JUMP] = {.name = "jump", .label = "Jump or rise"},
    [ACTION_SNEAK] = {.name = "sneak", .label = "Sneak or descend"},
    [ACTION_SPRINT] = {.name = "sprint", .label = "Sprint"},
    [ACTION_BREAK] = {.name = "break", .label = "Break"},
    [ACTION_USE] = {.name = "use", .label = "Place or use"},
    [CONTROL_PICK] = {.name = "pick", .label = "Pick block"},
    [CONTROL_INVENTORY] = {"inventory", "Inventory", {ASH_KEY_E, ASH_PAD_Y}},
    [CONTROL_THROW] = {"throw", "Throw the held item", {ASH_KEY_Q, ASH_PAD_DOWN}},
    [CONTROL_FLY] = {"fly", "Fly or walk", {ASH_KEY_C, ASH_PAD_UP}},
    [CONTROL_CONSOLE] = {"console", "Console", {ASH_KEY_SLASH}},
    [CONTROL_PREVIOUS_SLOT] = {.name = "previous_slot", .label = "Previous slot"},
    [CONTROL_NEXT_SLOT] = {.name = "next_slot", .label = "Next slot"},
    [CONTROL_FIRST_SLOT] = {.name = "slot_1", .label = "Slot 1"},
    {.name = "slot_2", .label = "Slot 2"},
    {.name = "slot_3", .label = "Slot 3"},
    {.name = "slot_4", .label = "Slot 4"},
    {.name = "slot_5", .label = "Slot 5"},
    {.name = "slot_6", .label = "Slot 6"},
    {.name = "slot_7", .label = "Slot 7"},
    {.name = "slot_8", .label = "Slot 8"},
    {.name = "slot_9", .label = "Slot 9"},
    [CONTROL_HUD] = {"hud", "Hide the HUD", {ASH_KEY_F1}},
    [CONTROL_SCREENSHOT] = {"screenshot", "Screenshot", {ASH_KEY_F2, ASH_PAD_BACK}},
    [CONTROL_DEBUG] = {"debug", "Debug overlay", {ASH_KEY_F3}},
    [CONTROL_VSYNC] = {"vsync", "Vsync", {ASH_KEY_F4}},
    [CONTROL_VIEWPOINT] = {"viewpoint", "Third person", {ASH_KEY_F5, ASH_PAD_RIGHT_STICK}},
    [CONTROL_FREEZE_FRUSTUM] = {"freeze_frustum", "Freeze the frustum", {ASH_KEY_F6}},
    [CONTROL_DAY_OR_NIGHT] = {"day_or_night", "Day or night", {ASH_KEY_F7}},
    [CONTROL_BACKFACE_CULLING] = {"backface_culling", "Back-face culling", {ASH_KEY_F8}},
    [CONTROL_FRUSTUM_CULLING] = {"frustum_culling", "Frustum culling", {ASH_KEY_F9}},
    [CONTROL_WIREFRAME] = {"wireframe", "Wireframe", {ASH_KEY_F10}},
    [CONTROL_FULLSCREEN] = {"fullscreen", "Full screen", {ASH_KEY_F11}},
};

Device device_of(AshKey key) {
    return key >= ASH_PAD_A ? DEVICE_GAMEPAD : DEVICE_KEYBOARD;
}

_Static_assert((int)CONTROL_PICK == ASH_ACTION_PICK &&
                   CONTROL_HUD - CONTROL_PREVIOUS_SLOT ==
                       ASH_ACTION_LAST_SLOT + 1 - ASH_ACTION_PREVIOUS_SLOT,
               "the controls hold the engine's actions in two runs");

Control control_of(AshAction action) {
    return (Control)(action <= ASH_ACTION_PICK
                         ? action
                         : action - ASH_ACTION_PREVIOUS_SLOT + CONTROL_PREVIOUS_SLOT);
}

Bindings bindings_usual(void) {
    Bindings bindings;
    for (Control control = 0; control < CONTROL_COUNT; control++)
        for (Device device = 0; device < DEVICE_COUNT; device++)
            bindings.keys[control][device] = control_table[control].usual[device];
    AshControls usual = ash_controls_usual();
    for (AshAction action = 0; action <= ASH_ACTION_LAST_SLOT; action++) {
        bindings.keys[control_of(action)][DEVICE_KEYBOARD] = usual.bindings[action].key;
        bindings.keys[control_of(action)][DEVICE_GAMEPAD] = usual.bindings[action].button;
    }
    return bindings;
}

Control bindings_find(const Bindings *bindings, AshKey key) {
    if (key == ASH_KEY_NONE) return CONTROL_COUNT;
    Control control = 0;
    while (control < CONTROL_COUNT && bindings->keys[control][device_of(key)] != key) control++;
    return control;
}

bool bindings_accepts(Device device, AshKey key) {
    return device_of(key) == device && key != ASH_KEY_ESCAPE && key != ASH_PAD_START &&
           key < ASH_PAD_STICK_UP && ash_key_name(key)[0];
}

void bindings_set(Bindings *bindings, Control control, Device device, AshKey key) {
    Control other = bindings_find(bindings, key);
    if (other != CONTROL_COUNT) bindings->keys[other][device] = bindings->keys[control][device];
    bindings->keys[control][device] = key;
}
