#ifndef SCENE_TRANSFORMS_H
#define SCENE_TRANSFORMS_H

#include "ashlar/scene.h"

/* Keeps every entity's pose as it is now, for drawing to start from. */
void transforms_remember(AshScene *scene);

#endif
