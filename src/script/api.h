/* The API table: every function and event that scripts know, described once for both languages and
 * for the reference. A function sees only arguments of the types that it declares. */
#ifndef SCRIPT_API_H
#define SCRIPT_API_H

#include "script/scripts.h"

#define XYZ(kind) ASH_NEEDS("x", kind), ASH_NEEDS("y", kind), ASH_NEEDS("z", kind)
#define FUNCTIONS(list) .functions = (list), .function_count = COUNT_OF(list)
#define EVENTS(list) .events = (list), .event_count = COUNT_OF(list)

extern const AshScriptExtension api_blocks, api_entities, api_input, api_hud, api_hooks, api_state,
    api_program;

/* The methods of an entity, which is their first argument. */
extern const AshScriptExtension api_entity_methods;

/* The engine's parts of the `ashlar` module in order, then NULL. */
const AshScriptExtension *api_part(int index);

int api_parameter_count(const AshScriptParameter *parameters);

/* Checks the arguments, which has room for ASH_MAX_PARAMETERS, and runs the function. `count` may
 * be more than that. */
bool api_call(Script *script, const AshScriptFunction *function, void *context, Value *arguments,
              int count, Value *result, AshError *error);

static inline Script *api_caller(const AshScriptCall *call) {
    return call->scripts->call->script;
}

static inline AshScene *api_scene(const AshScriptCall *call) {
    return call->scripts->desc.scene;
}

/* members.c: what follows the dot after an entity or a component */

typedef struct EntityMember {
    AshScriptParameter value;
    const char *help;
} EntityMember;

/* Those besides the components, up to one without a name. */
extern const EntityMember ENTITY_MEMBERS[];

bool member_get(AshScripts *scripts, const Value *owner, const char *name, Value *result,
                AshError *error);
bool member_set(AshScripts *scripts, const Value *owner, const char *name, Value value,
                AshError *error);

/* Sets a member for each item of a table. */
bool members_set(AshScripts *scripts, const Value *owner, Value table, const char *name,
                 AshError *error);

/* Fails for one that has been destroyed. */
bool entity_check(const AshScene *scene, AshEntity entity, AshError *error);

#endif
