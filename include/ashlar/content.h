/* What a world's packs say about its blocks, and how a game places and uses them.
 *
 * Any thread may call these. Results last as long as the content. */
#ifndef ASHLAR_CONTENT_H
#define ASHLAR_CONTENT_H

#include "ashlar/files.h"
#include "ashlar/image.h"
#include "ashlar/json.h"
#include "ashlar/world.h"

typedef struct AshBlockInfo {
    const char *name;  /* "log[axis=x]"; states at their default are left out */
    const char *type;  /* "log" */
    const char *title; /* "Oak Log" */

    /* A type's blocks are numbered in a row, from the one with every state at its default. */
    AshBlock plain;
    int variant_count;

    bool solid;       /* bodies collide with it */
    bool opaque;      /* a cube that stops light */
    bool cube;        /* fills its cell */
    bool liquid;      /* bodies swim in it, and rays pass through */
    bool climbable;   /* a walker who touches it can go up and down, as on a ladder */
    bool replaceable; /* placing a block overwrites it */
    bool placeholder; /* stands for a block that no pack defines */
    uint8_t emission[3];
    float break_seconds; /* negative if it never breaks */
    AshColor color;      /* its overall colour from above, before any biome tint */

    /* The side whose neighbour holds it up, or ASH_SIDE_COUNT. See ash_block_is_held_by. */
    AshSide support;

    /* A door is two blocks that are placed, used and broken together: the side where the other one
     * lies, or ASH_SIDE_COUNT, and what that one is. */
    AshSide partner_side;
    AshBlock partner;

    /* What using it turns it into, such as the door opened; itself if it has no use. */
    AshBlock used;

    const char *material; /* "wood": its sounds are "wood_step" and the like */
} AshBlockInfo;

/* Blocks are numbered from 0 to one less than this. */
ASH_API int ash_block_count(const AshContent *content);
ASH_API const AshBlockInfo *ash_block_info(const AshContent *content, AshBlock block);

/* Reads "stone" or "log[axis=x]". The error suggests the nearest name. */
ASH_API bool ash_block_find(const AshContent *content, const char *name, AshBlock *block,
                            AshError *error);

/* The plain block of each type that an inventory offers, in the packs' order. */
ASH_API const AshBlock *ash_block_catalog(const AshContent *content, int *count);

/* The value of a state, such as "x" for "axis"; NULL if the block has no such state. */
ASH_API const char *ash_block_state(const AshContent *content, AshBlock block, const char *state);

/* The block with one state changed; the same block if it has no such state or value. */
ASH_API AshBlock ash_block_with_state(const AshContent *content, AshBlock block, const char *state,
                                      const char *value);

/* The variant of `block` that a player places, who looks along `yaw` and clicks the point `hit` on
 * the face `side` of another block. ASH_AIR if it cannot go there, like a torch on a ceiling. */
ASH_API AshBlock ash_block_to_place(const AshContent *content, AshBlock block, AshSide side,
                                    AshVec3 hit, double yaw);

/* The cube that two blocks make in one cell, if they are the two halves of a slab; else ASH_AIR. */
ASH_API AshBlock ash_block_merged(const AshContent *content, AshBlock block, AshBlock other);

/* Whether `block` may stay, with `neighbour` on its `support` side. True if it needs none. */
ASH_API bool ash_block_is_held_by(const AshContent *content, AshBlock block, AshBlock neighbour);

/* Reads a picture from the packs, such as "images/icon.png". */
ASH_API bool ash_content_image(const AshContent *content, const char *path, AshImage *image,
                               AshError *error);

/* The names of the terrain presets in the packs, sorted. Free them with ash_names_free. */
ASH_API AshNames ash_content_presets(const AshContent *content);

/* A preset's document, laid over those that it extends, but not checked. Free it with
 * ash_json_free. NULL if one of them cannot be read. */
ASH_API AshJson *ash_content_preset(const AshContent *content, const char *name,
                                    AshProblems *problems);

/* The font file that the packs ask for, or NULL. */
ASH_API const char *ash_content_font(const AshContent *content);

#endif
