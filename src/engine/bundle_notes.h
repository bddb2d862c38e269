/* The text files of a bundle: its launcher, and what it tells the player. Free the results. */
#ifndef ENGINE_BUNDLE_NOTES_H
#define ENGINE_BUNDLE_NOTES_H

#include "ashlar/base.h"

/* What a game uses, of the libraries that are opened only on demand. Zero is none. */
typedef struct BundleNeeds {
    bool models, python;
} BundleNeeds;

extern const char BUNDLE_LAUNCHER[];

/* Adds what one of the game's files calls for. */
void bundle_needs_add(BundleNeeds *needs, const char *path);

/* libraries.txt, which the launcher reads too. */
char *bundle_list_libraries(BundleNeeds needs);
char *bundle_readme(const char *game_name, BundleNeeds needs);

#endif
