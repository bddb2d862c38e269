/* Gives a game's events their sounds. It only listens, and never changes the game. */
#ifndef GAME_EFFECTS_SOUNDS_H
#define GAME_EFFECTS_SOUNDS_H

#include "ashlar/audio.h"
#include "game/game.h"

/* The audio must outlive the game. */
void sounds_start(Game *game, AshAudio *audio);

#endif
