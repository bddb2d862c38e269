/* The parts of a scene's entities that a frame shows, culled and grouped into batches.
 *
 * The parts of a batch share a mesh, a texture and a way of drawing, so one call draws them all.
 * Colour, light and shininess travel with each instance, and never split a batch. */
#ifndef RENDER_SCENE_ENTITY_LIST_H
#define RENDER_SCENE_ENTITY_LIST_H

#include "render/frame.h"
#include "render/scene/assets.h"

/* The camera, then each cascade of shadows. */
enum { CAMERA_OUTLOOK, FIRST_SHADOW_OUTLOOK, MAX_OUTLOOKS = 1 + ASH_MAX_SHADOWS };

/* What a frame is looked at from. */
typedef struct Outlooks {
    Frustum frusta[MAX_OUTLOOKS];
    int count;
} Outlooks;

/* The attributes of entities.glsl. */
typedef struct Instance {
    float rows[3][4]; /* of the matrix to offsets from the eye */
    AshColor color;
    uint8_t levels[4]; /* sky, red, green and blue light, 0 to 255 */
    float shininess;   /* negative if it is unlit */
    float tiling;
} Instance;

typedef struct Batch {
    MeshArt *mesh;
    GLuint texture; /* 0 for none */
    ModelAlpha alpha;
    bool two_sided, mirrored, crisp, clamped;
    int index; /* in the list */
} Batch;

typedef struct ListedPart {
    Instance instance;
    const Batch *batch;
    float distance;
    unsigned outlooks; /* a bit for each that sees it */
} ListedPart;

/* Zero is empty. */
typedef struct EntityList {
    ARRAY(ListedPart) parts;
    ARRAY(Batch *) batches;
    Map batches_by_key;
    int entities; /* that the camera sees */
} EntityList;

typedef struct Gathering {
    const Frame *frame;
    const AshPose *poses;
    const Outlooks *outlooks;
    Assets *assets;
    AshWorld *world; /* lights the entities; may be NULL */
} Gathering;

void entity_list_gather(EntityList *list, const Gathering *gathering);
void entity_list_free(EntityList *list);

#endif
