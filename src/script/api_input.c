/* Keys, the mouse and gamepads. Without a window everything is at rest. */
#include "base/suggest.h"
#include "script/api.h"

static const AshInputState *input_of(const AshScriptCall *call) {
    static const AshInputState AT_REST;
    return call->scripts->desc.input ? call->scripts->desc.input : &AT_REST;
}

static bool read_key(AshScriptCall *call, const bool *keys, AshError *error) {
    const char *name = call->arguments[0].text;
    AshKey key = ash_key_from_name(name);
    call->result = value_bool(keys[key]);
    if (key != ASH_KEY_NONE) return true;
    Suggestion suggestion = {.word = name};
    for (int i = 1; i < ASH_KEY_COUNT; i++) {
        if (ash_key_name((AshKey)i)[0]) suggestion_consider(&suggestion, ash_key_name((AshKey)i));
    }
    return ash_fail(error, "unknown key \"%.60s\"%s", name, suggestion_hint(&suggestion));
}

static bool key_down(AshScriptCall *call, AshError *error) {
    return read_key(call, input_of(call)->down, error);
}

static bool key_pressed(AshScriptCall *call, AshError *error) {
    return read_key(call, input_of(call)->pressed, error);
}

static bool key_released(AshScriptCall *call, AshError *error) {
    return read_key(call, input_of(call)->released, error);
}

static bool axis(AshScriptCall *call, AshError *error) {
    static const char *const NAMES[] = {"left_x", "left_y", "right_x",   "right_y",   "look_x",
                                        "look_y", "wheel",  "pointer_x", "pointer_y", NULL};
    const AshInputState *input = input_of(call);
    const double values[] = {
        input->axes[ASH_AXIS_LEFT_X],
        input->axes[ASH_AXIS_LEFT_Y],
        input->axes[ASH_AXIS_RIGHT_X],
        input->axes[ASH_AXIS_RIGHT_Y],
        input->look_x,
        input->look_y,
        input->wheel,
        input->pointer_x,
        input->pointer_y,
    };
    int index = 0;
    if (!value_pick(call->arguments[0], "name", NAMES, &index, error)) return false;
    call->result = value_number(values[index]);
    return true;
}

static const AshScriptFunction INPUT_FUNCTIONS[] = {
    {"key_down",
     "Whether a key or a button is held: \"W\", \"Space\", \"Left Shift\", \"Mouse Left\", "
     "\"Pad A\".",
     key_down,
     {ASH_NEEDS("key", TEXT)},
     ASH_GIVES(BOOL)},
    {"key_pressed",
     "Whether it went down since the last step.",
     key_pressed,
     {ASH_NEEDS("key", TEXT)},
     ASH_GIVES(BOOL)},
    {"key_released",
     "Whether it came up since the last step.",
     key_released,
     {ASH_NEEDS("key", TEXT)},
     ASH_GIVES(BOOL)},
    {"axis",
     "A stick from -1 to 1 (`left_x`, `left_y`, `right_x`, `right_y`), the mouse's movement in "
     "this step (`look_x`, `look_y`, `wheel`) or its place in pixels (`pointer_x`, `pointer_y`).",
     axis,
     {ASH_NEEDS("name", TEXT)},
     ASH_GIVES(NUMBER)},
};

const AshScriptExtension api_input = {"Input", FUNCTIONS(INPUT_FUNCTIONS)};
