/* Reading and writing entities and components by name, through their field tables. */
#include <string.h>

#include "base/suggest.h"
#include "script/api.h"

enum { POSITION, ROTATION, SCALE, NAME, PARENT, ID };

const EntityMember ENTITY_MEMBERS[] = {
    [POSITION] = {ASH_NEEDS("position", VECTOR), "Relative to its parent."},
    [ROTATION] = {ASH_NEEDS("rotation", VECTOR), "Pitch, yaw and roll, in degrees."},
    [SCALE] = {ASH_NEEDS("scale", VECTOR), "Along its own axes."},
    [NAME] = {ASH_NEEDS("name", TEXT), "It need not be unique."},
    [PARENT] = {ASH_MAY_TAKE("parent", ENTITY), "The entity that it moves with."},
    [ID] = {ASH_NEEDS("id", INTEGER), "Its number in scene files. It cannot be set."},
    {{0}, NULL},
};

bool entity_check(const AshScene *scene, AshEntity entity, AshError *error) {
    return ash_entity_exists(scene, entity) || ash_fail(error, "the entity has been destroyed");
}

static Value component_value(AshEntity entity, AshComponent component) {
    return (Value){.type = ASH_SCRIPT_COMPONENT, .entity = entity, .component = component};
}

/* Components */

static const AshField *find_field(AshScene *scene, const Value *component, const char *name,
                                  void **data, AshError *error) {
    if (!component->entity) {
        *data = ash_scene_environment(scene);
        return ash_field_find(ash_environment_desc(), name, error);
    }
    const AshComponentDesc *desc = ash_component_desc(scene, component->component);
    *data = ash_entity_get(scene, component->entity, component->component);
    if (*data) return ash_field_find(desc, name, error);
    if (entity_check(scene, component->entity, error)) {
        ash_fail(error, "the entity no longer has a %s", desc->name);
    }
    return NULL;
}

static bool get_field(AshScripts *scripts, Value component, const char *name, Value *result,
                      AshError *error) {
    void *data = NULL;
    const AshField *field = find_field(scripts->desc.scene, &component, name, &data, error);
    if (field) *result = value_from_field(&scripts->scratch, field, ash_field_get(field, data));
    return field;
}

static bool set_field(AshScene *scene, Value component, const char *name, Value value,
                      AshError *error) {
    void *data = NULL;
    const AshField *field = find_field(scene, &component, name, &data, error);
    AshValue converted;
    return field && value_to_field(value, name, &converted, error) &&
           ash_scene_set_field(scene, field, data, converted, error);
}

/* Entities */

static int find_member(const char *name) {
    for (int i = 0; ENTITY_MEMBERS[i].help; i++) {
        if (strcmp(ENTITY_MEMBERS[i].value.name, name) == 0) return i;
    }
    return -1;
}

static AshComponent find_component(const AshScene *scene, const char *name, AshError *error) {
    AshComponent kind = ash_scene_find_component(scene, name, NULL);
    if (kind) return kind;
    Suggestion suggestion = {.word = name};
    for (const EntityMember *member = ENTITY_MEMBERS; member->help; member++) {
        suggestion_consider(&suggestion, member->value.name);
    }
    for (int i = 0; i < api_entity_methods.function_count; i++) {
        suggestion_consider(&suggestion, api_entity_methods.functions[i].name);
    }
    while ((kind = ash_scene_next_component(scene, kind))) {
        suggestion_consider(&suggestion, ash_component_desc(scene, kind)->name);
    }
    ash_fail(error, "an entity has no \"%s\"%s", name, suggestion_hint(&suggestion));
    return ASH_NO_COMPONENT;
}

/* The component that holds one of the members that are short for a field. */
static Value holder_of(AshEntity entity, int member) {
    return component_value(entity, member == NAME ? ASH_NAME : ASH_TRANSFORM);
}

bool member_get(AshScripts *scripts, const Value *owner, const char *name, Value *result,
                AshError *error) {
    if (owner->type == ASH_SCRIPT_COMPONENT) return get_field(scripts, *owner, name, result, error);
    AshScene *scene = scripts->desc.scene;
    AshEntity entity = owner->entity;
    if (!entity_check(scene, entity, error)) return false;
    int member = find_member(name);
    if (member == PARENT) {
        *result = value_entity(ash_entity_parent(scene, entity));
    } else if (member == ID) {
        *result = value_integer(ash_entity_id(scene, entity));
    } else if (member >= 0) {
        return get_field(scripts, holder_of(entity, member), name, result, error);
    } else {
        AshComponent kind = find_component(scene, name, error);
        if (!kind) return false;
        *result = ash_entity_get(scene, entity, kind) ? component_value(entity, kind) : (Value){0};
    }
    return true;
}

static bool set_parent(AshScene *scene, AshEntity entity, Value parent, AshError *error) {
    if (parent.type == ASH_SCRIPT_NONE) return ash_entity_set_parent(scene, entity, 0, 0, error);
    return value_fit(&parent, ASH_SCRIPT_ENTITY, "parent", error) &&
           entity_check(scene, parent.entity, error) &&
           ash_entity_set_parent(scene, entity, parent.entity, 0, error);
}

/* A table adds the component and sets those fields; nothing removes it. */
static bool set_component(AshScripts *scripts, AshEntity entity, const char *name, Value fields,
                          AshError *error) {
    AshScene *scene = scripts->desc.scene;
    AshComponent kind = find_component(scene, name, error);
    if (!kind) return false;
    if (fields.type == ASH_SCRIPT_NONE) {
        ash_entity_remove(scene, entity, kind);
        return true;
    }
    if (!value_fit(&fields, ASH_SCRIPT_TABLE, name, error)) return false;
    ash_entity_add(scene, entity, kind);
    Value component = component_value(entity, kind);
    return members_set(scripts, &component, fields, name, error);
}

bool member_set(AshScripts *scripts, const Value *owner, const char *name, Value value,
                AshError *error) {
    AshScene *scene = scripts->desc.scene;
    if (owner->type == ASH_SCRIPT_COMPONENT) return set_field(scene, *owner, name, value, error);
    if (!entity_check(scene, owner->entity, error)) return false;
    int member = find_member(name);
    if (member == ID) return ash_fail(error, "an entity's id cannot be set");
    if (member == PARENT) return set_parent(scene, owner->entity, value, error);
    if (member >= 0) return set_field(scene, holder_of(owner->entity, member), name, value, error);
    return set_component(scripts, owner->entity, name, value, error);
}

bool members_set(AshScripts *scripts, const Value *owner, Value table, const char *name,
                 AshError *error) {
    if (!value_fit(&table, ASH_SCRIPT_TABLE, name, error)) return false;
    for (int i = 0; i < table.count; i++) {
        if (!member_set(scripts, owner, table.items[i].key, table.items[i], error)) return false;
    }
    return true;
}
