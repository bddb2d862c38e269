/* Pointing at things: between a picture and the world, and from a line to the entity it meets. */
#include "render/renderer.h"

#include "scene/smooth.h"

static AshVec3 moved(AshVec3 point, const vec3 direction, double length) {
    return (AshVec3){point.x + direction[0] * length, point.y + direction[1] * length,
                     point.z + direction[2] * length};
}

AshRay ash_camera_ray(const AshCamera *unsettled, double aspect, double x, double y) {
    AshCamera camera = view_settled(&(AshView){.camera = *unsettled}).camera;
    CameraAxes axes = camera_axes(&camera);
    double half_height = camera.ortho_height / 2;
    AshVec3 origin = moved(moved(camera.position, axes.right, x * half_height * aspect), axes.up,
                           y * half_height);
    if (half_height == 0) camera_ray(&camera, aspect, (float)x, (float)y, axes.forward);
    glm_vec3_normalize(axes.forward);
    return (AshRay){origin, moved((AshVec3){0}, axes.forward, 1)};
}

AshVec3 ash_camera_project(const AshCamera *unsettled, double aspect, AshVec3 point) {
    AshCamera camera = view_settled(&(AshView){.camera = *unsettled}).camera;
    mat4 matrix;
    vec4 offset = {0, 0, 0, 1}, clip;
    camera_matrix(&camera, aspect, matrix);
    offset_between(camera.position, point, offset);
    glm_mat4_mulv(matrix, offset, clip);
    double divisor = fmaxf(fabsf(clip[3]), FLT_EPSILON);
    return (AshVec3){clip[0] / divisor, clip[1] / divisor,
                     glm_vec3_dot(offset, camera_axes(&camera).forward)};
}

/* An entity's parts as they are posed now. */
typedef struct Posed {
    Asset *shape;
    mat4 *nodes;
    mat4 matrix;
} Posed;

static Posed posed(Assets *assets, const AshRenderable *renderable, const AshPose *pose,
                   AshVec3 origin) {
    Posed result = {.shape = assets_shape(assets, renderable, INFINITY)};
    result.nodes = assets_pose(assets, result.shape, renderable, 0);
    pose_matrix(pose, origin, result.matrix);
    return result;
}

/* Gives a part's mesh, and its matrix to offsets from the origin. */
static MeshArt *posed_part(Posed *entity, int index, mat4 matrix) {
    ModelPart part = entity->shape->model.parts.items[index];
    glm_mat4_mul(entity->matrix, entity->nodes[part.node], matrix);
    return &entity->shape->meshes[part.mesh];
}

bool ash_renderer_bounds(AshRenderer *renderer, AshScene *scene, AshEntity entity,
                         AshBounds *bounds) {
    const AshRenderable *renderable = ash_entity_get(scene, entity, ASH_RENDERABLE);
    if (!renderable) return false;
    assets_begin(&renderer->scene.assets, scene);
    AshPose pose = ash_entity_pose(scene, entity);
    Posed parts = posed(&renderer->scene.assets, renderable, &pose, pose.position);
    if (parts.shape->model.parts.count == 0) return false;
    vec3 whole[2];
    glm_aabb_invalidate(whole);
    for (int i = 0; i < parts.shape->model.parts.count; i++) {
        mat4 matrix;
        vec3 box[2];
        MeshArt *mesh = posed_part(&parts, i, matrix);
        glm_aabb_transform(mesh->box, matrix, box);
        glm_aabb_merge(whole, box, whole);
    }
    *bounds = (AshBounds){moved(pose.position, whole[0], 1), moved(pose.position, whole[1], 1)};
    return true;
}

/* How far a line from the origin goes to either side of a triangle, or infinity. */
static float distance_to_triangle(vec3 direction, vec3 corners[3]) {
    vec3 first, second, normal, across;
    glm_vec3_sub(corners[1], corners[0], first);
    glm_vec3_sub(corners[2], corners[0], second);
    glm_vec3_cross(first, second, normal);
    glm_vec3_cross(direction, corners[0], across);
    float approach = glm_vec3_dot(direction, normal);
    if (approach == 0) return INFINITY;
    float u = -glm_vec3_dot(across, second) / approach, v = glm_vec3_dot(across, first) / approach;
    float distance = glm_vec3_dot(corners[0], normal) / approach;
    const float slack = 1e-5F; /* so that no line slips between two triangles */
    return u >= -slack && v >= -slack && u + v <= 1 + slack && distance >= 0 ? distance : INFINITY;
}

static float distance_to_mesh(MeshArt *art, mat4 matrix, vec3 direction) {
    vec3 box[2], centre, aside;
    glm_aabb_transform(art->box, matrix, box);
    glm_aabb_center(box, centre);
    glm_vec3_cross(centre, direction, aside);
    float nearest = INFINITY;
    if (glm_vec3_norm(aside) > glm_aabb_radius(box)) return nearest;
    const ModelMesh *mesh = art->mesh;
    for (int i = 0; i < mesh->indices.count; i += 3) {
        vec3 corners[3];
        for (int n = 0; n < 3; n++) {
            glm_mat4_mulv3(matrix, mesh->vertices.items[mesh->indices.items[i + n]].position, 1,
                           corners[n]);
        }
        nearest = fminf(nearest, distance_to_triangle(direction, corners));
    }
    return nearest;
}

static double distance_to_entity(Posed *entity, vec3 direction) {
    float nearest = INFINITY;
    for (int i = 0; i < entity->shape->model.parts.count; i++) {
        mat4 matrix;
        MeshArt *mesh = posed_part(entity, i, matrix);
        nearest = fminf(nearest, distance_to_mesh(mesh, matrix, direction));
    }
    return nearest;
}

AshEntity ash_renderer_pick(AshRenderer *renderer, AshScene *scene, AshRay line, double *distance) {
    Assets *assets = &renderer->scene.assets;
    assets_begin(assets, scene);
    vec3 direction;
    offset_between((AshVec3){0}, line.direction, direction);
    glm_vec3_normalize(direction);
    double nearest = INFINITY;
    AshEntity picked = smooth_ray(scene, line.origin, moved((AshVec3){0}, direction, 1), &nearest);
    const AshPose *poses = ash_scene_poses(scene, 0);
    for (AshQuery query = {.with = {ASH_RENDERABLE}}; ash_query_next(scene, &query);) {
        const AshRenderable *renderable = query.data[0];
        if (!renderable->visible) continue;
        Posed entity =
            posed(assets, renderable, &poses[ash_entity_index(query.entity)], line.origin);
        double found = distance_to_entity(&entity, direction);
        if (found >= nearest) continue;
        nearest = found;
        picked = query.entity;
    }
    if (distance && picked) *distance = nearest;
    return picked;
}
