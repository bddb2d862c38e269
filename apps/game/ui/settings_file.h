/* The settings as JSON.
 *
 * Saving writes only what the player changed over what the file then holds. Keys of other versions,
 * edits made meanwhile and the values behind command-line options therefore all survive. A file
 * with a fault is never written. */
#ifndef GAME_UI_SETTINGS_FILE_H
#define GAME_UI_SETTINGS_FILE_H

#include "ashlar/json.h"
#include "game/ui/settings.h"

enum { SETTINGS_VERSION = 1 };

/* Lays a document's valid values over `settings`, and returns its version. */
int settings_read(AshJson *document, Settings *settings);

/* Lays the file's valid values over `settings`. Fails with a message for the player if it has a
 * fault or an unknown key. A missing file is no failure. */
bool settings_load(const char *path, Settings *settings, AshError *error);

/* Saves the changes from `before` to `after`. What the file lacks is filled in from `usual`. */
bool settings_save(const char *path, const Settings *usual, const Settings *before,
                   const Settings *after, AshError *error);

#endif
