/* Builds: boxes of blocks outside any world, for importing, exporting, copying and pasting.
 *
 * A build holds blocks as its world numbers them, so free it before that world reloads its packs.
 * Use it on the world's thread. */
#ifndef ASHLAR_BUILD_H
#define ASHLAR_BUILD_H

#include "ashlar/json.h"
#include "ashlar/world.h"

typedef struct AshBuild AshBuild;

/* Every function here accepts NULL for it. */
typedef struct AshBuildOptions {
    /* Loading a .vox: makes blocks of its own colours, not the nearest there are. If any is new to
     * the world, the world reloads its packs (see ash_world_reload_if_changed). */
    bool exact_colors;
    bool with_air; /* placing: the build's air clears the world's blocks */
    /* Called now and then with the share that is done. Return false to cancel. */
    bool (*progress)(void *context, double fraction);
    void *context;
    ASH_RESERVED(4);
} AshBuildOptions;

/* Reads a MagicaVoxel .vox, a Sponge .schem or an old .schematic, recognised by its content. */
ASH_API AshBuild *ash_build_load(AshWorld *world, const char *path, const AshBuildOptions *options,
                                 AshError *error);

ASH_API AshBuild *ash_build_copy(AshWorld *world, AshBox box, const AshBuildOptions *options,
                                 AshError *error);

/* By the extension: .vox, .schem, .glb, .obj (with a .mtl and a folder of textures beside it), or
 * .json for a structure of a terrain preset. */
ASH_API bool ash_build_save(const AshBuild *build, const char *path, const AshBuildOptions *options,
                            AshError *error);

/* Whether ash_build_save knows a path's extension. */
ASH_API bool ash_build_can_save(const char *path, AshError *error);

/* One step of undo, with the lowest corner at `at`. Returns the number of cells that changed, or -1
 * after a failure, which changes nothing. */
ASH_API int64_t ash_build_place(const AshBuild *build, AshWorld *world, AshCell at,
                                const AshBuildOptions *options, AshError *error);

/* Accepts NULL. */
ASH_API void ash_build_destroy(AshBuild *build);

ASH_API AshCell ash_build_size(const AshBuild *build);

/* The number of cells that are not air. */
ASH_API int64_t ash_build_count(const AshBuild *build);

/* From the lowest corner; air outside the build. */
ASH_API AshBlock ash_build_get(const AshBuild *build, AshCell cell);

/* Mirrors along x if asked, then turns clockwise, seen from above. Stairs, logs, doors and the like
 * turn with it. */
ASH_API bool ash_build_turn(AshBuild *build, bool mirrored, int quarter_turns, AshError *error);

/* A kind of block in a loaded file that the packs have no match for. */
typedef struct AshStandIn {
    const char *name; /* without states */
    const char *type; /* of the block that took its place */
    int64_t count;
} AshStandIn;

/* Most common first. They last as long as the build. */
ASH_API const AshStandIn *ash_build_stand_ins(const AshBuild *build, int *count);

/* Adds "size", "placed" and "stand_ins" to an open object. */
ASH_API void ash_build_report(const AshBuild *build, AshJsonWriter *json);

#endif
