/* Entity scripts. Each entity with a script component has an instance, whose `self` lives in the
 * one Script that all entities of that file share. Instances run in the order of their making. */
#include <string.h>

#include "ashlar/vector.h"
#include "script/scripts.h"

struct Instance {
    AshEntity entity;
    Script *script;
    Reference self; /* 0 until it has started */
};

static Script *script_named(AshScripts *scripts, const char *file) {
    for (int i = 0; i < scripts->files.count; i++) {
        Script *script = scripts->files.items[i];
        if (script->role == ROLE_ENTITY && strcmp(script->name, file) == 0) return script;
    }
    return scripts_start(scripts, ROLE_ENTITY, file, NULL);
}

static const AshScript *component_of(const AshScripts *scripts, AshEntity entity) {
    return ash_entity_get(scripts->desc.scene, entity, ASH_SCRIPT);
}

static void drop_departed(AshScripts *scripts) {
    int kept = 0;
    for (int i = 0; i < scripts->instances.count; i++) {
        Instance *instance = scripts->instances.items[i];
        const AshScript *component = component_of(scripts, instance->entity);
        if (component && component->file && strcmp(component->file, instance->script->name) == 0) {
            scripts->instances.items[kept++] = instance;
            continue;
        }
        script_release(instance->script, instance->self);
        map_remove(&scripts->instance_by_entity, instance->entity);
        free(instance);
    }
    scripts->instances.count = kept;
}

static void add_arrivals(AshScripts *scripts) {
    /* The top of a new file may change the scene, so the array is fetched afresh each time. */
    for (int i = 0;; i++) {
        AshComponentArray all = ash_scene_components(scripts->desc.scene, ASH_SCRIPT);
        if (i >= all.count || all.count == scripts->instances.count) return;
        AshEntity entity = all.entities[i];
        if (map_get(&scripts->instance_by_entity, entity)) continue;
        const char *file = component_of(scripts, entity)->file;
        if (!file || !file[0]) continue;
        Instance instance = {.entity = entity, .script = script_named(scripts, file)};
        Instance *added = memory_copy(&instance, sizeof instance);
        ARRAY_PUSH(scripts->instances, added);
        map_put(&scripts->instance_by_entity, entity, added);
    }
}

static bool is_active(const AshScripts *scripts, const Instance *instance) {
    const AshScript *component = component_of(scripts, instance->entity);
    return component && component->enabled && instance->script->running;
}

/* The entity's own value for each declared field, or else the default. */
static bool gather_fields(const Instance *instance, Value *items) {
    Script *script = instance->script;
    AshScene *scene = script->scripts->desc.scene;
    for (int i = 0; i < script->fields->field_count; i++) {
        const AshField *field = &script->fields->fields[i];
        AshValue value = ash_entity_property(scene, instance->entity, field->name);
        AshError error, cause;
        if (value.type == ASH_TYPE_NONE) {
            value = ash_field_initial(field);
        } else if (!ash_field_fit(field, &value, &error)) {
            ash_fail(&cause, "on \"%s\": %s", ash_entity_name(scene, instance->entity),
                     error.message);
            return script_blame(script, NULL, 0, cause.message);
        }
        items[i] =
            value_keyed(field->name, value_from_field(&script->scripts->scratch, field, value));
    }
    return true;
}

static void make_self(Instance *instance) {
    Script *script = instance->script;
    Call call;
    script_enter(&call, script, instance->entity);
    int count = script->fields->field_count;
    Value *items = scratch_values(&script->scripts->scratch, count + 1);
    items[count] = value_keyed("entity", value_entity(instance->entity));
    Value table = {.type = ASH_SCRIPT_TABLE, .items = items, .count = count + 1};
    bool made = gather_fields(instance, items) &&
                script->language->make_object(script, &table, &instance->self);
    if (!script_leave(&call, made)) script_fail(script);
}

/* `arguments[0]` is filled in with `self`. */
static void call_back(const Instance *instance, Callback callback, Value *arguments, int count) {
    Script *script = instance->script;
    arguments[0] = (Value){.type = ASH_SCRIPT_FUNCTION, .function = instance->self};
    script_call(script, instance->entity, script->callbacks[callback], arguments, count);
}

void instances_step(AshScripts *scripts) {
    drop_departed(scripts);
    add_arrivals(scripts);
    Value arguments[] = {{0}, value_number(1.0 / ASH_STEPS_PER_SECOND)};
    for (int i = 0; i < scripts->instances.count; i++) {
        Instance *instance = scripts->instances.items[i];
        if (instance->self || !is_active(scripts, instance)) continue;
        make_self(instance);
        call_back(instance, CALLBACK_START, arguments, 1);
    }
    for (int i = 0; i < scripts->instances.count; i++) {
        const Instance *instance = scripts->instances.items[i];
        if (instance->self && is_active(scripts, instance)) {
            call_back(instance, CALLBACK_UPDATE, arguments, 2);
        }
    }
}

static void tell_collision(AshScripts *scripts, AshEntity entity, AshEntity other, AshVec3 normal,
                           bool began) {
    const Instance *instance = map_get(&scripts->instance_by_entity, entity);
    if (!instance || !instance->self || !is_active(scripts, instance)) return;
    Value arguments[] = {{0}, value_entity(other), value_vector(normal)};
    call_back(instance, began ? CALLBACK_COLLISION : CALLBACK_SEPARATION, arguments, began ? 3 : 2);
}

void ash_scripts_collide(AshScripts *scripts) {
    int count = 0;
    const AshCollision *collisions = ash_scene_collisions(scripts->desc.scene, &count);
    for (int i = 0; i < count; i++) {
        AshCollision hit = collisions[i];
        AshVec3 back = ash_vec3_sub((AshVec3){0}, hit.normal); /* scaling would give -0 */
        tell_collision(scripts, hit.entity, hit.other, hit.normal, hit.began);
        if (hit.other) tell_collision(scripts, hit.other, hit.entity, back, hit.began);
    }
    scripts_sweep(scripts);
}

void instances_reset(Script *script) {
    for (int i = 0; i < script->scripts->instances.count; i++) {
        Instance *instance = script->scripts->instances.items[i];
        if (instance->script == script) instance->self = 0;
    }
}

void instances_free(AshScripts *scripts) {
    for (int i = 0; i < scripts->instances.count; i++) free(scripts->instances.items[i]);
    free((void *)scripts->instances.items);
    map_free(&scripts->instance_by_entity);
}
