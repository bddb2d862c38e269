/* What chests and furnaces hold. Only one that is open, alight or has something in it is kept. If
 * its block goes, by whatever means, its items fall out. */
#ifndef GAME_ITEMS_CONTAINERS_H
#define GAME_ITEMS_CONTAINERS_H

#include "game/game.h"
#include "game/list.h"

enum { CHEST_SLOTS = 27 };
enum { FURNACE_INPUT, FURNACE_FUEL, FURNACE_OUTPUT, FURNACE_SLOTS };

typedef struct Container {
    AshCell cell;
    AshStation kind;
    Stack slots[CHEST_SLOTS];
    /* A furnace's fire: what is left of it, what its fuel gave, and its work on the input. */
    int fire_steps, fuel_steps, smelted_steps;
} Container;

typedef LIST(Container) Containers;

/* In the order of AshStation, then NULL. */
extern const char *const station_names[];

static inline int container_slot_count(const Container *container) {
    return container->kind == ASH_STATION_FURNACE ? FURNACE_SLOTS : CHEST_SLOTS;
}

void containers_start(Game *game);
void containers_step(Game *game);

/* The container of this kind at a cell, which is made if need be. It lasts until the next call. */
Container *containers_get(Game *game, AshCell cell, AshStation kind);

/* Drops whatever is kept at a cell. */
void containers_spill(Game *game, AshCell cell);

/* From 0 to 1: how far a furnace has got with its input. */
double furnace_progress(const AshContent *content, const Container *furnace);

#endif
