/* What can be done with a selected box of blocks. Each change is one step of undo. */
#ifndef EDITOR_VOXELS_REGION_H
#define EDITOR_VOXELS_REGION_H

#include "editor/model/document.h"

/* Mirrors east and west if asked, then turns clockwise, seen from above. */
typedef struct Turn {
    bool mirrored;
    int quarters;
} Turn;

#define TURN_CLOCKWISE ((Turn){false, 1})
#define MIRROR_X ((Turn){true, 0})
#define MIRROR_Z ((Turn){true, 2})

bool region_fill(Document *document, AshBox box, AshBlock block, AshError *error);

/* Replaces the type of `old`, whatever its states. */
bool region_replace(Document *document, AshBox box, AshBlock old, AshBlock block, AshError *error);

/* Turns the blocks about their middle, and the box with them. */
bool region_turn(Document *document, AshBox *box, Turn turn, AshError *error);

/* The clipboard is a file in the user's data folder, so it also carries blocks between projects.
 * Free its path with ash_free. */
char *clipboard_path(AshError *error);
bool region_copy(Document *document, AshBox box, AshError *error);

/* In the format that the extension names. `path` is within the project, or absolute. Refuses to
 * overwrite it. */
bool region_save(Document *document, AshBox box, const char *path, AshError *error);

#endif
