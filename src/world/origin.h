/* Giving a world other terrain. What has been built is whatever differs from the old terrain, and
 * is laid over the new. */
#ifndef WORLD_ORIGIN_H
#define WORLD_ORIGIN_H

#include "ashlar/world.h"

/* What terrain is made from. It owns its strings. */
typedef struct Origin {
    int64_t seed;
    char *preset_source, *preset; /* as in WorldInfo */
    int section_count; /* in an edit: its first snapshots, which are the change of terrain's own */
} Origin;

typedef struct Edit Edit;

void origin_free(Origin *origin); /* accepts NULL */

/* Exchanges the world's origin with the edit's. The edit's own sections stay as they are. */
void origin_swap(AshWorld *world, const Edit *edit);

#endif
