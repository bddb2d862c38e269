/* Draws what is behind the blocks: the sky or a skybox, stars, sun, moon and clouds. It comes after
 * the solid passes, so that the depth test spares the pixels that they covered. */
#ifndef RENDER_SKY_PASS_H
#define RENDER_SKY_PASS_H

#include "render/blocks/quad_runs.h"
#include "render/frame.h"
#include "render/gpu/shaders.h"

typedef struct SkyPass {
    Sky *sky; /* the last one that loaded, or NULL */
    GLuint vertex_array;
    GLuint noise, sun, moon, skybox;
} SkyPass;

/* A cube map of six equal squares, in the order of AshSide. */
GLuint skybox_texture(const AshImage *faces);

void sky_pass_create(SkyPass *pass);
void sky_pass_free(SkyPass *pass);

/* A faulty sky gives a notice and keeps the last good one, or at first the base pack's. */
void sky_pass_reload(SkyPass *pass, const PackStack *packs, RenderNotices *notices);

/* Binds the sky's textures, and returns the features that shaders need to match its colours. */
unsigned sky_pass_bind(const SkyPass *pass, const Frame *frame);

void sky_pass_draw(const SkyPass *pass, const Frame *frame, ShaderSet *shaders, DrawCount *count);

/* Blends, so its place among the translucent passes depends on the eye's height. */
void sky_pass_draw_clouds(const SkyPass *pass, const Frame *frame, ShaderSet *shaders,
                          DrawCount *count);

#endif
