/* A stamp: blocks from a file or the clipboard that wait to be placed. Zero is none. */
#ifndef EDITOR_VOXELS_STAMP_H
#define EDITOR_VOXELS_STAMP_H

#include "ashlar/build.h"
#include "editor/voxels/region.h"

/* A visible face of the stamp's preview, which for a large stamp has coarser cubes than blocks. */
typedef struct GhostFace {
    AshCell corner; /* of its cube, in blocks from the stamp's lowest corner */
    AshSide side;
    AshColor color;
} GhostFace;

typedef struct Ghost {
    LIST(GhostFace) faces;
    int cube; /* blocks a side */
} Ghost;

typedef struct Stamp {
    char *path; /* on disk */
    AshBuild *build;
    AshBuildOptions options;
    Turn turn; /* all of them so far */
    Ghost ghost;
    int content_revision;
} Stamp;

/* Logs the blocks that stand in for unknown ones. After a failure the stamp is as it was. */
bool stamp_load(Stamp *stamp, Document *document, const char *path, AshError *error);

/* Reads the file again if the packs have changed, or if `always`. A failure frees the stamp. */
bool stamp_refresh(Stamp *stamp, Document *document, bool always, AshError *error);
bool stamp_turn(Stamp *stamp, const Document *document, Turn turn, AshError *error);

/* One step of undo. */
bool stamp_place(Stamp *stamp, Document *document, AshCell corner, AshError *error);
void stamp_free(Stamp *stamp);

/* ghost.c */
void ghost_build(Ghost *ghost, const AshBuild *build, const AshContent *content);

#endif
