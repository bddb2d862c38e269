/* Making and finding entities, and their methods. */
#include <math.h>

#include "script/api.h"

enum { MAX_ENTITIES = 1000000, FARTHEST = 2 * ASH_MAX_XZ };

static bool has_room(const AshScene *scene, AshError *error) {
    return ash_scene_entity_count(scene) < MAX_ENTITIES ||
           ash_fail(error, "the scene already has %d entities", MAX_ENTITIES);
}

/* A script's own entities go when it is reloaded. The list forgets the dead before it grows. */
static void note_spawned(AshScriptCall *call, AshEntity entity) {
    Script *script = api_caller(call);
    if (script->spawned.count == script->spawned.capacity) {
        int kept = 0;
        for (int i = 0; i < script->spawned.count; i++) {
            AshEntity old = script->spawned.items[i];
            if (ash_entity_exists(api_scene(call), old)) script->spawned.items[kept++] = old;
        }
        script->spawned.count = kept;
        ARRAY_RESERVE(script->spawned, 2 * kept);
    }
    ARRAY_PUSH(script->spawned, entity);
    call->result = value_entity(entity);
}

static bool spawn(AshScriptCall *call, AshError *error) {
    AshScene *scene = api_scene(call);
    if (!has_room(scene, error)) return false;
    Value entity = value_entity(ash_entity_create(scene, NULL, 0));
    Value members = call->arguments[1];
    if (!member_set(call->scripts, &entity, "name", call->arguments[0], error) ||
        (members.type && !members_set(call->scripts, &entity, members, "members", error))) {
        ash_entity_destroy(scene, entity.entity);
        return false;
    }
    note_spawned(call, entity.entity);
    return true;
}

static bool find(AshScriptCall *call, AshError *error) {
    (void)error;
    call->result = value_entity(ash_scene_find(api_scene(call), call->arguments[0].text));
    return true;
}

static bool find_with(AshScriptCall *call, AshError *error) {
    AshComponent kind = ash_scene_find_component(api_scene(call), call->arguments[0].text, error);
    if (!kind) return false;
    AshComponentArray all = ash_scene_components(api_scene(call), kind);
    Value *items = scratch_values(&call->scripts->scratch, all.count);
    for (int i = 0; i < all.count; i++) items[i] = value_entity(all.entities[i]);
    call->result = value_list(items, all.count);
    return true;
}

static bool camera(AshScriptCall *call, AshError *error) {
    (void)error;
    call->result = value_entity(ash_scene_camera(api_scene(call)));
    return true;
}

static bool environment(AshScriptCall *call, AshError *error) {
    (void)error;
    call->result = (Value){.type = ASH_SCRIPT_COMPONENT};
    return true;
}

static bool vec(AshScriptCall *call, AshError *error) {
    (void)error;
    const Value *parts = call->arguments;
    call->result = value_vector((AshVec3){parts[0].number, parts[1].number, parts[2].number});
    return true;
}

static const AshScriptFunction ENTITY_FUNCTIONS[] = {
    {"spawn",
     "Makes an entity. `members` sets its position and the like, and adds components with their "
     "fields.",
     spawn,
     {ASH_NEEDS("name", TEXT), ASH_MAY_TAKE("members", TABLE)},
     ASH_GIVES(ENTITY)},
    {"find",
     "The first entity of that name. A project's player is \"Player\".",
     find,
     {ASH_NEEDS("name", TEXT)},
     ASH_MAY_GIVE(ENTITY)},
    {"find_with",
     "The entities that have a component, such as \"body\".",
     find_with,
     {ASH_NEEDS("component", TEXT)},
     ASH_GIVES(LIST)},
    {"camera", "The entity that the game is seen through.", camera, ASH_MAY_GIVE(ENTITY)},
    {"environment", "The scene's background, hour, fog and gravity.", environment,
     ASH_GIVES(COMPONENT)},
    {"vec", "Makes a vector.", vec, {XYZ(NUMBER)}, ASH_GIVES(VECTOR)},
};

const AshScriptExtension api_entities = {"Entities", FUNCTIONS(ENTITY_FUNCTIONS)};

/* Methods */

static AshEntity self_of(const AshScriptCall *call) {
    return call->arguments[0].entity;
}

static bool is_alive(const AshScriptCall *call, AshError *error) {
    return entity_check(api_scene(call), self_of(call), error);
}

static bool exists(AshScriptCall *call, AshError *error) {
    (void)error;
    call->result = value_bool(is_alive(call, NULL));
    return true;
}

static bool destroy(AshScriptCall *call, AshError *error) {
    (void)error;
    ash_entity_destroy(api_scene(call), self_of(call));
    return true;
}

static bool clone(AshScriptCall *call, AshError *error) {
    if (!is_alive(call, error) || !has_room(api_scene(call), error)) return false;
    note_spawned(call, ash_entity_clone(api_scene(call), self_of(call)));
    return true;
}

