/* The models and pictures that scenes name, ready to draw.
 *
 * Each is loaded on first use, loaded again when one of its files changes, and dropped after a
 * minute without use. One that cannot be read gives a notice and a placeholder. What these
 * functions return lasts until the next assets_begin. */
#ifndef RENDER_SCENE_ASSETS_H
#define RENDER_SCENE_ASSETS_H

#include "ashlar/scene.h"
#include "base/map.h"
#include "content/file_watch.h"
#include "render/scene/model_art.h"

typedef enum AssetKind {
    ASSET_PRIMITIVE,
    ASSET_MODEL,
    ASSET_BLOCK,
    ASSET_PICTURE,
    ASSET_SKYBOX
} AssetKind;

typedef struct Asset {
    AssetKind kind;
    char *name;
    char *fault; /* NULL unless it is a placeholder */

    /* A primitive, a model or a block */
    ModelData model;
    MeshArt *meshes; /* in step with the model's, as are the textures */
    GLuint *textures;
    mat4 *rest; /* the pose of each node */
    bool told_of_clip;

    /* A picture or a skybox */
    GLuint texture; /* 0 for a faulty skybox */
    ModelAlpha alpha;

    FileWatch watch;
    uint64_t content_stamp; /* of the content that a block came from */
    uint64_t round;         /* in which it was last used */
    double used;            /* and when */
} Asset;

/* Saves hashing a name that many entities share. */
typedef struct AssetMemo {
    const char *name;
    Asset *asset;
} AssetMemo;

enum { ASSET_MEMOS = 64 };

/* Zero, with `notices` set, is empty. */
typedef struct Assets {
    RenderNotices *notices;
    AshScene *scene;
    const PackStack *packs; /* the scene's */
    Map by_name;
    AssetMemo memos[ASSET_MEMOS];
    uint64_t round; /* counts the calls of assets_begin */
    double now, swept;
    ARRAY(mat4) pose;
} Assets;

/* Starts a frame or a query. Names are looked up in this scene's packs. */
void assets_begin(Assets *assets, AshScene *scene);
void assets_free(Assets *assets);

/* An empty name gives a white picture, or a model with no parts. */
Asset *assets_get(Assets *assets, AssetKind kind, const char *name);

/* What a renderable shows when it is about `pixels` high in the picture. */
Asset *assets_shape(Assets *assets, const AshRenderable *renderable, float pixels);

/* The matrix of each of a shape's nodes, as the renderable animates it. Lasts until the next call.
 */
mat4 *assets_pose(Assets *assets, Asset *shape, const AshRenderable *renderable, double lag);

/* From an entity's own axes to offsets from `origin`. */
void pose_matrix(const AshPose *pose, AshVec3 origin, mat4 matrix);

#endif
