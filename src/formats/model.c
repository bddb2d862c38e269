#include "formats/model.h"

#include <string.h>

#include "formats/model_assimp.h"

static const struct {
    const char *extension;
    bool (*read)(const ModelSource *source, ModelData *model, AshError *error);
} READERS[] = {
    {".obj", assimp_read}, {".gltf", assimp_read},   {".glb", assimp_read},
    {".fbx", assimp_read}, {".vox", vox_read_model},
};

static int reader_for(const char *path) {
    for (int i = 0; i < COUNT_OF(READERS); i++) {
        if (path_has_extension(path, READERS[i].extension)) return i;
    }
    return -1;
}

bool model_has_extension(const char *path) {
    return reader_for(path) >= 0;
}

static bool check_size(const ModelData *model, const char *path, AshError *error) {
    int64_t triangles = model_triangles(model);
    if (triangles == 0) return ash_fail(error, "%s: the model has no triangles", path);
    if (triangles <= MAX_MODEL_TRIANGLES) return true;
    return ash_fail(error, "%s: the model has %lld triangles, and the limit is %d", path,
                    (long long)triangles, MAX_MODEL_TRIANGLES);
}

bool model_data_read(const ModelSource *source, ModelData *model, AshError *error) {
    *model = (ModelData){0};
    int reader = reader_for(source->path);
    if (reader < 0) {
        return ash_fail(error, "%s: not a kind of model that can be read; save it as .glb",
                        source->path);
    }
    if (READERS[reader].read(source, model, error) && check_size(model, source->path, error))
        return true;
    model_data_free(model);
    return false;
}

static void free_clip(ModelClip *clip) {
    for (int i = 0; i < clip->tracks.count; i++) {
        free(clip->tracks.items[i].positions.items);
        free(clip->tracks.items[i].rotations.items);
        free(clip->tracks.items[i].scales.items);
    }
    free(clip->tracks.items);
    free(clip->name);
}

void model_data_free(ModelData *model) {
    for (int i = 0; i < model->meshes.count; i++) {
        free(model->meshes.items[i].vertices.items);
        free(model->meshes.items[i].indices.items);
    }
    for (int i = 0; i < model->textures.count; i++) free(model->textures.items[i].pixels);
    for (int i = 0; i < model->clips.count; i++) free_clip(&model->clips.items[i]);
    free(model->meshes.items);
    free(model->materials.items);
    free(model->textures.items);
    free(model->nodes.items);
    free(model->parts.items);
    free(model->clips.items);
    ash_names_free(&model->warnings);
    *model = (ModelData){0};
}

int64_t model_triangles(const ModelData *model) {
    int64_t triangles = 0;
    for (int i = 0; i < model->parts.count; i++)
        triangles += model->meshes.items[model->parts.items[i].mesh].indices.count / 3;
    return triangles;
}

void model_add_triangle(ModelMesh *mesh, int a, int b, int c) {
    ARRAY_PUSH(mesh->indices, (uint32_t)a);
    ARRAY_PUSH(mesh->indices, (uint32_t)b);
    ARRAY_PUSH(mesh->indices, (uint32_t)c);
}

void model_add_polygon(ModelMesh *mesh, ModelVertex *corners, int count) {
    vec3 edge_u, edge_v, normal;
    glm_vec3_sub(corners[1].position, corners[0].position, edge_u);
    glm_vec3_sub(corners[count - 1].position, corners[0].position, edge_v);
    glm_vec3_crossn(edge_u, edge_v, normal);
    int first = mesh->vertices.count;
    for (int i = 0; i < count; i++) {
        if (i >= 2) model_add_triangle(mesh, first, first + i - 1, first + i);
        glm_vec3_copy(normal, corners[i].normal);
        ARRAY_PUSH(mesh->vertices, corners[i]);
    }
}

void model_of_mesh(ModelData *model, ModelMesh mesh, ModelMaterial material) {
    *model = (ModelData){0};
    mesh.material = 0;
    material.texture = NO_TEXTURE;
    ARRAY_PUSH(model->meshes, mesh);
    ARRAY_PUSH(model->materials, material);
    ARRAY_PUSH(model->nodes, (ModelNode){GLM_MAT4_IDENTITY_INIT, NO_PARENT});
    ARRAY_PUSH(model->parts, (ModelPart){0, 0});
}

const char *model_last_name(const char *path) {
    const char *name = path_name(path), *backslash = strrchr(name, '\\');
    return backslash ? backslash + 1 : name;
}

bool model_source_read(const ModelSource *source, const char *name, Bytes *bytes, AshError *error) {
    int folder_length = (int)(model_last_name(source->path) - source->path);
    char *path = string_format("%.*s%s", folder_length, source->path, name);
    char *found = source->find(source->context, path, error);
    bool is_read = found && file_read(found, MAX_MODEL_BYTES, bytes, error);
    free(found);
    free(path);
    return is_read;
}

AshImage model_placeholder_texture(void) {
    enum { SIZE = 32, SQUARE = 8 };
    static const AshColor COLORS[2] = {{255, 0, 255, 255}, {32, 32, 32, 255}};
    AshImage image = {SIZE, SIZE, NEW_ARRAY(AshColor, SIZE * SIZE)};
    for (int y = 0; y < SIZE; y++) {
        for (int x = 0; x < SIZE; x++)
            image.pixels[y * SIZE + x] = COLORS[(x / SQUARE + y / SQUARE) % 2];
    }
    return image;
}

/* The soft rim of a cut-out is a small share of its picture. */
ModelAlpha model_texture_alpha(const AshImage *image) {
    enum { NEARLY_CLEAR = 16, NEARLY_OPAQUE = 240, RIM_SHARE = 8 };
    int count = image->width * image->height, clear = 0, partial = 0;
    for (int i = 0; i < count; i++) {
        clear += image->pixels[i].a <= NEARLY_CLEAR;
        partial += image->pixels[i].a > NEARLY_CLEAR && image->pixels[i].a < NEARLY_OPAQUE;
    }
    if (partial > (count - clear) / RIM_SHARE) return ALPHA_BLENDED;
    return clear > 0 ? ALPHA_CUTOUT : ALPHA_IGNORED;
}