static bool children(AshScriptCall *call, AshError *error) {
    const AshScene *scene = api_scene(call);
    ARRAY(Value) list = {0};
    AshEntity child = ash_entity_first_child(scene, self_of(call));
    for (; child; child = ash_entity_next_sibling(scene, child))
        ARRAY_PUSH(list, value_entity(child));
    call->result = value_list(scratch_adopt(&call->scripts->scratch, list.items), list.count);
    return is_alive(call, error);
}

static bool move(AshScriptCall *call, AshError *error) {
    AshTransform *transform = ash_entity_transform(api_scene(call), self_of(call));
    if (!transform) return is_alive(call, error);
    const Value *by = call->arguments + 1;
    AshVec3 *now = &transform->position;
    double x = now->x + by[0].number, y = now->y + by[1].number, z = now->z + by[2].number;
    if (fabs(x) > FARTHEST || fabs(y) > FARTHEST || fabs(z) > FARTHEST) {
        return ash_fail(error, "that is outside the world");
    }
    *now = (AshVec3){x, y, z};
    return true;
}

static double turned(double angle, double change) {
    double sum = angle + change;
    return fabs(sum) < 360 ? sum : fmod(sum, 360);
}

static bool rotate(AshScriptCall *call, AshError *error) {
    AshTransform *transform = ash_entity_transform(api_scene(call), self_of(call));
    if (!transform) return is_alive(call, error);
    AshVec3 *angles = &transform->rotation;
    const Value *by = call->arguments + 1;
    *angles = (AshVec3){turned(angles->x, by[0].number), turned(angles->y, by[1].number),
                        turned(angles->z, by[2].number)};
    return true;
}

static bool teleport(AshScriptCall *call, AshError *error) {
    if (!member_set(call->scripts, &call->arguments[0], "position", call->arguments[1], error)) {
        return false;
    }
    ash_entity_snap(api_scene(call), self_of(call));
    AshBody *body = ash_entity_get(api_scene(call), self_of(call), ASH_BODY);
    if (body) body->velocity = (AshVec3){0};
    return true;
}

static bool look_at(AshScriptCall *call, AshError *error) {
    ash_entity_look_at(api_scene(call), self_of(call), call->arguments[1].vector);
    return is_alive(call, error);
}

static bool world_position(AshScriptCall *call, AshError *error) {
    call->result = value_vector(ash_entity_pose(api_scene(call), self_of(call)).position);
    return is_alive(call, error);
}

static bool forward(AshScriptCall *call, AshError *error) {
    AshCamera view = ash_entity_view(api_scene(call), self_of(call), 0);
    call->result = value_vector(ash_direction(view.yaw, view.pitch));
    return is_alive(call, error);
}

static bool set_field(AshScriptCall *call, AshError *error) {
    AshValue name, value;
    if (!is_alive(call, error) || !value_to_field(call->arguments[1], "name", &name, error) ||
        !value_to_field(call->arguments[2], name.text, &value, error)) {
        return false;
    }
    if (!ash_entity_get(api_scene(call), self_of(call), ASH_SCRIPT)) {
        return ash_fail(error, "the entity has no script");
    }
    ash_entity_set_property(api_scene(call), self_of(call), name.text, value);
    return true;
}

#define SELF ASH_NEEDS("self", ENTITY)

static const AshScriptFunction METHODS[] = {
    {"move", "Adds to its position.", move, .parameters = {SELF, XYZ(NUMBER)}},
    {"rotate", "Adds to its rotation, in degrees.", rotate,
     .parameters = {SELF, ASH_NEEDS("pitch", NUMBER), ASH_NEEDS("yaw", NUMBER),
                    ASH_NEEDS("roll", NUMBER)}},
    {"teleport", "Sets its position without drawing it on the way, and brings its body to rest.",
     teleport, .parameters = {SELF, ASH_NEEDS("position", VECTOR)}},
    {"look_at", "Turns it to face a point in the world.", look_at,
     .parameters = {SELF, ASH_NEEDS("target", VECTOR)}},
    {"world_position",
     "Where it is, with its parents taken into account.",
     world_position,
     {SELF},
     ASH_GIVES(VECTOR)},
    {"forward", "The direction that it faces in the world.", forward, {SELF}, ASH_GIVES(VECTOR)},
    {"children", "The entities directly under it.", children, {SELF}, ASH_GIVES(LIST)},
    {"set_field", "Gives a field of its script the value to start with.", set_field,
     .parameters = {SELF, ASH_NEEDS("name", TEXT), ASH_NEEDS("value", ANY)}},
    {"clone", "Copies it, with its descendants.", clone, {SELF}, ASH_GIVES(ENTITY)},
    {"destroy", "Removes it, with its descendants.", destroy, .parameters = {SELF}},
    {"exists", "Whether it has not been destroyed.", exists, {SELF}, ASH_GIVES(BOOL)},
};

const AshScriptExtension api_entity_methods = {"Entity", FUNCTIONS(METHODS)};
