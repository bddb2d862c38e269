/* Moving one dynamic body against blocks, smooth terrain and its neighbours. */
#include "ashlar/physics.h"
#include "ashlar/vector.h"
#include "scene/bodies.h"

#define MAX_BLOCK_BODY 64.0  /* blocks along a side */
#define MIN_BOUNCE_SPEED 1.0 /* blocks a second; below it a body comes to rest */
#define MIN_SLIDE_SPEED 0.01
#define STEEPEST_DESCENT 2.0 /* the slope of smooth terrain that a body stays on, going down */

enum { X, Y, Z };

/* A move that is being tried. */
typedef struct Path {
    AshBounds box;
    AshVec3 moved;
    double normals[3];   /* by axis: 1 or -1 if it was stopped, else 0 */
    Collider *others[3]; /* what stopped it; NULL for the ground */
} Path;

static Collider *neighbour(const Bodies *bodies, const Collider *collider, int index) {
    return &bodies->colliders.items[bodies->neighbours.items[collider->first_neighbour + index]];
}

static void shift(Path *path, int axis, double distance) {
    path->box = ash_bounds_moved(path->box, ash_vec3_on_axis(axis, distance));
    *ash_vec3_part(&path->moved, axis) += distance;
}

bool body_meets_blocks(AshBounds box) {
    AshVec3 size = ash_vec3_sub(box.max, box.min);
    return size.x <= MAX_BLOCK_BODY && size.y <= MAX_BLOCK_BODY && size.z <= MAX_BLOCK_BODY;
}

static double clip_to_blocks(AshWorld *world, AshBounds box, int axis, double distance) {
    if (!world || !body_meets_blocks(box)) return distance;
    return ash_vec3_get(ash_world_sweep(world, box, ash_vec3_on_axis(axis, distance)), axis);
}

/* How far `box` can go towards `other`; infinite if that is not in its way. */
static double room_before(const AshBounds *box, const AshBounds *other, int axis, double way) {
    if (bounds_gap(box, other, (axis + 1) % 3) > -BODY_SKIN) return INFINITY;
    if (bounds_gap(box, other, (axis + 2) % 3) > -BODY_SKIN) return INFINITY;
    double room = way > 0 ? ash_vec3_get(other->min, axis) - ash_vec3_get(box->max, axis)
                          : ash_vec3_get(box->min, axis) - ash_vec3_get(other->max, axis);
    if (room < -BODY_SKIN) return INFINITY;
    return room < BODY_SKIN ? 0 : room;
}

static void sweep(const AshScene *scene, const Collider *collider, Path *path, int axis,
                  double distance) {
    if (distance == 0) return;
    double allowed = clip_to_blocks(scene->world, path->box, axis, distance);
    Collider *nearest = NULL;
    for (int i = 0; i < collider->neighbour_count; i++) {
        Collider *other = neighbour(scene->bodies, collider, i);
        double room = room_before(&path->box, &other->box, axis, distance);
        if (room >= fabs(allowed)) continue;
        allowed = copysign(room, distance);
        nearest = other;
    }
    shift(path, axis, allowed);
    path->normals[axis] = allowed == distance ? 0 : -copysign(1, distance);
    path->others[axis] = nearest;
}

/* Frees a body that was put inside another, or that a fixed one has moved into. */
static void ease_out(const AshScene *scene, const Collider *collider, Path *path) {
    for (int i = 0; i < collider->neighbour_count; i++) {
        const Collider *other = neighbour(scene->bodies, collider, i);
        double gap;
        int axis = bounds_parting_axis(&path->box, &other->box, &gap);
        if (gap >= -BODY_SKIN) continue;
        double apart = ash_vec3_get(
            ash_vec3_sub(ash_bounds_center(path->box), ash_bounds_center(other->box)), axis);
        double push = fmin(-gap, BODY_MAX_PUSH - fabs(ash_vec3_get(path->moved, axis)));
        Path eased = *path;
        sweep(scene, collider, &eased, axis, copysign(fmax(push, 0), apart));
        path->box = eased.box;
        path->moved = eased.moved;
    }
}

