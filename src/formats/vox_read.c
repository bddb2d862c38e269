/* Walks a .vox file's scene graph, and places the voxels of the models that show. */
#include "base/numbers.h"
#include "formats/vox_chunks.h"

enum { MAX_DEPTH = 256, MAX_VISITS = 1 << 22, MAX_VOXELS = 1 << 28 };

typedef struct Instance {
    const VoxModel *model;
    VoxTransform transform;
} Instance;

typedef struct Walk {
    const VoxFile *vox;
    const VolumeTask *task;
    ARRAY(Instance) instances;
    int visits;
    int64_t voxels;
} Walk;

bool vox_is_recognised(Bytes file) {
    return file.size >= 4 && !memcmp(file.data, "VOX ", 4);
}

static VoxTransform compose(const VoxTransform *outer, const VoxTransform *inner) {
    VoxTransform result = {0};
    for (int row = 0; row < 3; row++) {
        result.translation[row] = outer->translation[row];
        for (int k = 0; k < 3; k++) {
            result.translation[row] += outer->rotation[row][k] * inner->translation[k];
            for (int column = 0; column < 3; column++) {
                result.rotation[row][column] +=
                    outer->rotation[row][k] * inner->rotation[k][column];
            }
        }
    }
    return result;
}

static bool add_instance(Walk *walk, uint32_t id, VoxTransform transform) {
    if (id >= (uint32_t)walk->vox->models.count) {
        return volume_task_fail(walk->task,
                                "it is corrupt: a shape shows model %u, which is not there", id);
    }
    const VoxModel *model = &walk->vox->models.items[id];
    if (model->count) ARRAY_PUSH(walk->instances, (Instance){model, transform});
    walk->voxels += model->count;
    return walk->voxels <= MAX_VOXELS ||
           volume_task_fail(walk->task, "it has more than the limit of %d voxels", MAX_VOXELS);
}

static bool visit(Walk *walk, uint32_t id, const VoxTransform *outer, int depth) {
    const VoxNode *node = map_get(&walk->vox->nodes, id);
    if (!node)
        return volume_task_fail(walk->task, "it is corrupt: node %u of its scene is not there", id);
    if (depth > MAX_DEPTH)
        return volume_task_fail(
            walk->task, "its scene holds itself, or is nested more than %d deep", MAX_DEPTH);
    if (++walk->visits > MAX_VISITS)
        return volume_task_fail(walk->task, "its scene has more than the limit of %d parts",
                                MAX_VISITS);
    if (node->is_hidden || (node->has_layer && map_get(&walk->vox->hidden_layers, node->layer)))
        return true;
    VoxTransform transform = compose(outer, &node->transform);
    for (ByteReader children = node->children; children.left > 0;) {
        uint32_t child = read_little_endian32(&children);
        if (!(node->is_shape ? add_instance(walk, child, transform)
                             : visit(walk, child, &transform, depth + 1)))
            return false;
    }
    return true;
}

/* Without a scene, models stand corner to corner, unless they are the frames of an animation. */
static bool find_instances(Walk *walk) {
    const VoxFile *vox = walk->vox;
    if (vox->nodes.count > 0) return visit(walk, 0, &VOX_IDENTITY, 0);
    for (int id = 0; id < (vox->is_animation ? min_int(1, vox->models.count) : vox->models.count);
         id++) {
        VoxTransform transform = VOX_IDENTITY;
        for (int axis = 0; axis < 3; axis++)
            transform.translation[axis] = vox->models.items[id].size[axis] / 2;
        if (!add_instance(walk, (uint32_t)id, transform)) return false;
    }
    return true;
}

/* A voxel's centre turns about the model's middle. In halves of a voxel, all numbers are whole. */
static void place(const Instance *instance, const int voxel[3], int64_t y_up[3]) {
    int64_t at[3];
    for (int row = 0; row < 3; row++) {
        int halves = 0;
        for (int k = 0; k < 3; k++) {
            halves += instance->transform.rotation[row][k] *
                      (2 * (voxel[k] - instance->model->size[k] / 2) + 1);
        }
        at[row] = (halves >> 1) + instance->transform.translation[row];
    }
    y_up[0] = at[0];
    y_up[1] = at[2];
    y_up[2] = -at[1] - 1;
}

static bool measure(const Walk *walk, int64_t low[3], AshCell *size) {
    if (walk->instances.count == 0) return volume_task_fail(walk->task, "it has no visible voxels");
    int64_t high[3] = {INT64_MIN, INT64_MIN, INT64_MIN};
    low[0] = low[1] = low[2] = INT64_MAX;
    for (int i = 0; i < 2 * walk->instances.count; i++) {
        const Instance *instance = &walk->instances.items[i / 2];
        int64_t corner[3];
        place(instance, i % 2 ? instance->model->high : instance->model->low, corner);
        for (int axis = 0; axis < 3; axis++) {
            if (corner[axis] < low[axis]) low[axis] = corner[axis];
            if (corner[axis] > high[axis]) high[axis] = corner[axis];
            if (high[axis] - low[axis] < MAX_VOLUME_SIDE) continue;
            return volume_task_fail(walk->task, "it is more than the limit of %d voxels across",
                                    MAX_VOLUME_SIDE);
        }
    }
    *size = (AshCell){(int32_t)(high[0] - low[0] + 1), (int32_t)(high[1] - low[1] + 1),
                      (int32_t)(high[2] - low[2] + 1)};
    return true;
}

static bool fill(const Walk *walk, const int64_t low[3], Volume *volume) {
    int64_t done = 0;
    for (int i = 0; i < walk->instances.count; i++) {
        const Instance *instance = &walk->instances.items[i];
        if (!volume_task_goes_on(walk->task, (double)done / (double)walk->voxels)) return false;
        const uint8_t *voxel = instance->model->voxels;
        for (uint32_t n = 0; n < instance->model->count; n++, voxel += 4, done++) {
            if (!voxel[3]) continue;
            int64_t at[3];
            place(instance, (int[]){voxel[0], voxel[1], voxel[2]}, at);
            AshCell cell = {(int32_t)(at[0] - low[0]), (int32_t)(at[1] - low[1]),
                            (int32_t)(at[2] - low[2])};
            if (!volume_set(volume, cell, voxel[3], walk->task)) return false;
        }
    }
    return true;
}

bool vox_decode(Bytes file, Volume *volume, Swatches *swatches, const VolumeTask *task) {
    VoxFile vox = {0};
    Walk walk = {&vox, .task = task};
    int64_t low[3] = {0};
    bool read = vox_read_chunks(file, &vox, swatches, task) && find_instances(&walk) &&
                measure(&walk, low, &volume->size) && fill(&walk, low, volume);
    free(walk.instances.items);
    vox_file_free(&vox);
    return read;
}
