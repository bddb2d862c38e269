/* What a world's packs say about creatures. docs/creatures.md explains each value under its key.
 *
 * Any thread may call these. Results last as long as the content, so store a kind's name and not
 * its address. */
#ifndef ASHLAR_CREATURES_H
#define ASHLAR_CREATURES_H

#include "ashlar/items.h"

typedef enum AshTemper {
    ASH_TEMPER_CALM,    /* flees when it is hit */
    ASH_TEMPER_SHY,     /* also flees from a player who comes near */
    ASH_TEMPER_PROUD,   /* fights back when it is hit */
    ASH_TEMPER_HOSTILE, /* hunts a player whom it sees */
} AshTemper;

/* Where a kind appears by itself. Ranges include both ends. */
typedef struct AshHabitat {
    double weight;             /* against the other kinds that fit a place; 0 for never */
    const char *const *biomes; /* ends with NULL; empty for any */
    const char *const *ground; /* types of block, likewise */
    int least_light, most_light;
    int least_group, most_group;
} AshHabitat;

typedef struct AshCreatureInfo {
    const char *name, *title;
    const char *model; /* a path within the packs */
    double scale;      /* of the model */
    double width, height;
    double stride;           /* blocks walked during one second of the model's "walk" */
    double speed, run_speed; /* blocks a second */
    int health, harm;
    AshTemper temper;
    bool fades; /* in daylight, and when the player is far away */
    AshHabitat habitat;
    const AshDrop *drops;
    int drop_count;
    const char *call_sound, *hurt_sound, *death_sound; /* each may be NULL */
} AshCreatureInfo;

ASH_API int ash_creature_count(const AshContent *content);
ASH_API const AshCreatureInfo *ash_creature_at(const AshContent *content, int index);

/* NULL for an unknown name; the error suggests one. */
ASH_API const AshCreatureInfo *ash_creature_find(const AshContent *content, const char *name,
                                                 AshError *error);

#endif
