/* Blocks, the ground and rays. */
#include <math.h>

#include "ashlar/content.h"
#include "ashlar/physics.h"
#include "ashlar/vector.h"
#include "scene/smooth.h"
#include "script/api.h"

static AshCell cell_of(const Value *parts) {
    return (AshCell){(int32_t)parts[0].number, (int32_t)parts[1].number, (int32_t)parts[2].number};
}

static AshWorld *world_of(const AshScriptCall *call, AshError *error) {
    AshWorld *world = ash_scene_world(api_scene(call));
    if (!world) ash_fail(error, "this scene has no voxel world");
    return world;
}

static Value block_name(const AshWorld *world, AshBlock block) {
    return value_text(ash_block_info(ash_world_content(world), block)->name);
}

static bool get_block(AshScriptCall *call, AshError *error) {
    AshWorld *world = world_of(call, error);
    if (world) call->result = block_name(world, ash_world_get(world, cell_of(call->arguments)));
    return world;
}

static bool set_block(AshScriptCall *call, AshError *error) {
    AshWorld *world = world_of(call, error);
    AshBlock block = ASH_AIR;
    return world &&
           ash_block_find(ash_world_content(world), call->arguments[3].text, &block, error) &&
           ash_world_set(world, cell_of(call->arguments), block, error) >= 0;
}

static bool fill(AshScriptCall *call, AshError *error) {
    AshWorld *world = world_of(call, error);
    AshBlock block = ASH_AIR;
    if (!world ||
        !ash_block_find(ash_world_content(world), call->arguments[6].text, &block, error)) {
        return false;
    }
    AshBox box = ash_box(cell_of(call->arguments), cell_of(call->arguments + 3));
    call->result = value_integer(ash_world_fill(world, box, block, error));
    return call->result.number >= 0;
}

static bool get_height(AshScriptCall *call, AshError *error) {
    AshWorld *world = world_of(call, error);
    int32_t x = (int32_t)call->arguments[0].number, z = (int32_t)call->arguments[1].number;
    if (world) call->result = value_integer(ash_world_height(world, x, z));
    return world;
}

static bool get_light(AshScriptCall *call, AshError *error) {
    AshWorld *world = world_of(call, error);
    if (!world) return false;
    AshLight light = ash_world_light(world, cell_of(call->arguments));
    Value items[] = {
        value_keyed("sky", value_integer(light.sky)),
        value_keyed("red", value_integer(light.red)),
        value_keyed("green", value_integer(light.green)),
        value_keyed("blue", value_integer(light.blue)),
    };
    call->result = value_table(&call->scripts->scratch, items, COUNT_OF(items));
    return true;
}

static bool block_info(AshScriptCall *call, AshError *error) {
    const AshContent *content = ash_scene_content(api_scene(call), error);
    AshBlock block = ASH_AIR;
    if (!content || !ash_block_find(content, call->arguments[0].text, &block, error)) return false;
    const AshBlockInfo *info = ash_block_info(content, block);
    Value items[] = {
        value_keyed("type", value_text(info->type)),
        value_keyed("title", value_text(info->title)),
        value_keyed("solid", value_bool(info->solid)),
        value_keyed("opaque", value_bool(info->opaque)),
        value_keyed("liquid", value_bool(info->liquid)),
        value_keyed("replaceable", value_bool(info->replaceable)),
    };
    call->result = value_table(&call->scripts->scratch, items, COUNT_OF(items));
    return true;
}

static bool terrain_height(AshScriptCall *call, AshError *error) {
    double x = call->arguments[0].number, z = call->arguments[1].number, y = 0;
    if (fmax(fabs(x), fabs(z)) > ASH_MAX_XZ) return ash_fail(error, "that is outside the world");
    if (smooth_height(api_scene(call), x, z, &y)) call->result = value_number(y);
    return true;
}

/* Rays */

static Value block_hit(AshScriptCall *call, const AshRayHit *hit, Value point) {
    AshCell cell = hit->cell, normal = ash_cell_beside((AshCell){0}, hit->side);
    Value items[] = {
        value_keyed("distance", value_number(hit->distance)),
        point,
        value_keyed("block", block_name(ash_scene_world(api_scene(call)), hit->block)),
        value_keyed("x", value_integer(cell.x)),
        value_keyed("y", value_integer(cell.y)),
        value_keyed("z", value_integer(cell.z)),
        value_keyed("normal", value_vector(ash_cell_corner(normal))),
    };
    return value_table(&call->scripts->scratch, items, COUNT_OF(items));
}

