/* Keeps things that have a place, such as drops, chests and creatures, with their column.
 *
 * The columns round the player are awake: their things are in memory, with their keeper. All other
 * things sleep as text in the world's states, one for each keeper and column. Which columns are
 * awake depends on the player's position alone, never on what has been loaded or drawn, and a save
 * writes only those whose text has changed, in the same transaction as the blocks. */
#ifndef GAME_SAVING_COLUMNS_H
#define GAME_SAVING_COLUMNS_H

#include "ashlar/json.h"
#include "game/game.h"

/* A column's side in blocks, and how many are awake on each side of the player's. */
enum { COLUMN_BLOCKS = 32, AWAKE_COLUMNS = 3 };

/* A list of things of one kind. They may move and appear anywhere: one that is outside the awake
 * columns is put to sleep before the next step. */
typedef struct Keeper {
    const char *name; /* a literal; the states are called "name/X/Z" */
    void *context;
    int (*count)(void *context);
    AshVec3 (*position)(void *context, int index);
    /* Adds one thing's members to an open object. */
    void (*write)(void *context, int index, AshJsonWriter *writer);
    /* Adds a thing from such an object. What the getters find wrong becomes a notice. */
    void (*read)(void *context, AshJson *object);
    /* Removes a thing. Those before it must keep their indices. */
    void (*forget)(void *context, int index);
} Keeper;

/* Call it while the game opens, after the player has been read. It wakes the keeper's things. */
void columns_add_keeper(Game *game, Keeper keeper);

/* The game calls these: before each step and after a jump of the player; and before each save. */
void columns_follow_player(Game *game);
void columns_store(Game *game);

#endif
