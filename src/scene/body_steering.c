/* Steering a scene's body by the rules of gait.c. The step's end then moves it like any other. */
#include "scene/bodies.h"
#include "scene/gait.h"
#include "scene/pose.h"

/* Only the edges of blocks hold a sneaking body, and only one that stands on blocks. */
static void mind_edges(const Gait *gait, AshVec3 level) {
    if (!gait->steering->sneak || !has_ground_within(gait->world, gait->body, GROUND_GAP)) return;
    AshVec3 safe = gait_stop_at_edges(gait, level);
    if (safe.x != level.x) gait->velocity->x = 0;
    if (safe.z != level.z) gait->velocity->z = 0;
}

void ash_entity_steer(AshScene *scene, AshEntity entity, const AshSteering *steering) {
    AshBody *body = ash_entity_get(scene, entity, ASH_BODY);
    if (!body) return;
    AshPose pose = ash_entity_pose(scene, entity);
    Gait gait = {.steering = steering,
                 .yaw = pose_rotation(&pose).y,
                 .gravity = body_gravity(scene, body),
                 .footing.on_ground = body->on_ground,
                 .velocity = &body->velocity};
    ash_entity_bounds(scene, entity, &gait.body);
    gait.height = gait.body.max.y - gait.body.min.y;
    if (!steering->flies && body_meets_blocks(gait.body)) gait.world = scene->world;
    gait_feel(&gait);
    bool falls = gait_steer(&gait);

    AshVec3 level = {body->velocity.x * STEP_SECONDS, 0, body->velocity.z * STEP_SECONDS};
    if (gait.world && body->on_ground) mind_edges(&gait, level);
    if (gait.world && !body->on_ground) gait_leap_to_bank(&gait, level);

    /* The scene takes off a whole step's gravity before it moves a body. A swimmer is to feel none
     * of that, and a jump half, which puts it on the same parabola as a walker's. */
    double spared = !falls ? 1 : body->on_ground && steering->jump ? 0.5 : 0;
    body->velocity.y += spared * gait.gravity * STEP_SECONDS;
}
