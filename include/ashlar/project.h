/* A project: a pack with a project.json, which names a scene to start in and perhaps a world.
 *
 * Nothing here writes to the project, but for ash_project_create and a world opened for editing. */
#ifndef ASHLAR_PROJECT_H
#define ASHLAR_PROJECT_H

#include "ashlar/scene.h"

typedef struct AshProject AshProject;

/* Who moves the scene's camera. */
typedef enum AshPlayerMode {
    ASH_PLAYER_NONE, /* scripts, or the program */
    ASH_PLAYER_WALK, /* a first-person player */
    ASH_PLAYER_FLY,
} AshPlayerMode;

typedef struct AshProjectDesc {
    const char *path;         /* the folder or its project.json */
    const char *const *packs; /* further folders, laid over the project */
    int pack_count;
    /* The program's own, registered before those of project.json. They must outlive the project. */
    const AshComponentDesc *components;
    int component_count;
    ASH_RESERVED(8);
} AshProjectDesc;

/* What project.json says. */
typedef struct AshProjectInfo {
    const char *folder; /* absolute */
    const char *name;
    const char *scene; /* within the folder */
    AshPlayerMode player;
    bool building;         /* the player breaks and places blocks */
    bool captures_pointer; /* the mouse looks round instead of pointing; a player always does */
    bool has_world;
    const char *world_file; /* within the folder, or NULL; it need not exist yet */
    const char *preset;     /* with the seed, makes the world while there is no such file */
    int64_t seed;
    ASH_RESERVED(8);
} AshProjectInfo;

/* Whether `path` is a project.json, or a folder that has one. */
ASH_API bool ash_is_project(const char *path);

/* The project that has this file in its "scenes" folder, or NULL. Free it with ash_free. */
ASH_API char *ash_project_of_scene(const char *path);

/* Adds every fault of project.json to `problems`, and returns NULL if there was one. */
ASH_API AshProject *ash_project_open(const AshProjectDesc *desc, AshProblems *problems);
ASH_API void ash_project_close(AshProject *project); /* accepts NULL */

/* Writes project.json and a new scene into `info->folder`. Refuses to overwrite either. */
ASH_API bool ash_project_create(const AshProjectInfo *info, AshError *error);

ASH_API const AshProjectInfo *ash_project_info(const AshProject *project);

/* For making and loading its scenes: its packs, and the components that project.json declares. */
ASH_API const AshSceneDesc *ash_project_scene_desc(const AshProject *project);

/* `path` is within the project; NULL is the start scene. */
ASH_API AshScene *ash_project_load_scene(const AshProject *project, const char *path,
                                         AshProblems *problems);

typedef enum AshWorldUse {
    ASH_WORLD_TO_TRY,  /* as the project has it; nothing can be saved */
    ASH_WORLD_TO_PLAY, /* the user's own copy, made on first use */
    ASH_WORLD_TO_EDIT, /* the project's own file, made on first use */
} AshWorldUse;

/* Fails for a project without a world. `threads` as in AshWorldDesc. */
ASH_API AshWorld *ash_project_open_world(const AshProject *project, AshWorldUse use, int threads,
                                         AshError *error);

/* Where this user's progress in the project is kept. It may not exist yet. Free with ash_free. */
ASH_API char *ash_project_save_folder(const AshProject *project, AshError *error);

/* Adds the faults of every scene: wrong values, missing files and likely slips of typing. */
ASH_API void ash_project_check(const AshProject *project, AshProblems *problems);

#endif
