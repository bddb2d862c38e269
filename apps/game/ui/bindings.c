#include "game/ui/bindings.h"

const ControlInfo control_table[CONTROL_COUNT] = {
    [ACTION_FORWARD] = {"forward", "Forward", {ASH_KEY_W}},
    [ACTION_BACK] = {"back", "Back", {ASH_KEY_S}},
    [ACTION_LEFT] = {"left", "Left", {ASH_KEY_A}},
    [ACTION_RIGHT] = {"right", "Right", {ASH_KEY_D}},
    [ACTION_JUMP] = {"jump", "Jump or rise", {ASH_KEY_SPACE, ASH_PAD_A}},
    [ACTION_SNEAK] = {"sneak", "Sneak or descend", {ASH_KEY_LEFT_SHIFT, ASH_PAD_B}},
    [ACTION_SPRINT] = {"sprint", "Sprint", {ASH_KEY_LEFT_CTRL, ASH_PAD_LEFT_STICK}},
    [ACTION_BREAK] = {"break", "Break", {ASH_MOUSE_LEFT, ASH_PAD_RIGHT_TRIGGER}},
    [ACTION_USE] = {"use", "Place or use", {ASH_MOUSE_RIGHT, ASH_PAD_LEFT_TRIGGER}},
    [CONTROL_PICK] = {"pick", "Pick block", {ASH_MOUSE_MIDDLE, ASH_PAD_X}},
    [CONTROL_INVENTORY] = {"inventory", "Inventory", {ASH_KEY_E, ASH_PAD_Y}},
    [CONTROL_THROW] = {"throw", "Throw the held item", {ASH_KEY_Q, ASH_PAD_DOWN}},
    [CONTROL_FLY] = {"fly", "Fly or walk", {ASH_KEY_C, ASH_PAD_UP}},
    [CONTROL_CONSOLE] = {"console", "Console", {ASH_KEY_SLASH}},
    [CONTROL_PREVIOUS_SLOT] = {"previous_slot", "Previous slot", {0, ASH_PAD_LEFT_BUMPER}},
    [CONTROL_NEXT_SLOT] = {"next_slot", "Next slot", {0, ASH_PAD_RIGHT_BUMPER}},
    [CONTROL_FIRST_SLOT] = {"slot_1", "Slot 1", {ASH_KEY_1}},
    {"slot_2", "Slot 2", {ASH_KEY_2}},
    {"slot_3", "Slot 3", {ASH_KEY_3}},
    {"slot_4", "Slot 4", {ASH_KEY_4}},
    {"slot_5", "Slot 5", {ASH_KEY_5}},
    {"slot_6", "Slot 6", {ASH_KEY_6}},
    {"slot_7", "Slot 7", {ASH_KEY_7}},
    {"slot_8", "Slot 8", {ASH_KEY_8}},
    {"slot_9", "Slot 9", {ASH_KEY_9}},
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

Bindings bindings_usual(void) {
    Bindings bindings;
    for (Control control = 0; control < CONTROL_COUNT; control++)
        for (Device device = 0; device < DEVICE_COUNT; device++)
            bindings.keys[control][device] = control_table[control].usual[device];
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
