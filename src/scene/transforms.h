/* What a step needs of transforms.c. The rest of it is public, in ashlar/scene.h. */
#ifndef SCENE_TRANSFORMS_H
#define SCENE_TRANSFORMS_H

#include "ashlar/scene.h"

/* Keeps every entity's pose as it is now, for drawing to start from. */
void transforms_remember(AshScene *scene);

#endif