static bool raycast(AshScriptCall *call, AshError *error) {
    AshVec3 origin = call->arguments[0].vector, way = call->arguments[1].vector;
    double distance = call->arguments[2].number, length = hypot(hypot(way.x, way.y), way.z);
    if (distance < 0 || distance > ASH_MAX_REACH) {
        return ash_fail(error, "\"reach\" must be from 0 to %d", ASH_MAX_REACH);
    }
    if (length == 0) return ash_fail(error, "\"direction\" has no length");
    AshWorld *world = ash_scene_world(api_scene(call));
    AshRayHit hit;
    bool hit_block = world && ash_world_ray(world, origin, way, distance, &hit);
    if (hit_block) distance = hit.distance;
    double to_entity = 0;
    AshEntity entity = ash_scene_ray(api_scene(call), origin, way, distance, &to_entity);
    double along = (entity ? to_entity : distance) / length;
    Value point = value_keyed("point", value_vector(ash_vec3_along(origin, way, along)));
    if (entity) {
        Value items[] = {value_keyed("distance", value_number(to_entity)), point,
                         value_keyed("entity", value_entity(entity))};
        call->result = value_table(&call->scripts->scratch, items, COUNT_OF(items));
    } else if (hit_block) {
        call->result = block_hit(call, &hit, point);
    }
    return true;
}

static const AshScriptFunction BLOCK_FUNCTIONS[] = {
    {"get_block",
     "The name of a block, with any states: \"log[axis=x]\".",
     get_block,
     {XYZ(INTEGER)},
     ASH_GIVES(TEXT)},
    {"set_block", "Changes a block. It sets off no event.", set_block,
     .parameters = {XYZ(INTEGER), ASH_NEEDS("block", TEXT)}},
    {"fill",
     "Fills a box, both corners included, and returns how many blocks changed.",
     fill,
     {ASH_NEEDS("x0", INTEGER), ASH_NEEDS("y0", INTEGER), ASH_NEEDS("z0", INTEGER),
      ASH_NEEDS("x1", INTEGER), ASH_NEEDS("y1", INTEGER), ASH_NEEDS("z1", INTEGER),
      ASH_NEEDS("block", TEXT)},
     ASH_GIVES(INTEGER)},
    {"get_height",
     "The y of the highest block that is not air.",
     get_height,
     {ASH_NEEDS("x", INTEGER), ASH_NEEDS("z", INTEGER)},
     ASH_GIVES(INTEGER)},
    {"get_light",
     "A cell's `sky`, `red`, `green` and `blue` light, each from 0 to 15.",
     get_light,
     {XYZ(INTEGER)},
     ASH_GIVES(TABLE)},
    {"block_info",
     "A block's `type`, `title`, `solid`, `opaque`, `liquid` and `replaceable`.",
     block_info,
     {ASH_NEEDS("block", TEXT)},
     ASH_GIVES(TABLE)},
    {"terrain_height",
     "The height of the smooth terrain, if the scene has one.",
     terrain_height,
     {ASH_NEEDS("x", NUMBER), ASH_NEEDS("z", NUMBER)},
     ASH_MAY_GIVE(NUMBER)},
    {"raycast",
     "The first block or body along a ray: its `distance` and `point`, then `entity`, or else "
     "`block`, `x`, `y`, `z` and `normal`.",
     raycast,
     {ASH_NEEDS("origin", VECTOR), ASH_NEEDS("direction", VECTOR), ASH_NEEDS("reach", NUMBER)},
     ASH_MAY_GIVE(TABLE)},
};

#define BLOCK_PARAMETERS .parameters = {XYZ(INTEGER), ASH_NEEDS("block", TEXT)}

static const AshScriptEvent BLOCK_EVENTS[] = {
    {"block_placed", "The player has placed a block.", BLOCK_PARAMETERS},
    {"block_broken", "The player has broken a block, or it has lost its support.",
     BLOCK_PARAMETERS},
    {"block_used", "The player uses a block. Return true to prevent what would happen.",
     BLOCK_PARAMETERS},
};

const AshScriptExtension api_blocks = {"Blocks and rays", FUNCTIONS(BLOCK_FUNCTIONS),
                                       EVENTS(BLOCK_EVENTS)};

bool ash_scripts_emit_block(AshScripts *scripts, const char *event, AshCell cell, AshBlock block) {
    const AshWorld *world = ash_scene_world(scripts->desc.scene);
    if (!world) return false;
    Value arguments[] = {value_integer(cell.x), value_integer(cell.y), value_integer(cell.z),
                         block_name(world, block)};
    return ash_scripts_emit(scripts, event, arguments, COUNT_OF(arguments));
}
