#include "script/api.h"

const AshScriptExtension *api_part(int index) {
    static const AshScriptExtension *const PARTS[] = {
        &api_blocks, &api_entities, &api_hooks, &api_input, &api_hud, &api_state, &api_program,
    };
    return index < COUNT_OF(PARTS) ? PARTS[index] : NULL;
}

int api_parameter_count(const AshScriptParameter *parameters) {
    int count = 0;
    while (count < ASH_MAX_PARAMETERS && parameters[count].name) count++;
    return count;
}

static bool fit_arguments(const AshScriptFunction *function, Value *arguments, int count,
                          AshError *error) {
    int wanted = api_parameter_count(function->parameters);
    if (count > wanted) return ash_fail(error, "it takes %d arguments, not %d", wanted, count);
    for (int i = 0; i < wanted; i++) {
        const AshScriptParameter *parameter = &function->parameters[i];
        if (i >= count) arguments[i] = (Value){0};
        if (parameter->optional && arguments[i].type == ASH_SCRIPT_NONE) continue;
        if (!value_fit(&arguments[i], parameter->type, parameter->name, error)) return false;
    }
    return true;
}

bool api_call(Script *script, const AshScriptFunction *function, void *context, Value *arguments,
              int count, Value *result, AshError *error) {
    if (!script->running) return ash_fail(error, "the script has been stopped");
    AshScriptCall call = {.scripts = script->scripts, .context = context, .arguments = arguments};
    AshError cause;
    cause.message[0] = '\0';
    if (!fit_arguments(function, arguments, count, &cause) || !function->run(&call, &cause)) {
        return ash_fail(error, "%s: %s", function->name, cause.message);
    }
    *result = call.result;
    return true;
}
