/* Draws a list of entities with one instanced call for each batch. */
#ifndef RENDER_SCENE_ENTITY_PASS_H
#define RENDER_SCENE_ENTITY_PASS_H

#include "render/scene/entity_list.h"

/* One pass over a scene's meshes: for the camera, or into a shadow map. */
typedef struct MeshDraw {
    const Frame *frame;
    ShaderSet *shaders;
    const Samplers *samplers;
    unsigned features;
    int outlook;
    const Frustum *frustum;
    const float *cascade; /* the shadow map's matrix; NULL for the camera */
    MeshCount *count;
} MeshDraw;

/* Makes the program for this pass current, as shaders_use does. */
GLuint mesh_draw_use(const MeshDraw *draw, ShaderFile file, unsigned features);

static inline bool mesh_draw_as_lines(const MeshDraw *draw) {
    return !draw->cascade && draw->frame->view.debug.wireframe;
}

/* Zero is ready for use. */
typedef struct EntityPass {
    GLuint instance_buffer;
    ARRAY(const ListedPart *) order;
    ARRAY(Instance) instances;
    ARRAY(int) batch_starts;
} EntityPass;

/* For a shadow map, this takes the transparent parts too. */
void entity_pass_draw_solids(EntityPass *pass, const EntityList *list, const MeshDraw *draw);

/* From far to near. */
void entity_pass_draw_transparent(EntityPass *pass, const EntityList *list, const MeshDraw *draw);
void entity_pass_free(EntityPass *pass);

#endif
