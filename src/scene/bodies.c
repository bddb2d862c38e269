/* One step of all bodies, and questions about them. */
#include "scene/bodies.h"

#include "scene/pose.h"

#define MAX_SPEED 1000.0 /* blocks a second, along each axis */

bool ash_entity_bounds(const AshScene *scene, AshEntity entity, AshBounds *bounds) {
    const AshBody *body = ash_entity_get(scene, entity, ASH_BODY);
    if (!body) return false;
    /* The scales are multiplied as they are written, since the axes of a pose are only floats. */
    AshVec3 half = ash_vec3_scale(body->size, 0.5), offset = body->offset;
    for (AshEntity above = entity; above; above = ash_entity_parent(scene, above)) {
        AshVec3 scale = ash_entity_transform(scene, above)->scale;
        for (int axis = 0; axis < 3; axis++) {
            *ash_vec3_part(&half, axis) *= fabs(ash_vec3_get(scale, axis));
            *ash_vec3_part(&offset, axis) *= ash_vec3_get(scale, axis);
        }
    }
    AshVec3 centre = ash_vec3_add(ash_entity_pose(scene, entity).position, offset);
    *bounds = ash_bounds_grown((AshBounds){centre, centre}, half);
    return true;
}

bool ash_bounds_crossed(AshBounds box, AshVec3 start, AshVec3 motion, double *entry) {
    double enters = -INFINITY, leaves = INFINITY;
    for (int axis = 0; axis < 3; axis++) {
        double low = ash_vec3_get(box.min, axis) - ash_vec3_get(start, axis),
               way = ash_vec3_get(motion, axis);
        double high = ash_vec3_get(box.max, axis) - ash_vec3_get(start, axis);
        if (way == 0 && !(low < 0 && high > 0)) return false;
        if (way == 0) continue;
        enters = fmax(enters, fmin(low / way, high / way));
        leaves = fmin(leaves, fmax(low / way, high / way));
    }
    *entry = enters;
    return enters <= leaves && enters <= 1 && leaves > 0;
}

AshEntity ash_scene_ray(const AshScene *scene, AshVec3 origin, AshVec3 direction, double reach,
                        double *distance) {
    const double furthest = 4.0 * ASH_MAX_XZ;
    double length = ash_vec3_length(direction), nearest = INFINITY;
    if (!(length > 0 && reach > 0)) return 0;
    reach = fmin(reach, furthest);
    AshVec3 motion = ash_vec3_scale(direction, reach / length);
    AshEntity found = 0;
    for (AshQuery query = {.with = {ASH_BODY}}; ash_query_next(scene, &query);) {
        const AshBody *body = query.data[0];
        AshBounds box;
        double entry;
        if (body->kind == ASH_BODY_TRIGGER || !ash_entity_bounds(scene, query.entity, &box))
            continue;
        if (!ash_bounds_crossed(box, origin, motion, &entry) || entry < 0 || entry >= nearest)
            continue;
        nearest = entry;
        found = query.entity;
    }
    if (found && distance) *distance = nearest * reach;
    return found;
}

const AshCollision *ash_scene_collisions(const AshScene *scene, int *count) {
    *count = scene->bodies ? scene->bodies->events.count : 0;
    return scene->bodies ? scene->bodies->events.items : NULL;
}

/* Stepping */

double body_gravity(const AshScene *scene, const AshBody *body) {
    return body->kind == ASH_BODY_DYNAMIC ? scene->environment.gravity * body->gravity : 0;
}

static void accelerate(AshBody *body, double gravity) {
    if (body->velocity.y > -MAX_FALL_SPEED) body->velocity.y -= gravity * STEP_SECONDS;
    for (int axis = 0; axis < 3; axis++) {
        double *speed = ash_vec3_part(&body->velocity, axis);
        if (!(fabs(*speed) <= MAX_SPEED)) *speed = isnan(*speed) ? 0 : copysign(MAX_SPEED, *speed);
    }
}

static AshBounds reach_of(const Collider *collider) {
    const AshBody *body = collider->body;
    AshVec3 motion = ash_vec3_scale(body->velocity, STEP_SECONDS);
    double slack = body->kind == ASH_BODY_DYNAMIC ? BODY_MAX_PUSH : BODY_SKIN;
    AshVec3 margin = {fabs(motion.x) + slack, fabs(motion.y) + slack + body->step_height,
                      fabs(motion.z) + slack};
    return ash_bounds_grown(collider->box, margin);
}

/* Also false for a box with a corner that is not a number. */
static bool is_in_range(AshBounds box) {
    const double limit = 2.0 * ASH_MAX_XZ;
    for (int axis = 0; axis < 3; axis++) {
        if (!(fabs(ash_vec3_get(box.min, axis)) < limit &&
              fabs(ash_vec3_get(box.max, axis)) < limit)) {
            return false;
        }
    }
    return true;
}

static void list_colliders(AshScene *scene, Bodies *bodies) {
    AshComponentArray array = ash_scene_components(scene, ASH_BODY);
    bodies->colliders.count = 0;
    for (int i = 0; i < array.count; i++) {
        Collider collider = {.entity = array.entities[i], .body = (AshBody *)array.items + i};
        collider.parent = ash_entity_parent(scene, collider.entity);
        ash_entity_bounds(scene, collider.entity, &collider.box);
        accelerate(collider.body, body_gravity(scene, collider.body));
        collider.reach = reach_of(&collider);
        if (is_in_range(collider.reach)) ARRAY_PUSH(bodies->colliders, collider);
    }
}

static void move_entity(AshScene *scene, const Collider *collider) {
    if (ash_vec3_dot(collider->moved, collider->moved) == 0) return;
    AshVec3 position = ash_entity_pose(scene, collider->entity).position;
    ash_entity_set_position(scene, collider->entity, ash_vec3_add(position, collider->moved));
}

void bodies_step(AshScene *scene) {
    if (!scene->bodies) scene->bodies = NEW(Bodies);
    Bodies *bodies = scene->bodies;
    list_colliders(scene, bodies);
    bodies_find_pairs(bodies);
    for (int i = 0; i < bodies->colliders.count; i++) {
        Collider *collider = &bodies->colliders.items[i];
        if (collider->body->kind == ASH_BODY_DYNAMIC) continue;
        collider->moved = ash_vec3_scale(collider->body->velocity, STEP_SECONDS);
        collider->box = ash_bounds_moved(collider->box, collider->moved);
    }
    /* From the bottom up, so that each body of a stack finds the one below already in place. */
    bodies_sort(bodies, 1);
    for (int i = 0; i < bodies->order.count; i++) {
        Collider *collider = &bodies->colliders.items[bodies->order.items[i].collider];
        if (collider->body->kind == ASH_BODY_DYNAMIC) body_move(scene, collider);
        move_entity(scene, collider);
    }
    contacts_finish(bodies);
}

void bodies_free(Bodies *bodies) {
    if (!bodies) return;
    free(bodies->colliders.items);
    free(bodies->order.items);
    free(bodies->reaches.items);
    free(bodies->pairs.items);
    free(bodies->neighbours.items);
    free(bodies->touching.items);
    free(bodies->touched.items);
    free(bodies->events.items);
    free(bodies);
}
