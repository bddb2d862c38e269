/* Node animation: where a model's parts are at a moment of a clip. */
#include "formats/model.h"

#include <string.h>

const ModelClip *model_find_clip(const ModelData *model, const char *name) {
    const ModelClip *found = NULL;
    for (int i = 0; i < model->clips.count; i++) {
        const ModelClip *clip = &model->clips.items[i];
        const char *bar = strrchr(clip->name, '|'); /* FBX writes "Armature|walk" */
        if (strcmp(clip->name, name) == 0) return clip;
        if (!found && bar && strcmp(bar + 1, name) == 0) found = clip;
    }
    return found;
}

/* Gives the values of the keys on both sides of a time, and returns the share of the later one. */
static float keys_round(const ModelKeys *keys, float seconds, vec4 before, vec4 after) {
    int low = 0, high = keys->count - 1;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(keys->items[middle].seconds <= seconds ? &low : &high) = middle;
    }
    ModelKey *first = &keys->items[low], *second = &keys->items[high];
    glm_vec4_ucopy(first->value, before);
    glm_vec4_ucopy(second->value, after);
    if (seconds >= second->seconds) return 1;
    if (seconds <= first->seconds) return 0;
    return (seconds - first->seconds) / (second->seconds - first->seconds);
}

static void vector_at(const ModelKeys *keys, float seconds, vec3 vector) {
    vec4 before, after;
    float share = keys_round(keys, seconds, before, after);
    glm_vec3_lerp(before, after, share, vector);
}

/* Turns the short way round, at a steady speed. */
static void rotation_at(const ModelKeys *keys, float seconds, versor rotation) {
    versor before, after;
    float share = keys_round(keys, seconds, before, after);
    if (glm_quat_dot(before, after) < 0) glm_vec4_negate(after);
    glm_quat_slerp(before, after, share, rotation);
    glm_quat_normalize(rotation);
}

static void track_at(const ModelTrack *track, float seconds, mat4 matrix) {
    versor rotation;
    vec3 scale;
    rotation_at(&track->rotations, seconds, rotation);
    vector_at(&track->scales, seconds, scale);
    glm_quat_mat4(rotation, matrix);
    glm_scale(matrix, scale);
    vector_at(&track->positions, seconds, matrix[3]);
}

void model_pose(const ModelData *model, const ModelClip *clip, double seconds, mat4 *matrices) {
    for (int i = 0; i < model->nodes.count; i++)
        glm_mat4_copy(model->nodes.items[i].matrix, matrices[i]);
    for (int i = 0; clip && i < clip->tracks.count; i++)
        track_at(&clip->tracks.items[i], (float)seconds, matrices[clip->tracks.items[i].node]);
    for (int i = 0; i < model->nodes.count; i++) {
        int parent = model->nodes.items[i].parent;
        if (parent != NO_PARENT) glm_mat4_mul(matrices[parent], matrices[i], matrices[i]);
    }
}

void model_rest_box(const ModelData *model, vec3 box[2]) {
    mat4 *matrices = NEW_ARRAY(mat4, model->nodes.count);
    model_pose(model, NULL, 0, matrices);
    glm_aabb_invalidate(box);
    for (int i = 0; i < model->parts.count; i++) {
        const ModelPart *part = &model->parts.items[i];
        const ModelMesh *mesh = &model->meshes.items[part->mesh];
        for (int n = 0; n < mesh->vertices.count; n++) {
            vec3 point;
            glm_mat4_mulv3(matrices[part->node], mesh->vertices.items[n].position, 1, point);
            glm_vec3_minv(box[0], point, box[0]);
            glm_vec3_maxv(box[1], point, box[1]);
        }
    }
    free(matrices);
}
