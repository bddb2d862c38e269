#include "game/effects/sounds.h"

#include <string.h>

#include "ashlar/content.h"
#include "game/state.h"

static const double SNEAKING_VOLUME = 0.4;

static void play_material(AshAudio *audio, const Game *game, AshBlock block, AshSoundDesc desc) {
    ash_audio_play_material(audio, ash_block_info(game_content(game), block)->material, &desc);
}

static const char *door_sound(const Game *game, AshBlock block) {
    const char *open = ash_block_state(game_content(game), block, "open");
    return open && strcmp(open, "true") == 0 ? "door_open" : "door_close";
}

/* What happens to the player is heard from no side. */
static const char *own_sound(GameEventKind kind) {
    switch (kind) {
    case EVENT_HURT:
        return "player_hurt";
    case EVENT_DIED:
        return "player_death";
    case EVENT_PICKED_UP:
        return "item_pickup";
    case EVENT_ATE:
        return "item_eat";
    case EVENT_CRAFTED:
        return "item_craft";
    case EVENT_WORN_OUT:
        return "item_worn_out";
    default:
        return NULL;
    }
}

static void play_footing(AshAudio *audio, const Game *game, const GameEvent *event) {
    bool sneaks = action_is_active(&game->actions, ACTION_SNEAK);
    play_material(audio, game, event->block,
                  (AshSoundDesc){event->kind == EVENT_LANDED ? "land" : "step", game->player.feet,
                                 .volume = sneaks ? SNEAKING_VOLUME : 1});
}

static void play_event(AshAudio *audio, const Game *game, const GameEvent *event) {
    AshSoundDesc desc = {.position = event->position};
    const char *action = NULL;
    if (event->kind == EVENT_DIGGING) {
        action = "dig";
    } else if (event->kind == EVENT_BLOCK_PLACED) {
        action = "place";
    } else if (event->kind == EVENT_BLOCK_BROKEN) {
        action = event->cause ? NULL : "break"; /* else it is heard with the world's updates */
    } else if (event->kind == EVENT_BLOCK_TURNED) {
        desc.name = door_sound(game, event->block);
    } else if (event->kind == EVENT_OPENED) {
        bool is_chest =
            ash_block_rules(game_content(game), event->block)->station == ASH_STATION_CHEST;
        desc.name = is_chest ? "chest_open" : NULL;
    } else if (event->kind == EVENT_SOUND) {
        desc.name = event->sound;
    } else {
        desc = (AshSoundDesc){own_sound(event->kind), .everywhere = true};
    }
    if (action)
        play_material(audio, game, event->block, (AshSoundDesc){action, .position = desc.position});
    if (desc.name) ash_audio_play(audio, &desc);
}

/* From any view, sounds are heard from the player's place, on their side of the picture. */
static AshCamera ears_of(const Game *game) {
    AshCamera ears = game_camera(game);
    if (!game_is_playing_path(game)) ears.position = game_eye(game).position;
    return ears;
}

static bool hear(void *audio, Game *game, const GameEvent *event) {
    if (event->kind == EVENT_STEP) {
        ash_audio_hear_world(audio, game_world(game), game->block_events);
    } else if (event->kind == EVENT_DRAWING) {
        ash_audio_listen(audio, ears_of(game));
    } else if (event->kind == EVENT_RELOADED) {
        ash_audio_use_content(audio, game_content(game));
    } else if (event->kind == EVENT_CLOSING) {
        ash_audio_use_content(audio, NULL);
    } else if (event->kind == EVENT_FOOTSTEP || event->kind == EVENT_LANDED) {
        play_footing(audio, game, event);
    } else {
        play_event(audio, game, event);
    }
    return false;
}

void sounds_start(Game *game, AshAudio *audio) {
    ash_audio_use_content(audio, game_content(game));
    ash_audio_listen(audio, ears_of(game));
    game_listen(game, hear, audio);
}
