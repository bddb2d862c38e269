/* The settings as JSON.
 *
 * Saving writes only what the player changed over what the file then holds. Unknown keys,
 * edits made meanwhile and the values behind command-line options therefore all survive. A file
 * with a fault, or of a newer version, is never written. */
#ifndef GAME_UI_SETTINGS_FILE_H
#define GAME_UI_SETTINGS_FILE_H

#include "ashlar/format.h"
#include "game/ui/settings.h"

extern const AshFormat settings_format;

/* Where the user's own file is, or would be. Free it with ash_free. */
char *settings_user_path(AshError *error);

/* The controls in that file, for playing a project. It fails as settings_load does, and fills them
 * in even then. */
bool settings_load_user_controls(AshControls *controls, AshError *error);

/* Lays a document's valid values over `settings`. */
void settings_read(AshJson *document, Settings *settings);

/* Lays the file's valid values over `settings`. Fails with a message for the player if it has a
 * fault or an unknown key. A missing file is no failure. */
bool settings_load(const char *path, Settings *settings, AshError *error);

/* Saves the changes from `before` to `after`. What the file lacks is filled in from `usual`. */
bool settings_save(const char *path, const Settings *usual, const Settings *before,
                   const Settings *after, AshError *error);

#endif
