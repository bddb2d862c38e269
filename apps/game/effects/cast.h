/* Entities of the game's scene that are posed afresh for each picture, and reused for the next. */
#ifndef GAME_EFFECTS_CAST_H
#define GAME_EFFECTS_CAST_H

#include "ashlar/scene.h"
#include "game/list.h"

/* Of a body that has just been hurt. */
#define HURT_TINT ((AshColor){255, 110, 100, 255})

/* Zero is an empty cast; free `entities.items` when done. */
typedef struct Cast {
    LIST(AshEntity) entities;
    int shown; /* so far, for this picture */
} Cast;

/* Adds a matt, crisp cube to the picture. The result lasts until the next call. */
AshRenderable *cast_show(Cast *cast, AshScene *scene, AshTransform transform);

/* Ends a picture, and removes the entities that it had no use for. */
void cast_finish(Cast *cast, AshScene *scene);

#endif
