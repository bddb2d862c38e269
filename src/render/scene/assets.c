#include "render/scene/assets.h"

#include <string.h>

#include "base/text_hash.h"
#include "content/sky.h"
#include "render/frustum.h"
#include "render/scene/model_shapes.h"
#include "render/sky/sky_pass.h"
#include "scene/scene.h"
#include "world/stream.h"

#define UNUSED_SECONDS 60.0

/* Heights in pixels below which a sphere has fewer triangles. */
#define SMALL_SPHERE_PIXELS 48.0F
#define TINY_SPHERE_PIXELS 8.0F

/* A primitive's name is its number, as one letter. */
static const char *const PRIMITIVE_NAMES[PRIMITIVE_COUNT] = {"a", "b", "c", "d", "e", "f", "g"};

static void tell(const Assets *assets, const char *message) {
    AshError notice;
    ash_fail(&notice, "%s", message);
    notices_add(assets->notices, &notice);
}

/* Loading */

static bool texture_shows_alpha(const ModelData *model, int texture) {
    for (int i = 0; i < model->materials.count; i++) {
        const ModelMaterial *material = &model->materials.items[i];
        if (material->texture == texture && material->alpha == ALPHA_IGNORED) return false;
    }
    return true;
}

static void upload_model(Asset *asset) {
    ModelData *model = &asset->model;
    asset->meshes = NEW_ARRAY(MeshArt, model->meshes.count);
    asset->textures = NEW_ARRAY(GLuint, model->textures.count);
    asset->rest = NEW_ARRAY(mat4, model->nodes.count);
    model_pose(model, NULL, 0, asset->rest);
    for (int i = 0; i < model->meshes.count; i++)
        asset->meshes[i] = mesh_art_create(&model->meshes.items[i]);
    for (int i = 0; i < model->textures.count; i++) {
        AshImage *image = &model->textures.items[i];
        asset->textures[i] = picture_upload(image, texture_shows_alpha(model, i));
        free(image->pixels);
        *image = (AshImage){0};
    }
}

static uint64_t content_stamp(AshScene *scene) {
    const AshWorld *world = ash_scene_world(scene);
    return world ? stream_epoch(world) : packs_identity(scene_packs(scene));
}

static bool read_block(Asset *asset, AshScene *scene, AshError *error) {
    const AshContent *content = ash_scene_content(scene, error);
    AshBlock block;
    asset->content_stamp = content_stamp(scene);
    if (!content || !ash_block_find(content, asset->name, &block, error)) return false;
    model_of_block(&asset->model, content, block);
    return true;
}

static bool load_shape(const Assets *assets, Asset *asset, AshError *error) {
    bool loaded = true;
    if (asset->kind == ASSET_PRIMITIVE) {
        model_of_primitive(&asset->model, (Primitive)(asset->name[0] - PRIMITIVE_NAMES[0][0]));
    } else if (asset->name[0] && asset->kind == ASSET_BLOCK) {
        loaded = read_block(asset, assets->scene, error);
    } else if (asset->name[0]) {
        loaded = watch_read_model(&asset->watch, assets->packs, asset->name, &asset->model, error);
    }
    if (!loaded) model_of_placeholder(&asset->model);
    for (int i = 0; i < asset->model.warnings.count; i++)
        tell(assets, asset->model.warnings.items[i]);
    upload_model(asset);
    return loaded;
}

static bool load_picture(const Assets *assets, Asset *asset, AshError *error) {
    if (!asset->name[0]) {
        asset->texture = picture_upload(&(AshImage){1, 1, &(AshColor){255, 255, 255, 255}}, false);
        return true;
    }
    AshImage image;
    bool loaded = watch_read_image(&asset->watch, assets->packs, asset->name, &image, error);
    if (!loaded) image = model_placeholder_texture();
    asset->alpha = model_texture_alpha(&image);
    asset->texture = picture_upload(&image, asset->alpha != ALPHA_IGNORED);
    free(image.pixels);
    return loaded;
}

static bool load_skybox(const Assets *assets, Asset *asset, AshError *error) {
    AshImage faces[ASH_SIDE_COUNT];
    if (!skybox_read(&asset->watch, assets->packs, asset->name, faces, error)) return false;
    asset->texture = skybox_texture(faces);
    for (int side = 0; side < ASH_SIDE_COUNT; side++) free(faces[side].pixels);
    return true;
}

static void load(const Assets *assets, Asset *asset) {
    AshError error;
    bool loaded = asset->kind == ASSET_SKYBOX    ? load_skybox(assets, asset, &error)
                  : asset->kind == ASSET_PICTURE ? load_picture(assets, asset, &error)
                                                 : load_shape(assets, asset, &error);
    if (loaded) return;
    asset->fault = string_copy(error.message);
    tell(assets, asset->fault);
}

/* Keeps the kind and the name. */
static void unload(Asset *asset) {
    for (int i = 0; i < asset->model.meshes.count; i++) mesh_art_free(&asset->meshes[i]);
    glDeleteTextures(asset->model.textures.count, asset->textures);
    glDeleteTextures(1, &asset->texture);
    model_data_free(&asset->model);
    watch_clear(&asset->watch);
    free(asset->meshes);
    free(asset->textures);
    free(asset->rest);
    free(asset->fault);
    *asset = (Asset){.kind = asset->kind, .name = asset->name};
}

