/* The sky as a pack describes it in sky.json: colours by the sun's height, sun, moon, stars, clouds
 * and an optional skybox. Each pack's file is laid over those before it, key by key. */
#ifndef CONTENT_SKY_H
#define CONTENT_SKY_H

#include "content/file_watch.h"

typedef enum SkyColor {
    SKY_ZENITH,
    SKY_HORIZON,
    SKY_GLOW,   /* added round the sun */
    SKY_DIRECT, /* light straight from the sun or the moon */
    SKY_SHADE,  /* light from the rest of the sky */
    SKY_CLOUD,
    SKY_CLOUD_SHADE,
    SKY_COLOR_COUNT
} SkyColor;

typedef struct SkyStop {
    double sun_height;                /* degrees above the horizon */
    float colors[SKY_COLOR_COUNT][3]; /* sRGB, 0 to 1 */
} SkyStop;

typedef struct SkyBody {
    AshImage image;
    double size; /* degrees across; 0 hides it */
} SkyBody;

typedef struct SkyClouds {
    double height, size; /* blocks */
    double speed;        /* blocks a second, eastwards */
    double cover;        /* 0 clear to 1 overcast */
} SkyClouds;

enum { MAX_SKY_STOPS = 32, MAX_SKY_IMAGE_SIDE = 2048 };

typedef struct Sky {
    SkyStop stops[MAX_SKY_STOPS]; /* at least one, by rising height */
    int stop_count;
    double tilt; /* degrees by which the sun's path leans south */
    SkyBody sun, moon;
    int stars;
    SkyClouds clouds;
    AshImage skybox[ASH_SIDE_COUNT]; /* equal squares, or all empty */
} Sky;

/* Reads the first `pack_count` packs of the stack: 1 gives the base pack's own sky. */
Sky *sky_load(const PackStack *packs, int pack_count, AshError *error);
void sky_free(Sky *sky); /* accepts NULL */

/* Adds every fault of the stack's sky to `problems`. */
void sky_check(const PackStack *packs, AshProblems *problems);

/* Reads a folder of six pictures, as a scene names one. After a failure there is nothing to free.
 */
bool skybox_read(FileWatch *watch, const PackStack *packs, const char *folder,
                 AshImage faces[ASH_SIDE_COUNT], AshError *error);

static inline bool sky_has_skybox(const Sky *sky) {
    return sky->skybox[0].pixels != NULL;
}

/* The unit vector to the sun, which rises in the east at 6 and sets at 18. */
AshVec3 sky_sun_direction(const Sky *sky, double hour);

/* The colours between the two stops round this height. */
SkyStop sky_colors_at(const Sky *sky, double sun_height);

#endif
