/* Assimp's meshes, nodes and animations as plain data. */
#include "formats/model_assimp.h"

#include <string.h>

#include "base/library.h"

/* Anything larger would overflow once a few were multiplied. */
#define LARGEST_NUMBER 1e12F
#define DEFAULT_TICKS_A_SECOND 25.0

typedef ARRAY(const struct aiNode *) NodeList; /* in step with the model's nodes */

static bool refuse(const AssimpImport *import, const char *cause) {
    return ash_fail(import->error, "%s: %s", import->source->path, cause);
}

static bool are_usable(const float *numbers, int count) {
    for (int i = 0; i < count; i++) {
        if (!(fabsf(numbers[i]) <= LARGEST_NUMBER)) return false;
    }
    return true;
}

/* Meshes */

static ModelVertex convert_vertex(const AssimpImport *import, const struct aiMesh *mesh,
                                  unsigned index) {
    ModelVertex vertex = {.color = {255, 255, 255, 255}};
    memcpy(vertex.position, &mesh->mVertices[index], sizeof vertex.position);
    if (mesh->mNormals) memcpy(vertex.normal, &mesh->mNormals[index], sizeof vertex.normal);
    if (mesh->mTextureCoords[0])
        memcpy(vertex.uv, &mesh->mTextureCoords[0][index], sizeof vertex.uv);
    if (mesh->mColors[0]) vertex.color = assimp_color(import, mesh->mColors[0][index]);

    if (!are_usable(vertex.uv, 2)) glm_vec2_zero(vertex.uv);
    if (!are_usable(vertex.normal, 3) || glm_vec3_norm2(vertex.normal) == 0)
        glm_vec3_copy(GLM_YUP, vertex.normal);
    glm_vec3_normalize(vertex.normal);
    return vertex;
}

/* Points and lines are left out. */
static bool convert_mesh(const AssimpImport *import, const struct aiMesh *from, ModelMesh *mesh) {
    if (from->mNumFaces > MAX_MODEL_TRIANGLES || from->mNumVertices > 3 * MAX_MODEL_TRIANGLES)
        return refuse(import, "the model has too many triangles");
    if (from->mMaterialIndex >= import->scene->mNumMaterials)
        return refuse(import, "a mesh has no material");
    mesh->material = (int)from->mMaterialIndex;
    for (unsigned i = 0; i < from->mNumFaces; i++) {
        const struct aiFace *face = &from->mFaces[i];
        for (int corner = 0; corner < 3 && face->mNumIndices == 3; corner++) {
            if (face->mIndices[corner] >= from->mNumVertices)
                return refuse(import, "a triangle names a vertex that is not there");
            ARRAY_PUSH(mesh->indices, face->mIndices[corner]);
        }
    }
    for (unsigned i = 0; i < from->mNumVertices && mesh->indices.count > 0; i++) {
        ModelVertex vertex = convert_vertex(import, from, i);
        if (!are_usable(vertex.position, 3))
            return refuse(import, "a vertex is infinitely far away, or is not a number");
        ARRAY_PUSH(mesh->vertices, vertex);
    }
    return true;
}

static bool convert_meshes(const AssimpImport *import) {
    ModelData *model = import->model;
    for (unsigned i = 0; i < import->scene->mNumMeshes; i++) {
        ARRAY_PUSH(model->meshes, (ModelMesh){0});
        if (!convert_mesh(import, import->scene->mMeshes[i], &model->meshes.items[i])) return false;
    }
    return true;
}

/* Nodes */

static void add_node(ModelData *model, NodeList *list, const struct aiNode *from, int parent) {
    ModelNode node = {.parent = parent};
    memcpy(node.matrix, &from->mTransformation, sizeof node.matrix);
    glm_mat4_transpose(node.matrix);
    ARRAY_PUSH(model->nodes, node);
    ARRAY_PUSH(*list, from);
}

/* Breadth first, so that parents come before their children. */
static bool convert_nodes(const AssimpImport *import, NodeList *list) {
    ModelData *model = import->model;
    if (import->scene->mRootNode) add_node(model, list, import->scene->mRootNode, NO_PARENT);
    for (int index = 0; index < list->count; index++) {
        const struct aiNode *node = list->items[index];
        if (!are_usable((const float *)model->nodes.items[index].matrix, 16))
            return refuse(import, "a node is infinitely far away, or is not a number");
        for (unsigned i = 0; i < node->mNumMeshes; i++) {
            unsigned mesh = node->mMeshes[i];
            if (mesh < import->scene->mNumMeshes && model->meshes.items[mesh].indices.count > 0)
                ARRAY_PUSH(model->parts, (ModelPart){index, (int)mesh});
        }
        for (unsigned i = 0; i < node->mNumChildren; i++)
            add_node(model, list, node->mChildren[i], index);
        if (list->count > MAX_MODEL_NODES || model->parts.count > MAX_MODEL_NODES)
            return refuse(import, "the model has too many nodes");
    }
    return true;
}