/* The cache */

static void drop_unused_since(Assets *assets, double time) {
    Map kept = {0};
    for (int i = 0; i < assets->by_name.capacity; i++) {
        MapEntry entry = assets->by_name.entries[i];
        Asset *asset = entry.value;
        if (asset && asset->used >= time) {
            map_put(&kept, entry.key, asset);
        } else if (asset) {
            unload(asset);
            free(asset->name);
            free(asset);
        }
    }
    map_free(&assets->by_name);
    assets->by_name = kept;
}

void assets_begin(Assets *assets, AshScene *scene) {
    assets->scene = scene;
    assets->packs = scene_packs(scene);
    assets->round++;
    assets->now = ash_seconds();
    memset(assets->memos, 0, sizeof assets->memos);
    if (assets->now < assets->swept + UNUSED_SECONDS) return;
    drop_unused_since(assets, assets->swept);
    assets->swept = assets->now;
}

void assets_free(Assets *assets) {
    drop_unused_since(assets, INFINITY);
    free(assets->pose.items);
}

static bool is_stale(const Assets *assets, Asset *asset) {
    if (asset->kind == ASSET_PRIMITIVE || !asset->name[0]) return false;
    if (asset->kind == ASSET_BLOCK) return asset->content_stamp != content_stamp(assets->scene);
    return watch_is_stale(&asset->watch, assets->packs);
}

static Asset *find_or_load(Assets *assets, AssetKind kind, const char *name) {
    uint64_t key = text_hash(name) + kind;
    Asset *asset = map_get(&assets->by_name, key);
    if (!asset) {
        asset = memory_copy(&(Asset){.kind = kind, .name = string_copy(name)}, sizeof *asset);
        map_put(&assets->by_name, key, asset);
        load(assets, asset);
    } else if (asset->round != assets->round && is_stale(assets, asset)) {
        unload(asset);
        load(assets, asset);
    }
    asset->round = assets->round;
    asset->used = assets->now;
    return asset;
}

Asset *assets_get(Assets *assets, AssetKind kind, const char *name) {
    if (!name) name = "";
    AssetMemo *memo = &assets->memos[mix_bits((uintptr_t)name + kind) % ASSET_MEMOS];
    if (memo->name != name || memo->asset->kind != kind)
        *memo = (AssetMemo){name, find_or_load(assets, kind, name)};
    return memo->asset;
}

/* Renderables */

static Primitive primitive_for(AshMesh mesh, float pixels) {
    switch (mesh) {
    case ASH_MESH_PYRAMID:
        return PRIMITIVE_PYRAMID;
    case ASH_MESH_PLANE:
        return PRIMITIVE_PLANE;
    case ASH_MESH_SPRITE:
        return PRIMITIVE_SPRITE;
    case ASH_MESH_SPHERE:
        if (pixels < TINY_SPHERE_PIXELS) return PRIMITIVE_TINY_SPHERE;
        return pixels < SMALL_SPHERE_PIXELS ? PRIMITIVE_SMALL_SPHERE : PRIMITIVE_SPHERE;
    default:
        return PRIMITIVE_CUBE;
    }
}

Asset *assets_shape(Assets *assets, const AshRenderable *renderable, float pixels) {
    if (renderable->mesh == ASH_MESH_MODEL)
        return assets_get(assets, ASSET_MODEL, renderable->model);
    if (renderable->mesh == ASH_MESH_BLOCK)
        return assets_get(assets, ASSET_BLOCK, renderable->block);
    return assets_get(assets, ASSET_PRIMITIVE,
                      PRIMITIVE_NAMES[primitive_for(renderable->mesh, pixels)]);
}

static const ModelClip *clip_for(const Assets *assets, Asset *shape, const char *name) {
    if (shape->model.clips.count == 0) return NULL;
    if (!name || !name[0]) return &shape->model.clips.items[0];
    const ModelClip *clip = model_find_clip(&shape->model, name);
    if (clip || shape->told_of_clip || strcmp(name, "none") == 0) return clip;
    shape->told_of_clip = true;
    AshError notice;
    ash_fail(&notice, "%s: there is no animation \"%s\"; \"ashlar check\" lists those it has",
             shape->name, name);
    notices_add(assets->notices, &notice);
    return NULL;
}

mat4 *assets_pose(Assets *assets, Asset *shape, const AshRenderable *renderable, double lag) {
    const ModelClip *clip = clip_for(assets, shape, renderable->animation);
    double seconds =
        renderable->animation_time - lag * renderable->animation_speed / ASH_STEPS_PER_SECOND;
    if (!clip || !isfinite(seconds)) return shape->rest;
    if (renderable->animation_loops && clip->seconds > 0)
        seconds -= floor(seconds / clip->seconds) * clip->seconds;
    ARRAY_RESERVE(assets->pose, shape->model.nodes.count);
    model_pose(&shape->model, clip, fmin(fmax(seconds, 0), clip->seconds), assets->pose.items);
    return assets->pose.items;
}

void pose_matrix(const AshPose *pose, AshVec3 origin, mat4 matrix) {
    for (int axis = 0; axis < 3; axis++) glm_vec4((float *)pose->axes[axis], 0, matrix[axis]);
    offset_between(origin, pose->position, matrix[3]);
    matrix[3][3] = 1;
}