/* Goes along the ground, or over a ledge if that gets further. */
static void walk(const AshScene *scene, const Collider *collider, Path *path, AshVec3 motion) {
    Path over = *path;
    sweep(scene, collider, path, X, motion.x);
    sweep(scene, collider, path, Z, motion.z);
    bool is_stopped = path->normals[X] != 0 || path->normals[Z] != 0;
    if (!is_stopped || path->normals[Y] <= 0 || collider->body->step_height <= 0) return;

    AshVec3 start = over.moved;
    sweep(scene, collider, &over, Y, collider->body->step_height);
    sweep(scene, collider, &over, X, motion.x);
    sweep(scene, collider, &over, Z, motion.z);
    sweep(scene, collider, &over, Y, start.y - over.moved.y - BODY_SKIN);
    AshVec3 low = ash_vec3_sub(path->moved, start), high = ash_vec3_sub(over.moved, start);
    bool is_clear = over.normals[X] == 0 && over.normals[Z] == 0;
    if (is_clear || hypot(high.x, high.z) > hypot(low.x, low.z) + BODY_SKIN) *path = over;
}

/* The middle of the body's underside stands on the terrain. */
static void stand_on_terrain(AshScene *scene, const AshBody *body, Path *path) {
    AshVec3 centre = ash_bounds_center(path->box);
    double ground;
    if (!smooth_height(scene, centre.x, centre.z, &ground)) return;
    bool follows_slope = body->on_ground && body->velocity.y <= 0 && path->normals[Y] == 0;
    double grip = follows_slope ? STEEPEST_DESCENT * hypot(path->moved.x, path->moved.z) : 0;
    if (path->box.min.y > ground + grip) return;
    shift(path, Y, ground - path->box.min.y);
    path->normals[Y] = 1;
    path->others[Y] = NULL;
}

/* Bodies weigh the same, and share a blow; but one does not press down what it stands on. */
static void rebound(AshBody *body, AshBody *other, int axis, double normal) {
    double *speed = ash_vec3_part(&body->velocity, axis);
    double closing = ((other ? ash_vec3_get(other->velocity, axis) : 0) - *speed) * normal;
    if (closing <= 0) return;
    double parting = closing * body->bounce < MIN_BOUNCE_SPEED ? 0 : closing * body->bounce;
    double change = (closing + parting) * normal;
    if (other && other->kind == ASH_BODY_DYNAMIC && !(axis == Y && normal > 0)) {
        change /= 2;
        *ash_vec3_part(&other->velocity, axis) -= change;
    }
    *speed += change;
}

static void rub_on_ground(AshBody *body) {
    double kept = fmax(0, 1 - body->friction * STEP_SECONDS);
    if (kept < 1 && hypot(body->velocity.x, body->velocity.z) < MIN_SLIDE_SPEED) kept = 0;
    body->velocity.x *= kept;
    body->velocity.z *= kept;
}

void body_move(AshScene *scene, Collider *collider) {
    AshBody *body = collider->body;
    AshVec3 motion = ash_vec3_scale(body->velocity, STEP_SECONDS);
    Path path = {.box = collider->box};
    ease_out(scene, collider, &path);
    /* A lift has raised its rider already, by moving into it. */
    if (path.moved.y > 0 && motion.y > 0) motion.y = fmax(motion.y - path.moved.y, -BODY_SKIN);
    sweep(scene, collider, &path, Y, motion.y);
    const Collider *floor = path.normals[Y] > 0 ? path.others[Y] : NULL;
    if (floor) motion = ash_vec3_add(motion, floor->moved);
    walk(scene, collider, &path, motion);
    stand_on_terrain(scene, body, &path);

    for (int axis = X; axis <= Z; axis++) {
        if (path.normals[axis] == 0) continue;
        Collider *other = path.others[axis];
        rebound(body, other ? other->body : NULL, axis, path.normals[axis]);
        contacts_add(scene->bodies, collider->entity, other ? other->entity : 0,
                     ash_vec3_on_axis(axis, path.normals[axis]));
    }
    body->on_ground = path.normals[Y] > 0;
    if (body->on_ground) rub_on_ground(body);
    collider->box = path.box;
    collider->moved = path.moved;
}
