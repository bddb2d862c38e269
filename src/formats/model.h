/* 3D models as plain data: meshes on a tree of nodes, with materials and animation clips.
 *
 * A model that has been read is valid throughout: every index is in range and every number finite.
 * Y is up, one unit is one block, and front faces wind anticlockwise. */
#ifndef FORMATS_MODEL_H
#define FORMATS_MODEL_H

#include <cglm/cglm.h>

#include "ashlar/image.h"
#include "base/files.h"
#include "base/memory.h"

enum { MAX_MODEL_BYTES = 256 << 20, MAX_MODEL_TRIANGLES = 1 << 23, MAX_MODEL_NODES = 1 << 16 };
enum { MAX_MODEL_DEPTH = 1024, MAX_MODEL_TEXELS = 1 << 27 };

typedef struct ModelVertex {
    vec3 position, normal;
    vec2 uv; /* (0, 0) is the top left of the texture */
    AshColor color;
} ModelVertex;

typedef struct ModelMesh {
    ARRAY(ModelVertex) vertices;
    ARRAY(uint32_t) indices; /* three for each triangle */
    int material;
} ModelMesh;

typedef enum ModelAlpha { ALPHA_IGNORED, ALPHA_CUTOUT, ALPHA_BLENDED } ModelAlpha;

enum { NO_TEXTURE = -1, NO_PARENT = -1 };

typedef struct ModelMaterial {
    AshColor color;  /* multiplies the texture and the vertices' colours */
    int texture;     /* or NO_TEXTURE */
    float shininess; /* the exponent of its highlights; 0 for none */
    ModelAlpha alpha;
    bool two_sided, crisp, unlit;
} ModelMaterial;

typedef struct ModelNode {
    mat4 matrix; /* to its parent's axes, at rest */
    int parent;  /* an earlier node, or NO_PARENT */
} ModelNode;

/* A mesh shown at a node. */
typedef struct ModelPart {
    int node, mesh;
} ModelPart;

typedef struct ModelKey {
    float seconds;
    float value[4]; /* x, y and z, and w for a rotation */
} ModelKey;

typedef ARRAY(ModelKey) ModelKeys; /* in order of time, and never empty */

typedef struct ModelTrack {
    int node;
    ModelKeys positions, rotations, scales;
} ModelTrack;

typedef struct ModelClip {
    char *name;
    double seconds;
    ARRAY(ModelTrack) tracks;
} ModelClip;

/* Zero is empty. */
typedef struct ModelData {
    ARRAY(ModelMesh) meshes;
    ARRAY(ModelMaterial) materials;
    ARRAY(AshImage) textures;
    ARRAY(ModelNode) nodes;
    ARRAY(ModelPart) parts;
    ARRAY(ModelClip) clips;
    AshNames warnings; /* whole messages, such as of a missing texture */
} ModelData;

/* A model reaches files only through `find`, which gives the place on disk of a path in the same
 * tree as `path`, or fails. The reader frees what it returns. */
typedef struct ModelSource {
    const char *path;
    char *(*find)(void *context, const char *path, AshError *error);
    void *context;
} ModelSource;

/* Whether the name ends like that of a model that can be read. */
bool model_has_extension(const char *path);

/* After a failure the model is empty. */
bool model_data_read(const ModelSource *source, ModelData *model, AshError *error);
void model_data_free(ModelData *model);

/* As drawn: a mesh counts once for each node that shows it. */
int64_t model_triangles(const ModelData *model);

/* Makes a model of one mesh, which it takes over, with a material that has no texture. */
void model_of_mesh(ModelData *model, ModelMesh mesh, ModelMaterial material);

/* Joins three of the mesh's vertices, anticlockwise. */
void model_add_triangle(ModelMesh *mesh, int a, int b, int c);

/* Adds a flat, convex face with these corners, anticlockwise, and gives them its normal. */
void model_add_polygon(ModelMesh *mesh, ModelVertex *corners, int count);

/* model_vox.c: 16 voxels to a block, standing on the origin. */
bool vox_read_model(const ModelSource *source, ModelData *model, AshError *error);

/* For readers: a file named by the model, from the model's own folder. */
bool model_source_read(const ModelSource *source, const char *name, Bytes *bytes, AshError *error);

/* What follows the last slash of either kind. */
const char *model_last_name(const char *path);

/* How a picture's alpha is best drawn, judged by the values in it. */
ModelAlpha model_texture_alpha(const AshImage *image);

/* The chequered picture that stands in for a missing texture. */
AshImage model_placeholder_texture(void);

/* model_pose.c */

/* By its name, or by the part of its name after a '|', or NULL. */
const ModelClip *model_find_clip(const ModelData *model, const char *name);

/* Gives each node its matrix to the model's axes. A NULL clip is the pose at rest. Beyond its ends
 * a clip holds still. */
void model_pose(const ModelData *model, const ModelClip *clip, double seconds, mat4 *matrices);

/* The lowest and highest corners of the box round the pose at rest. */
void model_rest_box(const ModelData *model, vec3 box[2]);

#endif
