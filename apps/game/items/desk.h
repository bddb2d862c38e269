/* Handling items with the cursor: in the pockets, in the grid, and in whatever the player has open.
 *
 * Nothing here makes or loses an item, but for crafting by a recipe. A spot that does not exist at
 * the moment is ignored, so a screen cannot break that rule. */
#ifndef GAME_ITEMS_DESK_H
#define GAME_ITEMS_DESK_H

#include "game/items/containers.h"

typedef enum Area { AREA_POCKETS, AREA_GRID, AREA_RESULT, AREA_CONTAINER, AREA_COUNT } Area;

typedef struct Spot {
    Area area;
    int index;
} Spot;

typedef enum Click {
    CLICK_WHOLE,    /* picks a stack up, puts the cursor's down, joins the two or swaps them */
    CLICK_PART,     /* picks up half of a stack, or puts one item down */
    CLICK_TRANSFER, /* sends a stack to the other side; on the result, crafts as many as it can */
} Click;

/* What is open. */
typedef struct Desk {
    AshStation station;
    AshCell cell;
} Desk;

void desk_open(Game *game, AshCell cell);

/* Puts away the grid and the cursor's stack, and throws down what finds no room. */
void desk_close(Game *game);

/* Closes a station that has gone, or is out of reach. */
void desk_step(Game *game);

AshStation desk_station(const Game *game);
AshCell desk_cell(const Game *game);

/* The open chest or furnace, or NULL. It lasts until the next step. */
Container *desk_container(Game *game);

/* 3 at a table, 0 at a chest or a furnace, and otherwise 2. */
int desk_grid_side(const Game *game);

/* What a spot shows. */
Stack desk_stack(Game *game, Spot spot);

void desk_click(Game *game, Spot spot, Click click);
void desk_swap_with_hotbar(Game *game, Spot spot, int hotbar_slot);

/* Lays a recipe out in the grid, once more or as often as possible; or puts its ingredient into the
 * open furnace. */
void desk_lay_out(Game *game, const AshRecipe *recipe, bool as_often_as_possible);

#endif
