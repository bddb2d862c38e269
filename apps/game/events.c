#include "game/events.h"

#include "ashlar/vector.h"
#include "game/state.h"

void game_listen(Game *game, GameListener *listener, void *context) {
    *LIST_ADD(game->listeners) = (Listener){listener, context};
}

bool game_announce(Game *game, GameEvent event) {
    bool is_offer = event.kind >= EVENT_STRIKE && event.kind <= EVENT_USE_ITEM;
    for (int i = 0; i < game->listeners.count; i++) {
        Listener listener = game->listeners.items[i];
        if (listener.hear(listener.context, game, &event) && is_offer) return true;
    }
    return false;
}

GameEvent player_event(const Game *game, GameEventKind kind) {
    return (GameEvent){.kind = kind, .position = game->player.feet};
}

GameEvent block_event(GameEventKind kind, AshCell cell, AshBlock block) {
    return (GameEvent){
        .kind = kind, .position = ash_cell_center(cell), .cell = cell, .block = block};
}

void announce_item(Game *game, GameEventKind kind, const char *item, int amount) {
    GameEvent event = player_event(game, kind);
    event.item = item;
    event.amount = amount;
    game_announce(game, event);
}
