/* Plays the sound components of a scene. It changes them the same way with and without audio. */
#ifndef ENGINE_SPEAKERS_H
#define ENGINE_SPEAKERS_H

#include "ashlar/audio.h"
#include "ashlar/scene.h"
#include "base/memory.h"

/* A voice that follows its entity. */
typedef struct Speaker {
    AshEntity entity;
    AshVoice voice;
    uint64_t name_hash;
    bool loops;
} Speaker;

typedef ARRAY(Speaker) Speakers;

/* `audio` may be NULL. */
void speakers_step(Speakers *speakers, AshScene *scene, AshAudio *audio);

#endif
