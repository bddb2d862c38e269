#include "render/scene/entity_list.h"

#include <string.h>

#include "render/scene/entity_light.h"

/* A part that is more transparent than this casts no shadow. */
enum { LEAST_SHADING_ALPHA = 128 };

/* One entity on its way into the list. */
typedef struct Subject {
    const AshRenderable *renderable;
    const Asset *shape;
    const Asset *picture; /* takes the place of the shape's textures; or NULL */
    mat4 matrix;
    bool is_seen; /* by the camera; then it has its levels */
    uint8_t levels[4];
} Subject;

static float largest_scale(mat4 matrix) {
    return sqrtf(glm_max(glm_vec3_norm2(matrix[0]),
                         glm_max(glm_vec3_norm2(matrix[1]), glm_vec3_norm2(matrix[2]))));
}

/* Half the size of the box that holds a mesh, once it is turned and scaled. */
static void half_extents(const MeshArt *mesh, mat4 matrix, vec3 extents) {
    glm_vec3_zero(extents);
    for (int axis = 0; axis < 3; axis++) {
        float half = mesh->box[1][axis] - mesh->centre[axis];
        for (int i = 0; i < 3; i++) extents[i] += fabsf(matrix[axis][i]) * half;
    }
}

static unsigned outlooks_that_see(const Gathering *gathering, bool casts, vec3 centre,
                                  vec3 extents) {
    vec3 min, max;
    glm_vec3_sub(centre, extents, min);
    glm_vec3_add(centre, extents, max);
    unsigned seen = 0;
    for (int i = 0; i < (casts ? gathering->outlooks->count : FIRST_SHADOW_OUTLOOK); i++)
        seen |= (unsigned)frustum_touches(&gathering->outlooks->frusta[i], min, max) << i;
    return seen;
}

static const Batch *batch_like(EntityList *list, Batch wanted) {
    uint64_t manner = (uint64_t)(wanted.alpha << 4) | (uint64_t)wanted.two_sided << 3 |
                      (uint64_t)wanted.mirrored << 2 | (uint64_t)wanted.crisp << 1 | wanted.clamped;
    uint64_t key =
        (uint64_t)wanted.mesh->vertex_array << 36 | (uint64_t)wanted.texture << 8 | manner;
    Batch *batch = map_get(&list->batches_by_key, key);
    if (batch) return batch;
    wanted.index = list->batches.count;
    batch = memory_copy(&wanted, sizeof wanted);
    ARRAY_PUSH(list->batches, batch);
    map_put(&list->batches_by_key, key, batch);
    return batch;
}

static Batch batch_for(const Subject *subject, MeshArt *mesh, const ModelMaterial *material,
                       mat4 matrix) {
    const AshRenderable *renderable = subject->renderable;
    vec3 normal;
    glm_vec3_cross(matrix[0], matrix[1], normal);
    Batch batch = {.mesh = mesh,
                   .alpha = material->alpha,
                   .two_sided = material->two_sided,
                   .mirrored = glm_vec3_dot(normal, matrix[2]) < 0,
                   .crisp = material->crisp || renderable->crisp};
    if (subject->picture) {
        batch.texture = subject->picture->texture;
        batch.alpha = subject->picture->alpha;
        batch.clamped = subject->shape->kind == ASSET_PRIMITIVE && renderable->tiling <= 1;
    } else if (material->texture != NO_TEXTURE) {
        batch.texture = subject->shape->textures[material->texture];
    }
    if (renderable->color.a < 255 || material->color.a < 255) batch.alpha = ALPHA_BLENDED;
    return batch;
}

static AshColor multiplied(AshColor a, AshColor b) {
    return (AshColor){(uint8_t)(a.r * b.r / 255), (uint8_t)(a.g * b.g / 255),
                      (uint8_t)(a.b * b.b / 255), (uint8_t)(a.a * b.a / 255)};
}

