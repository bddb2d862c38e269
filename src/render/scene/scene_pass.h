/* A scene's part in a frame: its skybox, lamps, entities and smooth terrain. Each step does nothing
 * for a frame without a scene. */
#ifndef RENDER_SCENE_PASS_H
#define RENDER_SCENE_PASS_H

#include "render/scene/lamps.h"
#include "render/scene/smooth_pass.h"
#include "render/sky/shadows.h"

/* Zero, with the first two fields and the assets' notices set, is ready for use. */
typedef struct ScenePass {
    ShaderSet *shaders;
    bool is_software;
    bool expects_glow; /* there has been a hand, which may take up a torch at any moment */
    Assets assets;
    Samplers samplers;
    Lamps lamps;
    Outlooks outlooks;
    EntityList list;
    EntityPass entities;
    SmoothPass smooth;
    MeshCount seen, cast; /* in this frame, for the camera and for the shadow maps */
} ScenePass;

/* Loads and culls, once the shadows are placed. `world` may be NULL. Returns the features that
 * shaders need for the scene's lamps. */
unsigned scene_pass_prepare(ScenePass *pass, Frame *frame, AshWorld *world,
                            const AshCamera *culling_camera, Shadows *shadows);

/* Adds to the maps that shadows_draw has just drawn. */
void scene_pass_cast_shadows(ScenePass *pass, const Frame *frame, const Shadows *shadows);

void scene_pass_draw_solids(ScenePass *pass, const Frame *frame, unsigned features);
void scene_pass_draw_transparent(ScenePass *pass, const Frame *frame, unsigned features);

/* For rehearsals: draws a cube of no size in the manner of `batch`, or with FEATURE_CASTER as into
 * a shadow map. */
void scene_pass_draw_example(ScenePass *pass, const Frame *frame, Batch batch, unsigned features);

void scene_pass_free(ScenePass *pass);

#endif
