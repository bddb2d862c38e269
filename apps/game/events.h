/* What happens in a game, told to whatever listens: sounds, creatures, scripts and screens.
 *
 * Listeners hear an event at once, in the order in which they were added. They may change the world
 * and the game, and send events of their own. */
#ifndef GAME_EVENTS_H
#define GAME_EVENTS_H

#include "game/game.h"

/* Each kind names the fields of GameEvent that it fills, besides `position`. */
typedef enum GameEventKind {
    /* The life of a game. */
    EVENT_STEP,     /* once in each step, after the player has moved */
    EVENT_DRAWING,  /* before a picture of the scene; amount: steps by which it trails, 0 to 1 */
    EVENT_SAVING,   /* the last moment to give the world a state for this save */
    EVENT_RELOADED, /* the packs were read again, so every AshBlock has a new meaning */
    EVENT_CLOSING,  /* free the listener's context now */

    /* Offers. The first listener to return true takes one, and the game's own reaction is off. */
    EVENT_STRIKE,    /* from the eye; direction, reach (up to a block), amount of harm, item */
    EVENT_USE_BLOCK, /* cell, block, item */
    EVENT_AIM,      /* from the eye; direction, reach: take it if something hides the block there */
    EVENT_USE_ITEM, /* item; cell and block if one is in reach, and else block is ASH_AIR */

    /* News. */
    EVENT_FOOTSTEP,     /* cell, block: the ground, or a liquid or ladder that the feet are in */
    EVENT_LANDED,       /* cell, block, amount: blocks fallen, onto the ground or into a liquid */
    EVENT_DIGGING,      /* cell, block: each stroke at a block that has not broken yet */
    EVENT_BLOCK_BROKEN, /* cell, block, item; a cause if a block update broke it */
    EVENT_BLOCK_PLACED, /* cell, block */
    EVENT_BLOCK_TURNED, /* cell, block as it is now: a door that opened or closed */
    EVENT_OPENED,       /* cell, block: a table, a chest or a furnace */
    EVENT_HURT,         /* amount: health lost; cause */
    EVENT_DIED,         /* cause */
    EVENT_RESPAWNED,
    EVENT_PICKED_UP, /* item, amount */
    EVENT_ATE,       /* item, amount: health gained */
    EVENT_CRAFTED,   /* item, amount */
    EVENT_WORN_OUT,  /* item: a tool that is gone */
    EVENT_SOUND,     /* sound: one of the packs', to be heard from `position` */
} GameEventKind;

typedef struct GameEvent {
    GameEventKind kind;
    AshVec3 position; /* the middle of the block, if there is one; else the player's feet */
    AshCell cell;
    AshBlock block;
    const char *item;  /* NULL for a bare hand */
    const char *cause; /* as given to game_hurt */
    const char *sound; /* its name in the packs */
    AshVec3 direction;
    double reach, amount;
} GameEvent;

/* The result matters only for an offer. */
typedef bool GameListener(void *context, Game *game, const GameEvent *event);

void game_listen(Game *game, GameListener *listener, void *context);

/* Returns whether a listener took the offer. */
bool game_announce(Game *game, GameEvent event);

/* An event about the player, and one about a block. */
GameEvent player_event(const Game *game, GameEventKind kind);
GameEvent block_event(GameEventKind kind, AshCell cell, AshBlock block);

#endif
