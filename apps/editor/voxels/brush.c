#include "editor/voxels/brush.h"

#include <stdlib.h>

#include "ashlar/physics.h"
#include "ashlar/placement.h"
#include "editor/model/text.h"
#include "editor/voxels/cells.h"

#define STEP_PAST_PLANT 0.3 /* blocks */
#define ROUNDNESS 0.4 /* added to a radius, so that a ball has no single blocks at its poles */

/* For a ray that has stepped into a block: the face by which the whole line enters it. */
static AshSide entry_side(AshRay line, const AshRayHit *hit) {
    for (AshSide side = 0; side < ASH_SIDE_COUNT; side++) {
        Aim face = {hit->cell, .side = side};
        if (side_sign(side) * ash_vec3_get(line.direction, side_axis(side)) < 0 &&
            aim_along_face(line, &face) && ash_cell_equal(face.cell, hit->cell))
            return side;
    }
    return hit->side;
}

bool aim_at_block(AshWorld *world, AshRay line, bool hits_plants, Aim *aim) {
    AshRayHit hit;
    double gone = 0;
    for (;;) {
        AshVec3 origin = ash_vec3_along(line.origin, line.direction, gone);
        if (gone >= MAX_BRUSH_REACH ||
            !ash_world_ray(world, origin, line.direction, MAX_BRUSH_REACH - gone, &hit))
            return false;
        if (hits_plants || ash_block_info(ash_world_content(world), hit.block)->solid) break;
        gone += hit.distance + STEP_PAST_PLANT;
    }
    double yaw = ash_degrees(atan2(line.direction.x, -line.direction.z));
    *aim = (Aim){hit.cell, hit.inside ? entry_side(line, &hit) : hit.side, hit.point, yaw};
    return true;
}

bool aim_along_face(AshRay line, Aim *aim) {
    int axis = side_axis(aim->side), layer = *cell_axis(&aim->cell, axis);
    double plane = layer + (side_sign(aim->side) > 0);
    double distance =
        (plane - ash_vec3_get(line.origin, axis)) / ash_vec3_get(line.direction, axis);
    if (!(distance > 0 && distance < MAX_BRUSH_REACH)) return false;
    aim->cell = ash_cell_at(ash_vec3_along(line.origin, line.direction, distance));
    *cell_axis(&aim->cell, axis) = layer;
    return true;
}

AshShape dab_shape(const Dab *dab) {
    int outwards = dab->action == BRUSH_PLACE;
    AshCell from = cell_moved(dab->from.cell, dab->from.side, outwards);
    AshCell to = cell_moved(dab->to.cell, dab->to.side, outwards);
    AshCell end = cell_moved(to, dab->to.side, (outwards ? 1 : -1) * (dab->height - 1));
    double radius = dab->radius + ROUNDNESS;
    switch (dab->shape) {
    case BRUSH_BOX:
        return (AshShape){.from = from, .to = end};
    case BRUSH_SPHERE:
        return (AshShape){ASH_SHAPE_SPHERE, to, to, .radius = radius};
    case BRUSH_CYLINDER:
        return (AshShape){ASH_SHAPE_CYLINDER, to, end, .radius = radius};
    case BRUSH_LINE:
        return (AshShape){ASH_SHAPE_LINE, from, to, .radius = radius};
    default:
        return (AshShape){.from = to, .to = to};
    }
}

/* A block that was chosen with its states keeps them; any other turns as a player's would. */
static AshBlock oriented(const AshContent *content, AshBlock block, const Aim *aim) {
    if (ash_block_info(content, block)->plain != block) return block;
    AshBlock turned = ash_block_to_place(content, block, aim->side, aim->point, aim->yaw);
    return turned == ASH_AIR ? block : turned;
}

static bool set_one(AshWorld *world, AshCell cell, AshBlock block, AshError *error) {
    if (!ash_world_check_box((AshBox){cell, cell}, error)) return false;
    ash_world_set_with_partner(world, cell, block);
    return true;
}

static bool fill(const Dab *dab, AshWorld *world, AshBlock block, AshError *error) {
    AshShape shape = dab_shape(dab);
    if (dab->shape != BRUSH_BOX) return ash_world_fill_shape(world, &shape, block, error) >= 0;
    return ash_world_fill(world, box_within_heights(ash_box(shape.from, shape.to)), block, error) >=
           0;
}

/* Fills the shape, and then puts back all that was not solid: air, water and plants. */
static bool paint(const Dab *dab, AshWorld *world, AshBlock block, AshError *error) {
    AshShape shape = dab_shape(dab);
    AshBox box = box_within_heights(box_grown(ash_box(shape.from, shape.to), (int)shape.radius));
    if (!ash_world_check_box(box, error)) return false;
    size_t count = (size_t)ash_box_volume(box);
    AshBlock *spared = allocate_zeroed(count * sizeof *spared);
    ash_world_read(world, box, spared);
    const AshContent *content = ash_world_content(world);
    for (size_t i = 0; i < count; i++) {
        if (spared[i] != ASH_AIR && ash_block_info(content, spared[i])->solid) spared[i] = ASH_KEEP;
    }
    bool painted =
        fill(dab, world, block, error) && ash_world_write(world, box, spared, error) >= 0;
    free(spared);
    return painted;
}

bool dab_apply(const Dab *dab, AshWorld *world, AshError *error) {
    AshBlock block = dab->action == BRUSH_ERASE
                         ? ASH_AIR
                         : oriented(ash_world_content(world), dab->block, &dab->from);
    if (dab->shape == BRUSH_BLOCK) return set_one(world, dab_shape(dab).to, block, error);
    return (dab->action == BRUSH_PAINT ? paint : fill)(dab, world, block, error);
}