static Instance instance_for(const Subject *subject, const ModelMaterial *material, mat4 matrix) {
    const AshRenderable *renderable = subject->renderable;
    float shininess =
        renderable->shininess > 0 ? (float)renderable->shininess : material->shininess;
    Instance instance = {.color = multiplied(renderable->color, material->color),
                         .shininess = renderable->unlit || material->unlit ? -1 : shininess,
                         .tiling = subject->picture ? (float)renderable->tiling : 1};
    memcpy(instance.levels, subject->levels, sizeof instance.levels);
    for (int row = 0; row < 3; row++) {
        for (int column = 0; column < 4; column++) instance.rows[row][column] = matrix[column][row];
    }
    return instance;
}

static void add_part(EntityList *list, const Gathering *gathering, Subject *subject, MeshArt *mesh,
                     mat4 node) {
    const AshRenderable *renderable = subject->renderable;
    const ModelMaterial *material = &subject->shape->model.materials.items[mesh->mesh->material];
    mat4 matrix;
    vec3 centre, extents;
    glm_mul(subject->matrix, node, matrix);
    glm_mat4_mulv3(matrix, mesh->centre, 1, centre);
    half_extents(mesh, matrix, extents);
    float distance = glm_vec3_norm(centre);
    if (!(hypotf(centre[0], centre[2]) - glm_vec3_norm(extents) < gathering->frame->sight)) return;
    bool casts = renderable->casts_shadow &&
                 renderable->color.a * material->color.a >= LEAST_SHADING_ALPHA * 255;
    unsigned outlooks = outlooks_that_see(gathering, casts, centre, extents);
    if (!outlooks) return;

    if (outlooks & 1U << CAMERA_OUTLOOK && !subject->is_seen) {
        subject->is_seen = true;
        list->entities++;
        entity_light(gathering->world, gathering->frame, centre, extents[1], subject->levels);
    }
    const Batch *batch = batch_like(list, batch_for(subject, mesh, material, matrix));
    ARRAY_PUSH(list->parts,
               (ListedPart){instance_for(subject, material, matrix), batch, distance, outlooks});
}

static float pixels_across(const Frame *frame, mat4 matrix) {
    double ortho_height = frame->view.camera.ortho_height;
    float blocks_a_pixel = ortho_height > 0 ? (float)ortho_height / (float)frame->height
                                            : frame->uniforms.pixel_size * glm_vec3_norm(matrix[3]);
    return largest_scale(matrix) / blocks_a_pixel;
}

static void add_entity(EntityList *list, const Gathering *gathering,
                       const AshRenderable *renderable, const AshPose *pose) {
    const Frame *frame = gathering->frame;
    Subject subject = {.renderable = renderable};
    pose_matrix(pose, frame->view.camera.position, subject.matrix);
    Asset *shape =
        assets_shape(gathering->assets, renderable, pixels_across(frame, subject.matrix));
    subject.shape = shape;
    if (renderable->texture && renderable->texture[0])
        subject.picture = assets_get(gathering->assets, ASSET_PICTURE, renderable->texture);
    mat4 *nodes = assets_pose(gathering->assets, shape, renderable, frame->view.lag);
    for (int i = 0; i < shape->model.parts.count; i++) {
        ModelPart part = shape->model.parts.items[i];
        add_part(list, gathering, &subject, &shape->meshes[part.mesh], nodes[part.node]);
    }
}

static void clear(EntityList *list) {
    for (int i = 0; i < list->batches.count; i++) free(list->batches.items[i]);
    map_free(&list->batches_by_key);
    list->parts.count = list->batches.count = list->entities = 0;
}

void entity_list_gather(EntityList *list, const Gathering *gathering) {
    clear(list);
    AshComponentArray array = ash_scene_components(gathering->frame->view.scene, ASH_RENDERABLE);
    const AshRenderable *renderables = array.items;
    for (int i = 0; i < array.count; i++) {
        if (!renderables[i].visible || renderables[i].color.a == 0) continue;
        add_entity(list, gathering, &renderables[i],
                   &gathering->poses[ash_entity_index(array.entities[i])]);
    }
}

void entity_list_free(EntityList *list) {
    clear(list);
    free(list->parts.items);
    free(list->batches.items);
}
