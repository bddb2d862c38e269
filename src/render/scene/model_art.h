/* Meshes and pictures on the GPU. */
#ifndef RENDER_SCENE_MODEL_ART_H
#define RENDER_SCENE_MODEL_ART_H

#include "formats/model.h"
#include "render/gpu/shaders.h"

/* Attributes below this are the fields of ModelVertex; those from it on are for instances. */
enum { FIRST_INSTANCE_ATTRIBUTE = 4 };

typedef struct MeshArt {
    const ModelMesh *mesh;
    vec3 box[2], centre;
    GLuint vertex_array, vertex_buffer, index_buffer;
    GLuint edge_buffer; /* made for the first wireframe */
} MeshArt;

typedef struct MeshCount {
    int calls;
    int64_t vertices, triangles;
} MeshCount;

/* The mesh must outlive it. */
MeshArt mesh_art_create(const ModelMesh *mesh);
void mesh_art_free(MeshArt *art);

/* Its vertex array must be bound, with the attributes of the instances set. */
void mesh_art_draw(MeshArt *art, int instances, bool as_lines, MeshCount *count);

/* With mipmaps. `uses_alpha` keeps the colour of invisible texels from bleeding into the rest. */
GLuint picture_upload(const AshImage *image, bool uses_alpha);

/* Ways to sample a picture. Zero has none yet. */
typedef struct Samplers {
    GLuint names[2][2]; /* by crisp, then by clamped */
    bool blends_mipmaps;
} Samplers;

void samplers_prepare(Samplers *samplers, bool blend_mipmaps, bool is_software);
void samplers_free(Samplers *samplers);
void picture_bind(const Samplers *samplers, TextureUnit unit, GLuint texture, bool crisp,
                  bool clamped);

#endif
