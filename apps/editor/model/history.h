/* One undo history for the scene, the voxel world and the project's files.
 *
 * A step holds the other version of whatever it changed, so undoing and redoing it are the same
 * swap. The world keeps its own steps, and a step here only notes that it has one there. */
#ifndef EDITOR_HISTORY_H
#define EDITOR_HISTORY_H

#include "editor/model/selection.h"

typedef struct Document Document;

/* What a world is made from. */
typedef struct Terrain {
    char preset[256]; /* as long as a file's name can be */
    int64_t seed;
} Terrain;

Terrain terrain_of(const char *preset, int64_t seed);

/* The numbers stand for contents: each change gives a new one, and undo brings the old one back. */
typedef struct Versions {
    int scene, world;
    Terrain terrain; /* goes with the world */
} Versions;

typedef struct FileVersion {
    char *path;
    void *bytes; /* NULL if there was no such file */
    size_t size;
} FileVersion;

typedef struct UndoStep {
    char label[64];
    AshScene *scene; /* or NULL */
    EntityList selected;
    bool changes_world;
    LIST(FileVersion) files;
    Versions versions;
} UndoStep;

typedef struct UndoHistory {
    LIST(UndoStep) steps; /* oldest first */
    int done;             /* the steps from here on have been undone */
    UndoStep open;        /* being recorded, if it has a label */
    int last_version;
} UndoHistory;

void undo_history_free(UndoHistory *history);

/* For when another scene is opened, or the world is closed. What steps did to the rest stays. */
void undo_history_forget_scene(Document *document);
void undo_history_forget_world(Document *document);

#endif
