/* The packs' scripts in the sandbox game. They hear the game's events, and get its own functions
 * beside the engine's. They have the last say on an offer, after the game's other listeners. */
#ifndef GAME_SCRIPTING_H
#define GAME_SCRIPTING_H

#include "ashlar/script.h"
#include "game/events.h"

/* Runs the packs' init files, so call it once the rest of the game is ready. */
void scripting_start(Game *game);

/* Ends the scripts, before any other part of the game goes. */
void scripting_stop(Game *game);

AshScripts *game_scripts(Game *game);

/* The keys that scripts see. A window adds its events to this. */
AshInputState *game_script_input(Game *game);

/* What the game adds to the API table. `game` is NULL for the reference. */
enum { MAX_GAME_EXTENSIONS = 8 };
int game_extensions(Game *game, AshScriptExtension extensions[MAX_GAME_EXTENSIONS]);

/* game.c: like game_teleport, but what lies round the player follows only in the next step, so that
 * a failed script can still take the move back. */
void game_move_player(Game *game, AshVec3 feet);

/* script_functions.c */
AshScriptExtension player_extension(Game *game);

#endif
