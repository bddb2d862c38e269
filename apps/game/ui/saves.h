/* The worlds that the menus offer: the files in one folder.
 *
 * A world's name is any text. In the name of its file, what a path cannot hold is written as %XX,
 * so a name never leads out of the folder. */
#ifndef GAME_UI_SAVES_H
#define GAME_UI_SAVES_H

#include <limits.h>

#include "ashlar/files.h"

typedef struct Save {
    char name[NAME_MAX + 1];
    char path[PATH_MAX];
    AshFileInfo file;
} Save;

/* Zero is an empty list. */
typedef struct Saves {
    Save *items; /* the last one played comes first */
    int count;
} Saves;

void saves_list(Saves *saves, const char *folder);
void saves_free(Saves *saves);

/* The world at any path, named after its file. */
Save save_at(const char *path);

/* Where a new world of this name would go; spaces at its ends are dropped. Fails for a name that is
 * empty, too long or taken. */
bool save_for_name(const char *folder, const char *name, Save *save, AshError *error);

/* An unused path in the user's folder of screenshots, named for the time. The caller frees it. */
char *screenshot_path(AshError *error);

#endif
