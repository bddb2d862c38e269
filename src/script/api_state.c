/* Values that are saved with the world, as JSON under keys of the scripts' own. */
#include <string.h>

#include "script/api.h"

enum { MAX_KEY_BYTES = 200, MAX_GROWTH_MIB = 64 };

static const char *state_key(AshScriptCall *call, AshError *error) {
    const char *key = call->arguments[0].text;
    if (strlen(key) <= MAX_KEY_BYTES) {
        return scratch_adopt(&call->scripts->scratch, string_format("script/%s", key));
    }
    ash_fail(error, "a key may have %d bytes at most", MAX_KEY_BYTES);
    return NULL;
}

static int64_t stored_size(const char *text) {
    return text ? (int64_t)strlen(text) + MAX_KEY_BYTES : 0;
}

static bool set_state(AshScriptCall *call, AshError *error) {
    AshScripts *scripts = call->scripts;
    const char *key = state_key(call, error);
    if (!key) return false;
    const char *text = NULL;
    if (call->arguments[1].type != ASH_SCRIPT_NONE) {
        AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
        ash_json_begin_object(writer, NULL);
        bool written = value_write(api_scene(call), writer, "value", &call->arguments[1], error);
        text = scratch_adopt(&scripts->scratch, ash_json_finish(writer));
        if (!written) return false;
    }
    int64_t growth = stored_size(text) - stored_size(ash_scene_state(api_scene(call), key));
    if (scripts->state_bytes + growth > (int64_t)MAX_GROWTH_MIB << 20) {
        return ash_fail(error, "the saved state has grown by %d MiB", MAX_GROWTH_MIB);
    }
    scripts->state_bytes += growth;
    transaction_note_state(scripts, key);
    ash_scene_set_state(api_scene(call), key, text);
    return true;
}

static bool get_state(AshScriptCall *call, AshError *error) {
    const char *key = state_key(call, error);
    if (!key) return false;
    const char *text = ash_scene_state(api_scene(call), key);
    call->result = call->arguments[1];
    if (!text) return true;
    AshProblems problems = {0};
    AshJson *root = ash_json_parse(key, text, &problems);
    call->result =
        value_read(api_scene(call), &call->scripts->scratch, ash_json_get(root, "value"));
    ash_json_free(root);
    return ash_problems_finish(&problems, error);
}

static const AshScriptFunction STATE_FUNCTIONS[] = {
    {"set_state",
     "Keeps a value with the saved game, for every script to read. Leaving it out removes it.",
     set_state, .parameters = {ASH_NEEDS("key", TEXT), ASH_MAY_TAKE("value", ANY)}},
    {"get_state",
     "A copy of a kept value, or else `default`.",
     get_state,
     {ASH_NEEDS("key", TEXT), ASH_MAY_TAKE("default", ANY)},
     ASH_GIVES(ANY)},
};

const AshScriptExtension api_state = {"Saved state", FUNCTIONS(STATE_FUNCTIONS)};