/* Animations */

/* Keys that are out of order or are no numbers are dropped. */
static void add_key(ModelKeys *keys, double seconds, const vec4 value) {
    ModelKey key = {(float)seconds, {value[0], value[1], value[2], value[3]}};
    bool in_order = keys->count == 0 || key.seconds >= keys->items[keys->count - 1].seconds;
    if (in_order && are_usable(&key.seconds, 1) && are_usable(key.value, 4)) ARRAY_PUSH(*keys, key);
}

static void add_vector_keys(ModelKeys *keys, const struct aiVectorKey *from, unsigned count,
                            double tick) {
    for (unsigned i = 0; i < count; i++) {
        struct aiVector3D value = from[i].mValue;
        add_key(keys, from[i].mTime * tick, (vec4){value.x, value.y, value.z, 0});
    }
}

/* What has no keys stays as it is at rest. */
static ModelTrack convert_track(const ModelData *model, const struct aiNodeAnim *from, int node,
                                double tick) {
    ModelTrack track = {.node = node};
    add_vector_keys(&track.positions, from->mPositionKeys, from->mNumPositionKeys, tick);
    add_vector_keys(&track.scales, from->mScalingKeys, from->mNumScalingKeys, tick);
    for (unsigned i = 0; i < from->mNumRotationKeys; i++) {
        struct aiQuaternion value = from->mRotationKeys[i].mValue;
        add_key(&track.rotations, from->mRotationKeys[i].mTime * tick,
                (vec4){value.x, value.y, value.z, value.w});
    }
    vec4 position, scale = {0};
    mat4 turn;
    versor rotation;
    glm_decompose(model->nodes.items[node].matrix, position, turn, scale);
    glm_mat4_quat(turn, rotation);
    if (track.positions.count == 0) add_key(&track.positions, 0, position);
    if (track.scales.count == 0) add_key(&track.scales, 0, scale);
    if (track.rotations.count == 0) add_key(&track.rotations, 0, rotation);
    if (track.scales.count == 0) add_key(&track.scales, 0, GLM_VEC4_ONE);
    if (track.rotations.count == 0) add_key(&track.rotations, 0, GLM_QUAT_IDENTITY);
    return track;
}

static int find_node(const NodeList *list, const struct aiString *name) {
    for (int i = 0; i < list->count; i++) {
        if (strcmp(list->items[i]->mName.data, name->data) == 0) return i;
    }
    return -1;
}

/* A clip without a name goes by its number. */
static void convert_clip(const AssimpImport *import, const NodeList *list, unsigned index) {
    const struct aiAnimation *from = import->scene->mAnimations[index];
    double tick = 1 / (from->mTicksPerSecond > 0 ? from->mTicksPerSecond : DEFAULT_TICKS_A_SECOND);
    double seconds = from->mDuration * tick;
    ModelClip clip = {from->mName.length ? string_copy(from->mName.data)
                                         : string_format("%u", index),
                      .seconds = seconds > 0 && isfinite(seconds) ? seconds : 0};
    for (unsigned i = 0; i < from->mNumChannels; i++) {
        int node = find_node(list, &from->mChannels[i]->mNodeName);
        if (node < 0) continue;
        ARRAY_PUSH(clip.tracks, convert_track(import->model, from->mChannels[i], node, tick));
    }
    ARRAY_PUSH(import->model->clips, clip);
}

/* The whole */

static bool convert_scene(const AssimpImport *import) {
    NodeList list = {0};
    bool converted = convert_meshes(import) && convert_nodes(import, &list);
    for (unsigned i = 0; converted && i < import->scene->mNumAnimations; i++)
        convert_clip(import, &list, i);
    if (converted) assimp_convert_materials(import);
    free(list.items);
    return converted;
}

static bool open_assimp(Assimp *assimp, AshError *error) {
    const LibraryFunction functions[] = {
        {"aiImportFileEx", &assimp->import},
        {"aiReleaseImport", &assimp->release},
        {"aiGetErrorString", &assimp->last_error},
        {"aiGetMaterialFloatArray", &assimp->material_floats},
        {"aiGetMaterialIntegerArray", &assimp->material_integers},
        {"aiGetMaterialString", &assimp->material_string},
    };
    return library_load(ASSIMP_LIBRARY, functions, COUNT_OF(functions), error);
}

bool assimp_read(const ModelSource *source, ModelData *model, AshError *error) {
    AssimpImport import = {.source = source,
                           .is_gltf = path_has_extension(source->path, ".gltf") ||
                                      path_has_extension(source->path, ".glb"),
                           .model = model,
                           .error = error};
    AshError fault;
    if (!open_assimp(&import.library, &fault))
        return ash_fail(error, "%s: reading it needs Assimp: %s", source->path, fault.message);
    assimp_load_scene(&import);
    if (!import.scene) return false;
    bool converted = convert_scene(&import);
    import.library.release(import.scene);
    return converted;
}
