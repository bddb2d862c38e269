/* An endless world of blocks, kept in one file.
 *
 * Use a world from one thread; it runs its own workers. Terrain is made on demand: a function that
 * reads or changes blocks first waits for the ones it needs. */
#ifndef ASHLAR_WORLD_H
#define ASHLAR_WORLD_H

#include "ashlar/base.h"
#include "ashlar/files.h"

typedef struct AshWorld AshWorld;
typedef struct AshContent AshContent;

/* A block with its states, as numbered by the world's content. Store names, not these numbers. */
typedef uint16_t AshBlock;
enum { ASH_AIR = 0 };

/* Each 0 to 15. */
typedef struct AshLight {
    uint8_t sky, red, green, blue;
} AshLight;

/* Terrain of the caller's own */

typedef struct AshStack AshStack; /* all the cells at one x and z; air to begin with */

/* `block` is an index into the generator's `blocks`; any other number is air. A later call covers
 * an earlier one. Both ends are included, and what lies outside the world is left out. */
ASH_API void ash_stack_fill(AshStack *stack, int bottom, int top, int block);

/* The function runs on several threads at once, for near and for distant terrain, in any order.
 * Only edits are saved, so it must always give the same blocks for the same place. */
typedef struct AshGenerator {
    void (*function)(AshStack *stack, int32_t x, int32_t z, void *context);
    const char *const *blocks; /* names, ending with NULL; must outlive the world */
    void *context;
    ASH_RESERVED(4);
} AshGenerator;

/* Opening and saving */

typedef struct AshWorldDesc {
    const char *path;         /* NULL makes a world that lasts only while it is open */
    int64_t seed;             /* new worlds only */
    const char *preset;       /* new worlds only: a name, or a path with / or .json; "default" */
    const char *const *packs; /* folders, laid over the base pack and those the world remembers */
    int pack_count;
    bool read_only;         /* opening only: leaves the file untouched, and saving fails */
    int threads;            /* workers; one for each core */
    bool forgets_packs;     /* `packs` replace those that the world remembers */
    bool keeps_terrain;     /* does not follow edits to its preset, even while it has no builds */
    bool trust;             /* allows, from now on, what ash_world_withheld would list */
    AshGenerator generator; /* instead of the preset's terrain; give it at every opening */
    ASH_RESERVED(8);
} AshWorldDesc;

/* Refuses to overwrite a file. */
ASH_API AshWorld *ash_world_create(const AshWorldDesc *desc, AshError *error);
ASH_API AshWorld *ash_world_open(const AshWorldDesc *desc, AshError *error);

/* The packs and the preset file that the world remembers but has not read, because they lie outside
 * its folder and were not named on this computer. Free them with ash_names_free. */
ASH_API AshNames ash_world_withheld(const AshWorld *world);

/* Returns once every earlier change is safe on disk. After a failure the changes are still in
 * memory, and a later save may succeed. */
ASH_API bool ash_world_save(AshWorld *world, AshError *error);

/* Starts a save on another thread, unless one is running. A failure arrives as a notice. */
ASH_API void ash_world_save_in_background(AshWorld *world);

/* Frees the world without saving it. Accepts NULL. */
ASH_API void ash_world_close(AshWorld *world);

/* These refuse a world that is open anywhere, and renaming never overwrites. */
ASH_API bool ash_world_rename(const char *from, const char *to, AshError *error);
ASH_API bool ash_world_delete(const char *path, AshError *error);

/* Atomically makes `to` a copy of what `from`, which may be open, last saved. It replaces only a
 * world, and none that is open. */
ASH_API bool ash_world_copy(const char *from, const char *to, AshError *error);

/* Text of the caller's own, such as the player. It is written in the same transaction as the
 * blocks, and only if it has changed; NULL removes a key. The result is NULL for an unknown key,
 * and lasts until that key is set again. */
ASH_API void ash_world_set_state(AshWorld *world, const char *key, const char *text);
ASH_API const char *ash_world_state(AshWorld *world, const char *key);

/* Takes the oldest message meant for the user: a missing pack, a failed save, a damaged section. */
ASH_API bool ash_world_take_notice(AshWorld *world, AshError *notice);

/* Adds a message of the caller's own to those, unless the same one is already waiting. */
ASH_API void ash_world_notify(AshWorld *world, const char *format, ...) ASH_PRINTF(2, 3);

ASH_API int64_t ash_world_seed(const AshWorld *world);

/* The feet position on dry land where a new player starts. */
ASH_API AshVec3 ash_world_spawn(AshWorld *world);

/* The name of the preset's biome at a place, which lasts as long as the world's content. It waits
 * for no terrain. */
ASH_API const char *ash_world_biome(AshWorld *world, int32_t x, int32_t z);

/* The preset's "creatures": 0 if none appear by themselves, and 1 for the usual number. */
ASH_API double ash_world_creature_density(const AshWorld *world);

/* Lasts until the world is closed or reloads its packs. */
ASH_API const AshContent *ash_world_content(const AshWorld *world);

/* Reads the packs again if one of their files has changed; cheap enough to call every frame. After
 * a true result every AshBlock has a new meaning; undo still works. A faulty pack
 * gives a notice, and the last good content stays. */
ASH_API bool ash_world_reload_if_changed(AshWorld *world);

/* Reading. Cells outside the world's bounds are air. */

