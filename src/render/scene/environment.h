/* Lays a scene's background, sun and fog over a frame, which has those of the packs' sky. */
#ifndef RENDER_SCENE_ENVIRONMENT_H
#define RENDER_SCENE_ENVIRONMENT_H

#include "render/frame.h"

/* Turns off what the scene does not want, or would hide. */
void environment_settle(AshView *view);

/* Call it once the frame has its sky and air. */
void environment_apply(Frame *frame);

#endif
