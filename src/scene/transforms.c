/* Where entities are. No pose is cached from one call to the next, so none can be out of date:
 * working one out costs about as much as checking whether it had changed. */
#include "scene/transforms.h"

#include "scene/pose.h"
#include "scene/scene.h"

enum { BATCH = 32 };

static const AshPose IDENTITY = {.axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

AshPose ash_entity_pose(const AshScene *scene, AshEntity entity) {
    const Pool *transforms = &scene->pools[ASH_TRANSFORM];
    uint32_t index = node_of(scene, entity);
    if (!index) return IDENTITY;
    AshPose pose = ash_transform_pose(pool_get(transforms, index));
    while ((index = scene->nodes.items[index].parent)) {
        AshPose above = ash_transform_pose(pool_get(transforms, index));
        pose_apply_parent(&pose, &above);
    }
    return pose;
}

void ash_entity_set_position(AshScene *scene, AshEntity entity, AshVec3 position) {
    AshTransform *transform = ash_entity_transform(scene, entity);
    AshEntity parent = ash_entity_parent(scene, entity);
    if (parent) {
        AshPose above = ash_entity_pose(scene, parent);
        position = pose_own_offset(&above, ash_vec3_sub(position, above.position));
    }
    if (transform) transform->position = position;
}

static AshTransform transform_within(const AshPose *above, AshPose pose) {
    pose.position = pose_own_offset(above, ash_vec3_sub(pose.position, above->position));
    for (int i = 0; i < 3; i++) {
        AshVec3 axis = pose_own_offset(above, vec_of_floats(pose.axes[i]));
        for (int k = 0; k < 3; k++) pose.axes[i][k] = (float)ash_vec3_get(axis, k);
    }
    return ash_pose_transform(&pose);
}

void ash_entity_set_pose(AshScene *scene, AshEntity entity, const AshPose *pose) {
    AshTransform *transform = ash_entity_transform(scene, entity);
    AshPose above = ash_entity_pose(scene, ash_entity_parent(scene, entity));
    if (transform) *transform = transform_within(&above, *pose);
}

void ash_entity_look_at(AshScene *scene, AshEntity entity, AshVec3 target) {
    AshTransform *transform = ash_entity_transform(scene, entity);
    AshPose above = ash_entity_pose(scene, ash_entity_parent(scene, entity));
    AshVec3 way =
        pose_own_offset(&above, ash_vec3_sub(target, ash_entity_pose(scene, entity).position));
    if (!transform || ash_vec3_length(way) == 0) return;
    AshVec3 radians = {atan2(way.y, hypot(way.x, way.z)), atan2(way.x, 0.0 - way.z), 0};
    transform->rotation = ash_vec3_scale(radians, 1 / RADIANS_PER_DEGREE);
}

/* All poses at once */

static void list_children(AshScene *scene) {
    Poses *poses = &scene->poses;
    poses->children.count = 0;
    for (uint32_t index = 0; (index = node_after(scene, index, 0));) {
        uint32_t parent = scene->nodes.items[index].parent;
        if (parent) ARRAY_PUSH(poses->children, (Link){index, parent});
    }
    poses->children_are_stale = false;
}

/* Two short loops let the processor work on several entities at once; one long one does not. */
static void fill_batch(AshPose *poses, const AshTransform *transforms, const AshEntity *entities,
                       int count) {
    Floats sines[BATCH], cosines[BATCH];
    for (int i = 0; i < count; i++)
        sines_and_cosines(transforms[i].rotation, &sines[i], &cosines[i]);
    for (int i = 0; i < count; i++) {
        pose_fill(&poses[ash_entity_index(entities[i])], &transforms[i], sines[i], cosines[i]);
    }
}

/* One pass along the dense transforms, then one over only those that have a parent. */
static void work_out_poses(AshScene *scene, AshPose *poses) {
    AshComponentArray all = ash_scene_components(scene, ASH_TRANSFORM);
    const AshTransform *transforms = all.items;
    for (int row = 0; row < all.count; row += BATCH) {
        fill_batch(poses, &transforms[row], &all.entities[row], min_int(BATCH, all.count - row));
    }
    if (scene->poses.children_are_stale) list_children(scene);
    for (int i = 0; i < scene->poses.children.count; i++) {
        Link link = scene->poses.children.items[i];
        pose_apply_parent(&poses[link.child], &poses[link.parent]);
    }
}

void transforms_remember(AshScene *scene) {
    ARRAY_RESERVE(scene->poses.earlier, scene->nodes.count);
    scene->poses.earlier.count = scene->nodes.count;
    work_out_poses(scene, scene->poses.earlier.items);
}

void ash_entity_snap(AshScene *scene, AshEntity entity) {
    uint32_t top = node_of(scene, entity);
    for (uint32_t index = top; index; index = node_after(scene, index, top)) {
        if (index >= (uint32_t)scene->poses.earlier.count) continue;
        scene->poses.earlier.items[index].position.x = NAN;
    }
}

/* Axes are blended in a straight line, which is near enough for the turn of one step. */
static void fall_behind(const Poses *poses, uint32_t index, AshPose *pose, double lag) {
    if (index >= (uint32_t)poses->earlier.count) return;
    const AshPose *earlier = &poses->earlier.items[index];
    if (isnan(earlier->position.x)) return;
    pose->position = ash_vec3_mix(pose->position, earlier->position, lag);
    for (int i = 0; i < 3; i++) {
        for (int k = 0; k < 3; k++) {
            pose->axes[i][k] += (earlier->axes[i][k] - pose->axes[i][k]) * (float)lag;
        }
    }
}

const AshPose *ash_scene_poses(AshScene *scene, double lag) {
    AshPose *poses = ARRAY_RESERVE(scene->poses.drawn, scene->nodes.count);
    poses[0] = IDENTITY;
    work_out_poses(scene, poses);
    const Pool *pool = &scene->pools[ASH_TRANSFORM];
    for (int row = 0; lag > 0 && row < pool->entities.count; row++) {
        uint32_t index = ash_entity_index(pool->entities.items[row]);
        fall_behind(&scene->poses, index, &poses[index], lag);
    }
    return poses;
}

/* Cameras */

AshEntity ash_scene_camera(const AshScene *scene) {
    AshEntity any = 0;
    int count = 0;
    for (AshQuery query = {.with = {ASH_CAMERA}}; ash_query_next(scene, &query);) {
        if (!((const AshLens *)query.data[0])->active) continue;
        any = query.entity;
        count++;
    }
    if (count <= 1) return any; /* spares a walk of the tree */
    for (uint32_t index = 0; (index = node_after(scene, index, 0));) {
        const AshLens *lens = pool_get(&scene->pools[ASH_CAMERA], index);
        if (lens && lens->active) return entity_at(scene, index);
    }
    return 0;
}

AshCamera ash_entity_view(const AshScene *scene, AshEntity entity, double lag) {
    AshPose pose = ash_entity_pose(scene, entity);
    if (lag > 0 && node_of(scene, entity)) {
        fall_behind(&scene->poses, ash_entity_index(entity), &pose, lag);
    }
    AshVec3 rotation = pose_rotation(&pose);
    AshCamera camera = {.position = pose.position, .yaw = rotation.y, .pitch = rotation.x};
    camera.roll = rotation.z;
    const AshLens *lens = ash_entity_get(scene, entity, ASH_CAMERA);
    if (lens) camera.fov = lens->fov;
    if (lens && lens->projection == ASH_ORTHOGRAPHIC) camera.ortho_height = lens->height;
    return camera;
}