/* Fails for a box that leaves the world, or is too large to read or change at once. */
ASH_API bool ash_world_check_box(AshBox box, AshError *error);

ASH_API AshBlock ash_world_get(AshWorld *world, AshCell cell);
ASH_API AshLight ash_world_light(AshWorld *world, AshCell cell);

/* The highest block that is not air, or ASH_MIN_Y - 1. */
ASH_API int ash_world_height(AshWorld *world, int32_t x, int32_t z);

/* These fill one element for each cell of a checked box: x runs fastest, then z, then y. */
ASH_API void ash_world_read(AshWorld *world, AshBox box, AshBlock *blocks);
ASH_API void ash_world_read_light(AshWorld *world, AshBox box, AshLight *light);

/* Adds the number of each block in a checked box to `counts`, which is indexed by AshBlock. */
ASH_API void ash_world_count(AshWorld *world, AshBox box, int64_t *counts);

/* Whether the blocks of a small box can be read without waiting. Its light needs 16 more cells on
 * each side. */
ASH_API bool ash_world_is_loaded(const AshWorld *world, AshBox box);

/* Editing. Each call is one step of undo and returns the number of cells that changed, or -1 after
 * a failure, which changes nothing. */

ASH_API int64_t ash_world_set(AshWorld *world, AshCell cell, AshBlock block, AshError *error);
ASH_API int64_t ash_world_fill(AshWorld *world, AshBox box, AshBlock block, AshError *error);

/* Changes the cells that hold any of the `old_count` blocks in `old`. */
ASH_API int64_t ash_world_replace(AshWorld *world, AshBox box, const AshBlock *old, int old_count,
                                  AshBlock block, AshError *error);

/* Sets one block for each cell of a box, in the order of ash_world_read. ASH_KEEP leaves a cell as
 * it is. */
enum { ASH_KEEP = 0xFFFF };
ASH_API int64_t ash_world_write(AshWorld *world, AshBox box, const AshBlock *blocks,
                                AshError *error);

/* A shape holds the cells whose centres are within `radius` of the centre of `from`; of the axis
 * from `from` to `to`, between flat ends; or of that line, with round ends. A line is never broken,
 * however thin. */
typedef enum AshShapeKind { ASH_SHAPE_SPHERE, ASH_SHAPE_CYLINDER, ASH_SHAPE_LINE } AshShapeKind;

typedef struct AshShape {
    AshShapeKind kind;
    AshCell from, to;
    double radius;
    bool keeps_air; /* paints: leaves air as it is */
    ASH_RESERVED(4);
} AshShape;

/* The part of a shape that lies outside the world is left out. */
ASH_API int64_t ash_world_fill_shape(AshWorld *world, const AshShape *shape, AshBlock block,
                                     AshError *error);

/* Makes the terrain again from a preset, by name or file, and a seed. Builds stay where they are or
 * go with the old terrain. It is one step of undo, or the first change within one. */
ASH_API bool ash_world_set_terrain(AshWorld *world, const char *preset, int64_t seed,
                                   bool keeps_builds, AshError *error);

/* The number of cells that differ from the terrain. It makes every edited column again. */
ASH_API int64_t ash_world_count_built(AshWorld *world);

/* The changes between these two calls are one edit: one step of undo. Pairs may nest. */
ASH_API void ash_world_begin_edit(AshWorld *world);
ASH_API bool ash_world_end_edit(AshWorld *world); /* whether it added a step to the history */

/* Ends an edit by taking back all of it so far, that of the edits round it included. */
ASH_API void ash_world_cancel_edit(AshWorld *world);

/* For a change that is the world's own doing, like a furnace lighting. True if the cell changed. */
ASH_API bool ash_world_set_without_undo(AshWorld *world, AshCell cell, AshBlock block);

/* These restore the cells that the step changed, and no others. They return how many differed: 0
 * when there is no step left. */
ASH_API int64_t ash_world_undo(AshWorld *world);
ASH_API int64_t ash_world_redo(AshWorld *world);

/* A trial is for trying a game out. Its end takes back every change to blocks and states since its
 * beginning, and leaves undo and redo as they were. Meanwhile saving fails, and packs are not
 * reloaded. Trials do not nest. */
ASH_API void ash_world_begin_trial(AshWorld *world);
ASH_API void ash_world_end_trial(AshWorld *world);

/* Measuring */

/* Totals since the world was opened. Seconds are summed over all threads. */
typedef struct AshWorldWork {
    int64_t columns_generated, sections_meshed;
    double generate_seconds, light_seconds, mesh_seconds;
} AshWorldWork;

typedef struct AshWorldStats {
    int columns_with_blocks, columns_with_meshes; /* of 32 x 32 blocks */
    int columns_wanted, columns_waiting;          /* in the view; of those, not yet meshed */
    int jobs;                                     /* queued or running */
    int meshes_to_upload;
    int unsaved_sections;
    size_t block_bytes;
    double meshed_distance; /* blocks from the viewer within which no mesh is still missing */
    AshWorldWork work;
    ASH_RESERVED(8);
} AshWorldStats;

ASH_API AshWorldStats ash_world_stats(const AshWorld *world);

/* Generates and lights every column from -radius to radius - 1 on both axes, and keeps nothing.
 * Returns how many blocks there have the type of `counted`. */
ASH_API int64_t ash_world_survey(AshWorld *world, int radius, AshBlock counted);

#endif
